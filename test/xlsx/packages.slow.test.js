import { MAX_FILE_BYTES } from "../../src/intake/limits.ts";
import { freeSheetName } from "../../src/round/workbook/free-names.ts";
import { describeFailure } from "../../src/round/workbook/refusals.ts";
import { Package } from "../../src/xlsx/package/package.ts";
import { readContents } from "../../src/xlsx/reading/read.ts";
import { inFile } from "../support/adapters.js";
import { pathOfSheet, withCell, withPart } from "../support/files.js";
import { LINKS, linksXml, MAIN, plainParts, renamed, replaced, TYPE, unzipped, zipped } from "../support/hand-made.js";
import { ROSTER } from "../support/rounds.js";
import { told } from "../support/told.js";

// Workbooks as other programs write them. The Open XML SDK validates each result when the tests end.

const user = inFile();
const PLAIN = plainParts();
const ROSTER_PART = "xl/worksheets/sheet1.xml";

async function afterRun(bytes) {
  user.openBytes(bytes);
  expect(await user.session.run(await user.session.propose(), { seed: "spring", reason: "" })).toBeTruthy();
  return user.bytes();
}

async function afterRerun(bytes) {
  user.openBytes(bytes);
  expect(await user.session.run()).toBeTruthy();
  return user.bytes();
}

const cellsOf = (bytes, sheet) => readContents(bytes).grids.get(sheet).cells;
const without = (parts, gone) => Object.fromEntries(Object.entries(parts).filter(([path]) => path !== gone));
const rosterAt = (path, target) =>
  replaced(
    renamed(PLAIN, (old) => (old === ROSTER_PART ? `xl/${path}` : old)),
    "worksheets/sheet1.xml",
    target,
  );
const prefixed = (xml) =>
  xml.includes(`xmlns="${MAIN}"`)
    ? xml
        .replace(/<(\/?)/g, "<$1x:")
        .replace("xmlns=", "xmlns:x=")
        .replace("xmlns:r", "xmlns:q")
        .replaceAll("r:id", "q:id")
    : xml;

let plainResult;
beforeAll(async () => (plainResult = await afterRun(zipped(PLAIN))));

