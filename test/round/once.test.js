import { prioritize } from "../../src/engine/groups/prioritize.ts";
import { settleStep } from "../../src/engine/offers/step.ts";
import { compute } from "../../src/round/session/compute.ts";
import { inExcel } from "../support/adapters.js";
import { tableOn } from "../support/office.js";
import { codesOf } from "../support/rounds.js";
import { OFFICE, offersIn } from "../support/seasons.js";

// Work is counted in calls of the solver, which unlike time is the same on every machine.

jest.mock("../../src/engine/groups/prioritize.ts", () => {
  const actual = jest.requireActual("../../src/engine/groups/prioritize.ts");
  return { ...actual, prioritize: jest.fn(actual.prioritize) };
});

jest.mock("../../src/engine/offers/step.ts", () => {
  const actual = jest.requireActual("../../src/engine/offers/step.ts");
  return { ...actual, settleStep: jest.fn(actual.settleStep) };
});

const user = inExcel();
const state = () => user.session.current();
const offers = () => offersIn(tableOn(user.host.book.sheet("Offers")));

async function solvesDuring(action) {
  prioritize.mockClear();
  await action();
  return prioritize.mock.calls.length;
}

async function stepsWorkedOutDuring(action) {
  settleStep.mockClear();
  await action();
  return settleStep.mock.calls.length;
}

async function proposeDecline() {
  user.type("Replies", "D2", "Declined");
  await user.session.run();
  return state().proposed;
}

beforeEach(async () => {
  user.open(OFFICE);
  await user.session.run(await user.session.propose());
  await user.session.sendOffers();
});

test("papers after offers open the season once", async () => {
  expect(await solvesDuring(() => user.session.makePapers(["report"]))).toBe(1);
  expect(user.sheets()).toHaveProperty("Committee report");
});

test("reopening solves the frozen round and the present one, and agreeing solves nothing", async () => {
  expect(await solvesDuring(() => user.session.reopen("A grade was wrong"))).toBe(2);
  expect(await solvesDuring(state().proposed.agree)).toBe(0);
  expect(state().workbook.saved.season).toBeUndefined();
});

describe("a frozen round that has been opened", () => {
  beforeEach(async () => (await proposeDecline()).agree());

  test("is not solved again for the next step, which starts from the last one", async () => {
    user.type("Replies", "D5", "Declined");
    expect(await solvesDuring(() => user.session.run())).toBe(0);
    await state().proposed.agree();
    expect(offers()).toEqual({ "0073": "Lemuria", "0074": "Thule", "0075": "Oz" });
  });

  test("is solved again to verify it", async () => {
    expect(await solvesDuring(() => user.session.ask("verify", {}))).toBe(1);
  });

  test("is refused once a frozen grade has been changed", async () => {
    user.type("Frozen inputs", "H6", 1.2);
    expect([await user.session.run(), codesOf(state().findings, "problem")]).toEqual([false, ["seasonSheetDamaged"]]);
  });
});

describe("the second press of a step", () => {
  test("solves nothing if no cell has changed, and is logged with its own time", async () => {
    const { agree } = await proposeDecline();
    jest.useFakeTimers({ now: new Date("2031-05-06T07:08:09Z"), advanceTimers: true });
    settleStep.mockClear();
    expect(await solvesDuring(agree).finally(() => jest.useRealTimers())).toBe(0);
    expect(settleStep).not.toHaveBeenCalled();
    expect(offers()).toEqual({ "0072": "Thule", "0073": "Lemuria", "0074": "Oz" });
    expect(state().workbook.saved.log.at(-1).time).toMatch(/^2031-05-06T07:08/);
  });

  test("writes nothing if a reply came in between, though Excel reported no change", async () => {
    const before = offers();
    const { agree } = await proposeDecline();
    user.type("Replies", "D3", "Declined");
    expect([await agree(), codesOf(state().findings, "warning"), offers()]).toEqual([false, ["stepChanged"], before]);
    await state().proposed.agree();
    expect(Object.keys(offers())).not.toContain("0072");
  });

  test("works everything out again after an edit, and goes ahead if the step is the same", async () => {
    const { agree } = await proposeDecline();
    user.type("Roster", "A1", "Exchange applications, autumn");
    expect(await stepsWorkedOutDuring(agree)).toBe(1);
    expect(offers()["0072"]).toBe("Thule");
  });

  test("keeps what was typed on a result sheet in between", async () => {
    const { agree } = await proposeDecline();
    user.type("Offers", "A5", "Call first");
    await agree();
    expect(state().finished.copies).toEqual(["Offers (your edits)"]);
  });

  test("is refused if Log was damaged in between", async () => {
    const { agree } = await proposeDecline();
    user.type("Log", "D5", "Something else");
    expect([await agree(), codesOf(state().findings, "problem")]).toEqual([false, ["seasonSheetDamaged"]]);
  });

  test("starts afresh if what the first worked out is gone", async () => {
    const { agree } = await proposeDecline();
    await compute("reopen", { book: { grids: [], results: {} }, language: "en", reason: "" });
    expect(await stepsWorkedOutDuring(agree)).toBe(1);
    expect(offers()["0072"]).toBe("Thule");
  });
});
