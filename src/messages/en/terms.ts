import type { Language } from "../languages.ts";
import { figure, type Confirmation } from "../shapes.ts";
import { counted, listed } from "./grammar.ts";
import { meanings } from "./meanings.ts";

export const terms = {
  language: "en" as Language,
  languageName: "English",
  terms: { category: "Category", capacity: "Capacity", weight: "Weight", everyone: "All applicants" },
  slots: {
    id: "ID",
    category: "Category",
    order: "Rank or score",
    speed: "Speed",
    programme: "Programme",
    places: "Places",
    choiceId: "Applicant's ID",
    choiceOrder: "Number of the choice",
    rankingProgramme: "Programme that ranks",
    rankingRank: "Its rank",
    rankingId: "ID that is ranked",
    replyId: "ID of who replied",
    reply: "Reply",
  },
  uses: {
    id: "ID",
    category: "Category",
    order: "Rank or score",
    tieBreak: "Tie-break",
    categoryRanks: "Ranks in this category",
    list: "Ranked list",
    status: "Withdrawals",
    leaveOut: "Leaves rows out",
    latest: "Finds the latest response",
    speed: "Speed",
    tieBreaker: "In place of the lottery",
    score: "Order inside a group",
    criterion: "Checked against criteria",
    choices: "Choices",
    choiceOrder: "Number of the choice",
    carried: "Shown in the results",
    contact: "Letters and programme lists",
    programme: "Programme",
    places: "Places",
    minimum: "Minimum",
    maximum: "Maximum",
    "one-of": "Only these",
    "none-of": "Not these",
    requirements: "Requirements in words",
    allowed: "Allowed categories",
    excluded: "Applicants ruled out",
    ranking: "Own ranking",
  },
  categorySources: { sheet: "Each sheet's name", title: "The title above each block" },
  choiceShapes: {
    columns: "Programme names, best first",
    "programme-columns": "A column per programme",
    rows: "A row per choice",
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
  severities: { question: "Question", problem: "Problem", warning: "Warning", note: "Note" },
  steps: { reading: "Reading…", computing: "Working it out…", writing: "Writing the results…" },
  /** What was being done when something unexpected failed, and what is safe all the same. */
  activities: {
    reading: { failed: "The workbook could not be read.", safe: "Your data and any seed are unchanged." },
    computing: { failed: "The result could not be worked out.", safe: "Your data and any seed are unchanged." },
    writing: {
      failed: "The results could not be written.",
      safe: "Nothing that you typed is lost, and a seed is saved before any result shows.",
    },
    adding: { failed: "A sheet could not be added.", safe: "Your own sheets and any seed are unchanged." },
    selecting: { failed: "The selection could not be read or moved.", safe: "Nothing was changed." },
    other: { failed: "That did not finish.", safe: "Your own sheets are unchanged." },
  },
  verification: {
    confirmed: ({ inputs, result, seed, draws, edits, wordedBy, ...seen }: Confirmation) => [
      seen.hasWarnings
        ? "Confirmed, with warnings: the values follow from the inputs and the seed, but what you see may differ."
        : "Confirmed: the result sheets follow from the inputs and the seed.",
      ...(wordedBy
        ? [
            `Version ${wordedBy} worded some sentences differently. They are as it stored them, and were not recomputed.`,
          ]
        : []),
      `Result sheets checked: ${seen.resultSheets.join(", ")}. Inputs: ${seen.inputSheets.join(", ")}.`,
      seed === undefined ? "No lottery has been drawn." : `Seed: ${seed}`,
      `Record lists ${counted(draws, "draw")}, and ${counted(edits, "change")} of inputs after a draw.`,
      ...(seen.renamings > 0 ? [`It also lists ${counted(seen.renamings, "change")} of names after a draw.`] : []),
      ...seen.meanings.map(meanings.sentence),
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
    headerOrValue: (text: string) =>
      `"${text}" is not a number. If it is a header, is high or low best? Head the column Score (highest first) or Rank (lowest first). If it is an applicant's, type the number.`,
    whichEnd: (header: string) =>
      `Is a high or a low "${header}" best? Head the column Score (highest first) or Rank (lowest first).`,
    zeroOrBlank: "Is this 0 a blank? Excel may pass one as 0. Fill in the cell, or type a true 0 as text: '0.",
    noHeader: "This row looks like an applicant, not a header. Include the header row in the range.",
    notLoaded: "Part of the add-in did not load. Check the connection, and reopen the workbook.",
    waysOut: {
      direction: `Head it Score (highest first) or Rank (lowest first), or use the pane's "Insert as formulas".`,
      columns: `Rename a header, name the columns with PRIORITY_GROUP, or use the pane's "Insert as formulas".`,
      headers: "Head the columns ID, Category, and Rank or Score, or name them with PRIORITY_GROUP.",
      status: `Write Withdrawn or Active instead, in a column headed Status, or use the pane's "Insert as formulas".`,
      statistic: "The statistic is the last argument.",
      range: `Select only the roster, or use the pane's "Insert as formulas".`,
      pane: `If all is as you meant, use PRIORITY_GROUP or the pane's "Insert as formulas".`,
    },
    tooLarge: "The matrix is too large for a formula. Use the task pane.",
    columnPerProgramme: (count: number) => `It must have ${counted(count, "column")}, one per programme.`,
    orderTied: (row: number) => `Row ${row} has the same number. Give every applicant a different number.`,
  },
};
