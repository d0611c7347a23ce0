import { figure, type Ground } from "../shapes.ts";
import { remarkWanted } from "../text-patterns.ts";
import { asking, counted, listed, quoted } from "./grammar.ts";

// Who takes part, which programmes are open, and results that nobody meant.

/** The first few of `count`. */
export interface Some {
  names: string[];
  count: number;
}

const some = ({ names, count }: Some): string =>
  listed([...quoted(names), ...(count > names.length ? [`${figure(count - names.length)} more`] : [])]);

function holding(column: string, text: string): string {
  const remark = remarkWanted(text);
  if (remark !== undefined) return `"${column}" has "${remark}"`;
  return `"${column}" is ${text === "" ? "blank" : `"${text}"`}`;
}

function ground({ by, header, text }: Ground): string {
  if (by === "column") return holding(header, text);
  return by === "title" ? `under the title "${text}"` : "struck through";
}

export const takingPart = {
  leaveOut: (column: string, text: string) => `Leave out where ${holding(column, text)}`,
  parts: { "taking-part": "They take part", "not-eligible": "They are not eligible", withdrawn: "They have withdrawn" },
  programmes: { open: "They are open", closed: "They are closed" },
  leavePart: (title: string) => `Leave out those in "${title}"`,
  closePart: (title: string) => `Close the programmes under "${title}"`,
  groupCount: (groups: number) => `Make ${figure(groups)} groups`,
  meant: "That is what I mean",
  ground,
  /** Items of Record, which Verify compares. */
  notEligible: (why: Ground) => `Not eligible: ${ground(why)}`,
  closed: (why: Ground) => `Closed: ${ground(why)}`,
  leftOut: (count: number) => `${figure(count)} not eligible and left out`,
};

export const takingPartFindings = {
  leaveOutColumnMissing: ({ header }: { header: string }) =>
    `Rows are to be left out by "${header}", but neither the roster nor the programmes table has that column.`,
  leaveOutUnmatched: ({ header, text }: { header: string; text: string }) =>
    `There is no row where ${holding(header, text)}, so that leaves nothing out. Check the spelling.`,
  partUnmatched: ({ title, role }: { title: string; role: "roster" | "programmes" }) =>
    `No ${role === "roster" ? "applicants" : "programmes"} stand under a title "${title}" or on such a sheet, so what you said of it changes nothing.`,
  smallCategories: ({ sizes, count }: { sizes: [name: string, size: number][]; count: number }) =>
    `Small categories, each ranked on its own: ${sizes.map(([name, size]) => `"${name}" (${figure(size)})`).join(", ")}${count > sizes.length ? ` and ${figure(count - sizes.length)} more` : ""}.`,
  hiddenTableRows: ({ role }: { role: "programmes" | "choices" | "rankings" }) =>
    `Some rows on this sheet are hidden or filtered out, and they are included.${role === "programmes" ? " A hidden programme is still offered: to close it, give it 0 places or leave it out by its name." : ""}`,
  mergedPlaces: ({ programme }: { programme: string }) =>
    `The places of "${programme}" are merged with those above. Programmes cannot share places: unmerge the cells, and give each its own number.`,
  mergedAcross: ({ column }: { column: string }) =>
    `This cell is merged with one to its left, so "${column}" is read as blank here. If the text holds for it too, unmerge the cells and repeat it.`,
  mergeInFirstRow: ({ column }: { column: string }) =>
    `This cell under "${column}" is merged with one above, but is read as blank, since an earlier version set this round up. If the text holds here too, unmerge the cells and repeat it.`,
  mergesUnknown: () =>
    "Excel could not list this sheet's merged cells, so each counts for its first row alone. Unmerge them, and repeat their texts.",
  leaveOutInBoth: ({ header, text }: { header: string; text: string }) =>
    `${holding(header, text)} for applicants and for programmes, and both are left out. If you mean only one, rename the other's column.`,
  notEligible: ({ why, ...who }: Some & { why: Ground }) => `Left out as not eligible (${ground(why)}): ${some(who)}.`,
  closed: ({ why, ...which }: Some & { why: Ground }) => `Closed, with no places (${ground(why)}): ${some(which)}.`,
  leftOutAndActive: (who: Some) =>
    `Left out on one row, but taking part by another: ${some(who)}. To leave an applicant out altogether, mark every row.`,
  notEligibleAfterOffers: ({ why, ...who }: Some & { why: Ground }) =>
    `Now marked as not eligible (${ground(why)}): ${some(who)}. Eligibility was frozen with the offers, so they keep any offer and their turn on waiting lists. To change that, take the offer back with a reason, or reopen the round.`,
  titledBlock: ({ title, count }: { title: string; count: number }) =>
    asking(
      `The title "${title}" stands above ${counted(count, "row")}. Do those applicants take part?`,
      "They are counted with the others.",
    ),
  titleOrApplicant: ({ title, count }: { title: string; count: number }) =>
    `"${title}" stands alone above ${counted(count, "row")}. If it is their title, say whether they take part. If it is an applicant, fill in the row.`,
  struckRows: (who: Some) =>
    asking(`Struck through: ${some(who)}. Do they take part?`, "They are counted as taking part."),
  struckTakePart: (who: Some) => `Struck through, but taking part as you said: ${some(who)}.`,
  struckProgrammes: (which: Some) =>
    asking(`Struck through: ${some(which)}. Are these programmes open?`, "Their places are offered."),
  struckCells: ({ count }: { count: number }) =>
    `This cell${count > 1 ? `, like ${figure(count - 1)} more,` : ""} is struck through, but is read as it stands. Delete what should not count, or strike through the whole row.`,
  oneGroup: (lone: Some) =>
    asking(
      `${some(lone)} ${lone.count > 1 ? "each have" : "has"} only one applicant, so the rule makes one group, and ranks within categories decide nothing. Do you want more groups?`,
      "Everyone is in one group.",
    ),
  manySeats: ({ seats, applicants }: { seats: number; applicants: number }) =>
    asking(
      `A group has ${counted(seats, "seat")} for ${counted(applicants, "applicant")}. Seats count people, not money. Is that what you mean?`,
      "Everyone gets a seat.",
    ),
  groupsNamedAsCategories: (shared: Some) =>
    asking(
      `Groups have the names of categories: ${some(shared)}. A priority group takes the best of every category, so these are not seats per category. Is that what you mean?`,
      "They are read as priority groups, the first one best.",
    ),
};
