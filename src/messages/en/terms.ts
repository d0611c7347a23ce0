import { figure, type Confirmation } from "../shapes.ts";
import { counted, listed } from "./grammar.ts";

export const terms = {
  languageName: "English",
  terms: {
    id: "ID",
    category: "Category",
    rank: "Rank or score",
    speed: "Speed",
    capacity: "Capacity",
    weight: "Weight",
    programme: "Programme",
    preference: "Preference",
  },
  roles: {
    roster: "Roster",
    capacities: "Capacity cells",
    weights: "Favouring weights",
    statisticWeights: "Weights for the average",
    programmes: "Programmes",
    choices: "Choices",
    rankings: "Programmes' own rankings",
  },
  inputTabs: {
    roster: "Roster",
    capacities: "Capacities",
    weights: "Weights",
    statisticWeights: "Average weights",
    programmes: "Programme list",
    choices: "Choice list",
    rankings: "Ranking list",
  },
  layouts: {
    rows: "One row per applicant",
    columns: "One ranked list per category",
    "rank-columns": "One column of ranks per category",
  },
  directions: { highest: "Highest first", lowest: "Lowest first" },
  protocols: {
    proportional: "Same percentile, same chance (proportional)",
    uniform: "Same rank, same chance (uniform)",
    speeds: "Own speeds, one after another (algorithm A)",
    "parallel-speeds": "Own speeds, all at once (algorithm Ã)",
  },
  statistics: {
    average: "Average of their positions",
    weighted: "Weighted average of their positions",
    max: "Their worst position (max)",
    min: "Their best position (min)",
    median: "Their middle position (median)",
  },
  capacityRules: {
    equal: "Groups of equal size",
    balanced: "The same share of every category",
    unit: "One applicant per group",
  },
  alternative: (protocol: "proportional" | "uniform", weighted: boolean) =>
    `${protocol === "uniform" ? "Uniform" : "Proportional"}${weighted ? ", with weights" : ""}`,
  changes: { added: "Added", left: "Left", group: "Group", programme: "Programme" },
  severities: { problem: "Problem", warning: "Warning", note: "Note" },
  steps: { reading: "Reading…", computing: "Working it out…", writing: "Writing the results…" },
  verification: {
    confirmed: ({ inputs, result, seed, draws, edits }: Confirmation) => [
      "Confirmed: the result sheets follow from the inputs and the seed.",
      seed === undefined ? "No lottery has been drawn." : `Seed: ${seed}`,
      `Record lists ${counted(draws, "draw")}, and ${counted(edits, "change")} of inputs after a draw.`,
      `Input fingerprint: ${inputs}`,
      `Result fingerprint: ${result}`,
    ],
    differs: "Not confirmed.",
  },
  formulas: {
    at: (argument: string, row: number | undefined, message: string) =>
      `${argument}${row === undefined ? "" : `, row ${row}`}: ${message}`,
    row: (row: number) => `row ${row}`,
    oneColumn: "Select one column or one row.",
    sameLength: (found: number, wanted: number) =>
      `It has ${counted(found, "row")}, but must have ${figure(wanted)}, like the range it goes with.`,
    oneOf: (options: readonly string[]) => `Use ${listed(options, "or")}.`,
    seedNeedsIds: "A seed needs ids, because each ticket is made from the seed and an id.",
    notAmongIds: (id: string) => `"${id}" is not among the ids.`,
    tooLarge: "The matrix is too large for a formula. Use the task pane.",
    columnPerProgramme: (count: number) => `It must have ${counted(count, "column")}, one per programme.`,
    orderTied: (row: number) => `Row ${row} has the same number. Give every applicant a turn of their own.`,
  },
};
