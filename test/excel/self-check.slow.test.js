import { excelWorkbook } from "../../src/excel/excel-workbook.ts";
import { KNOWN_FINGERPRINTS, SEED } from "../../src/excel/self-check/round.ts";
import { PROBES, selfCheck } from "../../src/excel/self-check/self-check.ts";
import { wordsFor } from "../../src/messages/index.ts";
import { addSample } from "../../src/round/session/add-sample.ts";
import { Range } from "../../src/sandbox/host/api/range.ts";
import { Table } from "../../src/sandbox/host/api/table.ts";
import { Worksheet } from "../../src/sandbox/host/api/worksheet.ts";
import { HostError } from "../../src/sandbox/host/errors.ts";
import { Host } from "../../src/sandbox/host/host.ts";
import { Sheet } from "../../src/sandbox/host/sheet.ts";
import { Workbook } from "../../src/sandbox/host/workbook.ts";
import { inFile } from "../support/adapters.js";
import { openWorkbook, withNotes } from "../support/office.js";
import { useExcel } from "../support/workbooks.js";

// The probes that need a grid or a worker are in test/taskpane/self-check.browser.test.js.

const excel = useExcel();
afterEach(() => jest.restoreAllMocks());

async function failures(names, prepare, timeLimit) {
  excel.book = openWorkbook(excel.host, { Sheet1: [] });
  prepare?.(excel.book);
  const probes = names.map((name) => [name, (bench) => PROBES[name]({ ...bench, patience: 300 })]);
  const results = await selfCheck(excelWorkbook, () => undefined, Object.fromEntries(probes), timeLimit);
  return Object.fromEntries(results.filter(({ failure }) => failure).map(({ probe, failure }) => [probe, failure]));
}

const ignoring = (target, method) => jest.spyOn(target, method).mockImplementation(() => undefined);
const afterEachBatch = (change) => (book) => (excel.host.afterBatch = () => book.sheets.forEach(change));

function storing(change) {
  const { put } = Sheet.prototype;
  jest.spyOn(Sheet.prototype, "put").mockImplementation(function (row, column, entered) {
    put.call(this, row, column, { ...entered, value: change(entered.value) });
  });
}

const MISBEHAVIOUR = {
  text: () => storing((value) => (value === "007" ? 7 : value)),
  formats: afterEachBatch((sheet) => (sheet.styles = [])),
  calendar: () => storing((value) => (value === 36_526 ? 35_064 : value)),
  merges: afterEachBatch((sheet) => sheet.merges.forEach((box) => (box.bottom = box.top))),
  display: afterEachBatch((sheet) => sheet.hiddenColumns.clear()),
  protection: () => ignoring(Workbook.prototype, "allowChange"),
  table: () => {
    const { Resize } = Table.prototype;
    jest.spyOn(Table.prototype, "Resize").mockImplementation(function (range) {
      this.state.columnIds.reverse();
      Resize.call(this, range);
    });
  },
  sparedRows: () => {
    const { get } = Object.getOwnPropertyDescriptor(Table.prototype, "Sort");
    jest.spyOn(Table.prototype, "Sort", "get").mockImplementation(function () {
      return { ...get.call(this), Fields: [] };
    });
  },
  ownFormulas: (book) => (book.quirks.tableFillsDown = "always"),
  ownExtras: () => ignoring(Sheet.prototype, "clearLinks"),
  remarks: afterEachBatch((sheet) => sheet.name.endsWith("copy") && (sheet.comments = [])),
  twoRules: afterEachBatch((sheet) => (sheet.styles = [])),
  chart: afterEachBatch((sheet) => (sheet.charts = [])),
  printing: afterEachBatch((sheet) => delete sheet.page.settings.Zoom),
  dropDown: () => jest.spyOn(Range.prototype, "DataValidation", "get").mockImplementation(() => ({ Rule: {} })),
  names: () => ignoring(Workbook.prototype, "retarget"),
  copy: () => {
    const { copySheet } = Workbook.prototype;
    jest.spyOn(Workbook.prototype, "copySheet").mockImplementation(function (sheet) {
      const copy = copySheet.call(this, sheet);
      for (const { target } of this.names) target.sheet = copy;
      return copy;
    });
  },
  storedPart: (book) =>
    (excel.host.afterBatch = () => book.xmlParts.forEach((part) => (part.xml = part.xml.replace(/学|\\u5b66/i, "?")))),
  changeEvent: () => ignoring(Host.prototype, "notify"),
  round: (book) =>
    (excel.host.afterBatch = () => {
      const roster = book.sheets.find(({ name }) => name === "Sample applicants");
      if (book.xmlParts.length === 0 && roster?.cells.length > 1) roster.cells[1][3] = 4;
    }),
};

