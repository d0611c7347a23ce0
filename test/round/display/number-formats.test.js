import { showsValue } from "../../../src/round/verify/display/number-formats.ts";

const ON_INPUTS = { dates: true, words: true };

test.each([
  ["General", 2],
  ["@", 2],
  ["0.00", 3.456],
  ["0%", 1 / 3],
  ["#,##0;[Red]-#,##0", -1200],
  ['_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)', 0],
  ['_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)', "Law"],
  ["0.00E+00", 12_345],
  ["[$-411]yyyy/m/d", 46_389],
  ['[=1]"2";0', 3],
  ['"x"', "Law"],
  ['@" 様"', "Ito"],
])("%s shows %j", (format, value) => expect(showsValue(format, value, ON_INPUTS)).toBe(true));

test.each([
  ['"1"', 2],
  ["\\1", 2],
  ["1", 2],
  ['"1"0', 2],
  ['[=2]"1";0', 2],
  ['[$1]""', 2],
  [";;;", 2],
  [";;;", "Law"],
  [';;;"Oz"', "Thule"],
  ["0;-0;;@", 0],
  ["#", 0],
  ["0,", 2000],
  ["0", 3.6],
])("%s does not show %j", (format, value) => expect(showsValue(format, value, ON_INPUTS)).toBe(false));

test("a result may gain no words", () => {
  expect(showsValue('"Not "@', "Placed", { dates: false, words: false })).toBe(false);
});
