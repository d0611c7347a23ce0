import { memoized } from "../../../common/collections.ts";
import { formatKind } from "../../../common/grid.ts";

// Whether a number format shows a value as it is. It follows the format codes of ECMA-376, part 1, section 18.8.31.

/** The part of a format, between semicolons, that serves some values. */
interface Section {
  condition?: (value: number) => boolean;
  colour?: string;
  /** What it prints whatever the value is. */
  literal: string;
  /** The rest, such as "0.00" or "@". General is written "G". */
  codes: string;
}

const TOKEN = /"[^"]*"?|\[[^\]]*\]|[\\_*].|General|G\/標準|./gisu;
const CODE = /^[0#?.,%@/:+\-eymdhs]$/i;
const CONDITION = /^\[(<=|>=|<>|<|>|=)\s*([^\]]+)\]$/;
/** In the order of their numbers, as in [Color2]. */
const COLOURS = new Map([
  ["black", "#000000"],
  ["white", "#FFFFFF"],
  ["red", "#FF0000"],
  ["green", "#00FF00"],
  ["blue", "#0000FF"],
  ["yellow", "#FFFF00"],
  ["magenta", "#FF00FF"],
  ["cyan", "#00FFFF"],
]);

function conditionOf(operator: string, limit: number): Section["condition"] {
  return (value) => {
    if (value === limit) return operator.includes("=");
    return operator.includes(value < limit ? "<" : ">");
  };
}

function takeBracket(section: Section, token: string): void {
  const condition = CONDITION.exec(token);
  const inside = token.slice(1, -1).toLowerCase();
  if (condition) section.condition = conditionOf(condition[1], Number(condition[2]));
  else if (inside.startsWith("$")) section.literal += inside.slice(1).split("-")[0];
  else if (inside.startsWith("color")) section.colour = [...COLOURS.values()][Number(inside.slice(5)) - 1];
  else if (/^[hms]+$/.test(inside)) section.codes += inside;
  else section.colour = COLOURS.get(inside) ?? section.colour;
}

function take(section: Section, token: string): void {
  if (/^(General|G\/標準)$/i.test(token)) section.codes += "G";
  else if (CODE.test(token)) section.codes += token;
  else if (token.startsWith("[")) takeBracket(section, token);
  else if (token.startsWith('"')) section.literal += token.replaceAll('"', "");
  // An underscore leaves a gap as wide as the character after it.
  else if (!token.startsWith("_")) section.literal += token.replace(/^[\\*]/, "");
}

const sectionsOf = memoized((format: string): Section[] => {
  const sections: Section[] = [{ literal: "", codes: "" }];
  for (const token of format.match(TOKEN) ?? ["General"]) {
    if (token === ";") sections.push({ literal: "", codes: "" });
    else take(sections.at(-1)!, token);
  }
  return sections;
});

/** Undefined if the format leaves such a value alone. */
function sectionFor(value: string | number, format: string): Section | undefined {
  const all = sectionsOf(format);
  const forText = all.at(3) ?? all.find(({ codes }) => codes.includes("@"));
  if (typeof value === "string") return forText ?? (all.length === 1 && all[0].codes === "G" ? all[0] : undefined);
  const sections = all.filter((section) => section !== forText);
  if (sections.some(({ condition }) => condition)) return sections.find(({ condition }) => condition?.(value) ?? true);
  if (value === 0) return sections.at(2) ?? sections.at(0);
  return value < 0 ? (sections.at(1) ?? sections.at(0)) : sections.at(0);
}

/** The colour that the format gives this value, in place of its font's. */
export function colourIn(format: string, value: string | number): string | undefined {
  return sectionFor(value, format)?.colour;
}

function showsNumber(value: number, { codes, literal }: Section): boolean {
  // Accounting formats show a zero as a dash.
  if (value === 0 && /^[-–0]$/.test((literal + codes).replace(/[\s?\p{Sc}]/gu, ""))) return true;
  if (/\p{N}/u.test(literal)) return false;
  if (codes.includes("G")) return !/[0#?]/.test(codes);
  if (!(value === 0 ? /0/ : /[0#?]/).test(codes)) return false;
  const dividesByThousand = /[0#?],+(?![0#?,])/.test(codes);
  const dropsFraction = !Number.isInteger(value) && !/\.[0#?]|[%/]/.test(codes);
  return !dividesByThousand && !dropsFraction;
}

/** What a format may add to a value without passing for another. */
export interface Allowance {
  /** The number may be a date. */
  dates: boolean;
  /** Words may stand beside it, such as a unit. */
  words: boolean;
}

/** Rounding to one decimal or more, or to a whole percentage, counts as showing the value. */
export function showsValue(format: string, value: string | number, allowed: Allowance): boolean {
  const section = sectionFor(value, format);
  if (!section) return true;
  const { codes, literal } = section;
  if (typeof value === "number" && /[ymdhs]/i.test(codes) && formatKind(format) === "date") return allowed.dates;
  if (!allowed.words && /\p{L}/u.test(literal)) return false;
  return typeof value === "string" ? /[@G]/.test(codes) && !/\p{N}/u.test(literal) : showsNumber(value, section);
}
