import { figure, type ByHand, type FrozenRule, type SeasonTally } from "../shapes.ts";
import { tabs } from "./sheets.ts";

// Offers, replies and vacancies.

const FROZEN_RULES: Record<FrozenRule, string> = {
  budget: "The budget",
  cost: "The choice of the column of costs",
  tier: "The choice of the column of tiers",
  threshold: "The threshold",
  minimum: "A category's minimum",
  maximum: "A category's maximum",
  size: "A category's size",
  speed: "The choice of the column of speeds",
  tieBreaker: "The choice of a column in place of the lottery",
};

/** A corrected id that a table other than the roster still has in its old form. */
export interface OldId {
  list: "ranking" | "excluded" | "choices";
  old: string;
  id: string;
}

const WITH_OLD_ID: Record<OldId["list"], { now: string; reopened: string }> = {
  ranking: { now: "The applicant keeps that rank", reopened: "would not be ranked here, and could lose the place" },
  excluded: { now: "The applicant stays ruled out", reopened: "would no longer be ruled out here" },
  choices: {
    now: "The applicant's choices stay as they were, and no change to them is read",
    reopened: "would lose these choices, and could lose the place",
  },
};

export const season = {
  headers: {
    step: "Step",
    line: "Line",
    time: "Time",
    event: "What happened",
    id: "ID",
    name: "Name",
    programme: "Programme or group",
    detail: "Detail",
    cause: "Read from",
    code: "Code",
    range: "Range",
    sheet: "Sheet",
    row: "Row",
    forms: "Formats",
    offer: "Offer",
    reply: "Reply",
    status: "Status",
    reserve: "Reserve number",
    waitsFor: "Still waiting for",
    late: "Late",
    exception: "Exception",
    replyBy: "Reply by",
  },
  events: {
    sent: "Offers sent",
    reopened: "Round reopened",
    accepted: "Accepted",
    declined: "Declined",
    stillWaiting: "Declined, still waiting",
    withdrawn: "Withdrew",
    late: "Applied late",
    places: "Places changed",
    choices: "New choices",
    decision: "Committee's decision",
    takenBack: "Offer taken back",
    offered: "Offered",
    gaveUp: "Moved up from",
    lapsed: "Lapsed",
    corrected: "Reply corrected",
    rejoined: "Reply corrected, waits again",
    listed: "New list",
    terms: "Criteria frozen",
    removed: "No longer in the round",
    budget: "Budget changed",
    offeredGroups: "Groups that are offers",
    deadline: "Reply by",
    newDeadline: "Reply-by date changed",
    row: "Row frozen",
    values: "Values frozen",
    contact: "Name or email corrected",
    renamed: "ID corrected",
    programmeRenamed: "Name corrected",
  },
  statuses: {
    accepted: "Accepted",
    declined: "Declined",
    withdrawn: "Withdrawn",
    lapsed: "Lapsed",
    noReply: "No reply yet",
    waiting: "Waiting",
    noOffer: "No offer",
  },
  yes: "Yes",
  offersStatus: "Who holds what now. Enter replies on their own sheet, then press Recompute.",
  logStatus: "Every step since offers were sent. Do not edit it: the next step is worked out from it.",
  frozenStatus: "Do not edit this sheet: every step after offers is worked out from it.",
  exception: (what: string, subject: string, reason: string) => `${what}${subject && ` (${subject})`}: ${reason}`,
  over: (count: number) => `${figure(count)} over its number`,
  trial: {
    title: (title: string) => `TRIAL: ${title}`,
    status: "TRIAL. This is not the result: the real draw will differ.",
    seed: "(hidden)",
  },
};

