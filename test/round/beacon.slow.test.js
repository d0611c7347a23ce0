import { bls12_381 } from "@noble/curves/bls12-381.js";
import { dueTimeOf, firstRoundFrom } from "../../src/common/beacon.ts";
import { checkPasted } from "../../src/round/saved/beacon.ts";
import { seedOf } from "../../src/round/saved/saved.ts";
import { inFile } from "../support/adapters.js";
import { ROUND_1000, SEED_1000, SIGNATURE_1000, TIED } from "../support/beacon.js";
import { codesOf } from "../support/rounds.js";

const user = inFile();
const said = (severity) => codesOf(user.session.current().findings, severity);
const saved = () => user.session.current().workbook.saved;
const record = () => user.sheets().Record.slice(4);
const verify = async (announced) => {
  const { findings, confirmed } = await user.session.ask("verify", { announced });
  return { confirmed, problems: codesOf(findings, "problem"), warnings: codesOf(findings, "warning") };
};
const paste = async (text, round = 1000) => user.session.byBeacon({ pasted: await checkPasted(text, round) });

/** As on the day before that round. */
async function announce(round, reason) {
  jest.useFakeTimers({ now: new Date("2023-08-22T12:00:00Z"), advanceTimers: true });
  const finished = await user.session.byBeacon({ announce: round, reason });
  jest.useRealTimers();
  return finished;
}

beforeEach(async () => {
  user.open(TIED);
  await user.session.run(await user.session.propose());
});

test("a time picks the first round that is due from then on", () => {
  expect(dueTimeOf(1000)).toBe("2023-08-23T15:59:24Z");
  const seconds = [21, 22, 24, 25].map((second) => firstRoundFrom(new Date(`2023-08-23T15:59:${second}Z`)));
  expect(seconds).toEqual([999, 1000, 1000, 1001]);
});

test.each([
  ["its page", ROUND_1000],
  ["a browser's view of that", `round\t1000\nrandomness\t"${SEED_1000}"\nsignature\t"${SIGNATURE_1000}"`],
  ["the signature over two lines", `${SIGNATURE_1000.slice(0, 50)}\n${SIGNATURE_1000.slice(50).toUpperCase()}`],
])("an announced round is drawn from %s, and verifies", async (_, text) => {
  await announce(1000);
  const { inputs } = saved().last;
  expect([await paste(text), seedOf(saved()), said("warning")]).toEqual([true, SEED_1000, []]);
  expect(record().map((row) => row.slice(0, 2))).toEqual(
    expect.arrayContaining([
      ["Beacon round announced", 1000],
      ["Beacon's signature for draw 1", SIGNATURE_1000],
    ]),
  );
  expect(await verify({ beacon: 1000, fingerprint: inputs })).toMatchObject({
    warnings: [],
    confirmed: { beacon: { round: 1000, isDrawn: true, hasAnnouncedInputs: true } },
  });
  expect([(await verify({ beacon: 1001 })).problems, await paste(text), saved().history.length]).toEqual([
    ["otherBeaconRound"],
    true,
    2,
  ]);
});

test.each([
  ["otherRound", ROUND_1000, 1001],
  ["notGenuine", SIGNATURE_1000, 1001],
  ["notGenuine", `${SIGNATURE_1000.slice(0, -1)}8`, 1000],
  ["notGenuine", bls12_381.G1.Point.fromHex(SIGNATURE_1000).toHex(false), 1000],
  ["cutOff", ROUND_1000.slice(0, -9), 1000],
  ["cutOff", ROUND_1000.slice(0, 40), 1000],
  ["noSignature", "Too early", 1000],
])("a paste that is %s draws nothing", async (fault, text, round) => {
  await announce(round);
  expect([await paste(text, round), seedOf(saved())]).toEqual([false, undefined]);
  expect(user.session.current().findings[0].items[0].facts).toMatchObject({ fault });
});

test("letters and the report name the round, for as long as its draw stands", async () => {
  await announce(1000);
  await paste(ROUND_1000);
  await user.session.makePapers(["letters", "report"]);
  const naming = async () => {
    const { matches } = await user.session.ask("explain", { whom: "L01" });
    const { Letters, "Committee report": report } = user.sheets();
    return [Letters, report, matches].map((shown) => JSON.stringify(shown).includes("round 1000 of the public"));
  };
  expect(await naming()).toEqual([true, true, true]);
  await user.session.run(undefined, { seed: "dice", reason: "Appeal" });
  expect(await naming()).toEqual([false, false, false]);
});

