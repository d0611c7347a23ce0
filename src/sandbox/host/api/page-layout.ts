// A sheet's print settings. The stand-in keeps them, and prints nothing.

import { COLUMNS, parseBox, widthOf } from "../box.ts";
import { HostError, UnknownMember } from "../errors.ts";
import type { Sheet } from "../sheet.ts";
import type { Workbook } from "../workbook.ts";
import { settable } from "./building-blocks.ts";
import { Range } from "./range.ts";

const MAX_PAGE_BREAKS = 1026;

export function pageLayoutOf(book: Workbook, sheet: Sheet): object {
  const { page } = sheet;
  const set = (name: string, value: unknown): void => {
    page.settings[name] = value;
  };
  return {
    get Orientation(): unknown {
      return page.settings.Orientation;
    },
    set Orientation(orientation: unknown) {
      set("Orientation", orientation);
    },
    get Zoom(): unknown {
      return page.settings.Zoom ?? { scale: 100 };
    },
    set Zoom(zoom: unknown) {
      set("Zoom", zoom);
    },
    HeadersFooters: { DefaultForAllPages: settable(["LeftFooter", "RightFooter"], set) },
    SetPrintMargins(unit: string, margins: unknown) {
      if (unit !== "Inches") throw new UnknownMember(`margins in ${unit}`);
      set("Margins", margins);
    },
    SetPrintArea: (address: string) => set("PrintArea", address),
    SetPrintTitleRows(address: string) {
      const box = parseBox(address);
      if (widthOf(box) !== COLUMNS) throw new HostError("InvalidArgument", "Title rows must be whole rows.");
      page.titleRows = box;
    },
    GetPrintTitleRowsOrNullObject: () => (page.titleRows ? new Range(book, sheet, page.titleRows) : null),
  };
}

export function pageBreaksOf({ page }: Sheet): object {
  return {
    Add(address: string) {
      const { top } = parseBox(address);
      if (top === 0 || page.breaks.length === MAX_PAGE_BREAKS)
        throw new HostError("InvalidArgument", "No page can begin there.");
      page.breaks.push(top);
      return {};
    },
    GetCount: () => page.breaks.length,
    RemovePageBreaks() {
      page.breaks = [];
    },
  };
}
