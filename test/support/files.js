import * as XLSX from "@e965/xlsx";
import { DOMParser, XMLSerializer } from "@xmldom/xmldom";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { BACKUP_SHEET } from "../../src/round/workbook/backup/backup-cells.ts";

// Workbook files, made and changed without the product's own reader and writer.

export function bookOf(sheets) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: "buffer", bookType: "xlsx" });
}

/** Each sheet's values, by its name. The backup, which no user sees, comes only if asked for. */
export function sheetsIn(bytes, { withBackup = false } = {}) {
  const { SheetNames, Sheets } = XLSX.read(bytes);
  const rowsOf = (name) => XLSX.utils.sheet_to_json(Sheets[name], { header: 1, defval: "", range: 0 });
  const wanted = SheetNames.filter((name) => withBackup || name !== BACKUP_SHEET);
  return Object.fromEntries(wanted.map((name) => [name, rowsOf(name)]));
}

export function withPart(bytes, path, change) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}

export function pathOfSheet(bytes, name) {
  const parts = unzipSync(bytes);
  const elements = (path, tag) =>
    Array.from(new DOMParser().parseFromString(strFromU8(parts[path]), "text/xml").getElementsByTagName(tag));
  const id = elements("xl/workbook.xml", "sheet")
    .find((sheet) => sheet.getAttribute("name") === name)
    .getAttribute("r:id");
  const link = elements("xl/_rels/workbook.xml.rels", "Relationship").find((one) => one.getAttribute("Id") === id);
  return `xl/${link.getAttribute("Target")}`;
}

/** Types a value into a cell that has one, or at the end of a row. */
export function withCell(bytes, sheet, address, value) {
  return withPart(bytes, pathOfSheet(bytes, sheet), (xml) => {
    const document = new DOMParser().parseFromString(xml, "text/xml");
    const find = (tag, name) =>
      Array.from(document.getElementsByTagName(tag)).find((one) => one.getAttribute("r") === name);
    const make = (tag, parent) => parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
    const rowNumber = address.replace(/\D/g, "");
    const row = find("row", rowNumber) ?? make("row", document.getElementsByTagName("sheetData")[0]);
    row.setAttribute("r", rowNumber);
    for (const extent of Array.from(document.getElementsByTagName("dimension"))) extent.parentNode.removeChild(extent);
    const cell = find("c", address) ?? make("c", row);
    const isFurtherRight = (one) => one.getAttribute("r").padStart(12) > address.padStart(12);
    const next = Array.from(row.childNodes).find(
      (one) => one !== cell && one.getAttribute?.("r") && isFurtherRight(one),
    );
    if (next) row.insertBefore(cell, next);
    cell.textContent = "";
    cell.setAttribute("r", address);
    cell.setAttribute("t", typeof value === "number" ? "n" : "inlineStr");
    (typeof value === "number" ? make("v", cell) : make("t", make("is", cell))).textContent = String(value);
    return new XMLSerializer().serializeToString(document);
  });
}

/** Gives cells a new style, whose font is struck through. */
export function withStrikes(bytes, sheet, addresses) {
  let style;
  const styled = withPart(bytes, "xl/styles.xml", (xml) => {
    const countIn = (list, entry) => xml.match(`<${list}\\b[^]*</${list}>`)[0].split(entry).length - 1;
    style = countIn("cellXfs", /<xf\b/);
    return xml
      .replace("</fonts>", "<font><strike/></font></fonts>")
      .replace("</cellXfs>", `<xf fontId="${countIn("fonts", /<font\b/)}"/></cellXfs>`);
  });
  const cells = new RegExp(`<c r="(${addresses.join("|")})"( s="\\d+")?`, "g");
  return withPart(styled, pathOfSheet(bytes, sheet), (xml) => xml.replace(cells, `<c r="$1" s="${style}"`));
}
