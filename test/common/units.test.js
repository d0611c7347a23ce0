import { unitFinder, unitOfFormat, withUnits } from "../../src/common/units.ts";

test.each([
  ["General", ""],
  ["[$-411]#,##0_€;[Red]-#,##0", ""],
  ["$#,##0.00", "$"],
  ['_("$"* #,##0_);_("$"* \\(#,##0\\)', "$"],
  ["#,##0.00\\ [$€-407]", "€"],
  ['#,##0\\ "kr."', "kr"],
  ['"￥"#,##0', "¥"],
])("the format %s shows the unit %j", (format, unit) => {
  expect(unitOfFormat(format)).toBe(unit);
});

test("each number keeps its own unit, when rows arrive in slices", () => {
  const slice = (runs, row, formats) =>
    withUnits(
      runs,
      formats.map(() => [1]),
      { sheet: "Costs", row, column: 2 },
      (index) => formats[index],
    );
  const unitAt = unitFinder(slice(slice(undefined, 5, ["$0", "$0", "0"]), 8, ["$0", "£0"]));
  const units = [5, 6, 7, 8, 9].map((row) => unitAt({ sheet: "Costs", row, column: 2 }));
  expect(units).toEqual(["$", "$", undefined, "$", "£"]);
  expect(unitAt({ sheet: "Other", row: 5, column: 2 })).toBeUndefined();
});
