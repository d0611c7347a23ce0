import { readFileSync } from "node:fs";
import vm from "node:vm";
import { Host } from "../../src/sandbox/host/host.ts";
import { Workbook } from "../../src/sandbox/host/workbook.ts";
import { excelApiOf } from "../../src/sandbox/manifest.ts";

const OFFICE = "node_modules/@microsoft/office-js/dist/";

/** Microsoft's office.js in a bare context, talking to the stand-in Excel. Its globals become ours. */
export async function bootOffice() {
  // Taken now, so that faked timers do not hold Excel up. A timeout would idle for a millisecond in every round trip.
  const later = setImmediate;
  const host = new Host({ excelApi: excelApiOf(readFileSync("manifest.xml", "utf8")), later });
  const load = (src) => vm.runInContext(readFileSync(OFFICE + src.replace("/office/", ""), "utf8"), window);
  const head = { appendChild: (script) => setTimeout(() => (load(script.src), script.onload?.())) };
  const document = {
    readyState: "complete",
    addEventListener() {},
    createElement: () => ({ setAttribute() {} }),
    getElementsByTagName: (name) => (name === "script" ? [{ src: "/office/office.js" }] : [head]),
  };
  // office.js keeps a watchdog, and retries a failed clean-up after five seconds: a stray round trip in a later test.
  const shortTimeoutsOnly = (action, delay) => (delay > 1000 ? undefined : setTimeout(action, delay));
  // A contextified global object would slow every use of a global, and office.js is made of them.
  const window = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  Object.assign(window, {
    document,
    console,
    performance,
    clearTimeout,
    setInterval,
    clearInterval,
    setTimeout: shortTimeoutsOnly,
    external: host.external(),
    name: "",
    history: {},
    navigator: { userAgent: "" },
    addEventListener() {},
  });
  window.location = { href: "http://127.0.0.1/", search: "", hash: "", protocol: "http:" };
  vm.runInContext("globalThis.window = globalThis.self = globalThis.top = globalThis.parent = globalThis", window);
  load("office.js");
  await window.Office.onReady();
  window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  for (const name of ["Office", "Excel", "OfficeExtension", "CustomFunctions"]) globalThis[name] = window[name];
  await host.functionsReady;
  return host;
}

/**
 * An Excel with ExcelApi 1.18, until mocks are restored. The pinned office.js is older than notes,
 * so they borrow the classes of comments, whose members we use under the same names.
 */
export function withNotes() {
  const { Excel, Office, OfficeExtension } = globalThis;
  const { requirements } = Office.context;
  const isSupported = requirements.isSetSupported.bind(requirements);
  jest.spyOn(requirements, "isSetSupported").mockImplementation((set, at) => at === "1.18" || isSupported(set, at));
  Object.defineProperty(Excel.Worksheet.prototype, "notes", {
    configurable: true,
    get() {
      return OfficeExtension.BatchApiHelper.createPropertyObject(Excel.CommentCollection, this, "Notes", true, 4);
    },
  });
}

/** A new workbook. Text is entered as text. */
export function openWorkbook(host, sheets) {
  const book = new Workbook();
  book.sheets = [];
  for (const [name, rows] of Object.entries(sheets)) {
    book.addSheet(name).type(
      0,
      0,
      rows.map((row) => row.map((cell) => (typeof cell === "string" && cell ? `'${cell}` : cell))),
    );
  }
  book.active = book.sheets[0];
  Object.assign(host, { book, syncs: [], interfere: undefined, afterBatch: undefined });
  return book;
}

export function tableOn(sheet) {
  const [headers, ...rows] = sheet.values().slice(3);
  return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
}
