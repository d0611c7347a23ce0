import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { ReportSource } from "../../report/papers/report-lines.ts";
import { isStepPending } from "../jobs/follow-up.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { solve } from "../pipeline/solve.ts";
import type { Request } from "../saved/book.ts";
import { isSourceOf } from "../saved/fingerprints.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import { openSeason } from "../season/open-season.ts";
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

function afterOffers(request: Request, findings: Findings): Found | undefined {
  const { book, plan } = request;
  const open = openSeason(book, findings);
  if (!open) return undefined;
  if (isStepPending(request)) {
    findings.problem("stepBeforePapers");
    return undefined;
  }
  return { source: sourceAfterOffers(open, readPlan(book, plan, new Findings(findings.words)).inputs) };
}

function beforeOffers(
  { book, plan }: Request,
  last: NonNullable<Saved["last"]>,
  findings: Findings,
): Found | undefined {
  // What reading has to say was said by the run, or will be by the next.
  const { inputs } = readPlan(book, plan, new Findings(findings.words));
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
  const { last, writing, season } = request.book.saved ?? {};
  if (writing) findings.problem("unfinished");
  else if (!last) findings.problem("noResultForPapers");
  else if (last.isTrial) findings.problem("onlyTrial");
  if (!last || findings.blocked) return undefined;
  const found = season ? afterOffers(request, findings) : beforeOffers(request, last, findings);
  return found && { ...found, words: wordsFor(last.language) };
}