export const seasonPane = {
  title: "Offers",
  tally: ({ offers, accepted, waiting, left, lapsed = 0, vacant, over }: SeasonTally) =>
    `Offers held: ${figure(offers)}, of which ${figure(accepted)} accepted. Without an offer: ${figure(waiting)}. ` +
    `Declined or withdrawn: ${figure(left)}. ${lapsed > 0 ? `Lapsed: ${figure(lapsed)}. ` : ""}Vacant places: ${figure(vacant)}.` +
    (over > 0 ? ` Over their number: ${figure(over)}.` : ""),
  send: "Send offers",
  sendHint:
    "This freezes the groups and the order, so that no later change can take an offer away. It sends no mail: you tell the applicants.",
  confirmSend: "Freeze the round",
  sent: "The round is frozen. No mail was sent.",
  trial: "Try a trial draw",
  isTrial: "The sheets show a TRIAL draw. It cannot be sent, and the real draw will differ.",
  wouldChange: "What would change",
  wouldLose: "Who would lose the offer they hold",
  nobodyLoses: "Everyone would get the same offer again.",
  who: "Applicant",
  placesChange: (programme: string, before: number | undefined, after: number) =>
    `Places in ${programme}: ${before ?? 0} → ${after}`,
  programmeChange: (programme: string, what: string, detail?: string) =>
    `${programme}. ${what}${detail ? `: ${detail}` : ""}`,
  overNumber: (programme: string, held: number, places: number) =>
    `Over its number: ${programme} (offers ${figure(held)}, places ${figure(places)}).`,
  wouldReturn:
    "These applicants declined or let an offer lapse, and get a place again. To keep them out, mark them as withdrawn in the roster.",
  agree: "Write these changes",
  isNextRound: "Is this the next round?",
  goOn: "Go on with this round",
  cancel: "Change nothing",
  exceptions: "A committee's decision",
  reason: "Reason, for the record",
  show: "Show what would change",
  reopen: "Reopen the round",
  reopenHint:
    "Only for a real mistake. The round runs again from the inputs as they are now, with the same draw. Replies and decisions no longer count, so people who declined get places again. The present sheets are kept with the date in their names, and Record will always show this.",
  confirmReopen: "Reopen, and take these offers away",
  newRound: "Start a new round",
  newRoundHint:
    "Your setup stays. The results and Record are kept as plain sheets with the date in their names, and the next round gets its own draw.",
  confirmNewRound: "Keep the old results and start again",
  newRoundStarted: "The old results are kept as plain sheets. The next run starts a new round.",
};

export function toldByHand({ kind, id, programme, reason }: ByHand): string {
  const subject = [id, programme].filter((part) => part !== undefined).join(", ");
  return season.exception(season.events[kind], subject, reason);
}

