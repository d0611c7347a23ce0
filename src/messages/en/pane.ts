import { figure, someOf, type Tally } from "../shapes.ts";
import { counted } from "./grammar.ts";

export const pane = {
  product: "Priority Groups",
  purpose:
    "Merge applicants who are ranked only within their own category into fair priority groups, with as little lottery as possible.",
  privacy: "Your data stays in this workbook, and your own cells are never changed.",
  useMySheet: "Use my sheet",
  trySample: "Try a sample",
  grantsSample: "Sample: grants across disciplines",
  vaccinesSample: "Sample: vaccines, with overlapping categories",
  isSample: "This is a sample.",
  tryAgain: "Try again",
  stop: "Stop",
  back: "Back",
  showMore: (hidden: number) => `Show more (${figure(hidden)} left)`,
  counted: (label: string, count: number) => `${label} (${figure(count)})`,

  setupTitle: "Check the setup",
  makeGroups: "Make groups",
  applicantsHeading: "Applicants",
  notChosen: "not chosen",
  useSelection: "Use selected cells",
  createCells: "Create the cells",
  remove: "Remove",
  layout: "Shape of the roster",
  noColumn: "(none)",
  rankOrScore: "Rank or score",
  direction: (column: string) => `Order of ${column}`,
  rankColumns: "Columns that rank a category (1 is best)",
  understood: (applicants: number, categories: number, withdrawn: number) =>
    `${counted(applicants, "applicant")} in ${counted(categories, "category", "categories")}${withdrawn > 0 ? `, besides ${figure(withdrawn)} withdrawn` : ""}.`,
  top: "Top",
  weighted: (category: string, weight: string) => `${category} (weight ${weight})`,
  groupsHeading: "Groups",
  groupSizes: "Group sizes",
  fromCells: "From cells in the workbook",
  capacitiesHint: "A row or column of seats, best group first, with names beside them if you like.",
  groupCount: "Number of groups",
  groupCountHint: "Leave it blank for as many as the smallest category has applicants.",
  seats(capacities: number[], applicants: number) {
    const seats = capacities.reduce((sum, capacity) => sum + capacity);
    const short = applicants > seats ? ` ${counted(applicants - seats, "applicant")} will miss the cut.` : "";
    return `${counted(capacities.length, "group")} with ${counted(seats, "seat")}: ${new Set(capacities).size === 1 ? `${figure(capacities[0])} each` : someOf(capacities, 12)}.${short}`;
  },
  protocol: "Who counts as equal?",
  protocolHints: {
    proportional: "The 1st of 10 equals the 5th of 50, so larger categories get more seats.",
    uniform: "The 1st of 10 equals the 1st of 50, whatever the categories' sizes.",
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

  placement: (programmes: number | undefined) =>
    programmes === undefined ? "Place at programmes" : `Place at ${counted(programmes, "programme")}`,
  placeThem: "Also place applicants at programmes",
  programmesHint: "A table with Programme, Places and any criteria, such as Min GPA.",
  choiceColumns: "Roster columns that hold choices",
  choicesHint: "Only if choices are in a table of their own, with ID, Preference and Programme.",
  rankingsHint: "Optional: a table with Programme, Rank and ID.",
  scoresHint:
    "Inside a group, the highest weighted average of these scores chooses first. With none, a lottery sets the order.",
  score: (number: number) => `Score ${number}`,
  scoreWeight: (column: string) => `Weight of ${column}`,
  scoreRange: (column: string, lowest: number, highest: number) => `${column} runs from ${lowest} to ${highest}.`,

  resultTitle: "Results",
  recompute: "Recompute",
  changeSetup: "Change setup",
  resultSheets: "Result sheets",
  tally({ applicants, groups, withdrawn, missed, placed }: Tally) {
    const more = [
      ...(placed === undefined ? [] : [`${figure(placed)} placed`]),
      ...(missed > 0 ? [`${figure(missed)} missed the cut`] : []),
      ...(withdrawn > 0 ? [`${figure(withdrawn)} withdrawn and left out`] : []),
    ];
    return `${counted(applicants, "applicant")}, ${counted(groups, "group")}${more.length > 0 ? `: ${more.join(", ")}` : ""}.`;
  },
  changed: (count: number) =>
    count === 0 ? "Nobody's result changed." : `${counted(count, "change")} since the last run.`,
  notRun: "No groups have been made yet. Recompute makes them from the saved setup.",
  whatChanged: "What changed",
  stale: "The results are out of date",
  staleHint: "The inputs have changed. Recompute keeps the same seed.",
  unfinished: "The results are not finished",
  unfinishedHint: "Do not use them yet. Recompute finishes them, and keeps any draw.",
  editsKept: (sheet: string) => `A result sheet had been edited. That version is kept as "${sheet}".`,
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
  seedHint: "Any text that nobody could foresee, such as dice rolled in public.",
  makeSeed: "Make a seed",
  draw: "Draw",
  drawn: "The lottery is drawn. Seed:",
  drawAgain: "Draw again…",
  redrawTitle: "Replace the draw?",
  redrawWarning: "Results may change. Both draws and your reason stay listed on Record.",
  reason: "Reason",
  confirmRedraw: "Replace the draw",
  keepDraw: "Keep the draw",

  explain: "Explain a result",
  search: "ID or name",
  find: "Find",
  useSelectedRow: "Use selected row",
  noMatch: "No applicant matches.",
  verify: "Verify the results",
  verifyHint: "Works the round out again from its inputs and seed, and compares every cell of the result tables.",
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
