import { excelWorkbook } from "../../src/excel/excel-workbook.ts";
import { excelLanguage } from "../../src/excel/language.ts";
import { savedFromXml } from "../../src/round/saved/saved.ts";
import { Session } from "../../src/round/session/session.ts";
import { bootOffice, openWorkbook, tableOn } from "./office.js";
import { codesOf, columnOf, ROSTER, SEATS } from "./rounds.js";

/** As when the pane is opened afresh. */
export const newSession = () => new Session(excelWorkbook, excelLanguage);

/** Unlike `structuredClone`, it keeps each object's class. */
function copyOf(value, copies = new Map()) {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  const copy = isCollection ? new value.constructor() : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  if (value instanceof Map) for (const [key, item] of value) copy.set(copyOf(key, copies), copyOf(item, copies));
  else if (value instanceof Set) for (const item of value) copy.add(copyOf(item, copies));
  else for (const [key, item] of Object.entries(value)) copy[key] = copyOf(item, copies);
  return copy;
}

/** The stand-in Excel for one test file, with what its tests do over and over. */
export function useExcel() {
  const excel = {
    open(sheets = {}) {
      excel.book = openWorkbook(excel.host, { Roster: ROSTER, Seats: SEATS, ...sheets });
      excel.session = newSession();
      return excel.book;
    },
    /** Use my sheet, then Make groups. */
    async setUp(draw = { seed: "spring", reason: "" }, change = {}) {
      const plan = await excel.session.propose();
      return excel.session.run({ ...plan, setup: { ...plan.setup, ...change } }, draw ?? undefined);
    },
    async started(sheets, draw, change) {
      excel.open(sheets);
      if (!(await excel.setUp(draw, change))) throw new Error(JSON.stringify(excel.session.current().findings));
      return excel.book;
    },
    /** Returns a function that opens the workbook again as it is now, far sooner than making it again would. */
    checkpoint() {
      const kept = copyOf(excel.book);
      return () => {
        excel.open();
        excel.book = excel.host.book = copyOf(kept);
      };
    },
    sheet: (name) => excel.book.sheet(name),
    /** Those with a tab. */
    visibleSheets: () => excel.book.sheets.filter(({ visibility }) => visibility === "Visible"),
    table: (name) => tableOn(excel.book.sheet(name)),
    groups: (name = "Assignment") => columnOf(excel.table(name), "Group"),
    said: (severity) => codesOf(excel.session.current().findings, severity),
    saved: () => savedFromXml(excel.book.xmlParts.map(({ xml }) => xml)),
    snapshot: () =>
      structuredClone([excel.book.sheets.map((sheet) => [sheet.name, sheet.values()]), excel.book.xmlParts]),
  };
  beforeAll(async () => (excel.host = await bootOffice()));
  afterEach(() => expect(excel.host.faults.splice(0)).toEqual([]));
  return excel;
}
