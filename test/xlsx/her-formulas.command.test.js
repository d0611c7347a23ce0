import { wordsFor } from "../../src/messages/index.ts";
import { headsIn } from "../../src/report/column-keys.ts";
import { withTablesMoved } from "../../src/round/workbook/own-columns/move-formula.ts";
import { tableMove } from "../../src/xlsx/writing/move-formulas.ts";
import { useCommand } from "../support/command.js";
import { pathOfSheet, sheetsIn, withCell, withPart } from "../support/files.js";
import { LINKS, linksXml, MAIN, plainParts, TYPE, unzipped, zipped } from "../support/hand-made.js";
import { ROSTER, withColumn } from "../support/rounds.js";

const command = useCommand();
const NOTES = "xl/worksheets/notes.xml";
const TABLE = "xl/tables/hers.xml";
const { group, id } = headsIn(wordsFor("ja"));
const GROUP = "PriorityAssignment[Group]";
const MOVED = `PriorityAssignment[${group.header}]`;

test.each([
  ["SUM(T[Old],t[OLD],T[ Old ])", "SUM(T[New],t[New],T[New])"],
  ["T[[#This Row],[Old]]+T[@Old]", "T[[#This Row],[New]]+T[@[New]]"],
  ["T[[#Headers], [#Data], [Old]:[Kept]]", "T[[#Headers], [#Data], [New]:[Kept]]"],
  ["T[No. '#'[1']]", "T[It''s '@]"],
  ["T[Gone]+T[[Old]:[Gone]]", "#REF!+#REF!"],
  ['\'a"b\'!Name+T[Old]&"x"', '\'a"b\'!Name+T[New]&"x"'],
  ["[0]!T[Old]+Sheet!T[Old]", "[0]!T[New]+Sheet!T[New]"],
  ...['"a""T[Old]"', "[Old]+MyT[Old]+My\\T[Old]", "[1]!T[Old]", "T[#All]+T[]+T"].map((same) => [same, same]),
])("%s becomes %s", (formula, moved) => {
  const changed = [{ header: "Old", becomes: "New" }, { header: "No. #[1]", becomes: "It's @" }, { header: "Gone" }];
  expect(withTablesMoved(formula, [tableMove("T", changed)])).toBe(moved);
});

/** A sheet with that reference in each place that takes a formula, and in two that do not. */
function notesXml(reference) {
  const extension = `<extLst><ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}" xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"><x14:dataValidations count="1" xmlns:xm="http://schemas.microsoft.com/office/excel/2006/main"><x14:dataValidation type="list"><x14:formula1><xm:f>${reference}</xm:f></x14:formula1><xm:sqref>E1</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>`;
  return (
    `<worksheet xmlns="${MAIN}" xmlns:r="${LINKS}"><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>Group</t></is></c>` +
    `<c r="C1" t="inlineStr"><is><t>${GROUP}</t></is></c></row>` +
    `<row r="2"><c r="A2"><f>SUM(${reference})+LEN(&#34;${GROUP}&#34;)</f><v>1</v></c></row></sheetData>` +
    `<conditionalFormatting sqref="A2"><cfRule type="expression" priority="1"><formula>MAX(${reference})</formula></cfRule>` +
    `<cfRule type="dataBar" priority="2"><dataBar><cfvo type="min"/><cfvo type="formula" val="MAX(${reference})"/><color rgb="FF000000"/></dataBar></cfRule></conditionalFormatting>` +
    `<dataValidations count="1"><dataValidation type="whole" sqref="D1"><formula1>MIN(${reference})</formula1><formula2>MAX(${reference})</formula2></dataValidation></dataValidations>` +
    `<tableParts count="1"><tablePart r:id="rId1"/></tableParts>${extension}</worksheet>`
  );
}

function tableXml(reference) {
  return `<table xmlns="${MAIN}" id="90" name="Hers" displayName="Hers" ref="A1:A2"><tableColumns count="1"><tableColumn id="1" name="Group"><calculatedColumnFormula>SUM(${reference})+ROWS([Group])</calculatedColumnFormula></tableColumn></tableColumns></table>`;
}

