import * as v from "valibot";
import { CAPACITY_RULES } from "../../../engine/groups/capacities.ts";
import { PROTOCOLS, STATISTICS } from "../../../engine/problem.ts";
import {
  CATEGORY_SOURCES,
  CHOICE_SHAPES,
  CRITERION_USES,
  LAYOUTS,
  ODD_RESULTS,
  PARTICIPATIONS,
  PROGRAMME_STATES,
  type Setup,
} from "../../../intake/setup.ts";

// The stored form of a setup. intake/setup.ts says what each field means.

const text = v.string();
const header = v.optional(text);
const headers = v.array(text);
const flag = v.optional(v.boolean());
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const best = v.picklist(["lowest", "highest"]);
const sortColumn = v.object({ header: text, best });
const sameColumns = v.optional(v.array(v.object({ header: text, as: text })));
const criterion = v.object({
  header: text,
  use: v.picklist(CRITERION_USES),
  of: v.optional(headers),
  mark: v.optional(text),
});

const PLACEMENT = v.object({
  scores: v.array(v.object({ header: text, weight: text, best: v.optional(best) })),
  withoutScores: flag,
  choiceColumns: headers,
  choiceShape: v.optional(v.picklist(CHOICE_SHAPES)),
  choiceBest: v.optional(best),
  choiceOrder: header,
  either: v.optional(headers),
  programmes: v.optional(
    v.object({
      twoHeaderRows: flag,
      name: header,
      places: header,
      criteria: v.array(criterion),
      lastAllowedOnly: flag,
      sameColumns,
    }),
  ),
  choiceTable: v.optional(v.object({ id: header, twoHeaderRows: flag })),
  rankings: v.optional(v.object({ programme: header, rank: header, id: header })),
});

const ownText = v.optional(text);
const LETTERS = v.object({
  gift: ownText,
  opening: ownText,
  closing: ownText,
  signature: ownText,
  withoutWorking: flag,
});

// Every field of a setup must be listed, or saving would drop it.
const FIELDS = {
  layout: v.picklist(LAYOUTS),
  noHeader: flag,
  twoHeaderRows: flag,
  id: header,
  category: header,
  categoryFrom: v.optional(v.picklist(CATEGORY_SOURCES)),
  soleCategory: v.optional(text),
  order: v.array(sortColumn),
  unranked: flag,
  rankColumns: headers,
  listRanks: header,
  sameColumns,
  rowPerChoice: flag,
  carry: headers,
  status: header,
  ineligibleIsWithdrawn: flag,
  mergesInFirstRow: flag,
  closedParts: v.optional(v.array(text)),
  blocks: v.optional(v.array(v.object({ title: text, as: v.picklist(PARTICIPATIONS) }))),
  struckRows: v.optional(v.picklist(PARTICIPATIONS)),
  struckProgrammes: v.optional(v.picklist(PROGRAMME_STATES)),
  meant: v.optional(v.array(v.picklist(ODD_RESULTS))),
  leaveOut: v.optional(v.array(v.object({ header: text, text }))),
  meanings: v.optional(v.array(v.object({ header: text, text, withdrawn: v.boolean() }))),
  readAs: v.optional(v.array(v.object({ column: header, text, means: text }))),
  replyIds: v.optional(headers),
  replyIdsSeenIn: v.optional(v.array(text)),
  replyColumns: v.optional(headers),
  latest: v.optional(v.object({ person: text, time: header })),
  distinctIds: v.optional(v.array(text)),
  speed: header,
  tieBreaker: v.optional(sortColumn),
  protocol: v.picklist(PROTOCOLS),
  statistic: v.optional(v.picklist(STATISTICS)),
  tier: header,
  threshold: v.optional(v.union([v.pipe(v.number(), v.finite()), text])),
  cost: header,
  bounds: v.optional(v.object({ minimum: header, maximum: header, size: header })),
  capacityRule: v.optional(v.object({ rule: v.picklist(CAPACITY_RULES), groups: v.optional(count) })),
  seatsMadeFor: v.optional(count),
  seatEveryone: flag,
  explanations: v.boolean(),
  contacts: v.optional(v.object({ name: header, email: header })),
  letters: v.optional(LETTERS),
  placement: v.optional(PLACEMENT),
  groupsOnly: flag,
  confirmed: v.optional(headers),
  ignored: v.optional(headers),
  seen: v.optional(v.array(text)),
  accepted: v.optional(v.array(text)),
} satisfies Record<Exclude<keyof Setup, "isAfterOffers">, v.GenericSchema>;

export const SETUP = v.object(FIELDS);
