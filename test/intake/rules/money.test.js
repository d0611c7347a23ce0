import { Findings } from "../../../src/intake/findings.ts";
import { MoneyReader } from "../../../src/intake/rules/money.ts";

const AT = { sheet: "Roster", row: 1, column: 3 };

/** The amounts, or the codes of the problems. */
function read(...cells) {
  const findings = new Findings();
  const reader = new MoneyReader(() => cells, findings);
  const amounts = cells.map((cell) => reader.amount(cell, AT, "Cost"));
  return findings.blocked ? findings.list().map(({ code }) => code) : amounts;
}

test.each([
  ["$120,000", 120000],
  ["120,000", 120000],
  ["120.000 €", 120000],
  ["1.234,50 EUR", 1234.5],
  ["120 000 kr", 120000],
  ["1,200万円", 12000000],
  ["１億２，０００万円", 120000000],
  ["1.5万", 15000],
  ["£12.5k", 12500],
  ["0.1234", "617/5000"],
  [0, 0],
])("%s is %s", (cell, amount) => {
  expect(read(cell)).toEqual([amount]);
});

test.each([
  ["120.000", "ambiguousNumber"],
  ["$1.250", "ambiguousNumber"],
  ["1,250k", "ambiguousNumber"],
  ["", "missingValue"],
  [-5, "notAmount"],
  ["-$5", "notAmount"],
  ["(500)", "notAmount"],
  ["50%", "notAmount"],
  ["10-20", "notAmount"],
  ["about 500", "notAmount"],
])("%s is asked about", (cell, code) => {
  expect(read(cell)).toEqual([code]);
});

test("neighbours settle a separator", () => {
  expect(read("120.000", "99,50")).toEqual([120000, 99.5]);
  expect(read("120,000", "99,50")).toEqual(["ambiguousNumber"]);
});

test("amounts are in one currency", () => {
  expect(read("$5", "CAD 7", 9)).toEqual([5, 7, 9]);
  expect(read("$5", "7 €")).toEqual(["mixedCurrencies"]);
});