/** A round that has run, to which she has since added her formulas. */
function roundWith(reference, ...flags) {
  const start = plainParts(withColumn(withColumn(ROSTER, "Name", "Jade Newt"), "Email", "jade@example.org"));
  command("run", command.write("start.xlsx", zipped(start)), "--seed", "1", ...flags, "--out", "first.xlsx");
  const parts = unzipped(command.read("first.xlsx"));
  const insert = (path, before, xml) => (parts[path] = parts[path].replace(before, () => xml + before));
  insert("xl/workbook.xml", "</sheets>", '<sheet name="Notes" sheetId="90" r:id="rId90"/>');
  insert("xl/workbook.xml", "</definedNames>", `<definedName name="Mine">${reference}</definedName>`);
  const link = `<Relationship Id="rId90" Type="${LINKS}/worksheet" Target="worksheets/notes.xml"/>`;
  insert("xl/_rels/workbook.xml.rels", "</Relationships>", link);
  insert("[Content_Types].xml", "</Types>", `<Override PartName="/${NOTES}" ContentType="${TYPE}.worksheet+xml"/>`);
  insert("[Content_Types].xml", "</Types>", `<Override PartName="/${TABLE}" ContentType="${TYPE}.table+xml"/>`);
  return zipped({
    ...parts,
    [NOTES]: notesXml(reference),
    [TABLE]: tableXml(reference),
    "xl/worksheets/_rels/notes.xml.rels": linksXml(["table", "../tables/hers.xml"]),
  });
}

function runAgain(bytes, ...flags) {
  expect(command("run", command.write("hers.xlsx", bytes), ...flags, "--out", "again.xlsx").status).toBe(0);
  expect(command("verify", "again.xlsx").status).toBe(0);
  return command.read("again.xlsx");
}

const nameIn = (bytes) => /"Mine">([^<]*)/.exec(unzipped(bytes)["xl/workbook.xml"])[1];
const withoutDeclaration = (xml) => xml.replace(/^<\?xml.*\n/, "");

test("her formulas follow a change of language everywhere, and nothing else changes", () => {
  const bytes = runAgain(roundWith(GROUP), "--language", "ja");
  const parts = unzipped(bytes);
  expect([parts[NOTES], parts[TABLE]].map(withoutDeclaration)).toEqual([notesXml(MOVED), tableXml(MOVED)]);
  expect([nameIn(bytes), nameIn(runAgain(bytes, "--language", "en"))]).toEqual([MOVED, GROUP]);
});

test("they follow a group that is renamed while another is added", () => {
  const first = roundWith("PriorityProbabilities[Group 2]");
  const bytes = runAgain(first, "--capacities", "Gold=2,Silver=2,Bronze=2,Tin=3");
  const header = sheetsIn(bytes).Probabilities[3].find((text) => text.includes("Silver"));
  expect(nameIn(bytes)).toBe(`PriorityProbabilities[${header}]`);
});

test("they follow a carried column whose header is retyped, but not another that takes its place", () => {
  const first = roundWith("PriorityAssignment[Name]", "--carry", "Name");
  const retyped = withCell(first, "Roster", "D1", "Full name");
  expect(nameIn(runAgain(retyped, "--carry", "Full name"))).toBe("PriorityAssignment[Full name]");
  expect(nameIn(runAgain(first, "--carry", "Email"))).toBe("#REF!");
});

test("they follow in her column of another result table, and on a copy of that sheet", () => {
  const first = roundWith(GROUP);
  const column = String.fromCharCode(65 + sheetsIn(first).Probabilities[3].length);
  const typed = withCell(
    withCell(withCell(first, "Probabilities", `${column}4`, "Mine"), "Probabilities", `${column}5`, "x"),
    "Probabilities",
    "B6",
    "edited",
  );
  const formula = `SUM(${GROUP})+ROWS(PriorityProbabilities[ID])`;
  const hers = withPart(typed, pathOfSheet(typed, "Probabilities"), (xml) =>
    xml.replace(new RegExp(`<c r="${column}5".*?</c>`), `<c r="${column}5"><f>${formula}</f></c>`),
  );
  const bytes = runAgain(hers, "--language", "ja");
  const formulaOn = (sheet) => /<f>([^<]*)/.exec(unzipped(bytes)[pathOfSheet(bytes, sheet)])[1];
  const { sheets, tabs } = wordsFor("ja");
  expect(formulaOn("Probabilities")).toBe(`SUM(${MOVED})+ROWS(PriorityProbabilities[${id.header}])`);
  expect(formulaOn(sheets.editsTab(tabs.probabilities))).toBe(`SUM(${MOVED})+ROWS(PriorityProbabilities_2[ID])`);
});
