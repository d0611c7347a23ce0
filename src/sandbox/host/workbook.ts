import { boxAt, encloses, moved, shifted, type Box } from "./box.ts";
import { HostError } from "./errors.ts";
import { DEFAULT_QUIRKS } from "./quirks.ts";
import { Sheet } from "./sheet.ts";

export interface DefinedName {
  name: string;
  visible: boolean;
  /** The sheet that it belongs to, unless it is the workbook's. */
  scope?: Sheet;
  /** Missing once its cells have been deleted. */
  target?: { sheet: Sheet; box: Box };
}

export function qualified(sheet: Sheet, address: string): string {
  const needsQuotes = !/^\p{L}+$/u.test(sheet.name);
  const name = needsQuotes ? `'${sheet.name.replaceAll("'", "''")}'` : sheet.name;
  return `${name}!${address}`;
}

/** The state of a workbook, and what a user can do to its structure. */
export class Workbook {
  sheets: Sheet[] = [];
  names: DefinedName[] = [];
  xmlParts: { id: string; xml: string }[] = [];
  readOnly = false;
  structureProtected = false;
  isFrom1904 = false;
  /** A cell is in edit mode, so every batch fails. */
  editing = false;
  /** What the user has in front of her. Some calls need cells. */
  focus: "cells" | "chart" | "chartSheet" | "otherWorkbook" = "cells";
  quirks = { ...DEFAULT_QUIRKS };
  selection: Box[] = [boxAt(0, 0)];
  active: Sheet;
  /** Sheets whose cells the add-in has changed since this was last emptied. */
  readonly touched = new Set<Sheet>();
  private lastId = 0;

  constructor() {
    this.active = this.addSheet("Sheet1");
  }

  nextId(): number {
    this.lastId++;
    return this.lastId;
  }

  guid(): string {
    return `{00000000-0001-0000-0000-${String(this.nextId()).padStart(12, "0")}}`;
  }

  sheet(nameOrId: string): Sheet {
    const sheet = this.sheets.find(({ id, name }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
    if (!sheet) throw new HostError("ItemNotFound", `There is no sheet "${nameOrId}".`);
    return sheet;
  }

  addSheet(name: string, id = this.guid()): Sheet {
    const sheet = new Sheet(id, "");
    this.rename(sheet, name);
    this.sheets.push(sheet);
    return sheet;
  }

  rename(sheet: Sheet, name: string): void {
    if (!/^(?!')[^/\\?*:[\]]{1,31}(?<!')$/.test(name) || /^history$/i.test(name))
      throw new HostError("InvalidArgument", `"${name}" cannot name a sheet.`);
    if (this.sheets.some((other) => other !== sheet && other.name.toLowerCase() === name.toLowerCase()))
      throw new HostError("ItemAlreadyExists");
    sheet.name = name;
  }

  /** The copy becomes the active sheet, and gets a name of its own for each that points into the original. */
  copySheet(sheet: Sheet, name = `Copy ${this.nextId()}`): Sheet {
    const copy = this.addSheet(name);
    Object.assign(copy, structuredClone({ ...sheet, id: copy.id, name: copy.name }));
    for (const table of copy.tables) Object.assign(table, { id: this.guid(), name: `${table.name}${this.nextId()}` });
    const twins = this.names.flatMap(({ target, ...defined }) =>
      target?.sheet === sheet ? { ...defined, scope: copy, target: { sheet: copy, box: target.box } } : [],
    );
    this.names.push(...twins);
    this.active = copy;
    return copy;
  }

  deleteSheet(sheet: Sheet): void {
    this.names = this.names.filter(({ scope }) => scope !== sheet);
    this.sheets = this.sheets.filter((other) => other !== sheet);
    this.touched.delete(sheet);
    if (this.active === sheet) this.active = this.sheets[0];
    this.retarget(sheet, () => undefined);
  }

  shift(sheet: Sheet, axis: "rows" | "columns", at: number, count: number): void {
    sheet.shift(axis, at, count);
    this.retarget(sheet, (box) => shifted(box, axis, at, count));
  }

  /** Cut and paste on one sheet. */
  move(sheet: Sheet, box: Box, rows: number, columns: number): void {
    sheet.move(box, rows, columns);
    this.retarget(sheet, (named) => (encloses(box, named) ? moved(named, rows, columns) : named));
  }

  /** For the calls that Microsoft lists as failing behind another workbook's window. */
  requireFocus(): void {
    if (this.focus === "otherWorkbook") throw new HostError("GeneralException");
  }

  /** Throws unless the add-in may change the workbook, and that sheet or the list of sheets. */
  allowChange(what?: Sheet | "structure"): void {
    const locked = what === "structure" ? this.structureProtected : what?.isProtected;
    if (this.readOnly || locked) throw new HostError("AccessDenied", "You cannot perform the requested operation.");
    if (what instanceof Sheet) this.touched.add(what);
  }

  private retarget(sheet: Sheet, change: (box: Box) => Box | undefined): void {
    for (const name of this.names) {
      if (name.target?.sheet !== sheet) continue;
      const box = change(name.target.box);
      name.target = box ? { sheet, box } : undefined;
    }
  }
}
