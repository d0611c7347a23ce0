import { contains, overlaps, type Area } from "../../common/address.ts";
import { refIn, type Grid } from "../../common/grid.ts";
import { decide } from "../../intake/decide.ts";
import { Findings } from "../../intake/findings.ts";
import { inUse, withoutTable, withParts, withSoleArea } from "../../intake/plans.ts";
import { asMeant } from "../../intake/recognise/as-meant.ts";
import { withFormat1Columns } from "../../intake/recognise/format-1.ts";
import { unheard } from "../../intake/recognise/profile.ts";
import { withPlacementRecognised, withRosterRecognised } from "../../intake/recognise/propose.ts";
import { regionsOf } from "../../intake/regions.ts";
import { replyIdAnswers } from "../../intake/replies/seen-in.ts";
import {
  type Areas,
  EMPTY_SETUP,
  hasBudget,
  type PartedRole,
  partsOf,
  type Plan,
  rangesIn,
  type Role,
  roleOf,
} from "../../intake/setup.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { guessPlan } from "../../round/jobs/propose.ts";
import type { Request } from "../../round/saved/book.ts";
import { savedPlan } from "../../round/saved/in-workbook.ts";
import { lostRoundRefusal } from "../../round/saved/recovery/notices.ts";
import { openSource, type Source } from "../files/open-source.ts";
import { withBoundFlags } from "../flags/bound-flags.ts";
import { FlagRanges, type GivenMeanings, type NamedRanges } from "../flags/flag-ranges.ts";
import { givenBy, withFlags } from "../flags/flag-setup.ts";
import type { RoundFlags } from "../flags/flags.ts";
import { PairReader } from "../flags/pairs.ts";
import { withThresholdFlag } from "../flags/rule-flags.ts";
import { warnOfUnmatchedFlags } from "../flags/unmatched-flags.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { noteGuesses } from "../terminal/notes.ts";

/** A file and flags, turned into what the pane would have. */
export interface Opened extends Request {
  source: Source;
  /** Sheets that the output workbook must gain or replace, so that it holds every input: from flags and text files. */
  added: Grid[];
  /** What to call an added sheet in messages: its flag or file. */
  labels: Map<string, string>;
  files: string[];
  /** What --replies names. */
  newReplies?: Grid;
  pairs: PairReader;
  findings: Findings;
}

const PLACEMENT_ROLES: Role[] = ["programmes", "choices", "rankings"];
const PLACEMENT_FLAGS = [
  "programmes",
  "addProgrammes",
  "programmeColumn",
  "places",
  "criterion",
  "choices",
  "choiceColumn",
  "choiceShape",
  "choiceBest",
  "rankings",
  "orderBy",
] as const;

/** The saved plan with the ranges that flags name in place of its own. */
function savedPlanWith(saved: Plan, named: Areas, grids: Grid[], flags: RoundFlags): Plan {
  let plan = { ...saved, setup: withFormat1Columns(saved.setup, regionsOf(grids, saved.areas, unheard())) };
  for (const [range, area] of rangesIn(named)) {
    plan = withSoleArea(plan, roleOf(range)!, area);
    const replaced = rangesIn(saved.areas).filter(([other]) => roleOf(other) === range);
    for (const [, old] of replaced) plan = withoutTable(plan, old);
  }
  const given = givenBy(flags);
  if (given.layout && given.layout !== plan.setup.layout) plan = withRosterRecognised(grids, plan, given);
  const replacedTables = PLACEMENT_ROLES.filter((role) => named[role]);
  return plan.setup.placement && replacedTables.length > 0
    ? withPlacementRecognised(grids, plan, replacedTables)
    : plan;
}

function withMoreParts(start: Plan, role: PartedRole, areas: Area[]): Plan {
  const kind = role === "roster" ? "addRoster" : "addProgrammes";
  return areas.reduce((plan, area) => {
    const isThere = partsOf(role, plan.areas).some(([, part]) => overlaps(part, area));
    return decide(plan, isThere ? { kind: "confirm", headers: [area.sheet] } : { kind, area });
  }, start);
}

function asksForPlacement(flags: RoundFlags): boolean {
  return PLACEMENT_FLAGS.some((flag) => flags[flag] !== undefined);
}

