import { seedOf } from "../../src/round/saved/saved.ts";
import { changeBothCopies } from "../support/backup.js";
import { ROSTER, run, SEATS } from "../support/rounds.js";
import { FIRST_OFFERS, OFFICE, offersIn } from "../support/seasons.js";
import { newSession, useExcel } from "../support/workbooks.js";

const excel = useExcel();
const LONGER = [...ROSTER, ["A3", "Arts", 3]];
const RESULTS = ["Assignment", "Probabilities", "Summary", "Lottery", "Outcomes", "Record"];

/** Fails each sync of a run in turn: before its first action, in its middle, and at its last. */
async function failEverySync(prepare, act, check) {
  await prepare();
  excel.host.syncs = [];
  await act();
  const { syncs } = excel.host;
  expect(syncs.length).toBeGreaterThan(6);
  for (const [failing, { actions }] of syncs.entries()) {
    for (const at of new Set([0, actions >> 2, actions >> 1, actions - 1])) {
      await prepare();
      const before = excel.snapshot()[0];
      excel.host.syncs = [];
      excel.host.interfere = (sync, action) => (sync === failing && action === at ? "GeneralException" : undefined);
      const finished = await act();
      excel.host.interfere = undefined;
      // The last round trips only see to looks, and let go of ranges.
      if (!finished) expect(excel.said()).toEqual(["excelFailed"]);
      await check(before);
    }
  }
}

/** Each result sheet is as it was, or empty, or marked unfinished, or complete. */
function expectNothingMistakable(before, complete) {
  for (const sheet of excel.book.sheets.filter(({ name }) => RESULTS.includes(name) && name !== "Record")) {
    const values = sheet.values();
    if (values.length === 0 || String(sheet.value(1, 0)).startsWith("UNFINISHED")) continue;
    expect([before.find(([name]) => name === sheet.name)?.[1], complete[sheet.name]]).toContainEqual(values);
  }
}

async function sheetsAfter(act) {
  await act();
  return Object.fromEntries(excel.snapshot()[0]);
}

test("a failure at any sync of a recompute leaves the inputs and seed, and the next run mends it", async () => {
  (await excel.started()).sheet("Roster").type(10, 0, [LONGER[10]]);
  const prepare = excel.checkpoint();
  const complete = await sheetsAfter(() => excel.session.run());
  await failEverySync(
    prepare,
    () => excel.session.run(),
    async (before) => {
      expect([excel.sheet("Roster").values(), excel.sheet("Seats").values(), seedOf(excel.saved())]).toEqual([
        LONGER,
        SEATS,
        "spring",
      ]);
      expectNothingMistakable(before, complete);
      expect(await excel.session.run()).toBe(true);
      expect([excel.groups(), excel.session.current().finished.copies]).toEqual([run({ Roster: LONGER }).groups, []]);
      expect((await excel.session.ask("verify", {})).confirmed).toMatchObject({ draws: 1, edits: 1 });
    },
  );
});

test("a failure at any sync of a first run with a draw shows no result without keeping its seed", async () => {
  const complete = await sheetsAfter(() => excel.started());
  let plan;
  const prepare = async () => (excel.open(), (plan = await excel.session.propose()));
  await failEverySync(
    prepare,
    () => excel.session.run(plan, { seed: "spring", reason: "" }),
    async (before) => {
      expectNothingMistakable(before, complete);
      if (excel.book.sheets.some(({ name }) => RESULTS.includes(name))) expect(seedOf(excel.saved())).toBe("spring");
      const { saved, losses } = excel.session.current().workbook ?? { losses: [] };
      expect(losses).toEqual([]);
      expect(await (saved ? excel.session.run() : excel.session.run(plan, { seed: "spring", reason: "" }))).toBe(true);
      expect((await excel.session.ask("verify", {})).confirmed).toMatchObject({ seed: "spring", draws: 1 });
      expect(excel.session.current().finished.copies).toEqual([]);
    },
  );
});

const storeAs = (change) => (book) => changeBothCopies(book, change);

test.each([
  ["cell edit mode", (book) => (book.editing = true), "editMode"],
  ["a protected result sheet", (book) => (book.sheet("Summary").isProtected = true), "sheetProtected"],
  [
    "a protected structure",
    (book) => (book.deleteSheet(book.sheet("Summary")), (book.structureProtected = true)),
    "structureProtected",
  ],
  ["a read-only workbook", (book) => (book.readOnly = true), "readOnly"],
  ["a deleted input sheet", (book) => book.deleteSheet(book.sheet("Seats")), "rangeDeleted"],
  ["deleted input cells", (book) => book.shift(book.sheet("Seats"), "columns", 0, -2), "rangeDeleted"],
  ["a renamed header", (book) => book.sheet("Roster").type(0, 2, [["Merit"]]), "columnMissing A1"],
  ["a bad cell", (book) => book.sheet("Roster").type(2, 2, [["1/2"]]), "dateNotNumber C3"],
  ["a damaged setup", storeAs((xml) => xml.replace('"setup"', '"set')), "setupDamaged"],
  ["a setup with a field missing", storeAs((xml) => xml.replace('"history"', '"story"')), "setupDamaged"],
  ["a setup from a newer version", storeAs((xml) => xml.replace('"format":3', '"format":99')), "setupNewer"],
])("%s ends in a message, and nothing changes", async (_, cause, code) => {
  cause(await excel.started());
  const before = excel.snapshot();
  expect([await excel.session.run(), excel.said(), excel.snapshot()]).toEqual([false, [code], before]);
});

