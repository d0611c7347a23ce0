import { figure, type OtherCell, type Teller } from "../shapes.ts";
import { asking, counted, listed, quoted } from "./grammar.ts";

/** Findings about what was read. Their answers are shown beside them. */
export const doubts = {
  oddEntry: ({ id }: { id: string }) =>
    `"${id}" is unlike the other ids, but is read as an applicant. If it is not one, move it away from the list.`,
  lookalikeId: ({ id, other, cell }: { id: string; other: string; cell: OtherCell }, { nameOf }: Teller) =>
    asking(
      `"${id}" differs from "${other}" (${nameOf(cell)}) only in case, spaces or an invisible character. Are they one person?`,
      "They are counted as two.",
    ),
  invisibleInId: ({ id }: { id: string }) =>
    `This id holds an invisible character, shown here by its code: ${id}. Type it again, or nobody can check its ticket.`,
  samePerson: ({ column, text, cell }: { column: string; text: string; cell: OtherCell }, { nameOf }: Teller) =>
    asking(
      `"${text}" is also under "${column}" in ${nameOf(cell)}, with another id. Are they one person?`,
      "They are counted as two.",
    ),
  bothOrEither: ({ columns }: { columns: string[] }) =>
    `Programmes require ${listed(quoted(columns))} together, but most applicants have only one and do not qualify. Is either enough?`,
  shutsOut: ({
    programme,
    qualified,
    applicants,
    columns,
  }: {
    programme: string;
    qualified: number;
    applicants: number;
    columns: string[];
  }) =>
    `${qualified === 0 ? "None" : `Only ${figure(qualified)}`} of the ${counted(applicants, "applicant")} to "${programme}" ${qualified === 1 ? "meets" : "meet"} its criteria${columns.length > 0 ? ` (${listed(columns)})` : ""}. Check them, and that they are on the roster's scale.`,
  unmeantCut: ({ applicants, seats }: { applicants: number; seats: number }) =>
    `These cells were made to give everyone a seat, but there are now ${figure(applicants)} applicants for ${counted(seats, "seat")}, so ${figure(applicants - seats)} will miss the cut. Do you want that?`,
};

/** What can be answered to a finding. */
export const answers = {
  use: (column: string, as: string) => `Use "${column}" as: ${as}`,
  order: (column: string, best: "highest" | "lowest") =>
    `Rank by "${column}": ${best === "highest" ? "high" : "low"} is best`,
  noRanks: "Nobody is ranked",
  soleCategory: "All are in one category",
  sameColumn: (column: string) => `It is "${column}" here`,
  addRoster: "Add it to the roster",
  addProgrammes: "Add it to the programmes",
  otherRoster: "Use it as the roster instead",
  range: "Use it",
  withdrawn: "Withdrawn: leave out",
  takingPart: "Taking part",
  latest: (time: string | undefined): string =>
    time === undefined ? "Keep each person's last row" : "Keep each person's latest response",
  choices: "Use as choices",
  minimum: (columns: string[]) => `A minimum for ${listed(quoted(columns), "or")}`,
  maximum: (columns: string[]) => `A maximum for ${listed(quoted(columns), "or")}`,
  "one-of": (columns: string[]) => `Open only to these (${quoted(columns).at(0) ?? "categories"})`,
  "none-of": (columns: string[]) => `Closed to these (${quoted(columns).at(0) ?? "categories"})`,
  closedIf: (category: string, mark: string) =>
    `Closed to "${category}" where it is ${mark === "" ? "blank" : `"${mark}"`}`,
  choiceBest: (best: "highest" | "lowest") => `The ${best} number is the favourite`,
  criterion: (use: string) => `Use as: ${use}`,
  either: "Either is enough",
  bothNeeded: "All are needed",
  groupsOnly: "Make groups only",
  seatEveryone: "Give everyone a seat",
  keepCut: "Keep the cut",
  confirm: "Yes",
  twoPeople: "They are two people",
  renamed: (from: string) => `It is "${from}", corrected`,
  notRenamed: "It is new",
  ignore: "Do not use it",
};
