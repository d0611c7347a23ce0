import { unheard } from "../../../src/intake/recognise/profile.ts";
import { stageFor, stageOf } from "../../../src/round/saved/stage.ts";
import { inFile } from "../../support/adapters.js";
import { codesOf, ROSTER, SEATS } from "../../support/rounds.js";

const ACTIONS = ["run", "sendOffers", "stepOrReopen", "startNewRound", "makePapers", "verify"];
const user = inFile();
const saved = () => user.session.current().workbook?.saved;
const permitted = (stored = saved()) => ACTIONS.filter((action) => stageFor(action, stored, unheard()));
const standing = () => [stageOf(saved()).name, permitted()];
const DRAW = { seed: "spring", reason: "" };

beforeEach(() => user.open({ Roster: ROSTER, Seats: [SEATS[0], [1, 4], [2, 3]] }));

test("a round goes through its stages, and each permits its own actions", async () => {
  const { session } = user;
  expect(standing()).toEqual(["new", ["run"]]);
  await session.run(await session.propose());
  expect(standing()).toEqual(["waitingForDraw", ["run", "startNewRound", "makePapers", "verify"]]);
  await session.trialDraw();
  expect(standing()).toEqual(["trial", ["run", "startNewRound"]]);
  await session.run(undefined, DRAW);
  expect(standing()).toEqual(["final", ["run", "sendOffers", "startNewRound", "makePapers", "verify"]]);
  await session.sendOffers();
  expect(standing()).toEqual(["offersSent", ["stepOrReopen", "startNewRound", "makePapers", "verify"]]);
  await session.reopen("A grade was wrong");
  await session.current().proposed.agree();
  expect(stageOf(saved()).name).toBe("final");
  await session.startNewRound();
  expect(standing()).toEqual(["setUp", ["run"]]);
});

test("after a job that stopped while writing, only what mends the sheets is permitted", async () => {
  await user.session.run(await user.session.propose(), DRAW);
  const unfinished = { ...saved(), writing: { by: "a", since: "2027-04-01T09:00:00Z" } };
  expect(permitted(unfinished)).toEqual(["run", "startNewRound"]);
});

test("a step before offers is refused, and its seed is not drawn", async () => {
  await user.session.run(await user.session.propose());
  const exceptions = [{ kind: "takenBack", id: "L1", reason: "A mistake" }];
  expect(await user.session.followUp({ exceptions, seed: DRAW })).toBe(false);
  expect([codesOf(user.session.current().findings), saved().history]).toEqual([["noOffersYet"], []]);
});

test("a seed draws once, however often it is given, and another needs a reason", async () => {
  await user.session.run(await user.session.propose());
  expect([await user.session.followUp({ seed: DRAW }), await user.session.followUp({ seed: DRAW })]).toEqual([
    true,
    true,
  ]);
  expect(saved().history.map(({ event }) => event)).toEqual(["draw"]);
  await user.session.followUp({ seed: { seed: "autumn", reason: "" } });
  expect(codesOf(user.session.current().findings)).toEqual(["reasonNeeded"]);
});
