// What the page can ask of the workbook that its worker holds. Everything here runs in that worker.

import type { Area } from "../../common/address.ts";
import type { Cell } from "../../common/grid.ts";
import { wordsFor, type Language } from "../../messages/index.ts";
import type { Visit, WorkbookFacts, Writer } from "../../round/workbook/workbook.ts";
import type { XlsxWorkbook } from "../../xlsx/xlsx-workbook.ts";
import { openAsSheets, openFiles, openReplies, type OpenedFiles } from "./open-files.ts";

/** Progress is told by steps, in the page. No function can reach it from here. */
const UNHEARD = (): void => undefined;

interface OpenVisit {
  visit: Visit;
  writer?: Writer;
  /** Resolves once the workbook has taken in what was written. */
  end: () => Promise<void>;
}

let workbook: XlsxWorkbook;
/** Some take a pass over every sheet's XML, so they are kept until something is written. */
let knownFacts: WorkbookFacts | undefined;
const visits = new Map<number, OpenVisit>();

function plainFacts({ survey: { found } }: Visit): WorkbookFacts {
  return { ...found, sheets: new Map(Array.from(found.sheets, ([name, facts]) => [name, { ...facts }])) };
}

function invoke(target: object | undefined, method: string, given: unknown[]): unknown {
  return (target as Record<string, (...values: unknown[]) => unknown>)[method](...given, UNHEARD);
}

export const CALLS = {
  async open(files: File[], language: Language): Promise<Omit<OpenedFiles, "workbook"> & { isOpen: boolean }> {
    const { workbook: opened, ...told } = await openFiles(files, wordsFor(language));
    if (opened) workbook = opened;
    return { ...told, isOpen: opened !== undefined };
  },

  openReplies,
  openAsSheets,

  /** The visit lasts until `endVisit`. */
  beginVisit(id: number): Promise<WorkbookFacts> {
    return new Promise((resolve, reject) => {
      const ended: Promise<void> = workbook.visit(
        (visit) =>
          new Promise<void>((leave) => {
            const end = (): Promise<void> => {
              leave();
              return ended;
            };
            visits.set(id, { visit, end });
            knownFacts ??= plainFacts(visit);
            resolve(knownFacts);
          }),
      );
      ended.catch(reject);
    });
  },

  onVisit(id: number, method: keyof Visit, given: unknown[]): unknown {
    if (method === "addInputSheets") knownFacts = undefined;
    return invoke(visits.get(id)?.visit, method, given);
  },

  async startWriting(id: number, existing: string[]): Promise<string[]> {
    const open = visits.get(id)!;
    open.writer = await open.visit.startWriting(existing);
    return open.writer.savedXml;
  },

  onWriter(id: number, method: keyof Writer, given: unknown[]): unknown {
    return invoke(visits.get(id)?.writer, method, given);
  },

  async endVisit(id: number): Promise<void> {
    const { writer, end } = visits.get(id)!;
    visits.delete(id);
    if (writer) knownFacts = undefined;
    await end();
  },

  widened(area: Area): Promise<Area> {
    workbook.select(area);
    return workbook.selectedArea(true);
  },

  /** For the view of the sheets. */
  cellsIn(area: Area): Cell[][] {
    return workbook.cellsIn(area);
  },

  toBlob(): Blob {
    return new Blob([workbook.toBytes() as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" });
  },
};

export type Calls = typeof CALLS;
