// The classes in this folder are Excel's object model as office.js names it on the wire, hence the capitals.
// This file has the parts that they share: collections, and objects of settable properties.

import { HostError } from "../errors.ts";

export interface Identified {
  Id?: string | number;
  Name?: string;
}

/** An item made on the spot, with whatever members it has besides. */
export type Members = Identified & Record<string, unknown>;

export class Collection<Item extends Identified> {
  constructor(readonly items: () => Item[]) {}

  GetItem(key: string | number): Item {
    const item = this.items().find(({ Id, Name }) => Id === key || Name?.toLowerCase() === String(key).toLowerCase());
    if (!item) throw new HostError("ItemNotFound", `There is no item "${key}".`);
    return item;
  }

  GetItemAt(index: number): Item {
    const item = this.items()[index];
    if (!item) throw new HostError("InvalidArgument", `There is no item ${index}.`);
    return item;
  }

  GetCount(): number {
    return this.items().length;
  }
}

/** An object with just these properties to set. */
export function settable(names: string[], onSet: (name: string, value: unknown) => void): object {
  return Object.defineProperties(
    {},
    Object.fromEntries(names.map((name) => [name, { set: (value: unknown) => onSet(name, value) }])),
  );
}