test.each(
  Object.entries({
    "capitals in part names": () => renamed(PLAIN, (path) => path.replace("sheet1", "Sheet1").replace("styl", "Styl")),
    "capitals in targets": () => replaced(PLAIN, 'Target="worksheets', 'Target="WORKSHEETS'),
    "backslashes in part names": () => renamed(PLAIN, (path) => path.replaceAll("/", "\\")),
    "absolute targets": () => replaced(PLAIN, /Target="(xl\/)?/g, 'Target="/xl/'),
    "roundabout targets": () => replaced(PLAIN, 'Target="worksheets', 'Target="./../xl/worksheets'),
    "an escaped target": () => rosterAt("worksheets/my list.xml", "worksheets/my%20list.xml"),
    "an escaped part name": () => rosterAt("worksheets/my%20list.xml", "worksheets/my%20list.xml"),
    "prefixed namespaces": () => Object.fromEntries(Object.entries(PLAIN).map(([path, xml]) => [path, prefixed(xml)])),
    "a sheet in UTF-16": () => ({ ...PLAIN, [ROSTER_PART]: Buffer.from(`\uFEFF${PLAIN[ROSTER_PART]}`, "utf16le") }),
    "no views": () => replaced(PLAIN, /<(bookViews|sheetViews)>.*<\/\1>/g, ""),
    "an empty styles part": () => ({ ...PLAIN, "xl/styles.xml": `<styleSheet xmlns="${MAIN}"/>` }),
    "a link to missing styles": () => without(PLAIN, "xl/styles.xml"),
    "no styles": () => replaced(without(PLAIN, "xl/styles.xml"), /<[^<]*styles.xml[^>]*>/g, ""),
    "entries for folders": () => ({ "xl/": "", ...PLAIN }),
    "no default content types": () =>
      replaced(
        PLAIN,
        /<Default Extension="rels" (ContentType="[^"]*")\/><Default[^>]*>/g,
        '<Override PartName="/_rels/.rels" $1/><Override PartName="/xl/_rels/workbook.xml.rels" $1/>',
      ),
  }),
)("a workbook with %s gives the same result, in a sound package", async (_, bend) => {
  const result = await afterRun(zipped(bend()));
  expect(cellsOf(result, "Roster")).toEqual(ROSTER);
  expect(cellsOf(result, "Assignment").slice(3)).toEqual(cellsOf(plainResult, "Assignment").slice(3));
  const parts = unzipped(result);
  const paths = Object.keys(parts);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
  expect(paths.join()).not.toContain("\\");
  expect(parts["[Content_Types].xml"]).toContain('Extension="rels"');
  expect(parts["xl/workbook.xml"]).toContain("workbookView");
});

test("no style of ours becomes the default of a sparse styles part", async () => {
  const sparse = `<styleSheet xmlns="${MAIN}"><fonts count="0"/><fills count="1"><fill><patternFill patternType="none"/></fill></fills></styleSheet>`;
  const styles = unzipped(await afterRun(zipped({ ...PLAIN, "xl/styles.xml": sparse })))["xl/styles.xml"];
  expect(styles).toMatch(/<fonts[^>]*><font><sz val="11"\/><name/);
  expect(styles).toMatch(/"none"\/><\/fill><fill><patternFill patternType="gray125"/);
  expect(styles).toMatch(/<borders[^>]*><border><left\/><right\/><top\/><bottom\/>/);
  expect(styles).toMatch(/<cellXfs[^>]*><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"\/>/);
});

test.each([
  [`${TYPE}.template.main`, `${TYPE}.sheet.main`, false],
  ["application/vnd.ms-excel.template.macroEnabled.main", "application/vnd.ms-excel.sheet.macroEnabled.main", true],
  ["application/vnd.ms-excel.sheet.macroEnabled.main", "application/vnd.ms-excel.sheet.macroEnabled.main", true],
])("%s is written as %s", async (given, written, hasMacros) => {
  const types = unzipped(await afterRun(zipped(replaced(PLAIN, `${TYPE}.sheet.main`, given))))["[Content_Types].xml"];
  expect(types).toContain(`"/xl/workbook.xml" ContentType="${written}+xml"`);
  expect(user.session.workbook.hasMacros()).toBe(hasMacros);
});

test("a stale chain of calculations and a stale list of sheets go", async () => {
  const parts = unzipped(plainResult);
  const add = (path, entry) => (parts[path] = parts[path].replace("</", `${entry}</`));
  parts["xl/calcChain.xml"] = `<calcChain xmlns="${MAIN}"><c r="A5" i="3"/></calcChain>`;
  add("xl/_rels/workbook.xml.rels", `<Relationship Id="c" Type="${LINKS}/calcChain" Target="/xl/CalcChain.xml"/>`);
  add("[Content_Types].xml", `<Override PartName="/xl/calcChain.xml" ContentType="${TYPE}.calcChain+xml"/>`);
  expect(JSON.stringify(Object.entries(unzipped(await afterRerun(zipped(parts)))))).not.toMatch(/calcChain/i);

  user.open({ Roster: ROSTER });
  expect(unzipped(user.bytes())["docProps/app.xml"]).toContain("TitlesOfParts");
  await user.session.addInputSheets([{ name: "More", rows: [["a"]] }]);
  expect(unzipped(user.bytes())["docProps/app.xml"]).toMatch(/^(?!.*TitlesOfParts).*<Application>/s);
});

test("removing a part spares what another uses, and survives a circle of links", () => {
  const parts = new Package();
  const [ours, hers, drawing, shared, own] = Array.from({ length: 5 }, () => parts.add("xl/p#.xml", "a/b", "<a/>"));
  parts.link("", "worksheet", hers);
  parts.link(hers, "image", shared.toUpperCase());
  parts.link(ours, "drawing", drawing);
  for (const target of [shared, own, ours]) parts.link(drawing, "image", target);
  parts.remove(ours);
  expect(parts.paths().sort()).toEqual(["[Content_Types].xml", "_rels/.rels", "xl/_rels/p2.xml.rels", hers, shared]);
  expect([parts.contentTypes().of(shared), parts.contentTypes().of(own)]).toEqual(["a/b", undefined]);
});

test("a link out of the file removes nothing in it", () => {
  const links = linksXml(["hyperlink", "b.xml"]).replace("Target=", 'TargetMode="External" Target=');
  const parts = new Package();
  for (const [path, xml] of Object.entries({ "a.xml": "<a/>", "b.xml": "<b/>", "_rels/a.xml.rels": links }))
    parts.replace(path, xml);
  parts.remove("a.xml");
  expect([parts.has("a.xml"), parts.has("b.xml")]).toEqual([false, true]);
});

test.each([
  ["Applicants in each group", []],
  ["For the dean", ["Summary (your edits)"]],
])("a chart that a script has renamed is known by its title: %s", async (title, copies) => {
  const unnamed = withPart(plainResult, "xl/drawings/drawing1.xml", (xml) =>
    xml.replace("PriorityGroupsChart", "Chart 1"),
  );
  user.openBytes(withPart(unnamed, "xl/charts/chart1.xml", (xml) => xml.replace("Applicants in each group", title)));
  expect([await user.session.run(), user.session.current().finished.copies]).toEqual([true, copies]);
});

describe("the active tab is the only one selected", () => {
  const selectedIn = (bytes) =>
    [...readContents(bytes).grids.keys()].filter((name) =>
      unzipped(bytes)[pathOfSheet(bytes, name)].includes('tabSelected="1"'),
    );
  const select = (bytes, name) =>
    withPart(bytes, pathOfSheet(bytes, name), (xml) => xml.replace("<sheetView ", '<sheetView tabSelected="1" '));
  const activate = (bytes, index) =>
    withPart(bytes, "xl/workbook.xml", (xml) => xml.replace("<workbookView", `<workbookView activeTab="${index}"`));

  test("when it is replaced", async () => {
    expect(selectedIn(await afterRerun(activate(select(plainResult, "Assignment"), 2)))).toEqual(["Assignment"]);
  });

  test("when its edits are kept in a copy", async () => {
    const edited = withCell(activate(select(plainResult, "Assignment"), 2), "Assignment", "A5", "mine");
    const result = await afterRerun(edited);
    expect([...readContents(result).grids.keys()]).toContain("Assignment (your edits)");
    expect(selectedIn(result)).toEqual(["Assignment"]);
  });

  test("when tabs came grouped, and the active one is gone", async () => {
    const grouped = activate(select(select(zipped(PLAIN), "Roster"), "Seats"), 40);
    expect(selectedIn(await afterRun(grouped))).toEqual(["Roster"]);
  });
});

test.each([
  ["history", "history (2)"],
  ["a\u0001b", "a b"],
  [`${"x".repeat(30)}😀`, "x".repeat(30)],
  [`${"x".repeat(29)}''s`, "x".repeat(29)],
])("a sheet wanted as %j is called %j", (wanted, name) => {
  expect(freeSheetName(wanted, [])).toBe(name);
});

test("names and cells that XML cannot hold as they are come back the same", async () => {
  const rows = [["_x0041_", "a\u0000\u001b\n\r\tb", "\uFFFF", "\uD800", "<&\"'>"]];
  user.openBytes(zipped(PLAIN));
  await user.session.addInputSheets([{ name: "R&D _x0041_", rows }]);
  expect(cellsOf(user.bytes(), "R&D _x0041_")).toEqual(rows);
});

test("a table column is named exactly as its header, line break and all", async () => {
  user.openBytes(zipped(plainParts(ROSTER.map((cells, row) => [...cells, row === 0 ? "Her\nnote" : "x"]))));
  const plan = await user.session.propose();
  await user.session.run({ ...plan, setup: { ...plan.setup, carry: ["Her\nnote"] } }, { seed: "spring", reason: "" });
  const header = cellsOf(user.bytes(), "Assignment")[3].find((text) => text.startsWith("Her"));
  const stored = header.replace("\n", "_x000A_");
  expect(unzipped(user.bytes())["xl/tables/table1.xml"]).toContain(`name="${stored}"`);
});

test("a formula that was never calculated is no zero", () => {
  const parts = replaced(PLAIN, '<c r="C2"><v>1</v>', '<c r="C2"><f>1+1</f><v></v>');
  expect(cellsOf(zipped(parts), "Roster")[1][2]).toBe("#VALUE!");
});

test("a workbook too large to be read again is not made", () => {
  const parts = new Package();
  parts.replace("xl/large.bin", new Uint8Array(MAX_FILE_BYTES));
  let refusal;
  try {
    parts.toBytes();
  } catch (error) {
    refusal = error;
  }
  expect(told(describeFailure(refusal)[0].items[0])).toMatch(/more than 500 MB.*not written/);
});
