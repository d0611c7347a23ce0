// `context.workbook` as office.js sees it, with its sheets, names and custom XML parts.

import { HostError } from "../errors.ts";
import type { DefinedName, Workbook } from "../workbook.ts";
import { Collection, type Members } from "./building-blocks.ts";
import { Range } from "./range.ts";
import { Worksheet } from "./worksheet.ts";

const MAX_XML_LENGTH = 1_000_000;

function worksheets(book: Workbook): object {
  const ignore = (): void => undefined;
  return Object.assign(new Collection(() => book.sheets.map((sheet) => new Worksheet(book, sheet))), {
    GetActiveWorksheet: () => new Worksheet(book, book.active),
    Add(name: string) {
      book.allowChange("structure");
      const sheet = book.addSheet(name);
      book.touched.add(sheet);
      return new Worksheet(book, sheet);
    },
    // Events are always sent; office.js drops those that nobody listens for.
    _RegisterDataChangedEvent: ignore,
    _RegisterCalculatedEvent: ignore,
    _RegisterDeletedEvent: ignore,
  });
}

function names(book: Workbook): object {
  const wrap = (defined: DefinedName): Members => ({
    Name: defined.name,
    Scope: "Workbook",
    get Formula(): string {
      return book.formulaOf(defined);
    },
    set Formula(formula: string) {
      book.allowChange();
      defined.target = book.targetOf(formula);
    },
    set Visible(visible: boolean) {
      defined.visible = visible;
    },
  });
  return Object.assign(new Collection(() => book.names.map(wrap)), {
    Add(name: string, formula: string) {
      book.allowChange();
      if (book.names.some((other) => other.name.toLowerCase() === name.toLowerCase()))
        throw new HostError("ItemAlreadyExists");
      const defined = { name, visible: true, target: book.targetOf(formula) };
      book.names.push(defined);
      return wrap(defined);
    },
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
    Worksheets: worksheets(book),
    Names: names(book),
    CustomXmlParts: customXmlParts(book),
    Tables: new Collection(() => book.sheets.flatMap((sheet) => new Worksheet(book, sheet).Tables.items())),
    GetSelectedRanges: () => ({
      Address: book.selection.map((box) => new Range(book, book.active, box).Address).join(", "),
    }),
  };
}
