import { withReadingConfirmed } from "../../src/intake/review/policy.ts";
import { inFile } from "../support/adapters.js";
import {
  basics,
  GROUPS_ONLY,
  PARTNERS,
  partnersWith,
  PEOPLE,
  PLACING,
  rosterWith,
  sheetOf,
  useMySheet,
} from "../support/offices.js";
import { codesOf, edited, SEATS } from "../support/rounds.js";
import { told } from "../support/told.js";

const scoredBy = (header, value = ({ gpa }) => 100 * gpa) => ({
  A: sheetOf(["ID", "Faculty", header], (one) => [one.id, one.faculty, value(one)]),
});
const eligible = ({ index }) => [index === 1 ? "Nej" : "Ja"];
const groups = useMySheet(GROUPS_ONLY);

describe("a guess", () => {
  test("is settled by a plain header, so that a clean workbook leaves nothing open", () => {
    const clean = useMySheet({ ...PLACING, Partners: partnersWith(["Min GPA", "Country"], () => [2.5, "Erewhon"]) });
    expect([clean.alarms, clean.checks]).toEqual([[], []]);
  });

  test.each(["Penalty points", "GPA (1 is best)", "Total score"])(
    "is open under %j, with both directions",
    (header) => {
      const open = useMySheet(scoredBy(header));
      expect([open.alarms, open.checks]).toEqual([[], ["guessed:order C1"]]);
      expect(open.first("guessed:order").answers.map(({ best }) => best)).toEqual(["highest", "lowest"]);
      expect([open.answer("guessed:order").checks, open.answer("guessed:order").result]).toEqual([[], groups.result]);
      expect(open.answer("guessed:order", 1).result).not.toEqual(groups.result);
    },
  );

  test.each(["Ranking points", "Percentile rank"])("needs an answer of its own under %j, which says both", (header) => {
    const asked = useMySheet(scoredBy(header));
    expect([asked.alarms, asked.answer("inDoubt:direction", 1).result]).toEqual([
      ["inDoubt:direction C1"],
      groups.result,
    ]);
  });

  test("has for rivals all columns that could serve, whatever they are called", () => {
    const Partners = [
      ["Programme", "Nominations", "Xyzzy", "Plugh"],
      ...PARTNERS.map((name, i) => [name, 2, 80 + i, 5]),
    ];
    const { answers } = useMySheet({ ...PLACING, Partners }).first("guessed:places");
    expect(answers.map(({ header }) => header)).toEqual(["Nominations", "Xyzzy", "Plugh"]);
  });

  test("about a criterion offers its opposite", () => {
    const Partners = partnersWith(["Faculties"], (i) => [i === 0 ? "Law" : ""]);
    const { answers } = useMySheet({ ...PLACING, Partners }).first("guessed:criterion");
    expect(answers).toContainEqual({ kind: "criterion", header: "Faculties", use: "none-of", of: ["Faculty"] });
  });

  test("about a grid offers the other end", () => {
    const Applicants = rosterWith(PARTNERS, ({ choices }) => PARTNERS.map((name) => choices.indexOf(name) + 1 || ""));
    const open = useMySheet({ ...PLACING, Applicants });
    expect(open.first("guessed:grid").answers.map(({ best }) => best)).toEqual(["lowest", "highest"]);
    expect(open.answer("guessed:grid").checks).toEqual([]);
  });
});

