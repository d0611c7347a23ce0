import * as fc from "fast-check";
import { Ledger } from "../../src/engine/audit/offers/ledger.ts";
import { auditEffects } from "../../src/engine/audit/offers/step.ts";
import { auditFollowUp, followUp, match } from "../../src/engine/index.ts";
import { Season } from "../../src/engine/offers/season.ts";
import { settleStep } from "../../src/engine/offers/step.ts";
import { causeOf, KINDS } from "../support/causes.js";
import { Queues } from "../support/queues.js";

const PROGRAMMES = ["P", "Q", "R", "S"];
const SEEDED = { seed: 2024, numRuns: 400 };

const choices = fc.shuffledSubarray(PROGRAMMES);
const markets = (ranked) =>
  fc.array(choices, { minLength: 1, maxLength: 12 }).chain((lists) => {
    const applicants = lists.map((own, index) => ({ id: `a${index}`, choices: own }));
    const ids = applicants.map(({ id }) => id);
    const ranking = ranked
      ? fc.option(fc.shuffledSubarray(ids, { minLength: ids.length }), { nil: undefined })
      : fc.constant(undefined);
    const programmes = PROGRAMMES.map((id) => fc.record({ id: fc.constant(id), places: fc.nat(3), ranking }));
    return fc.tuple(...programmes).map((all) => ({ applicants, programmes: all }));
  });
const holdings = ({ applicants }, { programme }) =>
  Object.fromEntries(applicants.flatMap(({ id }) => (programme(id) ? [[id, programme(id)]] : [])));

test("with one common order, following up withdrawals is matching without them", async () => {
  const agrees = (market, leaving) => {
    const rest = { ...market, applicants: market.applicants.filter((_, index) => !leaving.includes(index)) };
    expect(holdings(rest, followUp(rest, holdings(rest, match(market))))).toEqual(holdings(rest, match(rest)));
  };
  await fc.assert(fc.property(markets(false), fc.array(fc.nat(11), { maxLength: 4 }), agrees), SEEDED);
});

/** The four guarantees, from the queues as they stood before the rule ran and as they stand after it. */
function expectGuarantees(before, now, places) {
  const everyone = [...now.people.keys()];
  const movers = everyone.filter((id) => now.offerOf(id) !== before.offerOf(id));
  for (const id of movers) expect(before.waitsFor(id)).toContain(now.offerOf(id));
  for (const programme of PROGRAMMES) {
    const holders = everyone.filter((id) => now.offerOf(id) === programme);
    const waiting = now.at(programme);
    const queue = before.at(programme);
    if (waiting.length > 0) expect(holders.length).toBeGreaterThanOrEqual(places[programme]);
    for (const newcomer of holders.filter((id) => movers.includes(id))) {
      expect(holders.length).toBeLessThanOrEqual(places[programme]);
      for (const id of waiting) expect(queue.indexOf(id)).toBeGreaterThan(queue.indexOf(newcomer));
    }
  }
}

function expectShown(season, queues) {
  const shown = Array.from(season.queues(), ([programme, queue]) => [programme, queue.map(({ id }) => id)]);
  expect(shown).toEqual(PROGRAMMES.map((programme) => [programme, queues.at(programme)]));
  for (const { id, offer } of season.participants.values()) expect(offer).toBe(queues.offerOf(id));
}

/** Only those whom a ranking lists can queue there, so it lists everyone who may come late, and not in their order. */
function rankingTheLate({ ranking, ...programme }) {
  const late = Array.from({ length: 50 }, (_, index) => `late${50 - index}`);
  return { ...programme, ranking: ranking && [...late.slice(0, 45), ...ranking, ...late.slice(45)] };
}

test("in any season nobody is worse off or skipped, no place is idle, and no offer exceeds the number", async () => {
  const event = fc.record({
    kind: fc.constantFrom(...KINDS),
    who: fc.nat(),
    programme: fc.constantFrom(...PROGRAMMES),
    places: fc.nat(4),
    wanted: choices,
  });
  const seen = new Set();
  const holds = (market, steps) => {
    const programmes = market.programmes.map(rankingTheLate);
    const { programme: firstOffer } = match(market);
    const first = market.applicants.map((applicant) => ({ ...applicant, offer: firstOffer(applicant.id) }));
    const participants = first.map(({ id, choices: wants, offer }) => ({ id, wants, offer }));
    const season = new Season({ participants, programmes });
    const ledger = new Ledger({ ...market, programmes }, firstOffer);
    const places = Object.fromEntries(programmes.map((programme) => [programme.id, programme.places]));
    const log = [];
    const queuesNow = () => new Queues(first, (name) => programmes.find(({ id }) => id === name).ranking, log);
    for (const [index, events] of steps.entries()) {
      const step = index + 2;
      for (const one of events) {
        const cause = causeOf(one, season);
        if (!cause) continue;
        season.apply(cause, step);
        ledger.record(cause, step);
        log.push({ ...cause, step });
        if (cause.kind === "places") places[cause.programme] = cause.places;
        if (cause.kind === "removed") places[cause.programme] = 0;
        seen.add(cause.kind);
      }
      const before = queuesNow();
      const effects = settleStep(season, step);
      log.push(...effects);
      expect(auditEffects(ledger, effects, step, season)).toEqual([]);
      expectGuarantees(before, queuesNow(), places);
      expectShown(season, queuesNow());
    }
  };
  await fc.assert(
    fc.property(markets(true), fc.array(fc.array(event, { maxLength: 4 }), { maxLength: 8 }), holds),
    SEEDED,
  );
  expect([...seen]).toEqual(expect.arrayContaining(KINDS));
});

test.each([
  ["worse-off", { a: "P" }, { a: "Q", b: "P" }],
  ["skipped", { a: "P" }, { a: "P", c: "Q" }],
  ["idle-place", { a: "P" }, { a: "P" }],
  ["beyond-number", { a: "P" }, { a: "P", b: "Q", c: "Q" }],
])("the audit finds %s", (rule, before, after) => {
  const applicants = ["a", "b", "c"].map((id) => ({ id, choices: ["P", "Q"] }));
  const programmes = ["P", "Q"].map((id) => ({ id, places: 1 }));
  const violations = auditFollowUp(
    { applicants, programmes },
    (id) => before[id],
    (id) => after[id],
  );
  expect(violations.map((one) => one.rule)).toContain(rule);
});

test("a holder or a programme that the market lacks is refused", () => {
  const market = { applicants: [{ id: "a", choices: ["P"] }], programmes: [{ id: "P", places: 1 }] };
  expect(() => followUp(market, { z: "P" })).toThrow('"z" holds a place');
  expect(() => followUp(market, { a: "Z" })).toThrow('unknown programme: "Z"');
});
