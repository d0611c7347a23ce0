import { readFileSync } from "node:fs";
import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import { HostError } from "../../src/sandbox/host/errors.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { pathOfSheet } from "../support/files.js";
import { sheetOf, writeSheets } from "../support/made-sheets.js";
import { ROSTER, SEATS, withColumn } from "../support/rounds.js";

const excel = inExcel();
const file = inFile();
const LONG = "A long sentence about a university. ".repeat(8);
const HASH = "0123456789abcdef".repeat(4);
const WIDE = sheetOf("audit", [
  ["ID", "One", "Two", "Three", "Four", "Empty", "Ticket"],
  ["S1", LONG, LONG, LONG, LONG, "", HASH],
]);
const ROWS = [
  ["Item", "Number"],
  ["Choices", ""],
  ["First", 3],
  ["Second", 1],
];
const CHART = { title: "Choices", stacked: false, columns: 2, rows: [1, 3] };
const ONE_PAGE = sheetOf("report", ROWS, { isOnePage: true, headingRows: [0], chart: CHART });
const PAGED = sheetOf("lists", ROWS, { pageBreaks: [0, 2] });

async function start(user, Roster = ROSTER) {
  user.open({ Roster, Seats: SEATS });
  await user.session.run(await user.session.propose(), { seed: "spring", reason: "" });
}

const inHost = (name) => excel.host.book.sheet(name);

function lookInExcel(name) {
  const sheet = inHost(name);
  const { box } = sheet.tables[0];
  const { settings, titleRows, breaks } = sheet.page;
  const across = (row, property, fallback) => sheet.styleOver({ ...box, top: row, bottom: row }, property, fallback)[0];
  const [chart] = sheet.charts;
  return {
    orientation: settings.Orientation.toLowerCase(),
    pages: [settings.Zoom.horizontalFitToPages, settings.Zoom.verticalFitToPages],
    footer: `&L${settings.LeftFooter}&R${settings.RightFooter}`,
    repeatedRow: titleRows.bottom + 1,
    firstRepeatedRow: titleRows.top + 1,
    breaks,
    widths: across(0, "ColumnWidth").map((points) => Math.round(points / 5.5)),
    wraps: across(box.top + 1, "WrapText", false),
    fills: across(box.top + 1, "FillColor", ""),
    chart: chart && [chart.box.left, chart.box.top, chart.box.right + 1, chart.box.bottom + 1],
  };
}

function lookInFile(name) {
  const parts = unzipSync(file.bytes());
  const path = pathOfSheet(file.bytes(), name);
  const parsed = (part) => new DOMParser().parseFromString(strFromU8(parts[part]), "text/xml");
  const all = (within, tag) => Array.from(within.getElementsByTagName(tag));
  const numbers = (elements, attribute) => elements.map((element) => Number(element.getAttribute(attribute)));
  const [sheet, styles] = [parsed(path), parsed("xl/styles.xml")];
  const [setup] = all(sheet, "pageSetup");
  const titles = all(parsed("xl/workbook.xml"), "definedName").find(
    (entry) => entry.getAttribute("name") === "_xlnm.Print_Titles" && entry.textContent.includes(name),
  );
  const repeatedRow = Number(/\d+$/.exec(titles.textContent));
  const firstRow = all(sheet, "row").find((row) => Number(row.getAttribute("r")) === repeatedRow + 1);
  const formats = numbers(all(firstRow, "c"), "s").map((style) => all(all(styles, "cellXfs")[0], "xf")[style]);
  const fillOf = (id) => all(all(styles, "fill")[id], "fgColor")[0]?.getAttribute("rgb").replace("FF", "#") ?? "";
  const drawing = /drawings\/drawing\d+\.xml/.exec(strFromU8(parts[path.replace(/[^/]+$/, "_rels/$&.rels")]));
  const corners = drawing && strFromU8(parts[`xl/${drawing}`]).match(/(?<=<xdr:(col|row)>)\d+/g);
  return {
    orientation: setup.getAttribute("orientation"),
    pages: all(sheet, "pageSetUpPr").flatMap(() => ["fitToWidth", "fitToHeight"].flatMap((x) => numbers([setup], x))),
    footer: all(sheet, "oddFooter")[0].textContent,
    repeatedRow,
    firstRepeatedRow: Number(/(\d+):/.exec(titles.textContent)[1]),
    breaks: numbers(all(sheet, "brk"), "id"),
    widths: numbers(all(sheet, "col"), "width"),
    wraps: formats.map((format) => format.firstChild.hasAttribute("wrapText")),
    fills: numbers(formats, "fillId").map(fillOf),
    chart: corners?.map(Number),
  };
}

