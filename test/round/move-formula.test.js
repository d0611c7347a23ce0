import { movedFormula } from "../../src/round/workbook/own-columns/move-formula.ts";

// Two rows down; a column inserted before C; E deleted; Group renamed; Ticket gone.
const MOVE = {
  row: (row) => row + 2,
  column: (column) => [0, 1, 3, 4, undefined][column] ?? (column === 4 ? undefined : column),
  table: { name: "Results", header: (header) => ({ Group: "Group #", Ticket: undefined, Rank: "Rank" })[header] },
};

test.each([
  ["=B5+C5", "=B7+D7"],
  ["=$C$5&$C5&C$5", "=$D$5&$D7&D$5"],
  ["=SUM(C5:D9,C:C)", "=SUM(D7:E11,D:D)"],
  ["=E5+1", "=#REF!+1"],
  ["=Roster!C5+'It''s C5'!C5:C6", "=Roster!C7+'It''s C5'!C7:C8"],
  ['=IF(C5="C5 ""C5"" [Ticket]",LOG10(2),ATAN2(1,1))', '=IF(D7="C5 ""C5"" [Ticket]",LOG10(2),ATAN2(1,1))'],
  ["=Rate2027*_xlfn.STDEV.S(C5)+1E5", "=Rate2027*_xlfn.STDEV.S(D7)+1E5"],
  ["=[@Group]+[@Rank]", "=[@[Group '#]]+[@Rank]"],
  ["=Results[[#This Row],[Group]]", "=Results[[#This Row],[Group '#]]"],
  ["=LEN([@Ticket])+COUNTA(results[Ticket])", "=LEN(#REF!)+COUNTA(#REF!)"],
  ["=SUM(Other[Ticket],Other[C5])", "=SUM(Other[Ticket],Other[C5])"],
])("%s becomes %s", (formula, moved) => {
  expect(movedFormula(formula, MOVE)).toBe(moved);
});
