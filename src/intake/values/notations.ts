// Ways of writing a number that need more than digits. Each function takes text that is already NFKC-normalised.

const NUMBER = String.raw`[+-]?\d[\d.,]*`;
const OUT_OF = new RegExp(
  String.raw`^(${NUMBER})(?:st|nd|rd|th|位|点)? ?(?:/|\(?out of|\(?of|von|sur|de|su) ?(${NUMBER}) ?(?:人中?|名中?|点(?:満点)?)?\)?$`,
  "i",
);
const OUT_OF_JAPANESE = /^(\d+)[人名点]中 ?(\d[\d.]*)[位番点]?$/;
const WITH_WORD = new RegExp(String.raw`^(${NUMBER}) ?(\p{L}+)\.?$`, "u");

const UNITS = {
  count:
    /^(名|人|枠|名まで|個|명|places?|seats?|spots?|slots?|students?|persons?|people|pl[aä]tze?|studierende|personen|étudiante?s?|plazas?|estudiantes?|posti|posto|vagas?|plaatsen|miejsca?)$/i,
  score: /^(点|分|점|points?|pts?|marks?|punkte?|puntos?|punti|pontos?)$/i,
};

const AT_LEAST_BEFORE = /^(?:>=|≥|≧|at least|min(?:imum|destens|d)?\.?|ab|au moins|m[ií]nimo|al menos|almeno|最低) ?/i;
const AT_LEAST_AFTER =
  / ?(?:\+|以上|이상|min(?:imum)?\.?|(?:or|and) (?:more|higher|above|better|over|up)|oder (?:mehr|höher)|ou plus|o más)$/i;

const AT_MOST_BEFORE = /^(?:<=|≤|≦|at most|up to|max(?:imum|imal)?\.?|höchstens|bis|au plus|m[aá]ximo|最大) ?/i;
const AT_MOST_AFTER = / ?(?:以下|まで|이하|max(?:imum)?\.?|(?:or|and) (?:less|lower|below|under|younger))$/i;

const BEYOND = /^(?:(>|above|over|more than)|<|below|under|less than) ?(?=-?\d|[abcn]\d$)/i;

/** ">3.5" or "under 25": a bound that is itself not enough. */
export function strictBoundIn(text: string): { kind: "minimum" | "maximum"; bound: string } | undefined {
  const sign = BEYOND.exec(text);
  return sign ? { kind: sign[1] ? "minimum" : "maximum", bound: text.slice(sign[0].length) } : undefined;
}

/** "3.90/4.00", "3 of 45" or "45人中3位". */
export function outOf(text: string): { value: string; scale: string } | undefined {
  const western = OUT_OF.exec(text);
  if (western) return { value: western[1], scale: western[2] };
  const japanese = OUT_OF_JAPANESE.exec(text);
  return japanese ? { value: japanese[2], scale: japanese[1] } : undefined;
}

/** The 2 of "2名" or "2 places". Other words stay, since "10 months" is not ten places. */
export function withoutUnit(text: string, of: keyof typeof UNITS): string {
  const parts = WITH_WORD.exec(text);
  return parts && UNITS[of].test(parts[2]) ? parts[1] : text;
}

/** The 3.5 of "3.5以上", "≥ 3.5" or "3.5 or higher". */
export function withoutAtLeast(text: string): string {
  return text.replace(AT_LEAST_BEFORE, "").replace(AT_LEAST_AFTER, "");
}

/** The 25 of "25以下", "≤ 25" or "25 or less". "Under 25" is another bound, and stays. */
export function withoutAtMost(text: string): string {
  return text.replace(AT_MOST_BEFORE, "").replace(AT_MOST_AFTER, "");
}
