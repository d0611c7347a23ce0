import { figure, type OtherCell, type Teller } from "../shapes.ts";
import { asking, counted, listed, quoted } from "./grammar.ts";

const LOOKS_LIKE = {
  roster: "a roster",
  capacities: "capacities",
  weights: "weights",
  statisticWeights: "weights",
  programmes: "a list of programmes",
  choices: "applicants' choices",
  rankings: "programmes' own rankings",
  withdrawals: "a list of withdrawals",
};

const forRows = (count: number) => (count > 1 ? ` (${figure(count)} applicants)` : "");

/** Findings about guesses and about what is not used. Their answers are shown beside them. */
export const doubts = {
  whichDirection: ({ column, best }: { column: string; best: "highest" | "lowest" }) =>
    asking(`Is a high or a low "${column}" best?`, `The ${best} is read as best.`),
  whichOrder: ({ used, others }: { used: string; others: string[] }) =>
    asking(
      `${listed(quoted([used, ...others]))} put applicants in different orders. Which counts?`,
      `"${used}" is used.`,
    ),
  whichCategory: ({ used, others }: { used: string; others: string[] }) =>
    asking(`Are applicants ranked within their ${listed(quoted([used, ...others]), "or")}?`, `"${used}" is used.`),
  whichPlaces: ({ used, others }: { used: string; others: string[] }) =>
    asking(
      `Which places are available in this round: ${listed(quoted([used, ...others]), "or")}?`,
      `"${used}" is used.`,
    ),
  isList: ({ column }: { column: string }) =>
    asking(`"${column}" is unlike the other lists. Is it a category?`, "It is read as one."),
  oddEntry: ({ id }: { id: string }) =>
    `"${id}" is unlike the other ids, but is read as an applicant. If it is not one, move it away from the list.`,
  isRankColumn: ({ column }: { column: string }) =>
    asking(
      `"${column}" does not look like ranks. Is it a category, with the lowest number best?`,
      "It is read as one.",
    ),
  isChoice: ({ column, number }: { column: string; number: number }) =>
    asking(`"${column}" names programmes, but has no number. Is it a choice?`, `It is read as choice ${number}.`),
  tickBoxes: ({ column }: { column: string }) =>
    asking(
      `Everyone lists programmes in the same order under "${column}", as a form does with tick boxes. Is it their order of preference?`,
      "It is read that way. If it is not, ask applicants for an order.",
    ),
  isMinimum: ({ column }: { column: string }) =>
    asking(
      `"${column}" is in both the programmes table and the roster. Is it a minimum that applicants must meet?`,
      "It is read as one.",
    ),
  isAllowed: ({ column }: { column: string }) =>
    asking(`"${column}" names categories. Is each programme open only to those?`, "It is read that way."),
  notACriterion: ({ column }: { column: string }) =>
    `"${column}" looks like a criterion, but is not used. Should applicants meet it?`,
  looksClosed: ({ text }: { text: string }) =>
    `"${text}" suggests that this programme is closed, but its places are still offered. If it is closed, set them to 0.`,
  choicesUnused: ({ column }: { column: string }) =>
    `"${column}" looks like choices of programme, but is not used. Should it be?`,
  choicesWithoutProgrammes: ({ column }: { column: string }) =>
    `"${column}" looks like choices, but no programmes are chosen, so nobody is placed. Choose a table of programmes if they should be.`,
  statusUnused: ({ column, text, count }: { column: string; text: string; count: number }) =>
    `"${text}" under "${column}" looks like a withdrawal${forRows(count)}, but is still counted. Is it one?`,
  statusUnclear: ({ column, text, count }: { column: string; text: string; count: number }) =>
    asking(`Does "${text}" under "${column}" mean withdrawn${forRows(count)}?`, "It is counted as taking part."),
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
  tableUnused: ({ sheet, role }: { sheet: string; role: keyof typeof LOOKS_LIKE }) =>
    `A table on "${sheet}" looks like ${LOOKS_LIKE[role]}, but is not used. Is it part of this round?`,
  programmesWithoutChoices: ({ sheet }: { sheet: string }) =>
    `"${sheet}" lists programmes, but no choices that name them were found, so nobody is placed. Should applicants be placed?`,
  withdrawalsUnused: ({ sheet }: { sheet: string }) =>
    `"${sheet}" names applicants and mentions withdrawing, but is not used. To leave someone out, mark them Withdrawn in the roster.`,
  unusedTable: ({ role }: { role: keyof typeof LOOKS_LIKE }) => `Not used. It looks like ${LOOKS_LIKE[role]}.`,
  unmeantCut: ({ applicants, seats }: { applicants: number; seats: number }) =>
    `These cells were made to give everyone a seat, but there are now ${figure(applicants)} applicants for ${counted(seats, "seat")}, so ${figure(applicants - seats)} will miss the cut. Do you want that?`,
};

/** What can be answered to a finding. */
export const answers = {
  use: (column: string) => `Use "${column}"`,
  order: (column: string, best: "highest" | "lowest") => `${best === "highest" ? "High" : "Low"} "${column}" is best`,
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
  choiceBest: (best: "highest" | "lowest") => `The ${best} number is the favourite`,
  criterion: (use: string) => `Use as: ${use}`,
  either: "Either is enough",
  bothNeeded: "All are needed",
  groupsOnly: "Make groups only",
  seatEveryone: "Give everyone a seat",
  keepCut: "Keep the cut",
  confirm: "Yes",
  twoPeople: "They are two people",
  ignore: "Do not use it",
};
