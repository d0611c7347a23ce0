import type { ListedMeaning } from "../shapes.ts";
import { counted, listed, quoted } from "./grammar.ts";

// What is said of the meanings that the user gives to texts, outside the pane's form for them.

export const meanings = {
  merge: (text: string, means: string) => `Read "${text}" as "${means}"`,
  asWritten: (names: string[]) => `Nobody has ${listed(quoted(names), "or")} this time`,
  given: (count: number) => `Read ${counted(count, "text")} as I said`,
  item: (number: number) => `Meaning ${number}`,
  sentence: ({ columns, text, means }: ListedMeaning) =>
    `In ${columns.length > 0 ? listed(quoted(columns)) : "every column"}, "${text}" is read as ${means === "" ? "a blank" : `"${means}"`}.`,
};

export const meaningFindings = {
  notNames: ({ text }: { text: string }) =>
    `"${text}" cannot be read as a list of names from the roster. List the names, or leave it blank to ask nothing.`,
  nobodyHas: ({ name, nearest }: { name: string; nearest: string }) =>
    `No applicant has "${name}".${nearest === "" ? "" : ` If you meant "${nearest}", correct it.`} Until you say what it means, it matches nobody.`,
};