test("nothing is drawn from a round that was not announced", async () => {
  expect([await paste(ROUND_1000), said("problem")]).toEqual([false, ["nothingAnnounced"]]);
});

test("another draw or announcement needs a reason, and a verifier hears of it", async () => {
  await announce(1000);
  expect([await announce(1001), said("problem")]).toEqual([false, ["announcingNeedsReason"]]);
  expect([await user.session.run(undefined, { seed: "dice", reason: "" }), said("problem")]).toEqual([
    false,
    ["leavingBeaconNeedsReason"],
  ]);
  await user.session.run(undefined, { seed: "dice", reason: "No network" });
  expect([JSON.stringify(record()).includes("No network"), (await verify()).warnings]).toEqual([
    true,
    ["announcementNotKept"],
  ]);
  expect((await verify({ beacon: 1000 })).problems).toEqual(["otherBeaconRound"]);
});

test("an earlier draw is neither offered nor confirmed under a later announcement", async () => {
  await user.session.run(undefined, { seed: "spring", reason: "" });
  await announce(1000, "Nobody saw the dice");
  expect((await verify({ beacon: 1000 })).problems).toEqual(["otherBeaconRound"]);
  expect([await user.session.sendOffers(), said("problem")]).toEqual([false, ["announcedBeforeOffers"]]);
  await paste(ROUND_1000);
  expect([await user.session.sendOffers(), (await verify({ beacon: 1000 })).problems]).toEqual([true, []]);
});

test("a new round says that it ends an announcement", async () => {
  await announce(1000);
  await user.session.startNewRound();
  expect(said("warning")).toEqual(["announcementEnded"]);
});

test("a round that was already due is allowed, and stays marked", async () => {
  await user.session.byBeacon({ announce: 1000 });
  expect(said("warning")).toEqual(["announcedLate"]);
  await paste(ROUND_1000);
  expect([record().some(([item]) => item.includes("already due")), (await verify()).warnings]).toEqual([
    true,
    ["announcedLate"],
  ]);
});

test("inputs that change after the announcement are told at the draw and when verifying", async () => {
  await announce(1000);
  user.type("Roster", "C2", 2);
  await paste(ROUND_1000);
  expect(said("warning")).toContain("changedSinceAnnouncing");
  expect(await verify()).toMatchObject({
    warnings: ["notAnnouncedInputs"],
    confirmed: { beacon: { hasAnnouncedInputs: false } },
  });
});

test("a seed that only claims the beacon is not confirmed", async () => {
  await announce(1001);
  await user.session.byBeacon({ pasted: { round: 1001, signature: SIGNATURE_1000 } });
  expect((await verify()).problems).toEqual(["drawNotGenuine"]);
});

test("a new round warns of an earlier round's seed", async () => {
  const draw = (seed) => user.session.run(undefined, { seed, reason: "" }).then(() => said("warning"));
  await draw("spring");
  await user.session.startNewRound();
  expect(await draw("autumn")).toEqual([]);
  await user.session.startNewRound();
  expect(await draw(" spring")).toEqual(["seedOfEarlierRound"]);
});

test("an announcement that no lottery needs is called so by a run, on sending and when verifying", async () => {
  user.open({
    ...TIED,
    Seats: [["Capacity"], [3], [3]],
    Roster: TIED.Roster.map(([id, , rank], row) => (row === 0 ? [id, "Faculty", rank] : [id, "Law", row])),
  });
  await user.session.run(await user.session.propose());
  await announce(1000);
  expect(said("warning")).toEqual(["beaconNotNeeded"]);
  await user.session.run();
  expect(said("warning")).toEqual(["beaconNotNeeded"]);
  expect([await user.session.sendOffers({ offeredGroups: 1 }), said("warning")]).toEqual([true, ["sentWithoutBeacon"]]);
  expect(await verify({ beacon: 1000 })).toMatchObject({
    warnings: [],
    confirmed: { beacon: { isDrawn: false, isNeeded: false } },
  });
});

test("an announcement that a lottery waits for is not called needless", async () => {
  await announce(1000);
  expect([said("warning"), (await verify()).confirmed.beacon.isNeeded]).toEqual([[], true]);
});
