import { figure } from "../shapes.ts";
import { counted, listed } from "./grammar.ts";

const ORDINAL_ENDINGS = ["th", "st", "nd", "rd"];

/** The words with which the pane leads: its stages, steps, questions and figures. */
export const guide = {
  help: "Help",
  helpPage: "help.html",
  stage: "Stage",
  stages: { setup: "Setup", draw: "Draw", final: "Final", offers: "Offers" },
  stageTitles: { setup: "Setting up", draw: "Waiting for the draw", final: "Final result", offers: "Offers sent" },
  notCurrent: "Waiting for a Recompute",
  outline: [
    "Check what was read from your sheets.",
    "Draw a lottery, if any applicants are tied.",
    "See the result, and make letters and reports.",
    "Record replies, and fill the vacant places.",
  ],

  steps: { applicants: "Applicants", groups: "Groups", programmes: "Programmes", order: "Order inside a group" },
  count: {
    problem: (count: number) => counted(count, "problem"),
    question: (count: number) => counted(count, "question"),
    warning: (count: number) => counted(count, "warning"),
    note: (count: number) => `${counted(count, "note")} on how your cells were read`,
  },
  resolve: (isProblem: boolean, count: number) =>
    isProblem ? `Fix ${counted(count, "problem")}` : `Answer ${counted(count, "question")}`,
  answer: "Answer",
  apply: "Apply",
  answered: "Answered",
  replaced: "No longer applies",
  settled: "Settled",
  answersKept: "Your earlier answers are kept.",
  startAgain: "Drop them",
  accept: (count: number): string => (count > 1 ? "Accept these warnings" : "Accept this warning"),
  accepted: "The warnings that you accepted stay hidden until their cause changes.",
  toCheck: (counts: string[]) => `${listed(counts)} to check`,
  where: (role: string, name: string): string =>
    ({
      roster: "Where are your applicants?",
      capacities: "How many seats does each group have?",
      programmes: "Where are your programmes?",
    })[role] ?? `Where are the cells for "${name}"?`,
  rosterHint: "Select any cell in their table. It needs each applicant's ID, category, and rank or score.",
  sizesHint: "Let a rule work it out:",
  rankedBy: ({ header, best }: { header: string; best: "lowest" | "highest" }) => `Ranked by ${header}, ${best} first.`,
  groupOptions: "Weights, speeds and ties",
  groupsOnly: "None: only groups are made.",
  programmes: (programmes: number, places: number, withCriteria: number) =>
    `${counted(programmes, "programme")} with ${counted(places, "place")}${withCriteria > 0 ? `; ${figure(withCriteria)} with criteria` : ""}.`,
  whoChoosesFirst: "Who chooses first inside a group?",
  orderHint: (tieBreaker: string | undefined) =>
    `With no score, ${tieBreaker === undefined ? "a lottery" : `"${tieBreaker}"`} decides, so the best applicant in a group may choose last.`,
  highestFirst: (column: string) => `Highest "${column}" first`,
  useNoScore: (tieBreaker: string | undefined) =>
    tieBreaker === undefined ? "Let a lottery decide" : `Let "${tieBreaker}" decide`,
  orderByScores(scores: { header: string; best?: "highest" | "lowest" }[]) {
    if (scores.length === 1) return `By ${scores[0].header}, ${scores[0].best ?? "highest"} first.`;
    const columns = scores.map(({ header, best }) => (best === "lowest" ? `${header} (low is good)` : header));
    return `By the weighted average of ${listed(columns)}.`;
  },
  orderWithoutScores: (tieBreaker: string | undefined) => `By ${tieBreaker ?? "lottery"}.`,

  tabs: { overview: "Overview", letters: "Letters", papers: "Papers", tools: "Tools" },
  seedNeeded: "Type a seed first, or press Make a seed.",
  placed: {
    served: "Placed",
    without: "Not placed",
    vacant: "Vacant places",
    chart: "Who got which choice",
    nth: (number: number) => `${number}${ORDINAL_ENDINGS[number] ?? "th"} choice`,
    later: "A later choice",
  },
  seated: {
    served: "In a group",
    without: "Missed the cut",
    vacant: "Empty seats",
    chart: "Applicants in each group",
    nth: (number: number) => `Group ${number}`,
    later: "Later groups",
  },
  undrawn: {
    certain: "Certain of their group",
    inLottery: "In the lottery",
    mustMiss: "Must miss the cut",
    missedAlready: "Certain to miss",
    chart: "Who is certain of which group",
  },
  otherProgrammes: "All other programmes",
  whatDrawDecided: "Groups that the lottery decided",
  freedPlace: (where: string) => `This freed a place: ${where}.`,
  freedSeat: (group: number) => `This freed a seat in group ${group}.`,
  notListed: (count: number) => `${figure(count)} more are not listed here. The sheets show everyone's result.`,
  nothing: "none",
  sendTitle: "Send offers?",
  nothingWritten: "Nothing has been written yet.",

  neededSheets: "The sheets that you need",
  neededHint: "To hand something out, make it under Letters or Papers. No other sheet needs printing.",
  tabGroups: {
    results: { title: "Results (blue tabs)", hint: "For your own work." },
    papers: { title: "Papers (orange tabs)", hint: "To print or send." },
    evidence: { title: "Evidence (grey tabs)", hint: "Keep them for anyone who checks the result." },
  },
  sheets: {
    assignment: "Each applicant's rank, position and group.",
    probabilities: "Each applicant's chance of each group, before the draw.",
    summary: "How many from each category are in each group.",
    lottery: "The ties that need a lottery, with their tickets.",
    outcomes: "Every way that the lottery could go.",
    placement: "Who goes where, and why not to a better choice.",
    programmes: "Places filled and vacant at each programme.",
    waiting: "Who is next for a place at each programme.",
    choices: "How many got their first choice, their second, and so on.",
    offers: "Who holds which offer now.",
    log: "Every reply and offer, in order.",
    changes: "Whose result changed after the latest edit.",
    record: "The settings, seed and fingerprints, for checking.",
    frozen: "Your inputs as they were when offers were sent.",
    audit: "What the audit of your own groups found.",
    speeds: "Speeds that give the audited groups.",
    report: "One page with the result, the exceptions and the settings.",
    letters: "Everyone's letter, ready for a mail merge in Word.",
    lists: "Who goes where, with a page for each partner.",
    public: "IDs, results and tickets, with no names, scores or categories. IDs can still identify people.",
  },
  papersHint: "A sheet that you make here is kept current. To stop that, delete it.",
  makeSheet: "Make sheet",
  openSheet: "Open sheet",
  copyOneList: "Copy one list",
  choose: "(choose)",
  copy: "Copy",
  copied: "Copied.",
  notCopied: "Copying is blocked here. Select the text, and press Ctrl+C.",
};
