import type { Area } from "../common/address.ts";
import { isSameRule } from "./leave-out.ts";
import { withMeanings } from "./meanings/decide-meanings.ts";
import { withArea, withParts } from "./plans.ts";
import type {
  CategorySource,
  ChoiceShape,
  CriterionColumn,
  LeaveOutRule,
  Meaning,
  PlacementSetup,
  Plan,
  SameColumn,
  Setup,
} from "./setup.ts";
import { includesName, sameName } from "./values/spellings.ts";
import type { Decision } from "./decisions.ts";

// How each answer changes a plan.

/** A source of categories has no header, so it is confirmed under this name. */
export function nameOfSource(source: CategorySource): string {
  return `[${source}]`;
}

const NO_PLACEMENT: PlacementSetup = { scores: [], choiceColumns: [] };

function without(names: string[] = [], removed: string[]): string[] {
  return names.filter((name) => !includesName(removed, name));
}

function confirming(setup: Setup, headers: string[]): Setup {
  return {
    ...setup,
    confirmed: [...without(setup.confirmed, headers), ...headers],
    ignored: setup.ignored && without(setup.ignored, headers),
  };
}

function withPlacement(setup: Setup, change: Partial<PlacementSetup>): Setup {
  return { ...setup, groupsOnly: undefined, placement: { ...NO_PLACEMENT, ...setup.placement, ...change } };
}

function withCategories(setup: Setup, source: Pick<Setup, "category" | "categoryFrom" | "soleCategory">): Setup {
  return { ...setup, category: undefined, categoryFrom: undefined, soleCategory: undefined, ...source };
}

function withReplyIds(setup: Setup, header: string, seenIn: string | undefined): Setup {
  const replyIds = [...without(setup.replyIds, [header]), header];
  if (seenIn === undefined) return { ...setup, replyIds };
  return { ...setup, replyIds, replyIdsSeenIn: [...without(setup.replyIdsSeenIn, [seenIn]), seenIn] };
}

function withColumn(setup: Setup, { slot, header, seenIn }: Extract<Decision, { kind: "column" }>): Setup {
  const { programmes = { criteria: [] }, choiceTable, rankings } = setup.placement ?? {};
  const criteria = programmes.criteria.filter((criterion) => !sameName(criterion.header, header));
  switch (slot) {
    case "id":
      return { ...setup, id: header };
    case "category":
      return withCategories(setup, { category: header });
    case "speed":
      return { ...setup, speed: header };
    case "tier":
      return { ...setup, tier: header };
    case "cost":
      return { ...setup, cost: header };
    case "programme":
      return withPlacement(setup, { programmes: { ...programmes, criteria, name: header } });
    case "places":
      return withPlacement(setup, { programmes: { ...programmes, criteria, places: header } });
    case "choiceId":
      return withPlacement(setup, { choiceTable: { ...choiceTable, id: header } });
    case "choiceOrder":
      return withPlacement(setup, { choiceOrder: header });
    case "rankingProgramme":
      return withPlacement(setup, { rankings: { ...rankings, programme: header } });
    case "rankingRank":
      return withPlacement(setup, { rankings: { ...rankings, rank: header } });
    case "rankingId":
      return withPlacement(setup, { rankings: { ...rankings, id: header } });
    case "replyId":
      return withReplyIds(setup, header, seenIn);
    case "reply":
      return { ...setup, replyColumns: [...without(setup.replyColumns, [header]), header] };
  }
}

function withChoices(setup: Setup, choiceShape: ChoiceShape, choiceColumns: string[]): Setup {
  const rowPerChoice = choiceShape === "rows" && !setup.placement?.choiceTable;
  return withPlacement({ ...setup, rowPerChoice: rowPerChoice || undefined }, { choiceShape, choiceColumns });
}

function withSameProgrammeColumn(setup: Setup, { header, as }: SameColumn): Setup {
  const { programmes = { criteria: [] } } = setup.placement ?? {};
  const sameColumns = [...(programmes.sameColumns ?? []), { header, as }];
  return withPlacement(setup, { programmes: { ...programmes, sameColumns } });
}

function withCriterion(setup: Setup, { header, use, of, mark }: CriterionColumn): Setup {
  const { programmes = { criteria: [] } } = setup.placement ?? {};
  const criteria = [...programmes.criteria];
  const index = criteria.findIndex((other) => sameName(other.header, header));
  if (index < 0) criteria.push({ header, use, of, mark });
  else criteria[index] = { header, use, of, mark };
  // What its ticks were said to mean under another use would hide them now.
  const becomesTicks = use === "closed-if" && index >= 0 && programmes.criteria[index].use !== use;
  const readAs = becomesTicks ? setup.readAs?.filter(({ column }) => !includesName([column], header)) : setup.readAs;
  return withPlacement({ ...setup, readAs }, { programmes: { ...programmes, criteria } });
}

function withMeaning(setup: Setup, { header, text, withdrawn }: Meaning): Setup {
  const isSame = (other: Meaning): boolean => sameName(other.header, header) && sameName(other.text, text);
  const others = (setup.meanings ?? []).filter((other) => !isSame(other));
  return { ...setup, meanings: [...others, { header, text, withdrawn }] };
}

function leavingOut(setup: Setup, { header, text }: LeaveOutRule): Setup {
  const others = (setup.leaveOut ?? []).filter((other) => !isSameRule(other, { header, text }));
  return {
    ...setup,
    leaveOut: [...others, { header, text }],
    ignored: setup.ignored && without(setup.ignored, [header]),
  };
}

function withCorrection(plan: Plan, correction: { from?: string; to: string }): Plan {
  const others = (plan.corrections ?? []).filter(({ to }) => to !== correction.to);
  return { ...plan, corrections: [...others, correction] };
}

