import { cellLabel } from "../../common/address.ts";
import { Findings, problemsIn, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { listedMeanings } from "../../intake/meanings/listed.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { Confirmation } from "../../messages/shapes.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import type { Renamed } from "../../report/record.ts";
import { SHEET_KINDS, type Sheet, type SheetKind } from "../../report/sheet.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { sourceBeforeOffers } from "../papers/paper-sources.ts";
import { nameDigests, renamedSince } from "../pipeline/name-digests.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { OCCASIONAL, resultSheets, type Solved } from "../pipeline/sheets/result-sheets.ts";
import { solve } from "../pipeline/solve.ts";
import type { Book, Request } from "../saved/book.ts";
import { inputFingerprint, resultFingerprint } from "../saved/fingerprints.ts";
import { withAllOnRecord } from "../saved/recovery/draws-set-aside.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import { warnOfUnseen } from "../saved/seeds.ts";
import { digestOf } from "../saved/sheets/digests.ts";
import { resultTable, type ResultTable } from "../saved/sheets/result-tables.ts";
import { warnOfRetiredSheets } from "../saved/sheets/retired-sheets.ts";
import { stageFor } from "../saved/stage.ts";
import { openSeason } from "../season/open-season.ts";
import { type Announced, checkAnnounced } from "../verify/announced.ts";
import { checkDisplay } from "../verify/display/check-display.ts";
import { checkedSheets } from "../verify/display/checked-sheets.ts";
import { differencesIn, type Difference, type ExpectedTable } from "../verify/table-differences.ts";
import { listDecisions, recordsOf, replayedSheets, warnOfWhatIsNotTakenIn } from "../verify/verify-season.ts";
import { VERSION } from "../workbook/version.ts";

// Facts are always recomputed. Sentences that another version worded otherwise are held to the digests that it stored.

export interface Verification {
  findings: FindingGroup[];
  /** Present only if no difference was found. */
  confirmed?: Confirmation;
}

const NO_TABLE: ExpectedTable = { columns: [], rows: [] };

/** Columns that the user has added are no part of what was stored. */
function isAsStored(table: ResultTable, expected: ExpectedTable, digests: string[] = []): boolean {
  const ours = expected.columns.map(table.placeOf).filter((column) => column >= 0);
  const rows = [table.headers, ...table.rows.map(({ values }) => values)];
  const digestIn = (order: number[]): string =>
    digestOf([[table.title], ...rows.map((row) => order.map((column) => row[column]))]);
  // They were written in the order in which they stand, unless the user has since moved one.
  return [ours.toSorted((a, b) => a - b), ours].some((order) => digests.includes(digestIn(order)));
}

interface Checked {
  differences: Difference[];
  /** Its sentences are another version's. */
  reworded: boolean;
}

function checkTable({ saved }: Book, kind: SheetKind, table: ResultTable, expected: ExpectedTable): Checked {
  const differences = differencesIn(table, expected, "everything");
  if (differences.length === 0 || saved?.last?.version === VERSION) return { differences, reworded: false };
  const ofFacts = differencesIn(table, expected, "facts");
  // A changed fact is what the reader must hear of, and not every sentence that has since been reworded.
  if (ofFacts.length > 0) return { differences: ofFacts, reworded: false };
  const reworded = isAsStored(table, expected, saved?.digests[kind]);
  return { differences: reworded ? [] : differences, reworded };
}

function report(difference: Difference, findings: Findings): void {
  const { at } = difference;
  if (difference.kind === "columnMissing") {
    findings.problem("resultColumnMissing", { at, header: difference.header });
  } else if (difference.kind === "cell") {
    const { key, column, found, expected } = difference;
    findings.problem("cellDiffers", {
      at,
      key: String(key),
      column: column.header,
      found: String(found),
      expected: String(expected),
    });
  } else {
    findings.problem(difference.kind, { at, key: String(difference.key) });
  }
}

/** Where a rank or category on Assignment differs, it is more likely the roster that was changed. */
function reportRosterCell(difference: Difference, { inputs, round }: Solved, findings: Findings): void {
  if (difference.kind !== "cell") return;
  const { key, header } = difference.column;
  const isFromRoster = key === "rank" || key === "category" || round.rosterValues.some((one) => one.header === header);
  const entry = entriesOf(inputs.roster, String(difference.key))?.at(0);
  if (!entry || !isFromRoster) return;
  const column = key === "category" ? entry.categoryColumn : entry.rankColumn;
  const at = inputs.roster.table.ref(entry.row, column);
  findings.problem("rosterDiffers", { at, id: entry.id, published: cellLabel(difference.at) });
}

/** Returns whether any sheet has another version's sentences. Of two `sheets` of one kind, the first counts. */
function checkSheets(book: Book, solved: Solved & { sheets: Sheet[] }, wordsThen: Words, findings: Findings): boolean {
  let anyReworded = false;
  for (const kind of SHEET_KINDS.filter((candidate) => !OCCASIONAL.includes(candidate))) {
    const expected = solved.sheets.find((sheet) => sheet.kind === kind);
    const table = resultTable(book, kind);
    if (expected && !table) findings.problem("sheetMissing", { sheet: wordsThen.tabs[kind] });
    if (!table) continue;
    const { differences, reworded } = checkTable(book, kind, table, expected ?? NO_TABLE);
    anyReworded ||= reworded;
    for (const difference of differences) {
      report(difference, findings);
      if (kind === "assignment") reportRosterCell(difference, solved, findings);
    }
  }
  return anyReworded;
}

function solveAgain({ book, plan }: Request, wordsThen: Words, findings: Findings): Omit<Solved, "stamp"> | undefined {
  const { inputs } = readPlan(book, plan, findings);
  const round = inputs && solve(inputs, seedOf(book.saved), findings, wordsThen);
  return round && { inputs, round };
}

function warnOfSeeds(saved: Saved, cautions: Findings): void {
  for (const entry of withAllOnRecord(saved).history) {
    if (entry.event === "draw") warnOfUnseen(entry.seed, cautions);
    if (entry.event === "setAside") cautions.warning("drawSetAside", { seed: entry.seed, time: entry.time });
  }
  warnOfUnseen(saved.season?.lateSeed, cautions);
}

/** A run records a change of names. This finds one that no run has seen. */
function warnOfNewNames(saved: Saved, inputs: Inputs, cautions: Findings, except?: Renamed): void {
  if (seedOf(saved) === undefined) return;
  for (const whose of renamedSince(saved, inputs, nameDigests(inputs))) {
    if (whose !== except) cautions.warning("notAsShown", { kind: "renamed", whose });
  }
}

function countsIn(history: Saved["history"]): Pick<Confirmation, "draws" | "edits" | "renamings"> {
  const firstDraw = history.findIndex(({ event }) => event === "draw");
  const edits = history.flatMap((entry, index) =>
    entry.event === "edit" && firstDraw >= 0 && index > firstDraw ? entry : [],
  );
  const renamings = edits.filter(({ renamed }) => renamed !== undefined).length;
  return { draws: history.filter((entry) => "seed" in entry).length, edits: edits.length - renamings, renamings };
}

/** `cautions` are what a reader must hear even of a workbook whose values are right. */
function confirm(
  request: Request & { announced?: Announced },
  findings: Findings,
  cautions: Findings,
): Confirmation | undefined {
  const { book, onProgress } = request;
  const stage = stageFor("verify", book.saved, findings);
  const open = stage?.name === "offersSent" ? openSeason(book, stage, findings, { replaying: true }) : undefined;
  if (!stage || findings.blocked) return undefined;
  const { saved, last } = stage;
  const { history } = saved;

  const wordsThen = wordsFor(last.language);
  const first = open ? { inputs: open.frozen, round: open.round } : solveAgain(request, wordsThen, findings);
  if (!first) return undefined;

  onProgress?.(0.4);
  const fingerprints = { inputs: inputFingerprint(first.inputs), result: resultFingerprint(first.round) };
  const solved = { ...first, stamp: { ...last, ...fingerprints, history } };
  if (fingerprints.inputs !== last.inputs) findings.problem("inputsChanged");
  const comparisons = checkAnnounced(request, solved, findings, cautions);
  const current = open
    ? replayedSheets(open, request)
    : paperSheets(papersToKeep({ book }), () => sourceBeforeOffers(solved), wordsThen);
  const sheets = [...current, ...(resultSheets(solved, wordsThen, findings) ?? [])];
  onProgress?.(0.75);
  const reworded = checkSheets(book, { ...solved, sheets }, wordsThen, findings);
  if (open) listDecisions(open, findings);

  onProgress?.(0.85);
  const checked = checkedSheets(book, open ? [...sheets, ...recordsOf(open)] : sheets, first.round, wordsThen);
  const sheetNames = checkDisplay(request, checked, cautions);
  warnOfSeeds(saved, cautions);
  const inputsNow = open && warnOfWhatIsNotTakenIn(open, request, cautions);
  warnOfNewNames(saved, first.inputs, cautions);
  // After offers, a step logs each corrected name.
  if (inputsNow) warnOfNewNames(saved, inputsNow, cautions, "applicants");
  warnOfRetiredSheets(request, cautions);
  if (findings.blocked) return undefined;

  return {
    ...fingerprints,
    ...countsIn(history),
    ...sheetNames,
    ...comparisons,
    seed: seedOf(saved),
    // After offers, those given since then bear on late applicants and new choices.
    meanings: listedMeanings([...(first.inputs.setup.readAs ?? []), ...(saved.setup.readAs ?? [])]),
    wordedBy: reworded ? last.version : undefined,
    hasWarnings: cautions.list().some(({ severity }) => severity === "warning"),
  };
}

/**
 * Recomputes the round from its inputs and recorded seed, compares the result tables with it, and looks at how they are shown.
 * After offers it starts from the frozen inputs, and works out every step again.
 */
export function verifyRound(request: Request & { announced?: Announced }): Verification {
  const findings = new Findings();
  const cautions = new Findings();
  const confirmed = confirm(request, findings, cautions);
  const ofValues = request.book.saved?.season ? findings.list() : problemsIn(findings.list());
  return { findings: [...ofValues, ...cautions.list()], confirmed };
}