export const seasonFindings = {
  offersSent: () =>
    "Offers have been sent, so the round cannot be drawn or set up differently. Reopen it with a reason, or start a new round.",
  noOffersYet: () => "No offers have been sent yet. Send them first.",
  onlyTrial: () => "The sheets show only a trial draw. Make the real draw first.",
  trialAfterDraw: () => "The real draw has been made, so there is nothing left to try.",
  drawBeforeOffers: () => "The lottery has not been drawn. Draw it with a seed before sending offers.",
  queueNeedsSeed: () =>
    "Some applicants are tied in the queue for vacancies. Give a seed to draw their order before sending offers.",
  lateNeedSeed: () => "Some late applicants are tied, and this round has no seed. Give one to draw their order.",
  recomputeBeforeOffers: () =>
    "The inputs have changed since the sheets were written. Recompute and look at the result before sending offers.",
  tooManyGroupsToOffer: () => "There are too many groups for everyone to queue for each. Use fewer groups.",
  seasonSheetDamaged: ({ kind, sheet = tabs[kind] }: { kind: "log" | "frozen"; sheet?: string }) =>
    `The sheet "${sheet}" has been changed or deleted, and the offers are calculated from it. Undo the change, or go back to an earlier version of the workbook.`,
  stepDiffers: ({ step }: { step: number }) => `Step ${step} of the log is not what the rule gives.`,
  stepChanged: () => "The workbook changed while you were looking, so nothing was written. These are the changes now.",
  rowGoneAfterOffers: ({ id }: { id: string }) =>
    `"${id}" is no longer on the roster, but keeps any offer. To free it, enter the reply Declined, or put the row back marked as withdrawn.`,
  backAfterWithdrawing: ({ id }: { id: string }) =>
    `"${id}" withdrew after offers were sent, and stays withdrawn although the roster no longer says so. If it was a mistake, use "Correct a reply".`,
  editedAfterOffers: ({ name }: { name: string }) =>
    `"${name}" was edited after offers were sent. That changes nothing unless the round is reopened.`,
  ruleChangedAfterOffers: ({ rule }: { rule: FrozenRule }) =>
    `${FROZEN_RULES[rule]} was changed after offers were sent. That changes nothing unless the round is reopened.`,
  settingsEditedAfterOffers: () =>
    "The protocol, weights or groups were edited after offers were sent. That changes nothing unless the round is reopened.",
  unreadableAfterOffers: () => "The inputs can no longer be read, so edits made after the offers cannot be listed.",
  exceptionNeedsReason: () => "Give a reason. It is saved with the round.",
  nothingToTakeBack: ({ id }: { id: string }) => `"${id}" holds no offer to take back.`,
  decisionForWithdrawn: ({ id }: { id: string }) => `"${id}" has withdrawn, and cannot be given a place.`,
  decisionListed: ({ step, byHand }: { step: number; byHand: ByHand }) => `Step ${step}. ${toldByHand(byHand)}`,
  correctionListed: ({ step, from, to }: { step: number; from: string; to: string }) =>
    `Step ${step}. "${from}" was corrected to "${to}".`,
  mayBeCorrection: ({ what, name, likes }: { what: "applicant" | "programme"; name: string; likes: string[] }) =>
    `The ${what === "applicant" ? "ID" : "programme"} "${name}" is new, and its row is like that of ${likes.map((like) => `"${like}"`).join(" or ")}, which has gone. Is it a correction? Nothing is offered until you say.`,
  nameTaken: ({ name, owner }: { name: string; owner: string }) =>
    `"${name}" stands for "${owner}" in this round's earlier steps, so nothing else can be called so. Write it differently, for example with a letter added.`,
  cannotRename: ({ from, to }: { from: string; to: string }) =>
    `"${from}" cannot be corrected to "${to}". The old ID or programme must be of this round and gone from your sheets, and the new one must stand there in its place.`,
  oldIdStands: ({ list, old, id }: OldId) =>
    `This cell still has "${old}", which was corrected to "${id}". ${WITH_OLD_ID[list].now}. Write "${id}" here too: until then the round cannot be reopened.`,
  oldIdBeforeReopening: ({ list, old, id }: OldId) =>
    `This cell still has "${old}", which was corrected to "${id}". In a reopened round, the applicant ${WITH_OLD_ID[list].reopened}. Write "${id}" here first.`,
  removedButHeld: ({ programme, ids }: { programme: string; ids: string[] }) =>
    `"${programme}" is no longer listed, so it makes no more offers. These applicants keep theirs unless you take them back: ${ids.join(", ")}.`,
  valueUnknown: ({ id, column }: { id: string; column: string }) =>
    `"${id}" has no value under "${column}" that can be read, so it counts as blank for the new choices.`,
  valuesFrozenNow: ({ column }: { column: string }) =>
    `"${column}" was missing or could not be read in some frozen rows. For those who now need it, this step freezes today's values.`,
  nobodyNamed: ({ name }: { name: string }) => `Nobody in this round has the ID or name "${name}".`,
  severalNamed: ({ name, ids }: { name: string; ids: string[] }) =>
    `Several applicants are called "${name}". Use an ID: ${ids.join(", ")}.`,
  unknownGroup: ({ name, groups }: { name: string; groups: string[] }) =>
    `"${name}" is not one of the groups that are offered: ${groups.slice(0, 10).join("; ")}${groups.length > 10 ? "; …" : "."}`,
  noReplyToCorrect: ({ id }: { id: string }) => `"${id}" has no reply that could be corrected.`,
  notReplyByDate: ({ text }: { text: string }) =>
    `"${text}" is not a date. Write the year, month and day, as in 2027-03-31.`,
  replyByPassed: ({ date }: { date: string }) =>
    `The reply-by date ${date} has passed, so these offers are overdue at once.`,
  offeredOnSending: ({ ids }: { ids: string[] }) =>
    `The result left room for the next on the reserve list, so these applicants get offers too: ${ids.join(", ")}.`,
  lateNeedsCost: ({ id }: { id: string }) =>
    `"${id}" has no cost, and the offers were made from a budget. Choose the budget and its column of costs again.`,
  stillMarkedWithdrawn: ({ id }: { id: string }) => `The roster still marks "${id}" as withdrawn. Clear that first.`,
  answerBeforeFreezing: ({ name }: { name: string }) =>
    `The criteria of the new programme "${name}" are about to be frozen. First answer the question about the programmes' columns.`,
  contactListed: ({ step, id }: { step: number; id: string }) =>
    `Step ${step}. The name or email of "${id}" was corrected.`,
  newDeadlineListed: ({ step, id, date }: { step: number; id: string; date: string }) =>
    `Step ${step}. The reply-by date of "${id}" was changed to ${date}.`,
  replyByUnused: () => "This step makes no offer, so the reply-by date is not used.",
  nothingOverdue: () => "No offer is past its reply-by date.",
  everyGroupOffered: ({ groups, last }: { groups: number; last: string }) =>
    `All ${groups} groups are offers${last && `, "${last}" too`}, and whoever accepts a later group waits for no better one. If the later groups are reserves, say how many groups are offers when you send them.`,
  offeredGroupsWithProgrammes: () => "In this round the programmes are offered, and not the groups.",
  badOfferedGroups: ({ groups }: { groups: number }) =>
    `The number of groups that are offers must be a whole number from 1 to ${groups}.`,
  stepBeforeLetters: () => "Some replies or edits have not been taken in, so a letter could be wrong. Recompute first.",
  mostlyNew: ({ added, applicants }: { added: number; applicants: number }) =>
    `${figure(added)} of ${figure(applicants)} applicants are new. If this is the next round, start a new round, or the old round's draw and offers will decide it.`,
};
