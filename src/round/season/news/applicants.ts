import type { Claim } from "../../../engine/offers/limits.ts";
import { hasLeft, isCorrection } from "../../../engine/offers/season.ts";
import { overallOrder } from "../../../engine/placement/overall-order.ts";
import { absentIds } from "../../../intake/roster/roster.ts";
import type { ContactColumns } from "../../../intake/setup.ts";
import { NameList, sameName } from "../../../intake/values/spellings.ts";
import { unlessTieBreakerFails } from "../../pipeline/solve.ts";
import type { LateRow } from "../known/facts.ts";
import type { OpenSeason } from "../open-season.ts";
import { News } from "./news.ts";
import { Today } from "./today.ts";

// What the roster says of people that the season has not yet taken in.

export function findWithdrawals(news: News, today: Today): void {
  for (const id of today.inputs.roster.withdrawn) {
    const participant = news.find(id);
    if (!participant || hasLeft(participant)) continue;
    const isBeingUndone =
      participant.correction?.wasWithdrawal &&
      news.entries.some(({ event }) => isCorrection(event) && event.id === participant.id);
    if (isBeingUndone) news.findings.problem("stillMarkedWithdrawn", { id });
    else news.add({ kind: "withdrawn", id: participant.id });
  }
}

/** In the frozen score columns and their directions. Today's are matched by header, or else by their order. */
function scoresOf(id: string, { frozen }: OpenSeason, today: Today): number[] {
  const columnsNow = today.inputs.placement?.scoreColumns ?? [];
  const scores = today.applicationOf(id)?.scores ?? [];
  return (frozen.placement?.scoreColumns ?? []).map(({ header, best }, place) => {
    const found = columnsNow.findIndex((column) => sameName(column.header, header));
    const index = found < 0 ? place : found;
    const score = scores[index] ?? 0;
    return columnsNow[index]?.best === best ? score : 0 - score;
  });
}

function lateRow(id: string, open: OpenSeason, today: Today): LateRow {
  const entries = today.entriesOf(id)!;
  const [{ tieBreaker }] = entries;
  const isBelowThreshold = entries.every((entry) => entry.isBelowThreshold) || undefined;
  return {
    ...today.contactOf(id),
    ...today.rowOf(id)!,
    scores: scoresOf(id, open, today),
    tieBreaker,
    isBelowThreshold,
  };
}

/** Her category as the frozen bounds spell it. */
function claimOf(id: string, { open, findings }: News, today: Today): Claim | undefined {
  const hasBudget = open.frozen.problem.budget !== undefined;
  if (!open.season.limits && !hasBudget) return undefined;
  const [{ category, cost }] = today.entriesOf(id)!;
  if (hasBudget && cost === undefined) findings.problem("lateNeedsCost", { at: today.cellOf(id), id });
  const known = new NameList([...open.frozen.roster.categories.keys()]);
  return { category: known.find(category) ?? category, cost };
}

/** They form one more group behind everyone: by score, then by `order` ticket. */
export function findLateApplicants(news: News, today: Today, seed: string | undefined): void {
  const { open, findings } = news;
  const ids = today
    .strangers()
    .map(({ id }) => id)
    .filter((id) => !news.find(id));
  const rows = new Map(ids.map((id) => [id, lateRow(id, open, today)]));
  const late = Array.from(rows, ([id, { scores, tieBreaker }]) => ({ id, scores, tieBreaker, group: 1 }));
  const weights = open.frozen.placement?.scoreColumns.map(({ weight }) => weight) ?? [];
  const order = unlessTieBreakerFails(today.inputs, findings, () => overallOrder(late, weights, seed));
  if (order && !order.ids) findings.problem("lateNeedSeed");
  for (const id of order?.ids ?? []) {
    news.add({ kind: "late", id, claim: claimOf(id, news, today) }, today.cellOf(id));
    news.add({ kind: "row", id, row: rows.get(id)! }, today.cellOf(id));
  }
}

/** Release 2 took late applicants in without their rows. */
export function freezeEarlierLateRows(news: News, today: Today): void {
  const { season, register } = news.open;
  for (const { id, isLate } of season.participants.values()) {
    const lacksRow = isLate && !register.rowOf(id) && today.entriesOf(id);
    if (lacksRow) news.add({ kind: "row", id, row: lateRow(id, news.open, today) }, today.cellOf(id));
  }
}

/** A blank corrects nothing, since a roster may come back without its names, unless its column was chosen since. */
export function findCorrectedContacts(news: News, today: Today): void {
  const { season, register, frozen } = news.open;
  const absentAtFirst = absentIds(frozen.roster).filter((id) => !news.find(id));
  const mayDiffer = [...season.participants.values()].filter(
    (one) => !today.isAsFrozen(one) || register.loggedContactOf(one.id),
  );
  for (const id of [...mayDiffer.map((one) => one.id), ...absentAtFirst]) {
    const known = register.contactOf(id);
    if (!known) continue;
    const now = today.contactOf(id);
    const corrected = (part: keyof ContactColumns): string =>
      today.inputs.setup.contacts?.[part] === frozen.setup.contacts?.[part] ? now[part] || known[part] : now[part];
    const contact = { name: corrected("name"), email: corrected("email"), label: now.label || known.label };
    const isCorrected = contact.name !== known.name || contact.email !== known.email || contact.label !== known.label;
    if (isCorrected) news.add({ kind: "contact", id, contact }, today.cellOf(id));
  }
}