/** The saved plan or else a proposed one, with all that the flags say. */
function planFor(
  source: Source,
  grids: Grid[],
  { areas, moreRoster, moreProgrammes }: NamedRanges,
  flags: RoundFlags,
  pairs: PairReader,
  words: Words,
): Plan {
  const known = areas.programmes
    ? withParts({ setup: EMPTY_SETUP, areas, lost: [] }, "programmes", moreProgrammes).areas
    : areas;
  const first = source.saved
    ? savedPlanWith(savedPlan(source.saved, source.names), areas, grids, flags)
    : guessPlan({ grids, areas: known, ...givenBy(flags), ignored: flags.ignore });
  let plan = withMoreParts(withMoreParts(first, "roster", moreRoster), "programmes", moreProgrammes);
  // Further programmes may bring columns of their own, and show more columns to be choices.
  const hasNewProgrammes = !source.saved && !areas.programmes && moreProgrammes.length > 0;
  if (hasNewProgrammes || (!plan.setup.placement && asksForPlacement(flags)))
    plan = withPlacementRecognised(grids, plan, PLACEMENT_ROLES);
  plan = inUse(withFlags(plan, flags, pairs, words));
  const hasCapacities = plan.setup.capacityRule !== undefined || plan.areas.capacities !== undefined || hasBudget(plan);
  // A missing roster or a deleted range is reported first, with the other problems.
  if (!hasCapacities && plan.areas.roster && plan.lost.length === 0) {
    if (source.lost) throw lostRoundRefusal(source.lost);
    throw new CommandError(commandWords(words).capacitiesNeeded, EXIT.usage);
  }
  return plan;
}

/** A table of meanings must not be taken for a roster or for choices. */
function withoutTableOf({ area }: GivenMeanings, grids: Grid[]): Grid[] {
  if (!area) return grids;
  const blanked = (grid: Grid): Grid => {
    const isInside = (row: number, column: number): boolean => contains(area, refIn(grid, row, column));
    return { ...grid, cells: grid.cells.map((cells, i) => cells.map((cell, j) => (isInside(i, j) ? "" : cell))) };
  };
  return grids.map((grid) => (grid.sheet === area.sheet ? blanked(grid) : grid));
}

/** They are added to those that the workbook has saved. */
function withGivenMeanings(plan: Plan, { meanings, area }: GivenMeanings): Plan {
  const decided = meanings.length > 0 ? decide(plan, { kind: "means", meanings }) : plan;
  return area ? withoutTable(decided, area) : decided;
}

/** --reply-id speaks of the table at hand, and not of a later one with the same header. */
function withReplyIdsOf(replies: Grid | undefined, plan: Plan, { replyId }: RoundFlags): Plan {
  return replies && replyId !== undefined ? replyIdAnswers(replyId, replies).reduce(decide, plan) : plan;
}

export async function openRound(file: string, flags: RoundFlags): Promise<Opened> {
  const findings = new Findings();
  const source = await openSource(file, flags, findings, wordsFor(flags.language ?? "en"));
  const { saved, results, repliesSheet, isFrom1904 } = source;
  const language = flags.language ?? saved?.last?.language ?? saved?.earlierLanguage ?? source.lost?.language ?? "en";
  const words = wordsFor(language);
  const ranges = new FlagRanges(source, flags, words, findings);
  const named = await ranges.named();
  const newReplies = await ranges.replies();
  const given = await ranges.meanings();
  const recognisable = asMeant(withoutTableOf(given, ranges.grids()), [
    ...(saved?.setup.readAs ?? []),
    ...given.meanings,
  ]);
  // A name that has since been corrected stands only on the result sheets.
  const pairs = new PairReader([...ranges.grids(), ...Object.values(results)], words);
  const planned = withGivenMeanings(planFor(source, recognisable, named, flags, pairs, words), given);
  const replies = newReplies ?? source.grids.find(({ sheet }) => sheet === repliesSheet);
  const answered = withReplyIdsOf(replies, withThresholdFlag(planned, flags, words), flags);
  const plan = await withBoundFlags(answered, { source, flags, words, ranges });
  const grids = ranges.grids();
  warnOfUnmatchedFlags(flags, grids, pairs, findings);
  if (!saved && plan.areas.roster) noteGuesses(plan, flags, findings);
  return {
    source,
    language,
    findings,
    plan,
    book: { grids, results, saved, repliesSheet, isFrom1904 },
    newReplies,
    pairs,
    added: source.workbook ? ranges.added : grids,
    labels: ranges.labels,
    files: [file, ...ranges.files],
  };
}
