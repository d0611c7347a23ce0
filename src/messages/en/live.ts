import { byKind, type Obstacle, type Sentences } from "../kinds.ts";
import type { Teller } from "../shapes.ts";

const obstacles: Sentences<Obstacle> = {
  parts: () => "a roster in several ranges. Put it on one sheet, with a column for the category.",
  noHeader: () => "a roster with no header. Add a row of headers above it.",
  struck: () => "rows that are left out for being struck through. Mark them in a column instead.",
  speeds: () => "a protocol with speeds.",
  budget: () => "a budget on this sheet. In a formula of your own, PRIORITY_SEATS gives the seats that it pays for.",
  threshold: () => "a threshold.",
  tierWords: ({ column }) => `the tiers in words under "${column}". Type whole numbers instead, with 1 for the first.`,
  boundsColumn: ({ column }) =>
    `the column "${column}" as the setup has it, because a formula goes by the headers. Head the columns Category, Weight, Minimum, Maximum and Size, and move away any that is not used.`,
  zeroBound: ({ column }) =>
    `the 0 under "${column}", because a formula may get a blank cell as 0. Type it as text: '0.`,
  tieBreaker: ({ column }) => `the column "${column}", which breaks ties in place of the lottery.`,
  seatEveryone: () => "a last group that grows until everyone has a seat. Turn that off, and type more seats for it.",
  ruleWithOverlap: () => "seats by a rule, when an applicant may be in several categories. Type the seats into cells.",
  meaning: ({ text }) => `the meaning that you gave to "${text}". Type what it means into its cells.`,
  format: ({ shown }) => `"${shown}", because a formula gets this cell without its format. Store it as text.`,
  cell: ({ reason }, { sentenceOf }) =>
    `this cell, because a formula gets it without its format. ${sentenceOf(reason)}`,
};

export const live = {
  insert: "Insert as formulas",
  hint: "Adds a sheet of formulas that follow your edits at once. It is a what-if: the result sheets stay the record.",
  insertNow: "Add the sheet",
  inserted: (sheet: string) => `The sheet "${sheet}" was added.`,
  groupsOnly: "It shows groups and chances. It does not place anyone at a programme.",

  tab: "Live groups",
  title: "Live groups: a what-if, not the record",
  status: "These formulas follow the roster at once. With the protocol and seed of Record, they agree with Assignment.",
  needsAddIn: "Colleagues need the Priority Groups add-in to calculate this sheet. Send them the result sheets.",
  setting: "Setting",
  value: "Value",
  protocol: "Protocol",
  seed: "Seed",
  statistic: "Statistic",
  howRead: "How the roster is read",

  /** Saved formulas read these from cells, so they never change. */
  instructions: {
    lists: "A ranked list per category",
    rankColumns: "A rank column per category",
    twoHeaderRows: "Two header rows",
    id: "ID",
    show: "Show",
    category: "Category",
    soleCategory: "One category",
    titles: "Categories from titles",
    fillDown: "Blank category as above",
    overlap: "Several categories each",
    highest: "Highest first",
    lowest: "Lowest first",
    unranked: "No ranks",
    rankColumn: "Rank column",
    listRanks: "Ranks beside the lists",
    skip: "Skip column",
    sameColumn: "Same column",
    status: "Status",
    tier: "Tier",
    withdrawn: "Means withdrawn",
    active: "Means not withdrawn",
    leaveOut: "Means not eligible",
    blockTakesPart: "Block takes part",
    blockNotEligible: "Block is not eligible",
    blockWithdrawn: "Block has withdrawn",
    latest: "Latest response of",
    rowPerChoice: "A row per choice",
    spareRow: "Last row stays blank",
    spareColumn: "Last column stays blank",
    picked: "Rows and columns picked",
    sameCount: "Counts that must agree",
  },
  unknownInstruction: (text: string) => `"${text}" is not an instruction. The manual lists them.`,
  needsHeader: (instruction: string) => `"${instruction}" needs a name in the cell beside it.`,
  changedOutside:
    "Cells have changed just outside the ranges that this sheet reads, so it could miss someone. Use Insert as formulas again.",
  rangeFull: "The roster has reached the edge of this range. Widen the range, or use Insert as formulas again.",
  zeroOrBlank:
    'Excel may pass a blank cell as 0. Write IF(ISBLANK(range),"",range), and take a blank row into the range.',

  findings: {
    notAsFormulas: (obstacle: Obstacle, teller: Teller) =>
      `Formulas cannot express ${byKind(obstacles)(obstacle, teller)}`,
  },
};
