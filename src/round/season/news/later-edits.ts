import { once } from "../../../common/collections.ts";
import { hasLeft, type Participant } from "../../../engine/offers/season.ts";
import type { Findings } from "../../../intake/findings.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { byGround, someOf } from "../../../intake/leave-out.ts";
import { type TestedColumn, testedColumns } from "../../../intake/programmes/row-values.ts";
import type { Entry, LeftOut } from "../../../intake/roster/entries.ts";
import { absentIds, entriesOf } from "../../../intake/roster/roster.ts";
import { sameName } from "../../../intake/values/spellings.ts";
import { applicationsById } from "../../../report/placement.ts";
import { offerName } from "../../../report/season-facts.ts";
import { criteriaFingerprint } from "../../saved/fingerprints.ts";
import { Register } from "../known/register.ts";
import type { OpenSeason } from "../open-season.ts";
import { type ColumnField, isSameEntry } from "./changed-rows.ts";
import { fieldsFromSameColumns, reportChangedSettings } from "./changed-settings.ts";
import { isSameList, lastListOf } from "./requests.ts";
import { Today } from "./today.ts";

// Edits to the inputs that come too late to count, such as a corrected grade. They are reported, and change nothing.

function hasOtherStanding(then: Entry[], now: Entry[], fields: ColumnField[]): boolean {
  return then.length !== now.length || !then.every((entry) => now.some((other) => isSameEntry(entry, other, fields)));
}

/** In the columns that some programme tests. A value that was not frozen cannot have been edited. */
function hasOtherValues(id: string, tested: TestedColumn[], register: Register, today: Today): boolean {
  const [then = [], now = []] = [register.rowOf(id)?.cells, today.rowOf(id)?.cells];
  return tested.some((column) => {
    const frozen = register.rows.valueIn(then, column);
    return frozen !== undefined && !sameName(String(frozen), String(today.rows.valueIn(now, column)));
  });
}

/** A list that a step has taken in is no such edit, nor is leaving off a programme that has gone. */
function hasOtherChoices(participant: Participant, { season, register }: OpenSeason, today: Today): boolean {
  const inRound = (list: readonly string[]): string[] => list.filter((programme) => !season.removed.has(programme));
  const then = inRound(lastListOf(participant, register));
  const now = inRound(today.listOf(participant.id) ?? then);
  // Release 2 did not keep the order of a new list, nor what it left out.
  const isOfRelease2 = participant.askedIn !== undefined && !participant.listed;
  if (isOfRelease2) return !participant.isLate && now.some((programme) => !then.includes(programme));
  return !isSameList(then, now);
}

function editFinder(open: OpenSeason, today: Today): (participant: Participant) => boolean {
  const { frozen, season, register } = open;
  const applications = once(() => frozen.placement && applicationsById(frozen.placement));
  const tested = testedColumns([...season.places.keys()].flatMap((programme) => register.criteriaOf(programme) ?? []));
  const fields = fieldsFromSameColumns(frozen, today.inputs);
  return (participant) => {
    const { id, isLate } = participant;
    if (frozen.placement && (!isLate || participant.listed) && hasOtherChoices(participant, open, today)) return true;
    if (today.isAsFrozen(participant)) return false;
    if (!isLate && hasOtherStanding(entriesOf(frozen.roster, id)!, today.entriesOf(id)!, fields)) return true;
    const scores = (isLate ? register.lateMarksOf(id) : applications()?.get(id))?.scores;
    const hasOtherScores = scores !== undefined && String(scores) !== String(today.applicationOf(id)?.scores ?? []);
    return hasOtherScores || hasOtherValues(id, tested, register, today);
  };
}

function reportApplicants(open: OpenSeason, today: Today, findings: Findings): void {
  const { season, register } = open;
  const absent = new Set(absentIds(today.inputs.roster).map((id) => register.ids.find(id)));
  const isEdited = editFinder(open, today);
  for (const participant of season.participants.values()) {
    const key = participant.id;
    const id = register.idOf(key);
    if (!today.isOnRoster(participant)) {
      if (!hasLeft(participant) && !absent.has(key)) findings.warning("rowGoneAfterOffers", { id });
    } else if (participant.settled === "withdrawn") {
      findings.warning("backAfterWithdrawing", { at: today.cellOf(key), id });
    } else if (isEdited(participant)) {
      findings.warning("editedAfterOffers", { at: today.cellOf(key), name: id });
    }
  }
}

/** Such a mark is no withdrawal, and takes nothing from anyone. Late applicants can get one too. */
function reportNotEligible({ season, register }: OpenSeason, { roster }: Inputs, findings: Findings): void {
  const isStaying = ({ id }: LeftOut): boolean => {
    const participant = season.participants.get(register.ids.find(id) ?? "");
    return participant !== undefined && !hasLeft(participant);
  };
  for (const { why, ids } of byGround(roster.leftOut.filter(isStaying))) {
    findings.warning("notEligibleAfterOffers", { why, ...someOf(ids) });
  }
}

function reportProgrammes({ season, register, round, words }: OpenSeason, today: Today, findings: Findings): void {
  for (const { key: id, name, places, criteria, at } of today.programmes() ?? []) {
    const frozen = register.criteriaOf(id);
    const isEdited =
      frozen && criteriaFingerprint({ id, places, criteria }) !== criteriaFingerprint({ id, places, criteria: frozen });
    if (isEdited) findings.warning("editedAfterOffers", { at, name });
  }
  for (const key of season.removed) {
    const holders = [...season.participants.values()].filter(({ offer }) => offer === key);
    const ids = holders.map(({ id }) => register.idOf(id));
    if (ids.length > 0) findings.warning("removedButHeld", { programme: offerName(round, register, key, words), ids });
  }
}

export function reportLaterEdits(open: OpenSeason, today: Today, findings: Findings): void {
  const current = today.inputs;
  reportApplicants(open, today, findings);
  reportNotEligible(open, current, findings);
  reportProgrammes(open, today, findings);
  reportChangedSettings(open.frozen, current, findings);
}
