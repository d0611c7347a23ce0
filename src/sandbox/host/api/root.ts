// `context.workbook` as office.js sees it, with its sheets, names and custom XML parts.

import { HostError } from "../errors.ts";
import type { Workbook } from "../workbook.ts";
import { Collection, type Members } from "./building-blocks.ts";
import { workbookNames } from "./names.ts";
import { Range } from "./range.ts";
import { Worksheet } from "./worksheet.ts";

const MAX_XML_LENGTH = 1_000_000;
const DAY = 86_400_000;

/** Right from March 1900 on. */
function serialOf({ isFrom1904 }: Workbook, year: number, month: number, day: number): number {
  const dayZero = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (Date.UTC(year, month - 1, day) - dayZero) / DAY;
}

function worksheets(book: Workbook): object {
  const ignore = (): void => undefined;
  return Object.assign(new Collection(() => book.sheets.map((sheet) => new Worksheet(book, sheet))), {
    GetActiveWorksheet() {
      // office-js issues 2444 and 6365.
      if (book.focus === "chartSheet" || book.focus === "otherWorkbook") throw new HostError("InvalidSelection");
      return new Worksheet(book, book.active);
    },
    Add(name: string) {
      book.requireFocus();
      book.allowChange("structure");
      const sheet = book.addSheet(name);
      book.touched.add(sheet);
      return new Worksheet(book, sheet);
    },
    // Events are always sent; office.js drops those that nobody listens for.
    _RegisterDataChangedEvent: ignore,
    _UnregisterDataChangedEvent: ignore,
    _RegisterCalculatedEvent: ignore,
    _RegisterDeletedEvent: ignore,
  });
}

function customXmlParts(book: Workbook): object {
  const accept = (xml: string): string => {
    book.allowChange();
    if (xml.length > MAX_XML_LENGTH || !/^<(\w+)[^>]*>[^<&]*<\/\1>$/.test(xml))
      throw new HostError("InvalidArgument", "The XML is not accepted.");
    return xml;
  };
  const wrap = (part: Workbook["xmlParts"][number]): Members => ({
    Id: part.id,
    GetXml: () => part.xml,
    SetXml: (xml: string) => {
      part.xml = accept(xml);
    },
    Delete: () => {
      book.xmlParts = book.xmlParts.filter((other) => other !== part);
    },
  });
  return Object.assign(new Collection(() => book.xmlParts.map(wrap)), {
    Add(xml: string) {
      const part = { id: book.guid(), xml: accept(xml) };
      book.xmlParts.push(part);
      return wrap(part);
    },
    GetByNamespace: (namespace: string) =>
      new Collection(() => book.xmlParts.filter(({ xml }) => xml.includes(`xmlns="${namespace}"`)).map(wrap)),
  });
}

export function rootOf(book: Workbook): object {
  return {
    ReadOnly: book.readOnly,
    Protection: { Protected: book.structureProtected },
    Application: { SuspendApiCalculationUntilNextSync: () => undefined },
    Functions: { Date: (year: number, month: number, day: number) => ({ Value: serialOf(book, year, month, day) }) },
    Worksheets: worksheets(book),
    Names: workbookNames(book),
    CustomXmlParts: customXmlParts(book),
    Tables: new Collection(() => book.sheets.flatMap((sheet) => new Worksheet(book, sheet).Tables.items())),
    GetSelectedRanges() {
      // office-js issue 2268.
      if (book.focus !== "cells") throw new HostError("InvalidSelection");
      return { Address: book.selection.map((box) => new Range(book, book.active, box).Address).join(", ") };
    },
  };
}
