import { cellName } from "../../../src/common/address.ts";
import { problemsIn } from "../../../src/intake/findings.ts";
import { seedOf } from "../../../src/round/saved/saved.ts";
import { storeSetup } from "../../../src/round/session/store-setup.ts";
import { backupFrom, textsOfBackup } from "../../../src/round/workbook/backup/backup-cells.ts";
import { currentSurvey } from "../../../src/round/workbook/workbook.ts";
import { inExcel, inFile } from "../../support/adapters.js";
import { BACKUP_SHEET } from "../../support/backup.js";
import { codesOf, ROSTER, SEATS } from "../../support/rounds.js";
import { OFFICE } from "../../support/seasons.js";
import { allTold } from "../../support/told.js";

test("the backup's cells are short plain texts, and any change to them is noticed", () => {
  const backup = { xml: " =1+1 _x0041_ 学籍 \n".repeat(99), references: { a: "'名簿'!$A$1" }, firstRows: {} };
  const [heading, ...texts] = textsOfBackup(backup);
  expect(heading).toContain("keeps a copy of its setup");
  expect(texts.filter((text) => !/^PG-[A-Za-z0-9+/=-]{1,240}$/.test(text))).toEqual([]);
  expect(backupFrom([heading, ...texts])).toEqual(backup);
  const damaged = [texts.slice(1), texts.slice(0, -1), texts.toSorted(), texts.with(2, texts[2].toUpperCase())];
  expect(damaged.map(backupFrom)).toEqual(damaged.map(() => undefined));
});

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("the backup in %s", (_, start) => {
  const user = start();
  const state = () => user.session.current();
  const said = (severity) => codesOf(state().findings, severity);
  const survey = () => currentSurvey(user.session.workbook);
  const verify = () => user.session.ask("verify", {});
  const hasBackup = () => BACKUP_SHEET in user.sheets({ withBackup: true });
  const losses = async () => (await user.session.refresh(), codesOf(state().workbook.losses));
  const drawsOnRecord = () =>
    user.sheets().Record.flatMap(([item, seed]) => (item.startsWith("Draw") ? `${item}: ${seed}` : []));
  async function started(sheets = { Roster: ROSTER, Seats: SEATS }) {
    user.open(sheets);
    expect(await user.session.run(await user.session.propose(), { seed: "spring", reason: "" })).toBe(true);
  }

  test("is hidden, and no sheet of the user's", async () => {
    await started();
    const { found, sheets } = await survey();
    expect([found.sheets.get(BACKUP_SHEET).isHidden, sheets.has(BACKUP_SHEET)]).toEqual([true, false]);
    expect([await user.session.run(), said(), await losses(), (await verify()).findings]).toEqual([true, [], [], []]);
  });

  test.each([
    [["part"], ["setupRestored"]],
    [["names"], ["setupRestored", "rangeRestored A1", "rangeRestored A1"]],
    [
      ["part", "names", "tables"],
      ["setupRestored", "rangeRestored A1", "rangeRestored A1"],
    ],
  ])("restores a round without its %j, and the next run puts all back", async (lost, told) => {
    await started();
    const [before, sheets, { saved }] = [await survey(), user.sheets(), state().workbook];
    user.lose(...lost);
    expect([await losses(), state().workbook.saved]).toEqual([told, JSON.parse(JSON.stringify(saved))]);
    expect((await verify()).confirmed).toMatchObject({ seed: "spring", draws: 1 });
    expect([await user.session.run(undefined, { seed: "other", reason: "" }), said()]).toEqual([
      false,
      ["reasonNeeded"],
    ]);
    expect([await user.session.run(), said(), state().finished.copies]).toEqual([true, told, []]);
    const { found } = await survey();
    expect([found.names, found.savedXml.length, await losses()]).toEqual([before.found.names, 1, []]);
    expect([Object.keys(user.sheets()), user.sheets().Assignment]).toEqual([Object.keys(sheets), sheets.Assignment]);
  });

  test("restores a season, which takes its next step", async () => {
    await started(OFFICE);
    await user.session.sendOffers();
    user.lose("part", "names");
    const [headers, ...rows] = user.sheets().Replies;
    const cell = { row: 1 + rows.findIndex(([id]) => id === "0071"), column: headers.indexOf("Reply") };
    user.type("Replies", cellName(cell), "Declined");
    if (!(await user.session.run())) expect(await state().proposed.agree()).toBe(true);
    expect([state().workbook.saved.log.length, state().workbook.saved.season.tally.left]).toEqual([2, 1]);
    expect([await losses(), (await verify()).confirmed.draws]).toEqual([[], 1]);
  });

  test("is known under another name, and kept current there", async () => {
    await started(OFFICE);
    user.renameSheet(BACKUP_SHEET, "Old stuff");
    await user.session.sendOffers();
    user.lose("part", "names");
    expect([(await losses())[0], state().workbook.saved.log.length, hasBackup()]).toEqual(["setupRestored", 1, false]);
    expect((await verify()).confirmed.seed).toBe("spring");
  });

  test("yields to a name that still exists", async () => {
    await started();
    user.renameSheet("Roster", "Applicants");
    user.lose("part");
    expect([await user.session.run(), state().workbook.plan.areas.roster.sheet]).toEqual([true, "Applicants"]);
  });

  test("names a sheet that was renamed, and finds it once it has its name again", async () => {
    await started();
    user.renameSheet("Roster", "Applicants");
    user.lose("part", "names");
    expect(await losses()).toContain("sheetUnfound");
    expect([await user.session.run(), said("problem")]).toEqual([false, ["rangeDeleted"]]);
    await storeSetup(user.session.workbook, (setup) => ({ ...setup, accepted: ["a:1"] }));
    user.renameSheet("Applicants", "Roster");
    expect(await user.session.run()).toBe(true);
  });

  test("reads no range whose first row has changed, until the user says that it is right", async () => {
    await started();
    user.type("Seats", "A1", "Tier");
    user.lose("part", "names");
    expect(codesOf(problemsIn((await verify()).findings))).toEqual(["rangeMoved A1"]);
    for (const act of [() => user.session.run(), () => user.session.startNewRound()])
      expect([await act(), said("problem")]).toEqual([false, ["rangeMoved A1"]]);
    await user.session.keep("ranges");
    expect([await losses(), await user.session.run()]).toEqual([[], true]);
  });

  if (start === inExcel)
    test("reads no range above which a row was inserted, until it is chosen again", async () => {
      await started();
      const { plan } = state().workbook;
      const { Assignment } = user.sheets();
      user.host.book.shift(user.host.book.sheet("Seats"), "rows", 0, 1);
      user.lose("part", "names");
      expect([await user.session.run(), said("problem")]).toEqual([false, ["rangeMoved A1"]]);
      const areas = { ...plan.areas, capacities: { ...plan.areas.capacities, top: 1 } };
      expect([await user.session.run({ ...plan, areas }), user.sheets().Assignment]).toEqual([true, Assignment]);
    });

  test.each([
    ["stored", "autumn"],
    ["backup", "spring"],
  ])("that disagrees with the part stops everything, until the %s copy is kept", async (copy, seed) => {
    await started();
    user.changePartAlone((xml) => xml.replace("spring", "autumn"));
    const before = user.sheets({ withBackup: true });
    expect([await user.session.run(), said(), user.sheets({ withBackup: true })]).toEqual([
      false,
      ["copiesDisagree"],
      before,
    ]);
    expect(allTold(state().findings)[0]).toMatch(/last run at 2.*"autumn" and 0 steps.*last run at 2.*"spring"/);
    await user.session.keep(copy);
    expect([said(), seedOf(state().workbook.saved), await user.session.run()]).toEqual([[], seed, true]);
    await user.session.run();
    expect(drawsOnRecord()).toEqual([`Draw set aside: ${seed === "spring" ? "autumn" : "spring"}`, `Draw 1: ${seed}`]);
    const { confirmed, findings } = await verify();
    expect(confirmed).toMatchObject({ draws: 2, edits: 0, hasWarnings: true });
    expect(codesOf(findings, "warning")).toEqual(["drawSetAside"]);
  });

  test("that is kept after offers has the other draw warned of at once, and put on Record by the next step", async () => {
    await started(OFFICE);
    await user.session.sendOffers();
    user.changePartAlone((xml) => xml.replace("spring", "autumn"));
    await user.session.keep("backup");
    const verdict = async () => {
      const { confirmed, findings } = await verify();
      return [confirmed.draws, codesOf(findings, "warning")];
    };
    expect(await verdict()).toEqual([1, ["drawSetAside"]]);
    expect([await user.session.run(), state().finished.copies]).toEqual([true, []]);
    expect(drawsOnRecord()).toEqual(["Draw set aside: autumn", "Draw 1: spring"]);
    expect(await verdict()).toEqual([2, ["drawSetAside"]]);
    user.deleteSheet(BACKUP_SHEET);
    user.lose("part");
    await user.session.refresh();
    expect(state().workbook.lost.history[0]).toMatchObject({ event: "setAside", seed: "autumn" });
  });

  test("stands in for a damaged part only when the user says so", async () => {
    await started();
    user.changePartAlone((xml) => xml.replace('"setup"', '"set'));
    await user.session.keep("stored");
    expect([said(), allTold(state().findings)]).toEqual([["copiesDisagree"], [expect.stringContaining("is damaged")]]);
    await user.session.keep("backup");
    expect((await verify()).confirmed.seed).toBe("spring");
  });

  test("never replaces the part of a newer version", async () => {
    await started();
    user.changePartAlone((xml) => xml.replace('"format":3', '"format":99'));
    await user.session.keep("backup");
    expect([said(), (await survey()).savedXml[0]]).toEqual([["setupNewer"], expect.stringContaining('"format":99')]);
  });

  test("that is damaged is mentioned, and written afresh", async () => {
    await started();
    user.type(BACKUP_SHEET, "A3", "oops");
    user.type(BACKUP_SHEET, "B4", "PG-more");
    expect([await losses(), await user.session.run(), await losses()]).toEqual([["backupDamaged"], true, []]);
  });

  test("that was deleted comes back, unless the structure is protected, and stops nothing", async () => {
    await started();
    user.deleteSheet(BACKUP_SHEET);
    expect([await user.session.run(), said(), hasBackup()]).toEqual([true, [], true]);
    user.deleteSheet(BACKUP_SHEET);
    user.protectStructure();
    expect([await user.session.run(), said(), hasBackup()]).toEqual([true, [], false]);
  });

  test("that is protected is named before anything is written", async () => {
    await started();
    user.protect(BACKUP_SHEET);
    expect([await user.session.run(), allTold(state().findings)]).toEqual([
      false,
      [expect.stringContaining(BACKUP_SHEET)],
    ]);
  });

  test("leaves a sheet of the user's with its name alone", async () => {
    await started({ Roster: ROSTER, Seats: SEATS, [BACKUP_SHEET]: [["Mine"]] });
    user.lose("part");
    expect([await user.session.run(), user.sheets({ withBackup: true })[BACKUP_SHEET]]).toEqual([true, [["Mine"]]]);
  });

  describe("when it is lost too", () => {
    const loseAll = () => (user.deleteSheet(BACKUP_SHEET), user.lose("part", "names"));
    const runWith = async (draw) => user.session.run(await user.session.propose(), draw);

    test("Record's draw and history are kept, and only sheets that would lose something are copied", async () => {
      await started();
      user.type("Seats", "B4", 4);
      await user.session.run(undefined, { seed: "007", reason: "Reason: no witness" });
      const { history } = state().workbook.saved;
      const names = Object.keys(user.sheets());
      user.type("Summary", "H2", "Ask the dean");
      loseAll();
      expect([await losses(), state().workbook.lost.seed]).toEqual([["roundLost A1"], "007"]);
      for (const draw of [undefined, { seed: "other", reason: " " }])
        expect([await runWith(draw), said()]).toEqual([false, ["lostDrawStands A1"]]);
      expect([await runWith({ seed: "007", reason: "" }), state().workbook.saved.history]).toEqual([true, history]);
      const added = Object.keys(user.sheets()).filter((name) => !names.includes(name));
      // Record changes only if the clock has moved on.
      expect(added.filter((name) => !name.startsWith("Record"))).toEqual([expect.stringMatching(/^Summary 2/)]);
      expect([await losses(), (await verify()).confirmed]).toEqual([
        [],
        expect.objectContaining({ draws: 2, edits: 1 }),
      ]);
    });

    test("other inputs need a reason, which stays on Record", async () => {
      await started();
      loseAll();
      user.type("Seats", "B4", 4);
      expect([await runWith({ seed: "spring", reason: "" }), said()]).toEqual([false, ["lostInputsDiffer A1"]]);
      expect(await runWith({ seed: "autumn", reason: "A seat was added" })).toBe(true);
      expect(user.sheets().Record.filter(([item]) => item.startsWith("Draw"))).toEqual([
        ["Draw 1", "spring", expect.any(String)],
        ["Draw 2", "autumn", expect.stringContaining("A seat was added")],
      ]);
    });

    test("auditing a column does not open the way to a free draw", async () => {
      await started();
      loseAll();
      await user.session.auditColumn("Rank", await user.session.propose());
      expect([said(), (await survey()).savedXml]).toEqual([["roundLost A1"], []]);
    });

    test("a renamed Record is known, and an earlier round's is not", async () => {
      await started();
      user.renameSheet("Record", "Minutes");
      loseAll();
      expect(await losses()).toEqual(["roundLost A1"]);
      await started();
      await user.session.startNewRound();
      loseAll();
      expect(await losses()).toEqual([]);
      user.deleteSheet("Record");
      expect(await losses()).toEqual([]);
    });
  });
});
