import { CONTENT_TYPES, Package } from "./package.ts";
import { checkWellFormed } from "./scan-xml.ts";
import { compoundKind, containerOf } from "./signature.ts";
import { assertSound, UnreadableFile } from "./unreadable-file.ts";
import { unzip } from "./unzip.ts";
import { MAIN } from "./xml.ts";

// From a file's bytes to the parts of an .xlsx workbook, or to the reason why it is none.

const STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main";
const PACKAGE_LINKS = "_rels/.rels";
/** Parts that are parsed only when writing, which is too late to refuse the file. */
const LISTS = /\.rels$|\/(tables|drawings)\/[^/]+\.xml$|^docProps\/app\.xml$/i;
const SHEETS = /\/worksheets\/[^/]+\.xml$/i;

function checkIsOfficeFile(parts: Package): void {
  if (parts.text("mimetype").includes("opendocument.spreadsheet")) throw new UnreadableFile("ods");
  if (!parts.has(CONTENT_TYPES) && !parts.has(PACKAGE_LINKS)) throw new UnreadableFile("notWorkbook");
}

function checkIsWorkbook(parts: Package): void {
  const path = parts.workbookPath();
  assertSound(path !== undefined && parts.has(path));
  if (/\.bin$/i.test(path)) throw new UnreadableFile("xlsb");
  checkWellFormed(parts.bytes(path));
  const { localName, namespaceURI } = parts.peek(path);
  if (localName !== "workbook") throw new UnreadableFile("notWorkbook");
  if (namespaceURI === STRICT) throw new UnreadableFile("strict");
  assertSound(namespaceURI === MAIN);
}

/** Opened `withoutSheets`, it is only good for reading the other parts. */
export function openPackage(bytes: Uint8Array, { withoutSheets = false } = {}): Package {
  const container = containerOf(bytes);
  if (container !== "zip") throw new UnreadableFile(container ? compoundKind(bytes) : "notWorkbook");
  const files = unzip(bytes, withoutSheets ? SHEETS : undefined);
  if (files.length === 0) throw new UnreadableFile("notWorkbook");
  const parts = new Package(files);
  checkIsOfficeFile(parts);
  // Of two parts with one name, there is no telling which Excel would show.
  assertSound(parts.paths().length === files.length);
  const lists = parts.paths().filter((path) => LISTS.test(path) && !path.startsWith("__MACOSX/"));
  for (const path of [CONTENT_TYPES, ...lists]) checkWellFormed(parts.bytes(path));
  checkIsWorkbook(parts);
  return parts;
}
