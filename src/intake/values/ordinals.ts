import { spacedWords } from "./spellings.ts";

// The number of a choice, as a header or a cell words it.

const WORDS = [
  /\b(first|erst(e[rs]?|wunsch|wahl)|premiere?|primer[ao]?|prim[ao]|primeir[ao]|eerste)\b/,
  /\b(second[aeo]?|zweit\w*|deuxieme|segund[ao]|tweede)\b/,
  /\b(third|dritt\w*|troisieme|tercer[ao]?|terz[ao]|terceir[ao]|derde)\b/,
  /\b(fourth|viert\w*|quatrieme|cuart[ao]|quart[ao]|vierde)\b/,
  /\b(fifth|funft\w*|cinquieme|quint[ao]|vijfde)\b/,
  /\b(sixth|sechst\w*|sixieme|sext[ao]|sest[ao]|zesde)\b/,
  /\bseventh\b/,
  /\beighth\b/,
  /\bninth\b/,
  /\btenth\b/,
];
const KANJI_DIGITS = "一二三四五六七八九十";
const MARKED = /(?:[第제#] ?(\d+))|(\d+)(?:st|nd|rd|th|er|re|ere|e|eme)\b/;
/** A larger number is a year or a code. */
const HIGHEST = 999;

export function withoutAccents(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036F]/g, "")
    .normalize("NFKC");
}

/** 2 for "Choice 2", "2nd choice", "Zweitwunsch" or "第二志望". */
export function ordinalIn(text: string): number | undefined {
  const plain = withoutAccents(text).toLowerCase();
  const words = spacedWords(plain);
  const inWords = WORDS.findIndex((word) => word.test(words));
  if (inWords >= 0) return inWords + 1;
  const kanji = /第([一二三四五六七八九十])|^([一二三四五六七八九十])[志希]/.exec(plain);
  if (kanji) return KANJI_DIGITS.indexOf(kanji[1] ?? kanji[2]) + 1;
  const marked = MARKED.exec(plain);
  if (marked) return Number(marked[1] ?? marked[2]);
  // "Choice 2 of 3" is the second, and "Q7 Choice 2" too.
  const numbers = plain.replace(/(\d) ?(of|\/) ?\d+/, "$1").match(/\d+/g) ?? [];
  return numbers.map(Number).findLast((number) => number >= 1 && number <= HIGHEST);
}

const CHOICE_WORD =
  /choice|preference|option|priority|wish|wunsch|wahl|choix|v(oe|œ)u|opcion|opcao|scelta|keuze|志望|希望|志愿|지망/;
const SHORT_TEXT = 24;

/** 2 for a cell that says "2nd choice" or "第2志望", and nothing else. */
export function turnIn(text: string): number | undefined {
  const plain = withoutAccents(text).toLowerCase();
  const saysOneThing = plain.length <= SHORT_TEXT && !/[,;、/]/.test(plain);
  return saysOneThing && CHOICE_WORD.test(plain) ? ordinalIn(text) : undefined;
}
