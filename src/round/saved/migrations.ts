import * as v from "valibot";

// One step for each released format, from what it stored to what the next one stores.

const STORED = v.looseObject({ format: v.number() });
type Stored = v.InferOutput<typeof STORED>;

const WITH_SETUP = v.looseObject({ setup: v.unknown() });
const WITH_CRITERIA = v.looseObject({
  placement: v.looseObject({ programmes: v.looseObject({ criteria: v.array(v.looseObject({ use: v.string() })) }) }),
});

/** A season keeps a setup of its own. */
function withEachSetup(stored: Stored, change: (setup: unknown) => unknown): Stored {
  const { setup, season } = stored;
  const changed = { ...stored, setup: change(setup) };
  return v.is(WITH_SETUP, season) ? { ...changed, season: { ...season, setup: change(season.setup) } } : changed;
}

function keepingLastAllowed(setup: unknown): unknown {
  if (!v.is(WITH_CRITERIA, setup)) return setup;
  const { programmes } = setup.placement;
  if (programmes.criteria.filter(({ use }) => use === "allowed").length < 2) return setup;
  return { ...setup, placement: { ...setup.placement, programmes: { ...programmes, lastAllowedOnly: true } } };
}

const WITH_STATUS = v.looseObject({ status: v.string() });

/** Its Record counts a disqualified applicant among the withdrawn, and must go on verifying. */
function keepingStatuses(setup: unknown): unknown {
  return v.is(WITH_STATUS, setup) ? { ...setup, ineligibleIsWithdrawn: true } : setup;
}

const WITH_LOG = v.looseObject({ log: v.array(v.looseObject({})) });

/** A step is replayed by the rules of the release that made it. */
function markingSteps(stored: Stored): Stored {
  return v.is(WITH_LOG, stored)
    ? { ...stored, log: stored.log.map((step) => ({ ...step, isOfRelease2: true })) }
    : stored;
}

function keepingMerges(setup: unknown): unknown {
  return v.is(v.looseObject({}), setup) ? { ...setup, mergesInFirstRow: true } : setup;
}

const FROM_FORMAT: Partial<Record<number, (stored: Stored) => Stored>> = {
  // The columns that format 1 did not store need the cells, so `intake/recognise/format-1.ts` finds them on each run.
  1: (stored) => ({ ...stored, format: 2 }),
  // Format 3 only adds. A round that lacks what it adds has a reading that nobody has confirmed.
  2: (stored) => ({
    ...withEachSetup(markingSteps(stored), (setup) => keepingMerges(keepingStatuses(keepingLastAllowed(setup)))),
    format: 3,
  }),
};

/** Anything that is no released format comes back as it is. */
export function migrated(data: unknown): unknown {
  if (!v.is(STORED, data)) return data;
  const step = FROM_FORMAT[data.format];
  return step ? migrated(step(data)) : data;
}
