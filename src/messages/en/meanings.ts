import type { ListedMeaning } from "../shapes.ts";
import { CELL_ABOVE } from "../text-patterns.ts";
import { asking, counted, listed, quoted } from "./grammar.ts";

// What is said of the meanings that the user gives to texts, outside the pane's form for them.

function meant(means: string): string {
  if (means === CELL_ABOVE) return "the cell above";
  return means === "" ? "a blank" : `"${means}"`;
}

export const meanings = {
  merge: (text: string, means: string) => `Read "${text}" as "${means}"`,
  ditto: (text: string) => `Read "${text}" as the cell above`,
  asWritten: (names: string[]) => `Nobody has ${listed(quoted(names), "or")} this time`,
  given: (count: number) => `Read ${counted(count, "text")} as I said`,
  item: (number: number) => `Meaning ${number}`,
  sentence: ({ columns, text, means }: ListedMeaning) =>
    `In ${columns.length > 0 ? listed(quoted(columns)) : "every column"}, "${text}" is read as ${meant(means)}.`,
};

export const meaningFindings = {
  dittoMark: ({ column, text }: { column: string; text: string }) =>
    asking(`Does "${text}" under "${column}" mean the same as the cell above?`, "It is read as it stands."),
  rangeAsBound: ({ text, requirement }: { text: string; requirement: string }) =>
    `"${text}" is a range, and this column takes one number. To ask for both ends, say that it means "${requirement}".`,
  boundMayBeValues: ({ text, column, value }: { text: string; column: string; value: number }) =>
    asking(`Does "${text}" list two values of "${column}"?`, `It is read as the one number ${value}.`),
  boundOnOtherScale: (facts: { text: string; column: string; value: number; highest: number }) =>
    asking(
      `"${facts.text}" seems to be on another scale than "${facts.column}", where the highest is ${facts.highest}. What is it on the roster's scale?`,
      `It is read as ${facts.value}.`,
    ),
  severalMarks: ({ column, marks }: { column: string; marks: string[] }) =>
    asking(`Do ${listed(quoted(marks))} mean the same under "${column}"?`, "Each leaves its programme open."),
  ticksMeanBlank: ({ column }: { column: string }) =>
    `Every mark under "${column}" is read as a blank, so every programme is closed to that category. Check what its texts mean.`,
  asksNothing: ({ column }: { column: string }) =>
    `"${column}" is used as a criterion, but as it is read, it asks nothing of anyone. Should it?`,
  requiredOfNobody: ({ name, column }: { name: string; column: string }) =>
    `No applicant has "${name}" under "${column}", so it matches nobody. Check the spelling.`,
  notNames: ({ text }: { text: string }) =>
    `"${text}" cannot be read as a list of names from the roster. List the names, or leave it blank to ask nothing.`,
  nobodyHas: ({ name, nearest }: { name: string; nearest: string }) =>
    `No applicant has "${name}".${nearest === "" ? "" : ` If you meant "${nearest}", correct it.`} Until you say what it means, it matches nobody.`,
};