test("on the stand-in each passes, and the workbook is left as it was", async () => {
  expect(await failures(Object.keys(MISBEHAVIOUR))).toEqual({});
  expect([excel.snapshot(), excel.book.names]).toEqual([[[["Sheet1", []]], []], []]);
}, 60_000);

test.each(Object.keys(MISBEHAVIOUR))(
  "%s fails when the stand-in misbehaves",
  async (name) => {
    expect(await failures([name], MISBEHAVIOUR[name])).toEqual({ [name]: expect.stringMatching(/expected|stored/) });
    expect(excel.book.sheets.length).toBe(1);
  },
  60_000,
);

test("an error from Excel fails its probe with its code, and the others go on", async () => {
  const refuse = () => {
    throw new HostError("GeneralException");
  };
  const found = await failures(["merges", "text"], () =>
    jest.spyOn(Range.prototype, "Merge").mockImplementation(refuse),
  );
  expect(found).toEqual({ merges: expect.stringContaining("GeneralException") });
});

test("a probe that never ends fails at its time limit, and the others go on", async () => {
  excel.book = openWorkbook(excel.host, { Sheet1: [] });
  const endless = async (bench) => {
    await PROBES.text(bench);
    await new Promise(() => undefined);
  };
  expect(await selfCheck(excelWorkbook, () => undefined, { text: endless, merges: PROBES.merges }, 2000)).toEqual([
    { probe: "text", failure: "no answer within 2 s" },
    { probe: "merges" },
    { probe: "cleanUp" },
  ]);
});

test("when Excel stops answering altogether, the check ends and says what it did not try", async () => {
  const silenceExcel = () => {
    const silence = () => jest.spyOn(globalThis.Excel, "run").mockImplementation(() => new Promise(() => undefined));
    excel.host.afterBatch = () => excel.book.sheets.length > 1 && silence();
  };
  expect(await failures(["text", "merges"], silenceExcel, 1000)).toEqual({
    text: "no answer within 1 s",
    merges: expect.stringContaining("not tried"),
    cleanUp: "no answer within 1 s",
  });
});

test("notes are tried too where Excel has them", async () => {
  const losingNotes = afterEachBatch((sheet) => sheet.name.endsWith("copy") && (sheet.notes = []));
  withNotes();
  expect(await failures(["remarks"])).toEqual({});
  expect(await failures(["remarks"], losingNotes)).toEqual({ remarks: expect.stringContaining("expected") });
});

test("sheets that cannot be removed are named", async () => {
  expect(await failures(["text"], () => ignoring(Worksheet.prototype, "Delete"))).toEqual({
    cleanUp: expect.stringContaining("PG check"),
  });
});

test("a sheet of hers is spared, whether it was there under one of our names or is added meanwhile", async () => {
  await failures(["text"], (book) => {
    book.addSheet("Summary");
    excel.host.afterBatch = () => book.sheets.length === 3 && !book.hers && (book.hers = book.addSheet("Sheet2"));
  });
  expect(excel.book.sheets.map(({ name }) => name)).toEqual(["Sheet1", "Summary", "Sheet2"]);
});

test("in a workbook that is not blank it does nothing", async () => {
  await excel.started();
  const before = excel.snapshot();
  expect([await excelWorkbook.selfCheck(() => undefined), excel.snapshot()]).toEqual([undefined, before]);
});

test("the known fingerprints are those of the same round in a file", async () => {
  const user = inFile();
  user.open({ Sheet1: [] });
  await user.session.run(await addSample(user.session, "exchange", wordsFor("en")), { seed: SEED, reason: "" });
  expect((await user.session.ask("verify", {})).confirmed).toMatchObject(KNOWN_FINGERPRINTS);
});
