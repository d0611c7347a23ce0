import type { Element } from "@xmldom/xmldom";
import { entriesOf, fromStoredText } from "../package/xml.ts";

// The number format of each cell style.

const DATE = "m/d/yy";
const TIME = "h:mm:ss";

/** Those that a file names only by number: ECMA-376, part 1, 18.8.30. Any other shows a plain number. */
const BUILT_IN: Record<number, string | undefined> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: DATE,
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: TIME,
  22: "m/d/yy h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mmss.0",
  48: "##0.0E+0",
  49: "@",
};

/** East Asian and Thai versions of Excel each spell these in their own way. The first that fits counts. */
const LOCAL = [
  { from: 32, to: 35, format: TIME },
  { from: 27, to: 36, format: DATE },
  { from: 50, to: 58, format: DATE },
  { from: 76, to: 77, format: TIME },
  { from: 79, to: 80, format: TIME },
  { from: 71, to: 81, format: DATE },
];

function builtIn(id: number): string {
  return BUILT_IN[id] ?? LOCAL.find(({ from, to }) => id >= from && id <= to)?.format ?? "General";
}

/** By the number that a cell gives for its style. */
export function formatsByStyle(styleSheet: Element | undefined): string[] {
  const idOf = (element: Element): number => Number(element.getAttribute("numFmtId"));
  const own = new Map(
    entriesOf(styleSheet, "numFmts").map((format) => [
      idOf(format),
      fromStoredText(format.getAttribute("formatCode") ?? "General"),
    ]),
  );
  return entriesOf(styleSheet, "cellXfs").map((style) => own.get(idOf(style)) ?? builtIn(idOf(style)));
}
