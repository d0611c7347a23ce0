import { sha256Hex } from "../../common/sha256.ts";
import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import { fold } from "../../intake/values/spellings.ts";
import { wordsFor } from "../../messages/index.ts";
import { missedGroup, type RoundResult } from "../../report/round-result.ts";
import { nameIn } from "../pipeline/contacts.ts";
import { awaitsConsent, type Consent, type Proposal } from "../pipeline/proposal.ts";
import { publicationOf } from "../pipeline/publication.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { solve } from "../pipeline/solve.ts";
import type { Request } from "../saved/book.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import { checkReason } from "../season/exceptions.ts";
import { withStep } from "../season/log.ts";
import { openSeason, type OpenSeason } from "../season/open-season.ts";
import { runRound, type RunOutput } from "./run.ts";

export interface ReopenRequest extends Request, Consent {
  time: string;
  reason: string;
}

function offerIn(round: RoundResult, id: string): string | undefined {
  if (round.placement) return round.placement.settled?.programmeOf(id);
  const group = round.result.group(id);
  return group === undefined || group === missedGroup(round) ? undefined : String(group);
}

/** Everyone whose offer a fresh run would not give her again. */
function losses({ season, frozen }: OpenSeason, inputs: Inputs, round: RoundResult): Proposal {
  const nameOf = nameIn(frozen, inputs);
  const moves = Array.from(season.held()).flatMap(([id, before]) => {
    const entry = entriesOf(inputs.roster, id)?.at(0);
    const after = entry && offerIn(round, entry.id);
    return fold(after ?? "") === fold(before) ? [] : { id, name: nameOf(id), before, after };
  });
  return { moves, places: [], isMostlyNew: false, key: sha256Hex(JSON.stringify(moves)) };
}

/** Sets the offers aside and runs the round again, for a real mistake. The draw stands. */
export function reopenRound(request: ReopenRequest): RunOutput {
  const { book, plan, time } = request;
  const findings = new Findings(wordsFor(request.language));
  const reason = checkReason(request.reason, findings);
  const open = openSeason(book, findings);
  const { inputs } = readPlan(book, plan, findings);
  const round = inputs && solve(inputs, seedOf(book.saved), findings);
  if (!open || !round || findings.blocked) return { findings: findings.list() };
  const proposal = losses(open, inputs, round);
  if (awaitsConsent(proposal, request)) return { findings: [], proposal };

  const history: Saved["history"] = [
    ...open.saved.history,
    { event: "reopen", time, inputs: open.saved.last!.inputs, reason },
  ];
  const unfrozen = { ...book, saved: { ...open.saved, season: undefined, history } };
  const run = runRound({ book: unfrozen, plan, language: request.language, papers: request.papers, time });
  if (!run.publication) return run;
  const logged = withStep(
    open.log,
    open.saved,
    { time, entries: [{ event: { kind: "reopened", reason } }] },
    open.words,
  );
  const next = { ...run.publication.saved, digests: open.saved.digests, log: logged.steps };
  return { ...run, proposal, publication: publicationOf(book, [...run.publication.sheets, logged.sheet], next) };
}
