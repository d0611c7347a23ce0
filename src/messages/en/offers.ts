import { figure } from "../shapes.ts";
import { counted } from "./grammar.ts";

export const offers = {
  figures: {
    offers: "Hold an offer",
    waiting: "Have no offer",
    left: "Declined or withdrew",
    chart: "Where everyone stands",
  },
  due: "A Recompute is due",
  dueHint: "The offers do not show the latest replies or edits yet.",
  withheld: "Letters and papers could be wrong until then, so they are not shown.",
  waiting: "Waiting for the next Recompute",
  yourAnswers: "Your answers to questions",
  lateSeed: (seed: string) => `Seed for late applicants: ${seed}`,
  returns: "Who would get a place again",

  replies: "Replies",
  enterReply: "Enter a reply",
  repliesHint: "Enter as many as you have, then press Recompute. In Excel you can also type them on the sheet.",
  openReplies: "Open Replies",
  unanswered: "Offers that wait for a reply",
  noneUnanswered: "No offer waits for a reply.",
  replyBy: (date: string) => `Reply by ${date}`,
  wasDue: (date: string) => `Overdue: reply by ${date}`,
  told: (what: string) => `The next Recompute takes in: ${what}.`,

  replyByField: "Reply by (optional)",
  replyByHint: "For these offers. It is shown on Replies and in the letters. Nothing lapses by itself.",
  datePassed: "This date has passed, so these offers will be overdue at once.",
  overdue: (count: number) => `${counted(count, "offer")} overdue`,
  letLapse: "Let overdue offers lapse",

  whichGroups: "Which groups are offers?",
  whichGroupsHint: "The others are reserves, who wait for a free seat.",
  whichGroupsNeeded: "Say which groups are offers first.",
  onlyGroup: (name: string) => `Only ${name}`,
  groupsUpTo: (first: string, last: string, count: number) => `${first} ${count === 2 ? "and" : "to"} ${last}`,
  reserves: (names: string) => `Reserves, who wait for a free seat: ${names}.`,
  noReserves: "No group is a reserve. Whoever accepts a later group waits for no better one.",

  decision: "Decision",
  kinds: {
    decision: "Give a place",
    takenBack: "Take an offer back",
    corrected: "Give the offer back",
    rejoined: "Wait for it again",
  },
  searchHint: "Type to search",
  pickOne: "Pick one from the list.",
  nothingFound: "Nothing matches",
  moreFound: (count: number) => `${figure(count)} more. Type to narrow the list.`,
  correctReply: "Correct a reply",
  withdrawalToUndo: "This undoes the withdrawal. Clear it from the roster first.",
  correctHint:
    "For a reply or a withdrawal that was applied by mistake, or an offer that lapsed. Nobody else loses an offer.",
  toUndo: (reply: string, offer: string) => `To be undone: ${reply} (${offer})`,
  placeGone: (offer: string) => `${offer} has no free place now`,
  remedies: {
    corrected: "Give the offer back, beyond the number",
    rejoined: "Wait for it again, at the same turn as before",
  },
};
