import { parseReference } from "../../src/common/address.ts";
import { LanguageChoice } from "../../src/round/session/language.ts";
import { Session } from "../../src/round/session/session.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { XlsxWorkbook } from "../../src/xlsx/xlsx-workbook.ts";
import { BACKUP_SHEET, changeBothCopies, withBothCopies, without } from "./backup.js";
import { bookOf, pathOfSheet, sheetsIn, withCell, withPart, withStrikes } from "./files.js";
import { newSession, useExcel } from "./workbooks.js";

// The same user at each kind of workbook. What she does by hand goes around the product.

export function inExcel() {
  const excel = useExcel();
  return {
    open: (sheets) => excel.open(sheets),
    get session() {
      return excel.session;
    },
    get host() {
      return excel.host;
    },
    sheets: ({ withBackup = false } = {}) => {
      const wanted = excel.book.sheets.filter(({ name }) => withBackup || name !== BACKUP_SHEET);
      return Object.fromEntries(wanted.map((sheet) => [sheet.name, sheet.values()]));
    },
    type(sheet, address, value) {
      const { top, left } = parseReference(`x!${address}`);
      excel.sheet(sheet).type(top, left, [[value]]);
    },
    strike(sheet, addresses) {
      for (const { top, left } of addresses.map((address) => parseReference(`x!${address}`))) {
        excel.sheet(sheet).styles.push({ box: boxAt(top, left), property: "FontStrikethrough", value: true });
      }
    },
    hideRow: (sheet, row) => excel.sheet(sheet).hiddenRows.add(row - 1),
    deleteSheet: (sheet) => excel.book.deleteSheet(excel.sheet(sheet)),
    protect: (sheet) => (excel.sheet(sheet).isProtected = true),
    protectStructure: () => (excel.book.structureProtected = true),
    renameSheet: (sheet, name) => excel.book.rename(excel.sheet(sheet), name),
    changeSaved: (change) => changeBothCopies(excel.book, change),
    changePartAlone: (change) => (excel.book.xmlParts[0].xml = change(excel.book.xmlParts[0].xml)),
    lose(...lost) {
      if (lost.includes("part")) excel.book.xmlParts = [];
      if (lost.includes("names")) excel.book.names = [];
      if (lost.includes("tables")) for (const sheet of excel.book.sheets) sheet.tables = [];
      excel.session = newSession();
    },
  };
}

export function inFile() {
  const user = {
    openBytes(bytes, language = "en") {
      user.session = new Session(XlsxWorkbook.open(bytes), new LanguageChoice(() => language));
    },
    open: (sheets) => user.openBytes(bookOf(sheets)),
    bytes: () => user.session.workbook.toBytes(),
    sheets: (options) => sheetsIn(user.bytes(), options),
    type: (sheet, address, value) => user.openBytes(withCell(user.bytes(), sheet, address, value)),
    strike: (sheet, addresses) => user.openBytes(withStrikes(user.bytes(), sheet, addresses)),
    changePart: (path, change) => user.openBytes(withPart(user.bytes(), path, change)),
    deleteSheet: (sheet) =>
      user.changePart("xl/workbook.xml", (xml) =>
        xml
          .replace(new RegExp(`<sheet [^>]*name="${sheet}"[^>]*>`), "")
          .replace(new RegExp(`>'?${sheet}'?![^<]*`, "g"), ">#REF!"),
      ),
    protect: (sheet) =>
      user.changePart(pathOfSheet(user.bytes(), sheet), (xml) =>
        xml.replace("</sheetData>", '</sheetData><sheetProtection sheet="1"/>'),
      ),
    protectStructure: () =>
      user.changePart("xl/workbook.xml", (xml) =>
        xml.replace("<sheets>", '<workbookProtection lockStructure="1"/><sheets>'),
      ),
    renameSheet: (sheet, name) =>
      user.changePart("xl/workbook.xml", (xml) =>
        xml.replaceAll(`"${sheet}"`, `"${name}"`).replaceAll(`'${sheet}'!`, `'${name}'!`),
      ),
    changeSaved: (change) => user.openBytes(withBothCopies(user.bytes(), change)),
    changePartAlone: (change) => user.changePart("customXml/item1.xml", change),
    lose: (...lost) => user.openBytes(without(user.bytes(), ...lost)),
  };
  return user;
}
