// Defined names: the workbook's, and those of one sheet.

import { addressOf, type Box } from "../box.ts";
import { HostError } from "../errors.ts";
import type { Sheet } from "../sheet.ts";
import { qualified, type DefinedName, type Workbook } from "../workbook.ts";
import { Collection, type Members } from "./building-blocks.ts";
import { Range } from "./range.ts";

function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function r1c1Of({ top, left, bottom, right }: Box): string {
  return `R${top + 1}C${left + 1}:R${bottom + 1}C${right + 1}`;
}

function formulaOf({ quirks }: Workbook, { target }: DefinedName): string {
  if (!target) return quirks.nameFormulas === "german" ? "=#BEZUG!$A$1" : "=#REF!$A$1";
  const address = quirks.nameFormulas === "r1c1" ? r1c1Of(target.box) : addressOf(target.box, "$");
  return `=${qualified(target.sheet, address)}`;
}

function namedItem(book: Workbook, defined: DefinedName): Members {
  const type = defined.target ? "Range" : "Error";
  return {
    // With an id, office.js asks for the item by name in later batches.
    Id: defined.name,
    Name: defined.name,
    Scope: defined.scope ? "Worksheet" : "Workbook",
    // office-js issues 2078 and 5504.
    Type: book.focus === "otherWorkbook" ? null : type,
    Formula: formulaOf(book, defined),
    set Visible(visible: boolean) {
      defined.visible = visible;
    },
    GetRangeOrNullObject: () => (defined.target ? new Range(book, defined.target.sheet, defined.target.box) : null),
    Delete() {
      book.allowChange();
      book.names = book.names.filter((other) => other !== defined);
    },
  };
}

function namesIn(book: Workbook, scope: Sheet | undefined): DefinedName[] {
  return book.names.filter((defined) => defined.scope === scope);
}

function listedByWorkbook(book: Workbook): DefinedName[] {
  const { localNames } = book.quirks;
  if (localNames === "listed") return book.names;
  const local = localNames === "replace" ? namesIn(book, book.active) : [];
  return namesIn(book, undefined).map((global) => local.find(({ name }) => sameName(name, global.name)) ?? global);
}

/** Those that a name asked of the workbook may turn out to be, the likeliest first. */
function reachedByName(book: Workbook): DefinedName[] {
  const isShadowed = ["shadow", "replace"].includes(book.quirks.localNames);
  return [...(isShadowed ? namesIn(book, book.active) : []), ...namesIn(book, undefined)];
}

export function workbookNames(book: Workbook): object {
  const wrap = (defined: DefinedName): Members => namedItem(book, defined);
  const byName = new Collection(() => reachedByName(book).map(wrap));
  return Object.assign(new Collection(() => listedByWorkbook(book).map(wrap)), {
    GetItem: (name: string) => byName.GetItem(name),
    Add(name: string, { sheet, box }: Range) {
      book.allowChange();
      if (reachedByName(book).some((other) => sameName(other.name, name))) throw new HostError("ItemAlreadyExists");
      const defined = { name, visible: true, target: { sheet, box } };
      book.names.push(defined);
      return wrap(defined);
    },
  });
}

export function sheetNames(book: Workbook, sheet: Sheet): object {
  // office-js issue 6365.
  if (book.focus === "otherWorkbook") throw new HostError("InvalidSelection");
  const listed = (): DefinedName[] => [
    ...namesIn(book, sheet),
    ...(book.quirks.sheetListsAllNames ? namesIn(book, undefined) : []),
  ];
  return new Collection(() => listed().map((defined) => namedItem(book, defined)));
}
