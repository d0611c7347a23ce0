import { canonicalText } from "../../engine/ticket.ts";
import { Findings, problemsIn, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { byGround, someOf } from "../../intake/leave-out.ts";
import { absentIds } from "../../intake/roster/roster.ts";
import { wordsFor } from "../../messages/index.ts";
import type { LetterSource } from "../../report/letters/letter-source.ts";
import { letterWriter } from "../../report/letters/letter.ts";
import { recipients } from "../../report/letters/recipients.ts";
import { NOTHING_SINCE } from "../../report/season-facts.ts";
import { findBySelection, findByText, type Directory } from "../papers/look-up.ts";
import { seasonContacts } from "../papers/paper-sources.ts";
import { contactsIn, nameIn } from "../pipeline/contacts.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { leftOutFacts } from "../pipeline/sheets/result-sheets.ts";
import { solve } from "../pipeline/solve.ts";
import type { Request } from "../saved/book.ts";
import { inputFingerprint } from "../saved/fingerprints.ts";
import { checkSeed } from "../saved/history.ts";
import { seedOf } from "../saved/saved.ts";
import { stageOf, type StageAt } from "../saved/stage.ts";
import { openSeason } from "../season/open-season.ts";
import { workOutStep } from "../season/step.ts";
import type { Selection } from "../workbook/read-sheets.ts";

const MOST_SHOWN = 5;

export interface Explanations {
  findings: FindingGroup[];
  /** `text` is her letter, whose paragraphs are separated by a blank line. */
  matches: { id: string; details: string; text: string }[];
  more: number;
}

/** Text to search for, or a selected cell. */
export type Whom = string | Selection;

type ExplainRequest = Request & { whom: Whom; seed?: string };

/** A round that is ready to be asked about anyone. */
interface Explainable {
  source: LetterSource;
  directory: Directory;
  /** The roster as it is now, which is what a selected cell means. */
  current?: Inputs;
  /** The directory has ids as they are now, and the source as they were frozen. */
  keyOf?: (id: string) => string;
}

/** Her name, then whatever the carried columns add to it. */
function withName(name: string, carried: string): string {
  const parts = name.split(/,? /);
  const others = carried.split(", ").filter((value) => !value.split(" ").every((word) => parts.includes(word)));
  return [name, ...others].filter(Boolean).join(", ");
}

function openResult({ book, plan, language, seed }: ExplainRequest, findings: Findings): Explainable | undefined {
  if (seed !== undefined) checkSeed({ seed, reason: "" }, findings);
  const { inputs } = readPlan(book, plan, findings);
  const published = book.saved?.last?.inputs;
  // An explanation that disagrees with the published sheet must not go out to an applicant.
  if (inputs && published && published !== inputFingerprint(inputs)) findings.problem("inputsChanged");
  const round =
    inputs && !findings.blocked ? solve(inputs, seed ?? seedOf(book.saved), findings, wordsFor(language)) : undefined;
  if (!inputs || !round) return undefined;
  const { nameOf, emailOf } = contactsIn(inputs);
  const carriedOf = nameIn(inputs);
  const ids = recipients({ round }, absentIds(inputs.roster));
  const detailsOf = (id: string): string => withName(nameOf(id), carriedOf(id));
  return {
    source: { round, facts: { ...leftOutFacts(inputs), history: book.saved?.history }, nameOf },
    directory: { ids, detailsOf, emailOf },
    current: inputs,
  };
}

function openOffers(
  request: ExplainRequest,
  stage: StageAt<"offersSent">,
  findings: Findings,
): Explainable | undefined {
  const open = openSeason(request.book, stage, findings);
  if (!open) return undefined;
  const { frozen, round, season, register, saved } = open;
  // A letter of offer must not go to someone whose refusal stands on Replies.
  const step = workOutStep(open, { ...request, time: stage.last.time }, new Findings());
  if (!step || step.proposal) {
    findings.problem("stepBeforeLetters");
    return undefined;
  }
  const { current } = step;
  // Someone who was added since, and is not eligible, is in the roster alone.
  const withdrewBefore = new Set(frozen.roster.withdrawn);
  const addedSince = current.roster.leftOut.filter(({ id }) => !withdrewBefore.has(id));
  const facts = {
    ...leftOutFacts(frozen),
    history: saved.history,
    notEligible: byGround([...frozen.roster.leftOut, ...addedSince]),
  };
  const { nameOf, emailOf } = seasonContacts(open, current);
  const source = { round, season, known: register, lateSeed: saved.season.lateSeed, facts, nameOf };

  const ids = recipients(source, [...absentIds(frozen.roster), ...absentIds(current.roster)]).map(register.idOf);
  const keyOf = (id: string): string => register.ids.keyOf(id);
  const detailsOf = (id: string): string => withName(nameOf(keyOf(id)), register.labelOf(keyOf(id)));
  return { source, directory: { ids, detailsOf, emailOf: (id) => emailOf(keyOf(id)) }, current, keyOf };
}

function find(whom: Whom, { directory, current }: Explainable): string[] {
  if (typeof whom === "string") return findByText(whom, directory);
  const selected = new Set(current ? findBySelection(whom, current).map(canonicalText) : []);
  return directory.ids.filter((id) => selected.has(canonicalText(id)));
}

/** Says so wherever the letter is not the one that the workbook's sheets would give. */
function remarkOnDraw({ book: { saved }, seed }: ExplainRequest, remarks: Findings): void {
  const drawn = seedOf(saved);
  const given = seed === undefined ? undefined : canonicalText(seed);
  if (given === undefined) {
    if (saved?.last?.isTrial) remarks.note("explainsWithoutTrial");
  } else if (given !== (drawn ?? saved?.season?.lateSeed)) {
    if (saved?.season) remarks.warning("seedAfterOffers", { given });
    else if (drawn !== undefined) remarks.warning("explainsOtherDraw", { drawn, given });
  }
}

/** The office is told the reason that the letter leaves out. */
function remarkOnExceptions(ids: string[], { season, known = NOTHING_SINCE }: LetterSource, remarks: Findings): void {
  for (const id of ids) {
    const exception = season?.participants.get(id)?.exception;
    if (!exception) continue;
    const { kind, programme, reason } = exception;
    remarks.note("reasonLeftOut", {
      id: known.idOf(id),
      byHand: { kind, programme: known.programmeName(programme), reason },
    });
  }
}

/** The letter does not quote the office's own remark either. */
function remarkOnGrounds(ids: string[], source: LetterSource, remarks: Findings): void {
  for (const { why, ids: own } of source.facts?.notEligible ?? []) {
    const shown = ids.filter((id) => own.includes(id) && !source.season?.participants.has(id));
    if (shown.length > 0) remarks.note("notEligible", { why, ...someOf(shown) });
  }
}

export function explainRound(request: ExplainRequest): Explanations {
  const words = wordsFor(request.language);
  const findings = new Findings();
  const stage = stageOf(request.book.saved);
  const explainable =
    stage.name === "offersSent" ? openOffers(request, stage, findings) : openResult(request, findings);
  if (!explainable) return { findings: problemsIn(findings.list()), matches: [], more: 0 };

  const { source, directory, keyOf = (id) => id } = explainable;
  const found = find(request.whom, explainable);
  const shown = found.slice(0, MOST_SHOWN);
  const remarks = new Findings();
  remarkOnDraw(request, remarks);
  if (found.length > 1) remarks.warning("severalMatches", { count: found.length, shown: shown.length });
  remarkOnExceptions(shown.map(keyOf), source, remarks);
  remarkOnGrounds(shown.map(keyOf), source, remarks);

  const letterTo = letterWriter({ ...source, wording: request.plan.setup.letters }, words);
  const matches = shown.map((id) => ({ id, details: directory.detailsOf(id), text: letterTo(keyOf(id)) }));
  return { findings: remarks.list(), matches, more: found.length - shown.length };
}
