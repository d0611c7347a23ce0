import { figure, someOf, type Tally } from "../shapes.ts";
import { counted } from "./grammar.ts";
import { takingPart } from "./taking-part.ts";

export const pane = {
  product: "Priority Groups",
  purpose:
    "Merge applicants who are ranked only within their own category into fair priority groups, with as little lottery as possible.",
  privacy: "Your data stays in this workbook, and your own cells change only when you ask.",
  useMySheet: "Use my sheet",
  trySample: "Try a sample",
  samplesTitle: "Start from your kind of round",
  samples: {
    exchange: "Sample: exchange places",
    grants: "Sample: grants with a budget",
    waiting: "Sample: a waiting list with tiers",
    vaccines: "Sample: vaccines, with overlapping categories",
  },
  isSample: "This is a sample.",
  screenFailed: "This screen could not be shown. Your workbook is safe. Check the connection, then try again.",
  checkExcel: "Check this Excel",
  copyDetails: "Copy details",
  detailsAreSafe: "They hold nothing from your workbook.",
  sendTo: "Send what you copied to:",
  sendToDeployer: "Send what you copied to whoever set up Priority Groups for you.",
  tryAgain: "Try again",
  stop: "Stop",
  back: "Back",
  showMore: (hidden: number) => `Show more (${figure(hidden)} left)`,
  counted: (label: string, count: number) => `${label} (${figure(count)})`,

  setupTitle: "Check the setup",
  makeGroups: "Make groups",
  inRoster: "in the roster",
  notChosen: "not chosen",
  useSelection: "Use selected cells",
  createCells: "Create the cells",
  remove: "Remove",
  part: (table: string, number: number) => `${table}, part ${number}`,
  addPart: { roster: "Add selected cells to the roster", programmes: "Add selected cells to the programmes" },
  noHeader: "There is no header: the first row is an applicant",
  twoHeaderRows: "The header has two rows",
  lists: "Columns that are ranked lists",
  listRanks: "Ranks beside the lists",
  account: (unused: number) => (unused > 0 ? `Columns and sheets (${figure(unused)} not used)` : "Columns and sheets"),
  usedFor: "Used for",
  notUsed: "Not used",
  otherTables: "Other tables, not used",
  yourAnswers: "Your answers",
  undo: "Undo",
  meaning: (column: string, text: string, withdrawn: boolean) =>
    `"${text}" under "${column}" means ${withdrawn ? "withdrawn" : "taking part"}.`,
  latestBy: (column: string) => `Only the latest response of each "${column}" counts.`,
  sameColumn: (column: string, as: string) => `"${column}" is read as "${as}".`,
  distinctId: (id: string) => `"${id}" is a person of their own.`,
  ignored: (name: string) => `"${name}" is not used.`,
  seatEveryone: "The last group grows until everyone has a seat.",
  latestColumn: "Keep only the latest response of each",
  latestTime: "Time of the response",
  lastRow: "(the last row is the latest)",
  layout: "Shape of the roster",
  noColumn: "(none)",
  rankOrScore: "Rank or score",
  direction: (column: string) => `Order of ${column}`,
  rankColumns: "Columns that rank a category (1 is best)",
  understood: (applicants: number, categories: number, withdrawn: number) =>
    `${counted(applicants, "applicant")} in ${counted(categories, "category", "categories")}${withdrawn > 0 ? `, and ${figure(withdrawn)} withdrawn` : ""}.`,
  top: "Top",
  weighted: (category: string, weight: string) => `${category} (weight ${weight})`,
  groupSizes: "Group sizes",
  fromCells: "From cells in the workbook",
  capacitiesHint:
    "Cells hold one number for each group, in a row or column, best group first. Names may stand beside the numbers.",
  groupCount: "Number of groups",
  groupCountHint: "Leave it blank for as many as the smallest category has applicants.",
  seats(capacities: number[], applicants: number) {
    const seats = capacities.reduce((sum, capacity) => sum + capacity);
    const short = applicants > seats ? ` ${counted(applicants - seats, "applicant")} will miss the cut.` : "";
    if (capacities.length === 1) return `1 group with ${counted(seats, "seat")}.${short}`;
    return `${counted(capacities.length, "group")} with ${counted(seats, "seat")}: ${new Set(capacities).size === 1 ? `${figure(capacities[0])} each` : someOf(capacities, 12)}.${short}`;
  },
  protocol: "Who counts as equal?",
  protocolHints: {
    proportional: "The 1st of 10 equals the 5th of 50, so larger categories get more seats.",
    uniform: "The 1st of 10 equals the 1st of 50, whatever the categories' sizes.",
    "percent-rank": "The first of every category are equals, and so are the last.",
    midpoint: "The 1st of 10 equals the 3rd of 50. It favours neither small nor large categories.",
    speeds: "Each applicant starts when the one above finishes, and takes 1 ÷ speed.",
    "parallel-speeds": "The fastest go first, whatever their rank.",
  },

  moreOptions: "More options",
  explanations: "Add each applicant's explanation to Assignment",
  carry: "Columns to carry into the results",
  status: "Status column",
  statusHint: "Rows marked Withdrawn are left out, and counted.",
  tieBreak: (number: number) => `Tie-break column ${number}`,
  weightsHint: "Categories with their weights. A weight of 2 moves a category up twice as fast; the others have 1.",
  statistic: "Applicants in several categories",
  noOverlap: "Not expected: report them",
  speed: "Speed column",
  speedHint: "Gives each applicant a speed of their own, in place of the two usual protocols.",
  tieBreaker: "In place of the lottery",
  tieBreakerHint: "If a column of yours settles ties, equals are no longer treated equally.",

  placeThem: "Also place applicants at programmes",
  programmesHint: "A table of programmes with their places and any criteria, such as Min GPA.",
  otherColumns: "Other columns of the programmes",
  criterionOf: (column: string) => `Roster column for ${column}`,
  either: "One of these is enough",
  criteria: "Criteria, as read",
  noCriteria: "None",
  qualify: "Qualify",
  qualified: (qualified: number, applicants: number) => `${figure(qualified)} of ${figure(applicants)}`,
  choiceBest: "Order of the numbers",
  choiceShape: "Shape of the choices",
  choiceColumns: "Columns that hold choices",
  choiceColumn: "Column that names the programme",
  choiceSequence: (columns: string[]) => `In this order: ${columns.join(", ")}.`,
  choicesHint: "Only if choices are in a table of their own, with each applicant's ID.",
  rankingsHint: "Optional: a table of programme, rank and ID.",
  scoresHint:
    "Choose one or more score columns. The highest weighted average chooses first. A score for which low is good counts with a minus sign.",
  score: (number: number) => `Score ${number}`,
  scoreWeight: (column: string) => `Weight of ${column}`,
  scoreDirection: (column: string) => `Who goes first by ${column}`,
  scoreRange: (column: string, lowest: number, highest: number) => `${column} runs from ${lowest} to ${highest}.`,

  recompute: "Recompute",
  changeSetup: "Change setup",
  resultSheets: "Result sheets",
  tally(tally: Tally) {
    const { applicants, groups, withdrawn, leftOut, missed, placed } = tally;
    const undecided = tally.undrawn?.yetToMiss ?? 0;
    const more = [
      ...(placed === undefined ? [] : [`${figure(placed)} placed`]),
      ...(placed === undefined || placed + missed === applicants
        ? []
        : [`${figure(applicants - placed - missed)} got none of their choices`]),
      ...(missed > 0 ? [`${figure(missed)} missed the cut`] : []),
      ...(undecided > 0
        ? [`${figure(undecided)} ${missed > 0 ? "more will miss it" : "will miss the cut"} in the draw`]
        : []),
      ...(withdrawn > 0 ? [`${figure(withdrawn)} withdrawn and left out`] : []),
      ...(leftOut ? [takingPart.leftOut(leftOut)] : []),
    ];
    return `${counted(applicants, "applicant")}, ${counted(groups, "group")}${more.length > 0 ? `: ${more.join(", ")}` : ""}.`;
  },
  changed: (count: number) =>
    count === 0 ? "Nobody's result changed in the last run." : `${counted(count, "change")} in the last run.`,
  notRun: "No groups have been made yet. Recompute makes them from the saved setup.",
  whatChanged: "What changed",
  stale: "The results are out of date",
  staleHint: "The inputs have changed. Recompute keeps the same seed.",
  unfinished: "The results are not finished",
  unfinishedHint: "Do not use them yet. Recompute finishes them, and keeps any draw.",
  editsKept: (sheet: string) => `A result sheet had been edited. That version is kept as "${sheet}".`,
  uncarriedAt: (sheet: string, cells: string[]) => `Look at ${someOf(cells, 5)} on "${sheet}".`,
  uncarried: {
    picture: "Pictures, linked data and error values cannot move with their rows. They are only on the sheet's copy.",
    link: "Links cannot move with their rows, and are only on the sheet's copy. A HYPERLINK formula does move.",
    address:
      "Rows have moved, and these formulas name other rows of the table. A single cell went with its applicant, and a range stayed where it was. The sheet's copy has them as they were.",
    comment:
      "Rows have moved, and these comments or notes have not. The sheet's copy shows whom they are about. Text in a column of your own does move.",
  },
  formulasLost: (first: string) => `Excel did not keep your formulas there, so they are empty. The first was ${first}`,
  noLottery: "No lottery is needed: every result is certain.",
  byTieBreaker: (column: string) => `"${column}" settled the ties, in place of a lottery.`,
  lotteryNeeded: "A lottery is needed",
  waitingFor: ({ tied, tiedInOrder }: Tally) =>
    (tied > 0
      ? `It decides the group of ${counted(tied, "applicant")}; everyone else's is certain.`
      : "Everyone's group is certain.") +
    (tiedInOrder > 0 ? " Applicants with equal scores need it to settle who chooses first." : ""),
  fingerprint: "Fingerprint to publish first",
  fingerprintHint:
    "Publish this before the seed is known. It shows later that the inputs were not changed to suit the draw.",
  seed: "Seed",
  seedHint:
    "Any text that nobody could foresee, such as dice rolled in public. First publish the fingerprint, and the exact format of the seed.",
  makeSeed: "Make a seed",
  draw: "Draw",
  drawn: "The lottery is drawn. Seed:",
  drawAgain: "Draw again",
  redrawTitle: "Replace the draw?",
  redrawWarning: "Results may change. Both draws and your reason stay listed on Record.",
  reason: "Reason",
  confirmRedraw: "Replace the draw",

  search: "ID or name",
  find: "Find",
  useSelectedRow: "Use selected row",
  noMatch: "No applicant matches.",
  verify: "Verify the results",
  announced: {
    seed: "The announced seed (optional)",
    fingerprint: "The announced input fingerprint (optional)",
    sameSeed: "The seed is the announced one.",
    sameFingerprint: "The input fingerprint is the announced one.",
  },
  verifyHint:
    "Works the round out again from its inputs and seed, compares every cell of the result tables, and warns of anything hidden.",
  verifyNow: "Verify",
  compare: "Compare protocols",
  comparison: (lottery: number, moved: number) => `${figure(lottery)} in a lottery, ${figure(moved)} would move`,
  inLottery: "In lottery",
  wouldMove: "Would move",
  chosen: "(chosen)",
  picture: (option: string) =>
    `${option}: each category's applicants, cut into groups. The table of seats has the numbers.`,
  pictureHint: "Each bar is a category's line of applicants, best on the left, cut into groups. × missed the cut.",
  seatsByGroup: "Seats by category and group",
  seatsHint: "A fraction is a seat that the lottery decides.",
  whoMoves: "Who would move",
  otherChances: (groups: string | number) => `${groups}, with other chances`,
  audit: "Audit groups made elsewhere",
  groupColumn: "Roster column with the groups",
  auditHint: "For groups made by hand or last year. The findings go to the sheets Audit and Speeds.",
  auditNow: "Audit",
};