/** A column that plays no part is no criterion, holds no choices and leaves nobody out. */
function ignoring(setup: Setup, name: string): Setup {
  const ignored = [...without(setup.ignored, [name]), name];
  const status = includesName([setup.status], name) ? undefined : setup.status;
  const leaveOut = setup.leaveOut?.filter(({ header }) => !sameName(header, name));
  const rest = { ...setup, ignored, status, leaveOut, rankColumns: without(setup.rankColumns, [name]) };
  if (!setup.placement) return rest;
  const { programmes, choiceColumns } = setup.placement;
  const criteria = programmes?.criteria.filter(({ header }) => !sameName(header, name)) ?? [];
  return withPlacement(rest, {
    choiceColumns: without(choiceColumns, [name]),
    programmes: programmes && { ...programmes, criteria },
  });
}

function decideSetup(
  setup: Setup,
  decision: Exclude<Decision, { kind: "addRoster" | "addProgrammes" | "range" | "renamed" | "notRenamed" }>,
): Setup {
  switch (decision.kind) {
    case "column": {
      const { slot, header } = decision;
      // What is said of a form's column settles nothing about a roster's column of the same name.
      const isOfReplies = slot === "replyId" || slot === "reply";
      return isOfReplies ? withColumn(setup, decision) : confirming(withColumn(setup, decision), [header]);
    }
    case "order": {
      const order = [{ header: decision.header, best: decision.best }, ...setup.order.slice(1)];
      return confirming({ ...setup, order, unranked: undefined }, [decision.header]);
    }
    case "noRanks":
      return { ...setup, order: [], unranked: true };
    case "categoryFrom":
      return confirming(withCategories(setup, { categoryFrom: decision.source }), [nameOfSource(decision.source)]);
    case "soleCategory":
      return withCategories(setup, { soleCategory: decision.name });
    case "sameColumn":
      return { ...setup, sameColumns: [...(setup.sameColumns ?? []), { header: decision.header, as: decision.as }] };
    case "meaning":
      return withMeaning(setup, decision);
    case "leaveOut":
      return leavingOut(setup, decision);
    case "protocol":
      return { ...setup, protocol: decision.protocol };
    case "bounds":
      return { ...setup, bounds: { ...setup.bounds, ...decision.bounds } };
    case "statistic":
      return { ...setup, statistic: decision.statistic };
    case "means":
      return withMeanings(setup, decision);
    case "block": {
      const others = (setup.blocks ?? []).filter(({ title }) => !sameName(title, decision.title));
      return { ...setup, blocks: [...others, { title: decision.title, as: decision.as }] };
    }
    case "leavePart":
      return decideSetup(setup, { kind: "block", title: decision.title, as: "not-eligible" });
    case "closePart":
      return { ...setup, closedParts: [...without(setup.closedParts, [decision.title]), decision.title] };
    case "struckRows":
      return { ...setup, struckRows: decision.as };
    case "struckProgrammes":
      return { ...setup, struckProgrammes: decision.as };
    case "groupCount":
      return { ...setup, capacityRule: { rule: setup.capacityRule?.rule ?? "equal", groups: decision.groups } };
    case "meant":
      return { ...setup, meant: [...new Set([...(setup.meant ?? []), decision.result])] };
    case "latest":
      return { ...setup, latest: { person: decision.person, time: decision.time } };
    case "choices":
      return confirming(withChoices(setup, decision.shape, decision.headers), decision.headers);
    case "sameProgrammeColumn":
      return withSameProgrammeColumn(setup, decision);
    case "choiceBest":
      return confirming(withPlacement(setup, { choiceBest: decision.best }), setup.placement?.choiceColumns ?? []);
    case "criterion":
      return confirming(withCriterion(setup, decision), [decision.header]);
    case "either":
      return withPlacement(setup, { either: decision.headers });
    case "bothNeeded":
      return withPlacement(setup, { either: [] });
    case "groupsOnly":
      return { ...setup, placement: undefined, groupsOnly: true };
    case "seatEveryone":
      return { ...setup, seatEveryone: true };
    case "keepCut":
      return { ...setup, seatEveryone: undefined, seatsMadeFor: undefined };
    case "confirm":
      return confirming(setup, decision.headers);
    case "twoPeople":
      return { ...setup, distinctIds: [...(setup.distinctIds ?? []), decision.id] };
    case "ignore":
      return ignoring(setup, decision.name);
  }
}

/** Parts that have no column of categories are taken to be one category each. */
function withFurtherPart(plan: Plan, area: Area): Plan {
  const { layout, category, categoryFrom, soleCategory } = plan.setup;
  const lacksCategories = layout === "rows" && (category ?? categoryFrom ?? soleCategory) === undefined;
  const setup: Setup = lacksCategories ? { ...plan.setup, categoryFrom: "sheet" } : plan.setup;
  return withParts({ ...plan, setup }, "roster", [area]);
}

export function decide(plan: Plan, decision: Decision): Plan {
  if (decision.kind === "addRoster" || decision.kind === "addProgrammes") {
    const { kind, area } = decision;
    const chosen = { ...plan, setup: confirming(plan.setup, [area.sheet]) };
    return kind === "addRoster" ? withFurtherPart(chosen, area) : withParts(chosen, "programmes", [area]);
  }
  if (decision.kind === "range") return withArea(plan, decision.role, decision.area);
  if (decision.kind === "bounds" && decision.area) {
    return withArea({ ...plan, setup: decideSetup(plan.setup, decision) }, "weights", decision.area);
  }
  if (decision.kind === "renamed") return withCorrection(plan, { from: decision.from, to: decision.to });
  if (decision.kind === "notRenamed") return withCorrection(plan, { to: decision.name });
  return { ...plan, setup: decideSetup(plan.setup, decision) };
}
