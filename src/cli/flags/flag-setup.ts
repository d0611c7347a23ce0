import { groupBy } from "../../common/collections.ts";
import { CAPACITY_RULES } from "../../engine/groups/capacities.ts";
import { decide } from "../../intake/decide.ts";
import type { Decision, ReplySlot, Slot } from "../../intake/decisions.ts";
import type { Given } from "../../intake/recognise/roster-setup.ts";
import {
  CRITERION_USES,
  isList,
  namesAColumn,
  ODD_RESULTS,
  PARTICIPATIONS,
  type PlacementSetup,
  type Plan,
  type Setup,
  type SortColumn,
} from "../../intake/setup.ts";
import { fold } from "../../intake/values/spellings.ts";
import { isKind } from "../../intake/vocabulary.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import type { RoundFlags } from "./flags.ts";
import { withLetterFlags } from "./letter-flags.ts";
import { dividedAt, type PairReader } from "./pairs.ts";
import { withRuleFlags } from "./rule-flags.ts";

// Applies the flags that speak of columns and settings to a plan.

export function listOf(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function sortColumn(text: string, best: SortColumn["best"]): SortColumn {
  const [, header = text, direction] = /^(.*):(lowest|highest)$/.exec(text) ?? [];
  return { header, best: direction === "lowest" || direction === "highest" ? direction : best };
}

function orderIn({ rank, score }: RoundFlags): SortColumn | undefined {
  if (rank) return sortColumn(rank, "lowest");
  return score ? sortColumn(score, "highest") : undefined;
}

function noRows(count: string | undefined): boolean | undefined {
  return count === undefined ? undefined : count === "0";
}

function twoRows(count: string | undefined): boolean | undefined {
  return count === undefined ? undefined : count === "2";
}

/** What the flags tell about the roster before it is recognised. */
export function givenBy(flags: RoundFlags): Given {
  const order = orderIn(flags)?.header;
  const speaksOfRows = flags.category ?? order ?? flags.categoryFrom ?? flags.oneCategory ?? flags.unranked;
  let { layout } = flags;
  if (flags.rankColumns) layout ??= "rank-columns";
  if (speaksOfRows) layout ??= "rows";
  return {
    layout,
    noHeader: noRows(flags.headerRows),
    twoHeaderRows: twoRows(flags.headerRows),
    id: flags.id,
    category: flags.category,
    order,
  };
}

function criterionOf(value: string, pairs: PairReader, words: Words): Extract<Decision, { kind: "criterion" }> {
  const usePart = new RegExp(`=(${CRITERION_USES.join("|")})(:|$)`).exec(value);
  const [header, rest] = usePart?.index ? dividedAt(value, usePart.index) : pairs.read("--criterion", value);
  const use = CRITERION_USES.find((name) => name === usePart?.[1]);
  if (!use) throw new CommandError(commandWords(words).unknownUse(rest, CRITERION_USES), EXIT.usage);
  const named = rest.slice(use.length + 1);
  if (use === "closed-if") return { kind: "criterion", header, use, mark: named.trim() };
  if (!namesAColumn(use)) return { kind: "criterion", header, use };
  if (!isList(use)) return { kind: "criterion", header, use, of: (named || header).split(" or ") };
  // A colon with no column after it stands for the categories.
  return { kind: "criterion", header, use, of: rest === `${use}:` ? [] : [named || header] };
}

function criteriaIn({ criterion = [] }: RoundFlags, pairs: PairReader, words: Words): Decision[] {
  const criteria = [...new Set(criterion)].map((value) => criterionOf(value, pairs, words));
  const twice = [...groupBy(criteria, ({ header }) => fold(header)).values()].find(({ length }) => length > 1);
  if (twice) throw new CommandError(commandWords(words).criterionTwice(twice[0].header), EXIT.usage);
  return criteria;
}

function oneOf<Name extends string>(names: readonly Name[], flag: string, value: string, words: Words): Name {
  const name = names.find((known) => known === value);
  if (!name) throw new CommandError(commandWords(words).notOneOf(flag, value, names), EXIT.usage);
  return name;
}

function blockOf(value: string, pairs: PairReader, words: Words): Decision {
  const [title, part] = pairs.read("--block", value);
  const as = oneOf([...PARTICIPATIONS, "closed"] as const, "--block", part, words);
  return as === "closed" ? { kind: "closePart", title } : { kind: "block", title, as };
}

function columnDecisions(flags: RoundFlags): Decision[] {
  const headers: Record<Slot | ReplySlot, string | undefined> = {
    id: flags.id,
    category: flags.category,
    speed: flags.speed,
    tier: flags.tier || undefined,
    cost: flags.cost,
    programme: flags.programmeColumn,
    places: flags.places,
    choiceId: flags.choiceId,
    choiceOrder: flags.choiceOrder,
    rankingProgramme: flags.rankingProgramme,
    rankingRank: flags.rankingRank,
    rankingId: flags.rankingId,
    replyId: flags.replyId,
    reply: flags.replyColumn,
  };
  return Object.entries(headers).flatMap(([slot, header]) =>
    header === undefined ? [] : { kind: "column", slot: slot as keyof typeof headers, header },
  );
}

function rosterDecisions(flags: RoundFlags, pairs: PairReader, words: Words): Decision[] {
  const decisions: Decision[] = [];
  const order = orderIn(flags);
  if (order) decisions.push({ kind: "order", ...order });
  if (flags.unranked) decisions.push({ kind: "noRanks" });
  if (flags.categoryFrom) decisions.push({ kind: "categoryFrom", source: flags.categoryFrom });
  if (flags.oneCategory) decisions.push({ kind: "soleCategory", name: words.terms.everyone });
  if (flags.keepLatest) decisions.push({ kind: "latest", person: flags.keepLatest, time: flags.latestBy });
  for (const value of flags.sameColumn ?? []) {
    const [header, as] = pairs.read("--same-column", value);
    decisions.push({ kind: "sameColumn", header, as });
  }
  for (const [flag, values = []] of [
    ["--withdrawn", flags.withdrawn],
    ["--taking-part", flags.takingPart],
  ] as const) {
    for (const value of values) {
      const [header, text] = pairs.read(flag, value);
      decisions.push({ kind: "meaning", header, text, withdrawn: flag === "--withdrawn" });
    }
  }
  for (const value of flags.leaveOut ?? []) {
    const [header, text] = pairs.read("--leave-out", value);
    decisions.push({ kind: "leaveOut", header, text });
  }
  for (const value of flags.block ?? []) decisions.push(blockOf(value, pairs, words));
  if (flags.struckRows) decisions.push({ kind: "struckRows", as: flags.struckRows });
  for (const id of flags.twoPeople ?? []) decisions.push({ kind: "twoPeople", id });
  for (const name of flags.notRenamed ?? []) decisions.push({ kind: "notRenamed", name });
  for (const value of flags.renamed ?? []) {
    const [from, to] = pairs.read("--renamed", value);
    decisions.push({ kind: "renamed", from, to });
  }
  return decisions;
}

function otherDecisions(
  flags: RoundFlags,
  placement: PlacementSetup | undefined,
  pairs: PairReader,
  words: Words,
): Decision[] {
  const decisions = criteriaIn(flags, pairs, words);
  if (flags.choiceColumn ?? flags.choiceShape) {
    const shape = flags.choiceShape ?? placement?.choiceShape ?? "columns";
    decisions.push({ kind: "choices", shape, headers: flags.choiceColumn ?? placement?.choiceColumns ?? [] });
  }
  for (const value of flags.sameProgrammeColumn ?? []) {
    const [header, as] = pairs.read("--same-programme-column", value);
    decisions.push({ kind: "sameProgrammeColumn", header, as });
  }
  if (flags.choiceBest) decisions.push({ kind: "choiceBest", best: flags.choiceBest });
  if (flags.either) decisions.push({ kind: "either", headers: flags.either });
  if (flags.bothNeeded) decisions.push({ kind: "bothNeeded" });
  if (flags.seatEveryone) decisions.push({ kind: "seatEveryone" });
  if (flags.struckProgrammes) decisions.push({ kind: "struckProgrammes", as: flags.struckProgrammes });
  for (const value of flags.asMeant ?? []) {
    decisions.push({ kind: "meant", result: oneOf(ODD_RESULTS, "--as-meant", value, words) });
  }
  if (flags.keepCut) decisions.push({ kind: "keepCut" });
  const confirmed = [...(flags.confirm ?? []), ...(flags.rankColumns ? listOf(flags.rankColumns) : [])];
  if (confirmed.length > 0) decisions.push({ kind: "confirm", headers: confirmed });
  for (const name of flags.ignore ?? []) decisions.push({ kind: "ignore", name });
  if (flags.placement === false) decisions.push({ kind: "groupsOnly" });
  return decisions;
}

function withSettings(setup: Setup, flags: RoundFlags): Setup {
  const tieBreaks = flags.tieBreak?.map((text) => sortColumn(text, isKind(text, "rank") ? "lowest" : "highest"));
  return {
    ...setup,
    noHeader: noRows(flags.headerRows) ?? setup.noHeader,
    twoHeaderRows: twoRows(flags.headerRows) ?? setup.twoHeaderRows,
    order: tieBreaks && setup.order.length > 0 ? [setup.order[0], ...tieBreaks] : setup.order,
    rankColumns: flags.rankColumns ? listOf(flags.rankColumns) : setup.rankColumns,
    listRanks: flags.listRanks ?? setup.listRanks,
    carry: flags.carry ?? setup.carry.filter((header) => fold(header) !== fold(flags.id ?? "")),
    status: flags.status ?? setup.status,
    tieBreaker: flags.tieBreaker ? sortColumn(flags.tieBreaker, "lowest") : setup.tieBreaker,
    protocol: flags.protocol ?? setup.protocol,
    statistic: flags.statistic ?? (flags.statisticWeights ? "weighted" : setup.statistic),
    explanations: flags.explain ?? setup.explanations,
  };
}

function capacityRuleOf({ capacityRule }: Setup, flags: RoundFlags, words: Words): Setup["capacityRule"] {
  const rule = CAPACITY_RULES.find((name) => name === flags.capacities);
  const chosen = flags.capacities === undefined ? capacityRule : rule && { rule };
  if (flags.groups === undefined) return chosen;
  if (flags.capacities !== undefined && !rule) throw new CommandError(commandWords(words).groupsNeedRule, EXIT.usage);
  return { rule: chosen?.rule ?? "equal", groups: Number(flags.groups) };
}

/** "GPA", "GPA=2" or "Mark=1:lowest". */
function scoreIn(item: string, pairs: PairReader): PlacementSetup["scores"][number] {
  const { header: pair, best } = sortColumn(item.trim(), "highest");
  const [header, weight = "1"] = pairs.withOptionalAmount(pair.trim());
  return { header, weight, best: best === "lowest" ? best : undefined };
}

function withPlacementSettings(placement: PlacementSetup, flags: RoundFlags, pairs: PairReader): PlacementSetup {
  const { programmes, choiceTable } = placement;
  const scores = flags.orderBy?.split(",").map((item) => scoreIn(item, pairs));
  return {
    ...placement,
    scores: scores ?? placement.scores,
    programmes: programmes && {
      ...programmes,
      twoHeaderRows: twoRows(flags.programmeHeaderRows) ?? programmes.twoHeaderRows,
    },
    choiceTable: choiceTable && {
      ...choiceTable,
      twoHeaderRows: twoRows(flags.choiceHeaderRows) ?? choiceTable.twoHeaderRows,
    },
  };
}

export function withFlags(plan: Plan, flags: RoundFlags, pairs: PairReader, words: Words): Plan {
  const decisions = [
    ...columnDecisions(flags),
    ...rosterDecisions(flags, pairs, words),
    ...otherDecisions(flags, plan.setup.placement, pairs, words),
  ];
  const decided = decisions.reduce(decide, plan);
  const setup = withLetterFlags(withSettings(decided.setup, flags), flags);
  setup.capacityRule = capacityRuleOf(setup, flags, words);
  if (flags.capacities !== undefined) setup.seatsMadeFor = undefined;
  setup.placement &&= withPlacementSettings(setup.placement, flags, pairs);
  return withRuleFlags({ ...decided, setup }, flags, words);
}