describe("the look of a sheet", () => {
  beforeAll(async () => {
    for (const user of [excel, file]) {
      await start(user);
      await writeSheets(user.session, WIDE, ONE_PAGE, PAGED, sheetOf("letters", ROWS));
    }
  });

  test("is the same from the pane and from the command", () => {
    const names = Object.keys(file.sheets()).slice(2);
    expect(names).toHaveLength(10);
    for (const name of names) expect([name, lookInExcel(name)]).toEqual([name, lookInFile(name)]);
  });

  test("fits a wide table to one sideways page, with its empty and hash columns narrow", () => {
    const { widths, ...look } = lookInFile("Audit");
    expect(look).toMatchObject({ orientation: "landscape", pages: [1, 0], repeatedRow: 4, footer: "&L&9&A&R&P / &N" });
    expect([look.wraps, widths.slice(-2)]).toEqual([
      [false, true, true, true, true, false, true],
      [9, 25],
    ]);
    expect(widths.reduce((sum, width) => sum + width)).toBeLessThanOrEqual(175);
  });

  test("has a file's rows tall enough for their text", () => {
    const xml = strFromU8(unzipSync(file.bytes())[pathOfSheet(file.bytes(), "Audit")]);
    const lines = (0.9 * LONG.length) / lookInFile("Audit").widths[1];
    expect(Number(/<row r="5" ht="([\d.]+)"/.exec(xml)[1])).toBeGreaterThan(15 * lines);
  });

  test("keeps a one-page sheet upright, with its heading shaded and its chart beneath it", () => {
    const look = { orientation: "portrait", pages: [1, 1], fills: ["#DCEBF1", "#DCEBF1"], chart: [0, 8, 2, 26] };
    expect(lookInFile("Committee report")).toMatchObject(look);
    expect(inHost("Committee report").charts[0].source).toEqual({ top: 5, bottom: 6, left: 0, right: 1 });
  });

  test("repeats the title and the status on each programme's page, also where only the header was repeated", async () => {
    const repeated = (name) => [lookInExcel(name), lookInFile(name)].map((look) => look.firstRepeatedRow);
    const repeatFrom = async (row) => {
      inHost("Programme lists").page.titleRows.top = row - 1;
      file.changePart("xl/workbook.xml", (xml) => xml.replace(/(?<=lists'!\$)\d(?=:\$4<)/, String(row)));
      for (const user of [excel, file]) await writeSheets(user.session, PAGED);
      return repeated("Programme lists");
    };
    expect([...repeated("Programme lists"), ...repeated("Audit")]).toEqual([1, 1, 4, 4]);
    expect([...(await repeatFrom(4)), ...(await repeatFrom(2))]).toEqual([1, 1, 2, 2]);
  });

  test("breaks pages where asked, but never before the first row, and only once", async () => {
    await writeSheets(excel.session, PAGED);
    expect([lookInExcel("Programme lists").breaks, lookInFile("Letters").repeatedRow]).toEqual([[6], 1]);
  });
});

test("the user's print settings outlast a run, until a sheet outgrows an upright page", async () => {
  for (const user of [excel, file]) await start(user);
  const narrow = sheetOf("audit", ROWS);
  for (const user of [excel, file]) await writeSheets(user.session, narrow);
  inHost("Audit").page.settings.LeftFooter = "Mine";
  file.changePart(pathOfSheet(file.bytes(), "Audit"), (xml) => xml.replace("&#38;9&#38;A", "Mine"));
  for (const [sheet, orientation] of [
    [narrow, "portrait"],
    [WIDE, "landscape"],
    [narrow, "landscape"],
  ]) {
    for (const user of [excel, file]) await writeSheets(user.session, sheet);
    const look = { footer: "&LMine&R&P / &N", pages: [1, 0], orientation };
    expect([lookInExcel("Audit"), lookInFile("Audit")]).toMatchObject([look, look]);
  }
});

test("an Excel that refuses all print settings still finishes a run, and the next sets them", async () => {
  await start(excel);
  const assignment = inHost("Assignment");
  const refuse = () => {
    throw new HostError("GeneralException", "There is no printer.");
  };
  assignment.page = { settings: new Proxy({}, { set: refuse }), breaks: [] };
  expect([await excel.session.run(), assignment.page.titleRows]).toEqual([true, undefined]);
  expect((await excel.session.ask("verify", {})).confirmed).toBeDefined();
  assignment.page.settings = {};
  await excel.session.run();
  expect(lookInExcel("Assignment").pages).toEqual([1, 0]);
});

describe("the order of columns", () => {
  const headersIn = (user) => user.sheets().Assignment[3];
  const scored = withColumn(ROSTER, "GPA", 4, 3, 2, 1, 4, 3, 4, 3, 2).map((row) => row.toSpliced(2, 1));

  test.each([
    ["Excel", excel],
    ["a file", file],
  ])("in %s has unused and hash columns last, and stays when one comes into use", async (_, user) => {
    await start(user, scored);
    const first = headersIn(user);
    expect(first.slice(-4)).toEqual(["Lottery", "GPA in roster", "Group name", "Ticket"]);
    user.type("Seats", "B4", 1);
    await user.session.run();
    expect([headersIn(user), user.sheets().Assignment.at(-1).at(-2)]).toEqual([first, "Missed the cut"]);
    expect((await user.session.ask("verify", {})).confirmed).toBeDefined();
  });

  test("of release 1 stays, in either language, and its sheets are not taken as edited", async () => {
    file.openBytes(readFileSync("test/round/fixtures/format-1-misread.xlsx"));
    const before = headersIn(file);
    await file.session.run();
    const after = before.toSpliced(before.indexOf("Lottery") + 1, 0, "Order decided by");
    expect([headersIn(file), file.session.current().finished.copies]).toEqual([after, []]);
    file.openBytes(file.bytes(), "ja");
    await file.session.run();
    expect(headersIn(file).indexOf("グループ名")).toBe(after.indexOf("Group name"));
    expect([file.session.current().finished.copies, (await file.session.ask("verify", {})).findings]).toEqual([[], []]);
  });

  test("never has a live table's headers swapped in place, and a column can be added at the end", async () => {
    await start(excel);
    const idsByHeader = () => {
      const { columnIds } = inHost("Log").tables[0];
      return Object.fromEntries(excel.sheets().Log[3].map((header, index) => [header, columnIds[index]]));
    };
    await writeSheets(excel.session, sheetOf("log", [["A", "B", "C"]]));
    const before = idsByHeader();
    await writeSheets(excel.session, sheetOf("log", [["A", "C", "B", "D"]]));
    const after = idsByHeader();
    expect([Object.keys(after), after.A, after.B]).toEqual([["A", "C", "B", "D"], before.A, before.B]);
    expect(Object.values(before)).not.toContain(after.C);
  });
});

test("Letters prints without the columns that repeat its text, also after a second run", async () => {
  for (const user of [excel, file]) {
    await start(user);
    await user.session.makePapers(["letters"]);
    await user.session.run();
  }
  expect(inHost("Letters").page.settings.PrintArea).toBe("$A:$F");
  const names = strFromU8(unzipSync(file.bytes())["xl/workbook.xml"]).match(/(?<=Print_Area"[^>]*>)[^<]+/g);
  expect(names).toEqual([expect.stringMatching(/^'?Letters'?!\$A:\$F$/)]);
});
