import type { Participant } from "../../../engine/offers/season.ts";
import { type Criterion, isEligible } from "../../../engine/placement/criteria.ts";
import { type PlainRow, testedColumns } from "../../../intake/programmes/row-values.ts";
import { someoneMissed } from "../../../report/letters/outcome.ts";
import { Register } from "../known/register.ts";
import { News } from "./news.ts";
import { Today } from "./today.ts";

// A second round: someone with no offer gives a new list, which replaces her old one.

/** Release 2 logged only the requests that counted. */
export function lastListOf({ id, listed, askedIn }: Participant, register: Register): readonly string[] {
  return listed ?? [...new Set([...register.firstListOf(id), ...(askedIn?.keys() ?? [])])];
}

export function isSameList(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((programme, index) => programme === second[index]);
}

/** Where her frozen row lacks a column or cannot be read there, today's value is frozen now. */
function freezeValuesFor(news: News, today: Today, id: string, criteria: Criterion[]): void {
  const { register } = news.open;
  const at = today.cellOf(id);
  const frozenCells = register.rowOf(id)!.cells;
  const unknown = testedColumns(criteria).filter((tested) => register.rows.valueIn(frozenCells, tested) === undefined);
  const cells: PlainRow = [];
  for (const tested of unknown) {
    const { column } = tested;
    const value = today.rows.valueIn(today.rowOf(id)!.cells, tested);
    if (value === undefined) {
      news.findings.warning("valueUnknown", { at, id: register.idOf(id), column });
    } else {
      news.findings.note("valuesFrozenNow", { column });
      cells.push([column, value]);
    }
  }
  if (cells.length > 0) news.add({ kind: "values", id, cells }, at);
}

function replaceList(news: News, today: Today, participant: Participant, list: string[]): void {
  const { register } = news.open;
  const { id, wants } = participant;
  const last = lastListOf(participant, register);
  if (isSameList(list, last)) return;

  const mayAskFor = (programme: string): boolean => {
    const criteria = register.criteriaOf(programme) ?? [];
    if (criteria.length === 0) return true;
    freezeValuesFor(news, today, id, criteria);
    return isEligible(register.credentialsOf(id, criteria)!, { criteria });
  };
  // What she declined or lost is not asked for again merely by staying on her list.
  const choices = list.filter(
    (programme) => wants.includes(programme) || (!last.includes(programme) && mayAskFor(programme)),
  );
  news.add({ kind: "listed", id, choices: list }, today.cellOf(id));
  if (!isSameList(choices, wants)) news.add({ kind: "choices", id, choices }, today.cellOf(id));
}

/** With programmes, only those within the cut can ask. With none, a late applicant or a new group means more to wait for. */
export function findNewChoices(news: News, today: Today): void {
  const { round, season, register } = news.open;
  const turns = round.placement?.settled?.turnOf;
  const groups = [...season.places.keys()];
  const listOf = ({ id, isLate, declinedOffer }: Participant): string[] | undefined => {
    const isBelowThreshold = isLate
      ? register.lateMarksOf(id)?.isBelowThreshold
      : round.result.band(id) === "threshold";
    if (isBelowThreshold) return undefined;
    if (!turns) return declinedOffer === undefined ? groups : undefined;
    const isWithinCut = isLate ? !someoneMissed(round) : turns.has(id);
    return isWithinCut ? today.listOf(id) : undefined;
  };
  for (const participant of season.participants.values()) {
    const list = participant.offer === undefined && !participant.settled ? listOf(participant) : undefined;
    if (list) replaceList(news, today, participant, list);
  }
}
