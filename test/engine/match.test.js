import * as fc from "fast-check";
import { auditMatching, match, overallOrder } from "../../src/engine/index.ts";
import { SEEDED, ticketOf } from "../support/race.js";

function markets({ ownRankings, size = 4 }) {
  const ids = Array.from({ length: size }, (_, i) => `s${i}`);
  const programme = fc.record({
    places: fc.nat(size / 2),
    barred: fc.subarray(ids, { maxLength: 2 }),
    ranking: ownRankings
      ? fc.option(fc.shuffledSubarray([...ids, "stranger"], { minLength: size - 1 }), { nil: undefined })
      : fc.constant(undefined),
  });
  return fc
    .tuple(
      fc.tuple(...ids.map(() => fc.array(fc.constantFrom(..."PQR"), { maxLength: 4 }))),
      fc.tuple(programme, programme, programme),
    )
    .map(([choices, programmes]) => ({
      applicants: ids.map((id, i) => ({ id, choices: choices[i] })),
      programmes: programmes.map(({ barred, ...rest }, i) => ({
        ...rest,
        id: "PQR"[i],
        eligible: (id) => !barred.includes(id),
      })),
    }));
}

const placesOf = (market) => {
  const matching = match(market);
  return Object.fromEntries(market.applicants.map(({ id }) => [id, matching.programme(id)]));
};
const regret = ({ choices }, programme) => (programme === undefined ? Infinity : choices.indexOf(programme));

function isStable({ applicants, programmes }, placed) {
  return programmes.every(({ id: programme, places, eligible, ranking = applicants.map(({ id }) => id) }) => {
    const acceptable = (id) => eligible(id) && ranking.includes(id);
    const held = Object.keys(placed).filter((id) => placed[id] === programme);
    const blocks = (one) =>
      acceptable(one.id) &&
      one.choices.includes(programme) &&
      regret(one, programme) < regret(one, placed[one.id]) &&
      (held.length < places || held.some((id) => ranking.indexOf(id) > ranking.indexOf(one.id)));
    return held.length <= places && held.every(acceptable) && !applicants.some(blocks);
  });
}

const everyPlacement = ({ applicants }) =>
  applicants.reduce(
    (found, { id, choices }) =>
      found.flatMap((placed) => [undefined, ...new Set(choices)].map((programme) => ({ ...placed, [id]: programme }))),
    [{}],
  );

test("the placement is stable", async () => {
  await fc.assert(
    fc.property(markets({ ownRankings: true, size: 20 }), (market) =>
      expect(isStable(market, placesOf(market))).toBe(true),
    ),
    SEEDED,
  );
});

test("no stable placement is better for any applicant, and the checker knows the stable ones", async () => {
  await fc.assert(
    fc.property(markets({ ownRankings: true }), (market) => {
      const ours = placesOf(market);
      for (const other of everyPlacement(market)) {
        const stable = isStable(market, other);
        expect(auditMatching(market, (id) => other[id]).length === 0).toBe(stable);
        if (stable)
          expect(market.applicants.filter((one) => regret(one, other[one.id]) < regret(one, ours[one.id]))).toEqual([]);
      }
    }),
    SEEDED,
  );
});

test("applicants, not programmes, get their way where the two sides disagree", () => {
  const applicants = [
    { id: "a", choices: ["P", "Q"] },
    { id: "b", choices: ["Q", "P"] },
  ];
  const programmes = [
    { id: "P", places: 1, ranking: ["b", "a"] },
    { id: "Q", places: 1, ranking: ["a", "b"] },
  ];
  expect(placesOf({ applicants, programmes })).toEqual({ a: "P", b: "Q" });
});

test("with no own rankings it is serial dictatorship over eligible choices", async () => {
  await fc.assert(
    fc.property(markets({ ownRankings: false, size: 12 }), (market) => {
      const open = Object.fromEntries(market.programmes.map((programme) => [programme.id, { ...programme }]));
      const taken = market.applicants.map(({ id, choices }) => [
        id,
        choices.find((choice) => open[choice].eligible(id) && open[choice].places-- > 0),
      ]);
      expect(placesOf(market)).toEqual(Object.fromEntries(taken));
    }),
    SEEDED,
  );
});

test("an unknown programme or a repeated id is refused", () => {
  expect(() => match({ applicants: [{ id: "a", choices: ["P", "Z"] }], programmes: [{ id: "P", places: 1 }] })).toThrow(
    /"Z"/,
  );
  expect(() =>
    match({
      applicants: [
        { id: "a", choices: [] },
        { id: "a", choices: [] },
      ],
      programmes: [],
    }),
  ).toThrow(/twice/);
});

test("the overall order goes by group, exact weighted score and order ticket", () => {
  // As doubles, 0.1 + 0.2 would beat 0.3.
  const candidates = [
    { id: "late", group: 2, scores: [9, 9] },
    { id: "x", group: 1, scores: [0.1, 0.2] },
    { id: "y", group: 1, scores: [0.3, 0] },
    { id: "top", group: 1, scores: [1, 0] },
  ];
  expect(overallOrder(candidates, [1, 1]).ids).toBeUndefined();
  for (const seed of ["1", "2", "3", "4"]) {
    const tied = ticketOf(seed, "order", "x") < ticketOf(seed, "order", "y") ? ["x", "y"] : ["y", "x"];
    expect(overallOrder(candidates, [1, 1], seed).ids).toEqual(["top", ...tied, "late"]);
  }
  expect(overallOrder(candidates, [1, 2]).ids).toEqual(["top", "x", "y", "late"]);
});
