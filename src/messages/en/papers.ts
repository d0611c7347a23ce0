import { figure, someOf } from "../shapes.ts";
import { counted, listed, quoted } from "./grammar.ts";

// The committee report, the lists for partners and the list to publish.

/** The user's text may bring its own full stop. */
function ended(text: string): string {
  return /[.!?…]$/.test(text) ? text : `${text}.`;
}

const report = {
  headers: { number: "Number", outOf: "Out of", share: "Share" },
  status: (time: string) => `As it stood at ${time} UTC.`,
  seeSheet: (tab: string) => `See the sheet ${tab}.`,
  sentences: (sentences: string[]) => sentences.join(" "),

  result: "Result",
  stages: {
    trial: "TRIAL. This is not the result: the real draw will differ.",
    undrawn: "Not final: the lottery has not been drawn.",
    final: "Final. Offers have not been sent yet.",
    offers: "Offers have been sent. The numbers show who holds them now.",
  },
  seated: "In a group",
  notSeated: "Not in a group",
  undrawn: "Waiting for the lottery",
  left: "Declined or withdrew",
  lapsed: "Offer lapsed",
  accepted: (accepted: number, others: number) => `Accepted: ${figure(accepted)}. No reply yet: ${figure(others)}.`,
  whyUnplaced: (reason: string, count: number) => `${reason}: ${figure(count)}.`,
  unplacedReasons: {
    notPlaced: "Got none of their choices",
    noChoices: "Made no choices",
    missed: "Missed the cut",
    waiting: "On a waiting list",
    noOffer: "On no waiting list",
  },

  choices: "Choices met",
  choiceOrLower: (choice: number) => `Choice ${choice} or lower`,
  otherProgramme: "Another programme",
  otherProgrammeDetail: "From choices made after offers, or from a committee's decision.",
  groups: "Seats filled in each group",
  laterGroups: (first: number, last: number) => `Groups ${first} to ${last}`,

  placedByCategory: "Placed, by category",
  seatedByCategory: "In a group, by category",
  byCategory: "By category",
  categoriesChart: "Applicants in each category",
  overlap: "An applicant in several categories is counted in each.",
  otherCategories: (count: number) => `${figure(count)} smaller categories`,
  firstChoices: (count: number) => `First choice: ${figure(count)}.`,
  inGroups: (counts: number[]) =>
    `${counts.length > 1 ? `In groups 1 to ${counts.length}` : "In group 1"}: ${counts.map(figure).join(", ")}.`,

  vacancies: "Vacancies",
  vacantPlaces: "Vacant places",
  vacantSeats: "Vacant seats",
  otherProgrammes: (count: number) => `${figure(count)} other programmes`,

  exceptions: "Exceptions",
  noExceptions: "None",
  decisions: "Committee's decisions",
  takenBack: "Offers taken back",
  correctedReplies: "Replies corrected",
  removed: "No longer in the round",
  correctedIds: "IDs corrected",
  overfull: "More offers than places",
  redraws: "Lottery drawn again",
  edits: "Inputs edited after the draw",
  reopenings: "Round reopened",
  tieBreaker: "No lottery for ties",
  notEligible: "Not eligible, and left out",
  closed: "Programmes closed before offers",
  withdrewBefore: "Withdrew before offers",
  withdrewAfter: "Withdrew after offers",
  late: "Late applicants",
  placesChanged: "Places changed after offers",
  case: (id: string, programme: string, reason: string) => `${id}, ${programme}: ${reason}`,
  cases: (cases: string[]) => ended(cases.join("; ")),
  more: (count: number, tab: string) => `${figure(count)} more on the sheet ${tab}.`,

  settings: "Settings",
  method: "Method",
  rankedBy: "Rank in a category",
  order: (columns: { header: string; best: "lowest" | "highest" }[]) =>
    `By ${columns.map(({ header, best }) => `"${header}" (${best} first)`).join(", then ")}.`,
  groupCount: "Groups",
  seats: (seats: readonly number[], most: number) => ended(`Seats: ${someOf(seats.map(figure), most)}`),
  weights: "Favouring weights",
  weight: (name: string, weight: string) => `${name} × ${weight}`,
  insideGroup: "Order inside a group",
  byScores: (columns: string[], tieBreaker: string | undefined) => {
    const ties = tieBreaker === undefined ? "lottery" : `"${tieBreaker}"`;
    if (columns.length === 0) return `By ${ties} alone.`;
    return `By ${columns.length > 1 ? "the weighted average of " : ""}${listed(quoted(columns))}, highest first. Equal scores go by ${ties}.`;
  },
  negated: (columns: string[]) => `Low is good in ${listed(quoted(columns))}, so values there count with a minus sign.`,
  ownRankings: (count: number) =>
    `${counted(count, "programme uses its", "programmes use their")} own ranking instead.`,

  checking: "For checking",
  lateSeed: "Seed for late applicants",
};

const lists = {
  titleOfGroups: "Applicants by group",
  note: "Note",
  status: "Contains personal data. Please do not pass it on.",
  undrawn: "Not final: the lottery has not been drawn.",
  filled: (filled: number, places: number) => `${counted(filled, "applicant")} for ${counted(places, "place")}`,
  seatsFilled: (filled: number, seats: number) => `${counted(filled, "applicant")} for ${counted(seats, "seat")}`,
  nobody: "Nobody is on this list.",
};

const publicList = {
  orderTicket: "Order ticket",
  left: "No longer taking part",
  lapsed: "No longer taking part",
  drawnAs: "ID in the draw",
  // The status is one line across the page, so these must stay short.
  howToCheck:
    'A ticket is the SHA-256 of three lines: the seed, "group" (or "rank", "order") and the ID. In a tie, the lower goes first.',
  noLottery: "No lottery was needed.",
  idsIdentify: "IDs can still identify people.",
  idsArePersonal: "DO NOT PUBLISH: these IDs look like names or email addresses.",
};

export const papers = { report, lists, public: publicList };

export const paperFindings = {
  recomputeBeforePapers: () =>
    "The inputs have changed since the sheets were written. Recompute first, so that the papers agree with the result.",
  stepBeforePapers: () =>
    "There are replies or changes that the offers do not show yet. Recompute first, so that the papers include them.",
  noResultForPapers: () => "There is no result to make papers from yet. Recompute first.",
  idsIdentify: () =>
    "The list to publish has no names, but IDs can still identify people. Check your privacy rules before you publish it.",
  idsArePersonal: ({ id }: { id: string }) =>
    `The IDs look like names or email addresses, such as "${id}", so the list to publish shows who each person is. Do not publish it unless they have agreed. In the next round, use applicant numbers as IDs.`,
  unknownField: ({ typed }: { typed: string }) =>
    `${typed} is not a field, so the letters show it as it is. The fields are {name} and {reply-by}.`,
  lettersLackNames: ({ id }: { id: string }) =>
    `Where there is no name, as for "${id}", the ID stands for {name}. Choose the column of names, or fill it in.`,
  changesNeedOffers: () => "Offers have not been sent, so there is no step in which an outcome could change.",
  noSuchStep: ({ first, last }: { first: number; last: number }) =>
    `There is no such step. These offers have the steps ${first} to ${last}, as Log shows.`,
  nobodyChanged: ({ step }: { step: number }) =>
    `Nobody's outcome has changed in step ${step} or since, so there is no letter for it. If you have not written since an earlier step, choose that one.`,
  noSuchList: ({ name, names }: { name: string; names: string[] }) =>
    `There is no list for "${name}". Choose one of: ${someOf(names, 20, "; ")}.`,
};
