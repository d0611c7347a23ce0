// The hidden names that mark our ranges. Their formulas are never read or written, since Excel may give those in the
// user's language or in R1C1 notation.

import { parseReference, referenceTo, type Area } from "../../common/address.ts";
import { type DefinedNames, isMarker, REPLIES_MARKER } from "../../round/workbook/markers.ts";
import { NotNow, Refusal } from "../../round/workbook/refusals.ts";
import { AREA_PROPERTIES, areaOf, rangeOf } from "../in-excel.ts";

export const NAME_PROPERTIES = "items/name,items/scope,items/type";

/** A copied sheet gets names of its own, spelled like ours. While it is active, Excel may answer with those. */
export interface Twin {
  sheet: string;
  item: Excel.NamedItem;
}

export function twinsOn(worksheet: Excel.Worksheet): Twin[] {
  const local = worksheet.names.items.filter(({ name, scope }) => scope === "Worksheet" && isMarker(name));
  return local.map((item) => ({ sheet: worksheet.name, item }));
}

function loadTarget(item: Excel.NamedItem): Excel.Range {
  return item.getRangeOrNullObject().load(`address,${AREA_PROPERTIES}`);
}

function referenceOf(range: Excel.Range | undefined): string {
  if (!range || range.isNullObject) return "";
  const sheet = parseReference(`${range.address.slice(0, range.address.lastIndexOf("!"))}!A1`)?.sheet;
  return sheet === undefined ? "" : referenceTo(areaOf(sheet, range));
}

/** Returns the way to get the workbook's names after the next round trip. Only markers come with a reference. */
export function askForNames({ items }: Excel.NamedItemCollection): () => DefinedNames {
  const global = items.filter(({ scope }) => scope === "Workbook");
  // Whatever the typings say, the type is null while another workbook is active. It must not pass for deleted cells.
  if (global.some(({ name, type }) => isMarker(name) && !type)) throw new NotNow("workbookInactive");
  const ranges = global.map((item) => (isMarker(item.name) && item.type === "Range" ? loadTarget(item) : undefined));
  return () => new Map(global.map(({ name }, index) => [name, referenceOf(ranges[index])]));
}

/** Whether Excel may have answered with a twin in place of our marker. */
export function isShadowed(names: DefinedNames, twins: Twin[]): boolean {
  return twins.some(({ sheet, item }) => {
    const reference = names.get(item.name);
    return reference === undefined || parseReference(reference)?.sheet === sheet;
  });
}

/** Points markers at areas, and reads them back. */
export class Marking {
  private readonly unchecked: { area: Area; range: Excel.Range }[] = [];

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly names: Map<string, string>,
    private twins: Twin[],
  ) {}

  mark(name: string, area: Area): void {
    const current = this.names.get(name);
    // The old sheet of replies may have been renamed since the survey, taking its marker along.
    if (current === referenceTo(area) && name !== REPLIES_MARKER) return;
    const { names } = this.context.workbook;
    for (const { item } of this.twins) if (item.name === name) item.delete();
    this.twins = this.twins.filter(({ item }) => item.name !== name);
    if (current !== undefined) names.getItem(name).delete();
    const added = names.add(name, rangeOf(this.context, area));
    added.visible = false;
    this.names.set(name, referenceTo(area));
    this.unchecked.push({ area, range: loadTarget(added) });
  }

  /** After a round trip. */
  check(): void {
    for (const { area, range } of this.unchecked.splice(0)) {
      if (referenceOf(range) === referenceTo(area)) continue;
      throw new Refusal((findings) => findings.problem("markerNotKept", { sheet: area.sheet }));
    }
  }
}
