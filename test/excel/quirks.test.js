import { excelWorkbook } from "../../src/excel/excel-workbook.ts";
import { excelLanguage } from "../../src/excel/language.ts";
import { watchWorkbook } from "../../src/excel/watch.ts";
import { NotNow } from "../../src/round/workbook/refusals.ts";
import { currentSurvey } from "../../src/round/workbook/workbook.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { columnOf, edited, ROSTER, run, withColumn } from "../support/rounds.js";
import { told } from "../support/told.js";
import { newSession, useExcel } from "../support/workbooks.js";

// What Microsoft's documentation and tracker say that Excel does. Where they leave it open, each reading is tried.

const excel = useExcel();
beforeAll(() => watchWorkbook());

const expected = run({ Roster: ROSTER }).groups;
const SWAPPED = edited(ROSTER, { C2: 4, C5: 1 });
const swap = (sheet) => sheet.type(1, 0, SWAPPED.slice(1));
const copies = () => excel.session.current().finished.copies;

describe.each([
  ["shadow", true],
  ["shadow", false],
  ["replace", false],
  ["listed", false],
  ["apart", true],
])("a copied sheet's own names, as %s", (localNames, sheetListsAllNames) => {
  async function withCopy() {
    const book = await excel.started();
    Object.assign(book.quirks, { localNames, sheetListsAllNames });
    swap(book.copySheet(book.sheet("Roster"), "Roster (2)"));
    return book;
  }

  test("do not turn Recompute onto the copy", async () => {
    await withCopy();
    expect([await excel.session.run(), excel.groups()]).toEqual([true, expected]);
  });

  test("do not keep Recompute on the old roster once she has chosen the copy", async () => {
    const book = await withCopy();
    const { plan } = excel.session.current().workbook;
    const roster = { ...plan.areas.roster, sheet: "Roster (2)" };
    expect(await excel.session.run({ ...plan, areas: { ...plan.areas, roster } })).toBe(true);
    book.active = book.sheet("Seats");
    expect([await newSession().run(), excel.groups()]).toEqual([true, run({ Roster: SWAPPED }).groups]);
  });

  test("do not turn a run onto the copy that keeps her edits", async () => {
    const book = await excel.started();
    Object.assign(book.quirks, { localNames, sheetListsAllNames });
    book.sheet("Assignment").type(4, 1, [["Ask the dean"]]);
    await excel.session.run();
    await excel.session.run();
    expect([excel.sheet("Assignment (your edits)").value(4, 1), copies()]).toEqual(["Ask the dean", []]);
  });
});

test("in a read-only workbook, an active copy of the roster is refused, and another sheet will do", async () => {
  const book = await excel.started();
  swap(book.copySheet(book.sheet("Roster"), "Roster (2)"));
  book.readOnly = true;
  const verified = () => excel.session.attempt(() => excel.session.ask("verify", {}));
  expect([await verified(), excel.said()]).toEqual([undefined, ["copyIsActive"]]);
  book.active = book.sheet("Seats");
  expect((await verified()).confirmed).toBeDefined();
});

test("a marker that Excel stores wrongly is noticed", async () => {
  const book = excel.open();
  const { names } = book;
  names.push = (defined) => {
    defined.target.box = boxAt(0, 0);
    return Array.prototype.push.call(names, defined);
  };
  expect([await excel.setUp(), excel.said()]).toEqual([false, ["markerNotKept"]]);
});

describe.each(["english", "german", "r1c1"])("with the formulas of names in %s", (nameFormulas) => {
  test("the ranges are found, and a deleted one is said to be deleted", async () => {
    const book = excel.open();
    book.quirks.nameFormulas = nameFormulas;
    await excel.setUp();
    expect([await newSession().run(), excel.groups()]).toEqual([true, expected]);
    book.deleteSheet(book.sheet("Seats"));
    expect([await excel.session.run(), excel.said()]).toEqual([false, ["rangeDeleted"]]);
  });
});

test("with a chart sheet active, a roster is proposed and a round is run", async () => {
  excel.open().focus = "chartSheet";
  expect([await excel.setUp(), excel.groups()]).toEqual([true, expected]);
});

test("with a chart selected, picking a range asks for cells", async () => {
  excel.open().focus = "chart";
  await excel.session.attempt(() => excel.session.workbook.selectedArea(true));
  expect(excel.said()).toEqual(["cellsNotSelected"]);
});