test("protected inputs, and a protected structure once the sheets exist, are no obstacle", async () => {
  const book = await excel.started();
  book.sheet("Roster").isProtected = book.structureProtected = true;
  expect(await excel.session.run()).toBe(true);
});

test("a second click during a run is answered, and starts nothing", async () => {
  await excel.started();
  const first = excel.session.run();
  expect([await excel.session.run(), excel.said()]).toEqual([false, ["alreadyRunning"]]);
  expect([await first, excel.said()]).toEqual([true, []]);
});

test("stopping before the writing loses nothing", async () => {
  (await excel.started()).sheet("Roster").type(10, 0, [LONGER[10]]);
  const before = excel.snapshot();
  const running = excel.session.run();
  excel.session.cancel();
  expect([await running, excel.said(), excel.snapshot()]).toEqual([false, ["cancelled"], before]);
});

test("drawing again needs a reason, and every draw stays on Record", async () => {
  await excel.started();
  expect([await excel.session.run(undefined, { seed: "again", reason: " " }), excel.said()]).toEqual([
    false,
    ["reasonNeeded"],
  ]);
  await excel.session.run(undefined, { seed: "again", reason: "The dice fell off <the table> & rolled away" });
  await newSession().run();
  expect(
    excel
      .table("Record")
      .filter(({ Item }) => /^(Seed|Draw)/.test(Item))
      .map(({ Value }) => Value),
  ).toEqual(["again", "spring", "again"]);
  expect(excel.table("Record").find(({ Item }) => Item === "Draw 2").Detail).toContain("<the table> & rolled");
});

test("a failure at any sync of sending offers leaves them either sent or still to send", async () => {
  await excel.started(OFFICE);
  await failEverySync(
    excel.checkpoint(),
    () => excel.session.sendOffers(),
    async () => {
      expect(await excel.session.run()).toBe(true);
      if (!excel.saved().season) await excel.session.sendOffers();
      expect([offersIn(excel.table("Offers")), excel.table("Log").length]).toEqual([FIRST_OFFERS, 1]);
      expect((await excel.session.ask("verify", {})).confirmed).toBeDefined();
    },
  );
}, 120_000);

test("a failure at any sync of a step with a file of replies applies each once, when the file is given again", async () => {
  const cells = [
    ["ID", "Reply"],
    ["0072", "Declined but still waiting"],
  ];
  const file = { sheet: "form.csv", top: 0, left: 0, cells };
  const prepare = async () => {
    await excel.started(OFFICE);
    await excel.session.sendOffers();
    await excel.session.takeReplies(file);
  };
  await failEverySync(
    prepare,
    () => excel.session.current().proposed.agree(),
    async () => {
      if (!(await excel.session.takeReplies(file))) await excel.session.current().proposed.agree();
      expect(excel.table("Log").filter(({ Code }) => Code.startsWith("stillWaiting"))).toHaveLength(1);
      expect([excel.sheet("Replies").values()[2][3], offersIn(excel.table("Offers"))]).toEqual([
        "Declined but still waiting",
        { "0071": "Thule", "0073": "Lemuria", "0074": "Oz" },
      ]);
    },
  );
}, 120_000);

test("a failure at any sync of a step loses no reply and applies none twice", async () => {
  await excel.started(OFFICE);
  await excel.session.sendOffers();
  excel.sheet("Replies").type(2, 3, [["Declined but still waiting"]]);
  const reopen = excel.checkpoint();
  const prepare = async () => {
    reopen();
    await excel.session.run();
  };
  await failEverySync(
    prepare,
    () => excel.session.current().proposed.agree(),
    async () => {
      if (!(await excel.session.run())) await excel.session.current().proposed.agree();
      expect(excel.table("Log").map(({ Code, ID }) => `${Code} ${ID}`)).toEqual([
        "sent ",
        "stillWaiting 0 0072",
        "gaveUp 0073",
        "offered 0073",
        "offered 0074",
      ]);
      expect([excel.sheet("Replies").values().length, (await excel.session.ask("verify", {})).findings]).toEqual([
        6,
        [],
      ]);
    },
  );
}, 120_000);
