import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { BACKUP_SHEET, backupFrom, textsOfBackup } from "../../src/round/workbook/backup/backup-cells.ts";
import { pathOfSheet, sheetsIn, withPart } from "./files.js";

// A round's two copies, changed or lost without the product's writers.

export { BACKUP_SHEET };

const changed = (rows, change) => {
  const backup = backupFrom(rows.flat());
  return textsOfBackup({ ...backup, xml: change(backup.xml) });
};

/** In the stand-in: both copies alike, as another session would have stored them. */
export function changeBothCopies(book, change) {
  book.xmlParts[0].xml = change(book.xmlParts[0].xml);
  const sheet = book.sheets.find(({ name }) => name === BACKUP_SHEET);
  if (!sheet) return;
  const before = sheet.values();
  const texts = changed(before, () => book.xmlParts[0].xml);
  sheet.type(0, 0, [...texts.map((text) => [text]), ...before.slice(texts.length).map(() => [""])]);
}

/** The same in a file. */
export function withBothCopies(bytes, change) {
  const changedPart = withPart(bytes, "customXml/item1.xml", change);
  const rows = sheetsIn(bytes, { withBackup: true })[BACKUP_SHEET];
  if (!rows) return changedPart;
  const cells = changed(rows, change).map(
    (text, row) => `<row r="${row + 1}"><c r="A${row + 1}" t="inlineStr"><is><t>${text}</t></is></c></row>`,
  );
  return withPart(changedPart, pathOfSheet(bytes, BACKUP_SHEET), (xml) =>
    xml.replace(/<sheetData>.*<\/sheetData>/, `<sheetData>${cells.join("")}</sheetData>`),
  );
}

const LOSSES = {
  part: { paths: /^customXml\//, markup: /<(Relationship|Override) [^>]*customXml[^>]*\/>/g },
  names: { markup: /<definedName [^>]*hidden="1".*?<\/definedName>/g },
  tables: {
    paths: /^xl\/tables\//,
    markup: /<(Relationship|Override) [^>]*tables\/table[^>]*\/>|<tableParts.*?<\/tableParts>/g,
  },
};

/** As a program leaves a file that keeps its cells, and drops the "part", the "names" or the "tables". */
export function without(bytes, ...lost) {
  const losses = lost.map((what) => LOSSES[what]);
  const kept = Object.entries(unzipSync(bytes)).filter(([path]) => !losses.some(({ paths }) => paths?.test(path)));
  const stripped = (part) => losses.reduce((xml, { markup }) => xml.replace(markup, ""), strFromU8(part));
  return zipSync(Object.fromEntries(kept.map(([path, part]) => [path, strToU8(stripped(part))])));
}

/** With neither copy of its setup, as a workbook of an earlier release is left. */
export const withOnlyItsSheets = (bytes) =>
  withPart(without(bytes, "part", "names"), "xl/workbook.xml", (xml) =>
    xml.replace(/<sheet name="Priority Groups backup"[^>]*>/, ""),
  );

/** As a script renames a sheet: the defined names still point at its old name. */
export const renamedByScript = (bytes, sheet, name) =>
  withPart(bytes, "xl/workbook.xml", (xml) => xml.replace(`name="${sheet}"`, `name="${name}"`));
