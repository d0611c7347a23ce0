import { HostError } from "./errors.ts";

export type CellValue = string | number | boolean;

export interface Entered {
  value: CellValue;
  formula?: string;
  format?: string;
  /** Of a value that only reads as text. A picture or linked data reads as "#VALUE!", and is of either type. */
  type?: "Error" | "RichValue";
}

const NUMBER = /^[+-]?(\d{1,3}(,\d{3})+|\d+|(?=\.\d))(\.\d*)?(e[+-]?\d+)?$/i;
const ERROR = /^#(N\/A|VALUE!|REF!|DIV\/0!|NUM!|NAME\?|NULL!)$/;
const MAX_TEXT = 32_767;
const DAY = 86_400_000;

function date(year: number, month: number, day: number): Entered | undefined {
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return { value: (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / DAY, format: "m/d/yyyy" };
}

const fifteenDigits = (value: number): number =>
  Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15));

/** What Excel stores when a value is written: text is read as if it were typed, in US English. */
export function enter(value: CellValue): Entered {
  if (typeof value === "number") return { value: fifteenDigits(value) };
  if (typeof value !== "string") return { value };
  // No source says that a leading apostrophe is not counted.
  if (value.length > MAX_TEXT) throw new HostError("InvalidArgument", "The text is too long for a cell.");
  if (value.startsWith("'")) return { value: value.slice(1) };
  if (ERROR.test(value)) return { value, type: "Error" };
  const text = value.trim();
  return asNumber(text) ?? asFormula(value) ?? asBoolean(text) ?? asDate(text) ?? { value };
}

function asNumber(text: string): Entered | undefined {
  const digits = text.replace(/%$/, "");
  if (!NUMBER.test(digits)) return undefined;
  const number = Number(digits.replaceAll(",", ""));
  return digits === text ? { value: fifteenDigits(number) } : { value: fifteenDigits(number / 100), format: "0%" };
}

function asFormula(text: string): Entered | undefined {
  if (!/^[=+\-@]./.test(text)) return undefined;
  if (text.split("(").length !== text.split(")").length)
    throw new HostError("InvalidArgument", "The formula is not valid.");
  // The host does not calculate. The sandbox's grid does, and then supplies the value.
  return { value: "#NAME?", formula: text.startsWith("=") ? text : `=${text}` };
}

function asBoolean(text: string): Entered | undefined {
  return /^(true|false)$/i.test(text) ? { value: text.toLowerCase() === "true" } : undefined;
}

/** Year-month-day or month/day/year. The last part may be left out. */
function asDate(text: string): Entered | undefined {
  if (!/^\d{1,4}([-/]\d{1,4}){1,2}$/.test(text)) return undefined;
  const parts = text.split(/[-/]/).map(Number);
  if (parts[0] > 1900) {
    const [year, month, day = 1] = parts;
    return date(year, month, day);
  }
  const [month, day, year = new Date().getFullYear()] = parts;
  return date(year, month, day);
}
