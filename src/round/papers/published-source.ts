import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { ReportSource } from "../../report/papers/report-lines.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { solve } from "../pipeline/solve.ts";
import type { Request } from "../saved/book.ts";
import { isSourceOf } from "../saved/fingerprints.ts";
import { seedOf } from "../saved/saved.ts";
import { stageFor, type Run, type StageAt } from "../saved/stage.ts";
import { openSeason } from "../season/open-season.ts";
import { workOutStep } from "../season/step.ts";
import { sourceAfterOffers, sourceBeforeOffers } from "./paper-sources.ts";

// The result that the sheets show, worked out again for papers that are asked for between runs.

interface Published {
  source: ReportSource;
  /** Of the sheets, whatever language the user has chosen since. */
  words: Words;
  /** Missing after offers. */
  inputs?: Inputs;
}

type Found = Omit<Published, "words">;

function afterOffers(request: Request, stage: StageAt<"offersSent">, findings: Findings): Found | undefined {
  const open = openSeason(request.book, stage, findings);
  if (!open) return undefined;
  // What a step has to say will be said by Recompute.
  const step = workOutStep(open, { ...request, time: stage.last.time }, new Findings());
  if (step && !step.proposal)
    return { source: { ...sourceAfterOffers(open, step.current), wording: request.plan.setup.letters } };
  findings.problem("stepBeforePapers");
  return undefined;
}

function beforeOffers({ book, plan }: Request, last: Run, findings: Findings): Found | undefined {
  // What reading has to say was said by the run, or will be by the next.
  const { inputs } = readPlan(book, plan, new Findings());
  if (!inputs || !isSourceOf(inputs, last.source)) {
    findings.problem("recomputeBeforePapers");
    return undefined;
  }
  const round = solve(inputs, seedOf(book.saved), findings, wordsFor(last.language));
  const stamp = { ...last, history: book.saved!.history };
  return round && { source: sourceBeforeOffers({ inputs, round, stamp }), inputs };
}

/** Undefined, with a problem, if papers would not agree with the sheets. A trial's seed is gone, so it has none. */
export function publishedSource(request: Request, findings: Findings): Published | undefined {
  const stage = stageFor("makePapers", request.book.saved, findings);
  if (!stage) return undefined;
  const { last } = stage;
  const found =
    stage.name === "offersSent" ? afterOffers(request, stage, findings) : beforeOffers(request, last, findings);
  return found && { ...found, words: wordsFor(last.language) };
}
