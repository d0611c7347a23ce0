import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { KINDS_BY_GROUP, TAB_COLOURS } from "../../src/report/look/tabs.ts";
import { SHEET_KINDS } from "../../src/report/sheet.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { pathOfSheet } from "../support/files.js";
import { OFFICE } from "../support/seasons.js";
import { officeOf } from "./season/office.js";

const excel = inExcel();
const file = inFile();
const { results, papers, evidence } = TAB_COLOURS;
const DRAW = { seed: "spring", reason: "" };

const inHost = {
  colourOf: (name) => excel.host.book.sheet(name).tabColour,
  paint: (name, colour) => (excel.host.book.sheet(name).tabColour = colour),
};
const inParts = {
  colourOf(name) {
    const xml = strFromU8(unzipSync(file.bytes())[pathOfSheet(file.bytes(), name)]);
    return /<tabColor[^>]* rgb="FF(\w+)"/.exec(xml)?.[1].replace(/^/, "#") ?? "";
  },
  paint: (name, colour) =>
    file.changePart(pathOfSheet(file.bytes(), name), (xml) =>
      xml.replace(/(?<=<tabColor rgb="FF)\w+/, colour.slice(1)),
    ),
};

test("every kind of sheet is in exactly one group of tabs", () => {
  expect(Object.values(KINDS_BY_GROUP).flat().toSorted()).toEqual(SHEET_KINDS.toSorted());
});

describe.each([
  ["Excel", excel, inHost],
  ["a file", file, inParts],
])("the tabs in %s", (_, user, { colourOf, paint }) => {
  const office = officeOf(user);

  test("stand as results, papers and evidence, whenever each was added", async () => {
    await office.send(OFFICE, { papers: ["lists", "report"] });
    await user.session.makePapers(["letters"]);
    const coloured = (colour, ...names) => names.map((name) => [name, colour]);
    expect(
      Object.keys(user.sheets())
        .slice(3)
        .map((name) => [name, colourOf(name)]),
    ).toEqual([
      ...coloured(
        results,
        "Offers",
        "Placement",
        "Assignment",
        "Programmes",
        "Waiting lists",
        "Choices met",
        "Summary",
      ),
      ...coloured(papers, "Committee report", "Letters", "Programme lists"),
      ...coloured(evidence, "Probabilities", "Record", "Log", "Frozen inputs"),
      ...coloured("", "Replies"),
    ]);
    await office.expectVerified();
  });

  test("keep the user's colour, and a copy of her edits has none", async () => {
    user.open(OFFICE);
    await user.session.run(await user.session.propose(), DRAW);
    paint("Assignment", "#FF0000");
    user.type("Placement", "B5", "mine");
    await user.session.run();
    expect(["Assignment", "Placement", "Placement (your edits)"].map(colourOf)).toEqual(["#FF0000", results, ""]);
  });
});

test("in a file, local names and the active tab stay with their sheets when a tab comes before them", async () => {
  file.open(OFFICE);
  await file.session.run(await file.session.propose(), DRAW);
  const record = Object.keys(file.sheets()).indexOf("Record");
  file.changePart("xl/workbook.xml", (xml) =>
    xml.replace(/<workbookView[^>]*>/, `<workbookView activeTab="${record}"/>`),
  );
  await file.session.makePapers(["report", "lists"]);
  const { SheetNames, Workbook } = XLSX.read(file.bytes());
  const titles = Workbook.Names.filter(({ Name }) => Name === "_xlnm.Print_Titles");
  expect(titles).toHaveLength(10);
  expect(titles.map(({ Sheet }) => SheetNames[Sheet])).toEqual(titles.map(({ Ref }) => /^'?([^'!]+)/.exec(Ref)[1]));
  expect(SheetNames[Workbook.WBView[0].activeTab]).toBe("Record");
});
