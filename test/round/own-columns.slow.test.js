import { readFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { cellName } from "../../src/common/address.ts";
import { excelLanguage } from "../../src/excel/language.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { pathOfSheet } from "../support/files.js";
import { columnOf, ROSTER, SEATS, withColumn } from "../support/rounds.js";

const HEADER_ROW = 3;
const MONEY = "#,##0.00";

/** Adds a column at the table's right edge. A cell is a value, or { formula, value, format }. */
const ADD = {
  excel(user, name, header, cells) {
    const sheet = user.host.book.sheet(name);
    const [table] = sheet.tables;
    table.box = { ...table.box, right: table.box.right + 1 };
    table.columnIds.push(user.host.book.nextId());
    for (const [row, cell] of [header, ...cells].entries()) {
      sheet.put(HEADER_ROW + row, table.box.right, typeof cell === "object" ? { value: 0, ...cell } : { value: cell });
    }
  },
  file(user, name, header, cells) {
    const column = user.sheets()[name][HEADER_ROW].findLastIndex(Boolean) + 1;
    let style;
    user.changePart("xl/styles.xml", (xml) => {
      style = /<cellXfs[^]*<\/cellXfs>/.exec(xml)[0].split("<xf ").length - 1;
      return xml.replace("</cellXfs>", '<xf numFmtId="4"/></cellXfs>');
    });
    const xmlOf = (cell, address) => {
      if (typeof cell === "boolean") return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`;
      if (typeof cell === "string") return cell && `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
      const formula = cell.formula ? `<f>${cell.formula.slice(1)}</f>` : "";
      return `<c r="${address}" s="${cell.format ? style : 0}">${formula}<v>${cell.value ?? 0}</v></c>`;
    };
    user.changePart(pathOfSheet(user.bytes(), name), (xml) =>
      xml.replace(/(<row r="(\d+)".*?)<\/row>/g, (whole, start, number) => {
        const cell = [header, ...cells][number - 1 - HEADER_ROW];
        return cell === undefined ? whole : `${start}${xmlOf(cell, cellName({ row: number - 1, column }))}</row>`;
      }),
    );
  },
};

/** Rows by header, with a formula as { formula }. */
const READ = {
  excel(user, name) {
    const sheet = user.host.book.sheet(name);
    const entered = (value, row, column) =>
      sheet.formula(row, column) ? { formula: sheet.formula(row, column) } : value;
    return sheet.values().map((cells, row) => cells.map((value, column) => entered(value, row, column)));
  },
  file(user, name) {
    const rows = XLSX.read(user.bytes(), { dense: true, sheetStubs: true, xlfn: true }).Sheets[name]["!data"];
    return Array.from(rows, (row = []) =>
      Array.from(row, (cell) => (cell?.f ? { formula: `=${cell.f}` } : (cell?.v ?? ""))),
    );
  },
};

const FORMAT = {
  excel: (user, row, column) =>
    user.host.book.sheet("Assignment").styleOver(boxAt(row, column), "NumberFormat", "General")[0][0],
  file: (user, row, column) => XLSX.read(user.bytes(), { cellNF: true }).Sheets.Assignment[cellName({ row, column })].z,
};

const excelUser = inExcel();

describe.each([
  ["excel", excelUser],
  ["file", inFile()],
])("in %s, a column that she adds to a result table", (kind, user) => {
  const table = (name = "Assignment") => {
    const [headers, ...rows] = READ[kind](user, name).slice(HEADER_ROW);
    return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column] ?? ""])));
  };
  const add = (header, cellOf, name = "Assignment") => ADD[kind](user, name, header, table(name).map(cellOf));
  const copies = () => user.session.current().finished.copies;
  const reverseLaw = () => [4, 3, 2, 1].forEach((rank, index) => user.type("Roster", `C${index + 2}`, rank));
  async function runWith(change) {
    await user.session.refresh();
    const { plan } = user.session.current().workbook;
    expect(await user.session.run({ ...plan, setup: { ...plan.setup, ...change } })).toBe(true);
  }

  beforeEach(async () => {
    user.open({ Roster: withColumn(withColumn(ROSTER, "Room", "B12"), "Status"), Seats: SEATS });
    await user.session.run(await user.session.propose(), { seed: "spring", reason: "" });
  });

  test("keeps each value beside its applicant, as what it was, with no copy", async () => {
    const notes = { L1: "call her", L2: "007", L3: "=1+1", L4: true, A1: { value: 1200.5, format: MONEY } };
    add("Notes", ({ ID }) => notes[ID] ?? "");
    const order = table().map(({ ID }) => ID);
    reverseLaw();
    for (let runs = 0; runs < 2; runs++) {
      await runWith();
      expect(columnOf(table(), "Notes")).toEqual({ ...notes, A1: 1200.5, A2: "", M1: "", M2: "", M3: "" });
      expect(copies()).toEqual([]);
    }
    expect(table().map(({ ID }) => ID)).not.toEqual(order);
    const row = HEADER_ROW + 1 + table().findIndex(({ ID }) => ID === "A1");
    expect(FORMAT[kind](user, row, Object.keys(table()[0]).indexOf("Notes"))).toBe(MONEY);
    expect((await user.session.ask("verify", {})).confirmed).toBeDefined();
  });

  test("keeps its formula in every row, a new applicant's too", async () => {
    const formula = "=_xlfn.IFS(PriorityAssignment[[#This Row],[Group]]=1,1000,TRUE,0)";
    add("Grant", () => ({ formula }));
    user.type("Roster", "E3", "withdrawn");
    await runWith({ status: "Status" });
    user.type("Roster", "E3", "");
    await runWith();
    expect([table().map(({ Grant }) => Grant), copies()]).toEqual([new Array(9).fill({ formula }), []]);
  });

  describe("with addresses of the table's rows", () => {
    const rowOf = (id) => 5 + table().findIndex(({ ID }) => ID === id);
    const formulaOf = (id, header) => table().find(({ ID }) => ID === id)[header].formula;
    const addNewcomer = () => ["N1", "Law", 0.5].forEach((value, at) => user.type("Roster", `${"ABC"[at]}11`, value));
    const share = (range) => (_, index) => ({ formula: `=Assignment!C${index + 5}/SUM(${range})` });

    test("keeps a total over the whole table whole, and its own row its own, with no copy", async () => {
      add("Filled", share("$C$5:$C$13"));
      add("One", (row, index) => (row.ID === "L1" ? share("C5:C13")(row, index) : ""));
      addNewcomer();
      await runWith();
      expect([rowOf("L1") > 5, copies()]).toEqual([true, []]);
      expect(formulaOf("L1", "One")).toBe(`=Assignment!C${rowOf("L1")}/SUM(C5:C14)`);
      expect(formulaOf("N1", "Filled")).toBe(`=Assignment!C${rowOf("N1")}/SUM($C$5:$C$14)`);
    });

    test("has another applicant's cell go with that applicant, and says so once rows move", async () => {
      add("Half", ({ ID }) => (ID === "M3" ? { formula: `=C${rowOf("L1")}/2` } : ""));
      await runWith();
      expect(copies()).toEqual([]);
      reverseLaw();
      await runWith();
      expect(formulaOf("M3", "Half")).toBe(`=C${rowOf("L1")}/2`);
      expect(user.session.current().finished).toMatchObject({
        copies: ["Assignment (your edits)"],
        uncarried: [{ what: "address", cells: [expect.stringMatching(`${rowOf("M3")}$`)] }],
      });
    });
  });

  test("follows the cells that its formulas name when one of our columns comes before them", async () => {
    const letterOf = (header) => String.fromCharCode(65 + Object.keys(table()[0]).indexOf(header));
    const doubled = (_, index) => ({ formula: `=${letterOf("Group")}${index + 5}*2` });
    add("Double", doubled);
    add("One", (row, index) => (row.ID === "L1" ? doubled(row, index) : ""));
    const before = letterOf("Group");
    reverseLaw();
    await runWith({ carry: ["Room"] });
    expect(letterOf("Group")).not.toBe(before);
    expect(table().map(({ Double }) => Double)).toEqual(table().map(doubled));
    expect(table().map(({ One }) => One)).toEqual(table().map((row, i) => (row.ID === "L1" ? doubled(row, i) : "")));
  });

  test("is told from a column of ours that is no longer wanted", async () => {
    await runWith({ carry: ["Room"] });
    add("Notes", () => "x");
    await runWith({ carry: [] });
    expect(["Room" in table()[0], table()[0].Notes, copies()]).toEqual([false, "x", []]);
  });

  test("keeps a note on someone who has left in a copy of the sheet", async () => {
    add("Notes", ({ ID }) => `about ${ID}`);
    user.type("Roster", "E2", "withdrawn");
    await runWith({ status: "Status" });
    expect(table().every(({ ID, Notes }) => Notes === `about ${ID}`)).toBe(true);
    expect(columnOf(table(copies()[0]), "Notes").L1).toBe("about L1");
  });

  test("does not hide a change to one of our cells", async () => {
    add("Notes", () => "x");
    user.type("Assignment", "B5", "Music");
    await runWith();
    expect([copies(), table()[0].Notes]).toEqual([["Assignment (your edits)"], "x"]);
  });

  test("stays on a table with a chart, by category", async () => {
    add("Contact", ({ Category }) => `dean of ${Category}`, "Summary");
    user.type("Seats", "B4", 1);
    await runWith();
    const rows = table("Summary");
    expect([rows.every(({ Category, Contact }) => Contact === `dean of ${Category}`), copies()]).toEqual([true, []]);
    expect(Object.keys(rows[0]).at(-1)).toBe("Contact");
  });

  test("goes into the next round with its formula, and without last round's notes", async () => {
    const formula = "=PriorityAssignment[[#This Row],[Group]]";
    add("Grant", () => ({ formula }));
    add("Notes", () => "x");
    await user.session.startNewRound();
    await user.session.run(undefined, { seed: "autumn", reason: "" });
    expect(table().map(({ Grant, Notes }) => [Grant, Notes])).toEqual(new Array(9).fill([{ formula }, ""]));
  });

  if (kind === "excel") {
    test("keeps its place and its identity, which her formulas elsewhere hold on to", async () => {
      const { book } = user.host;
      const sheet = book.sheet("Assignment");
      book.shift(sheet, "columns", 2, 1);
      sheet.tables[0].columnIds.splice(2, 0, 777);
      sheet.type(HEADER_ROW, 2, [["Notes"], ["first"]]);
      sheet.styles.push({ box: boxAt(4, 2, 9), property: "Validation", value: "yes,no" });
      const [{ ID }] = table();
      reverseLaw();
      await runWith();
      expect([sheet.tables[0].columnIds[2], columnOf(table(), "Notes")[ID], copies()]).toEqual([777, "first", []]);
      expect(sheet.styleOver(boxAt(4, 2), "Validation")).toEqual([["yes,no"]]);
    });

    test("has its formula translated with our headers", async () => {
      add("Grant", () => ({ formula: "=[@Group]*2" }));
      excelLanguage.choose("ja");
      await runWith().finally(() => excelLanguage.choose("en"));
      expect([table()[0].Grant, copies()]).toEqual([{ formula: "=[@[グループ]]*2" }, []]);
    });

    test("survives a failure at any round trip", async () => {
      add("Notes", ({ ID }) => `about ${ID}`);
      let failures = 0;
      for (let failing = 0, finished = false; !finished; failing++) {
        user.type("Roster", "C2", failing % 2 === 0 ? 9 : 1);
        user.host.syncs = [];
        user.host.interfere = (sync, action) => (sync === failing && action > 3 ? "GeneralException" : undefined);
        failures += Number(!(await user.session.run()));
        finished = failing > user.host.syncs.length;
        user.host.interfere = undefined;
        await runWith();
        expect([table().filter(({ ID, Notes }) => Notes === `about ${ID}`).length, copies()]).toEqual([9, []]);
      }
      expect([failures > 5, user.host.book.xmlParts[0].xml.includes("about")]).toEqual([true, false]);
    }, 60_000);
  } else {
    const partOf = (name) => strFromU8(unzipSync(user.bytes())[pathOfSheet(user.bytes(), name)]);
    const addToPart = (xml) =>
      user.changePart(pathOfSheet(user.bytes(), "Assignment"), (part) => part.replace("<pageMargins", `${xml}$&`));

    test("is a calculated column of the table", async () => {
      add("Grant", () => ({ formula: "=1+1" }));
      await runWith();
      const parts = Object.values(unzipSync(user.bytes())).map((bytes) => strFromU8(bytes));
      expect(parts.find((xml) => xml.includes('displayName="PriorityAssignment"'))).toContain(
        'name="Grant"><calculatedColumnFormula>1+1<',
      );
    });

    test("keeps its validation when it moves", async () => {
      add("Paid", () => "no");
      const at = (header) => cellName({ row: 4, column: Object.keys(table()[0]).indexOf(header) });
      const rule = `<dataValidation type="list" sqref="${at("Paid")} Z1:Z9"><formula1>"yes,no"</formula1></dataValidation>`;
      addToPart(`<dataValidations count="1">${rule}</dataValidations>`);
      await runWith({ carry: ["Room"] });
      expect([partOf("Assignment").includes(`sqref="${at("Paid")} Z1:Z9"`), copies()]).toEqual([true, []]);
    });

    test("leaves a rule or link of hers on a copy of the sheet", async () => {
      addToPart('<hyperlinks><hyperlink ref="A5" location="Roster!A2"/></hyperlinks>');
      await runWith();
      expect(partOf(copies()[0])).toContain("<hyperlink ");
    });

    test("is recognised in a workbook of format 1, which stored no headers", async () => {
      user.openBytes(readFileSync("test/round/fixtures/format-1.xlsx"));
      add("Notes", ({ ID }) => `about ${ID}`);
      await runWith();
      expect([table().every(({ ID, Notes }) => Notes === `about ${ID}`), copies()]).toEqual([true, []]);
    });
  }
});