describe("the checklist", () => {
  test("has each unused column with its commonest values, and the rarest is first to be left out", () => {
    const open = useMySheet({ A: rosterWith(["Behörig", "Name", "Phone"], (one) => [...eligible(one), one.id, 555]) });
    expect([open.alarms, open.checks]).toEqual([[], ["notUsed:column D1"]]);
    expect(told(open.first("notUsed:column"))).toBe(
      'The column "Behörig" is not used. It holds "Ja" (11 rows), "Nej" (D3).',
    );
    const left = open.answer("notUsed:column");
    expect([left.checks, Object.keys(left.result).length]).toEqual([[], PEOPLE.length - 1]);
  });

  test("has titles, totals, cells beside a table and other sheets, but nothing blank", () => {
    const [header, ...rows] = GROUPS_ONLY.Applicants;
    const A = [["Spring round"], [], [...header, "", "Deadline 3 May"], ...rows, ["Total", "", 12]];
    const open = useMySheet({ A, Lookup: [["x"], ["y"]], Empty: [[]] });
    const named = open.items("notUsed").map(({ facts }) => facts.unused.name);
    expect(named).toEqual(["Spring round", "Total", "Lookup"]);
    const ignored = named.map((name) => ({ kind: "ignore", name }));
    expect(useMySheet({ A, Lookup: [["x"], ["y"]] }, ignored).checks).toEqual([]);
  });

  test("offers to add a sheet that goes on with the roster under no header, even for one row", () => {
    const asked = useMySheet({ A: GROUPS_ONLY.Applicants.slice(0, -1), B: GROUPS_ONLY.Applicants.slice(-1) });
    const added = asked.answer("mayMatter:table");
    expect([asked.alarms, added.alarms, added.checks, added.result]).toEqual([
      ["mayMatter:table A1"],
      [],
      [],
      groups.result,
    ]);
  });

  test("has the programmes' columns too", () => {
    const open = useMySheet({ ...PLACING, Partners: partnersWith(["Aktiv"], (i) => [i === 2 ? 0 : 1]) });
    expect(open.first("notUsed:column").answers[0]).toEqual({ kind: "leaveOut", header: "Aktiv", text: "0" });
  });
});

describe("once the reading is confirmed", () => {
  const user = inFile();
  const Roster = sheetOf(["ID", "Faculty", "Merit points", "Behörig", "Height"], (one) => [
    ...basics(one),
    "Ja",
    150 + one.index,
  ]);
  const open = () => [
    ...codesOf(user.session.current().findings, "warning"),
    ...codesOf(user.session.current().findings, "check"),
  ];
  const onRecord = () => user.sheets().Record.find(([item]) => item === "Reading of the inputs")[1];

  beforeEach(async () => {
    user.open({ Roster, Seats: SEATS });
    const plan = await user.session.propose();
    expect([await user.session.setUp(plan), codesOf(user.session.current().findings, "problem")]).toEqual([
      false,
      ["answerFirst"],
    ]);
    const { account } = await user.session.ask("preview", {}, plan);
    expect(await user.session.setUp({ ...plan, setup: withReadingConfirmed(plan.setup, account) })).toBe(true);
  });

  test("nothing is open, Record says so, and an ordinary edit takes one click", async () => {
    expect([open(), onRecord()]).toEqual([[], "Confirmed"]);
    for (const [column, value] of Object.entries({ A: "K9000", B: "Law", C: 3.5, D: "Ja", E: 199 }))
      user.type("Roster", `${column}14`, value);
    expect([await user.session.run(), open(), onRecord()]).toEqual([true, [], "Confirmed"]);
  });

  test("a new value among like ones is shown alone, and Record no longer vouches for the reading", async () => {
    user.type("Roster", "D5", "Nej");
    expect([await user.session.run(), open(), onRecord()]).toEqual([true, ["notUsed:column D1"], "Not confirmed"]);
    expect(told(user.session.current().findings[0].items[0])).toContain('It now also holds "Nej" (D5).');
    expect((await user.session.ask("verify", {})).confirmed).toBeDefined();
  });

  test("a new question stops Recompute, and nothing is written", async () => {
    const before = user.sheets().Assignment;
    user.type("Roster", "D5", "withdrew");
    expect([await user.session.run(), codesOf(user.session.current().findings, "problem")]).toEqual([
      false,
      ["answerFirst"],
    ]);
    expect(user.sheets().Assignment).toEqual(before);
  });
});

test("Record tells a reading that left nothing to ask from one that nobody confirmed", async () => {
  const user = inFile();
  const onRecord = async (Roster) => {
    user.open({ Roster, Seats: SEATS });
    await user.session.run(await user.session.propose());
    return user.sheets().Record.find(([item]) => item === "Reading of the inputs")[1];
  };
  expect([
    await onRecord(GROUPS_ONLY.Applicants),
    await onRecord(edited(GROUPS_ONLY.Applicants, { A1: "Code" })),
  ]).toEqual(["Nothing to confirm", "Not confirmed"]);
});