describe("behind another workbook's window", () => {
  const leaveOnceRead = () =>
    excel.session.subscribe(() => {
      if (excel.session.current().busy?.step === "computing") excel.book.focus = "otherWorkbook";
    });

  test("a run does not start, and says why", async () => {
    (await excel.started()).focus = "otherWorkbook";
    expect([await excel.session.run(), excel.said()]).toEqual([false, ["workbookInactive"]]);
  });

  test("a range whose name was read meanwhile is not taken for deleted", async () => {
    const book = await excel.started();
    // office.js tidies up after a run in a batch of its own. This one waits for it.
    await globalThis.Excel.run((context) => context.sync(context.workbook.load("readOnly")));
    book.focus = "otherWorkbook";
    excel.host.afterBatch = () => (book.focus = "cells");
    await expect(currentSurvey(excelWorkbook)).rejects.toThrow(NotNow);
  });

  test("a recompute that has started finishes", async () => {
    await excel.started({ Roster: edited(ROSTER, { C2: 3, C4: 1 }) });
    // The first change adds a sheet.
    excel.sheet("Roster").type(1, 0, ROSTER.slice(1));
    await excel.session.run();
    swap(excel.sheet("Roster"));
    leaveOnceRead();
    expect([await excel.session.run(), excel.said()]).toEqual([true, []]);
    expect(excel.groups()).toEqual(run({ Roster: SWAPPED }).groups);
  });

  test("it still sets up printing, though it cannot freeze rows", async () => {
    const { page } = (await excel.started()).sheet("Assignment");
    await excel.session.run();
    page.titleRows = undefined;
    leaveOnceRead();
    await excel.session.run();
    expect(page.titleRows).toBeDefined();
  });

  test("a run that must add a sheet says to come back, and then finishes", async () => {
    const book = await excel.started();
    book.deleteSheet(book.sheet("Summary"));
    const stay = leaveOnceRead();
    expect(await excel.session.run()).toBe(false);
    stay();
    expect(told(excel.session.current().findings[0].items[0])).toContain("another workbook");
    book.focus = "cells";
    expect(await excel.session.run()).toBe(true);
  });

  test("a sheet of inputs gets its cells, though it cannot be shown or frozen", async () => {
    const book = excel.open();
    const { addSheet } = book;
    book.addSheet = (name) => ((book.focus = "otherWorkbook"), addSheet.call(book, name));
    await excel.session.addInputSheets([{ name: "More", rows: ROSTER }]);
    expect(excel.sheet("More").values()).toEqual(ROSTER);
  });
});

describe.each([true, false])("late events, with triggerSource %s", (hasTriggerSource) => {
  async function recomputeAmidLateNews(change) {
    const book = excel.open();
    Object.assign(book.quirks, { lateEvents: true, hasTriggerSource });
    await excel.setUp();
    excel.host.syncs = [];
    excel.host.afterBatch = () => {
      if (excel.host.syncs.length !== 3) return;
      excel.host.announceChanges();
      change?.(book.sheet("Assignment"));
    };
    return excel.session.run();
  }

  test("of the last run's writes make no copies", async () => {
    expect([await recomputeAmidLateNews(), copies()]).toEqual([true, []]);
  });

  test("do not hide what she types among them, even beyond the table", async () => {
    await recomputeAmidLateNews((sheet) => {
      sheet.type(40, 20, [["Ask the dean"]]);
      excel.host.notify("changed", sheet);
    });
    expect(copies()).toEqual(["Assignment (your edits)"]);
  });
});

test.each([true, false])("merged cells are read whole, if their address is the first cell: %s", async (isFirst) => {
  const book = excel.open({ Roster: edited(ROSTER, { B3: "", B4: "", B5: "" }) });
  book.quirks.mergeAddressIsFirstCell = isFirst;
  book.sheet("Roster").merges = [boxAt(1, 1, 4)];
  expect([await excel.setUp(), excel.said(), excel.groups()]).toEqual([true, [], expected]);
});

describe.each(["eachCell", "afterWriting"])("when a table makes its headers unique %s", (headersMadeUnique) => {
  const Roster = withColumn(withColumn(ROSTER, "Notes", "first"), "Room", "B12");
  async function recarry(carry, language = "en") {
    const book = await excel.started({ Roster }, undefined, { carry: ["Notes", "Room"] });
    book.quirks.headersMadeUnique = headersMadeUnique;
    const sheet = book.sheet("Assignment");
    const idOf = (header) => sheet.tables[0].columnIds[sheet.values()[3].indexOf(header)];
    const before = { Notes: idOf("Notes"), Room: idOf("Room") };
    const { plan } = excel.session.current().workbook;
    excelLanguage.choose(language);
    const finished = await excel.session.run({ ...plan, setup: { ...plan.setup, carry } });
    excelLanguage.choose("en");
    const [notes, room] = ["Notes", "Room"].map((header) => columnOf(excel.table("Assignment"), header).L1);
    expect([finished, notes, room]).toEqual([true, "first", "B12"]);
    return { before, idOf };
  }

  test("swapped columns turn no formula onto the other", async () => {
    const { before, idOf } = await recarry(["Room", "Notes"]);
    expect([idOf("Notes") === before.Room, idOf("Room") === before.Notes]).toEqual([false, false]);
  });

  test("nor when the language changes too", async () => {
    const { before, idOf } = await recarry(["Room", "Notes"], "ja");
    expect([idOf("Notes") === before.Room, idOf("Room") === before.Notes]).toEqual([false, false]);
  });
});

test("a new last column is appended to its table", async () => {
  const book = await excel.started();
  const before = book.sheet("Summary").values()[3];
  book.sheet("Seats").type(4, 0, [[4, 1]]);
  expect(await excel.session.run()).toBe(true);
  expect(book.sheet("Summary").values()[3].length).toBe(before.length + 1);
});

test("the longest text fits a cell together with its apostrophe", async () => {
  await excel.started({ Roster: withColumn(ROSTER, "Notes", "x".repeat(32_766)) }, undefined, { carry: ["Notes"] });
  excel.sheet("Roster").put(1, 3, { value: "x".repeat(32_767) });
  expect(await excel.session.run()).toBe(true);
  expect(columnOf(excel.table("Assignment"), "Notes").L1).toBe(`${"x".repeat(32_765)}…`);
  // Release 1 kept one more character.
  const [row] = excel.sheet("Assignment").cells.filter((cells) => cells?.[0] === "L1");
  row[row.findIndex((cell) => cell?.length > 30_000)] = "x".repeat(32_767);
  expect((await excel.session.ask("verify", {})).confirmed).toBeDefined();
});
