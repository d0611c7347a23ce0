import {
  BASICS,
  basics,
  CHOICES,
  FACULTIES,
  GROUPS_ONLY,
  inFaculty,
  PARTNERS,
  partnersWith,
  PEOPLE,
  PLACING,
  rankOf,
  rosterWith,
  sheetOf,
  useMySheet,
} from "../support/offices.js";
import { edited, withColumn } from "../support/rounds.js";
import { told } from "../support/told.js";

const groups = useMySheet(GROUPS_ONLY);
const placed = useMySheet(PLACING);
const roster = (headers, more) => useMySheet({ Applicants: rosterWith(headers, more) });
const placing = (headers, more, Partners = PLACING.Partners) =>
  useMySheet({ Applicants: rosterWith([...CHOICES, ...headers], (one) => [...one.choices, ...more(one)]), Partners });
const settled = ({ alarms, result }) => [alarms, result];

test("every column has a use or is shown as not used, and what plainly does not matter gets no warning", () => {
  const { alarms, account } = placing(
    ["Name", "Email", "Country", "Year of birth"],
    ({ id, index }) => [`Invented ${id}`, `${id}@example.org`, index % 2 ? "Erewhon" : "Utopia", 2004 + (index % 3)],
    partnersWith(["Country", "Min GPA", "Contact"], (i) => ["Erewhon", 2.5, `office${i}@example.org`]),
  );
  const uses = account.tables.map(({ columns }) => columns.map(({ name, uses }) => `${name}: ${uses}`).join("; "));
  expect([alarms, uses]).toEqual([
    [],
    [
      "ID: id; Faculty: category; GPA: order,criterion; Choice 1: choices; Choice 2: choices; Choice 3: choices; Name: carried; Email: contact; Country: ; Year of birth: ",
      "Programme: programme; Places: places; Country: ; Min GPA: minimum; Contact: ",
    ],
  ]);
});

describe("a guess that decides the result is a question, and its answer settles it", () => {
  test("whether a low grade is best", () => {
    const asked = useMySheet({
      A: sheetOf(["ID", "Faculty", "Abschlussnote"], ({ id, faculty, gpa }) => [id, faculty, 5 - gpa]),
    });
    expect(asked.alarms).toEqual(["inDoubt:direction C1"]);
    expect(settled(asked.answer("inDoubt:direction", 1))).toEqual([[], groups.result]);
    expect(settled(asked.answer("inDoubt:direction", 0))).toEqual([[], asked.result]);
  });

  test("a rank and a score that disagree, but not if they agree", () => {
    const asked = roster(["Rank"], (one) => [inFaculty(one.faculty).indexOf(one) + 1]);
    expect(asked.alarms).toEqual(["inDoubt:order C1"]);
    expect(settled(asked.answer("inDoubt:order", 2))).toEqual([[], groups.result]);
    expect(roster(["Rank", "Essay score"], (one) => [rankOf(one), one.index]).alarms).toEqual([]);
  });

  test("a rank that is the exact reverse of the score", () =>
    expect(roster(["Panel rank"], (one) => [inFaculty(one.faculty).length + 1 - rankOf(one)]).alarms).toEqual([
      "inDoubt:order D1",
    ]));

  test("which term's places", () => {
    const Partners = [["Programme", "Autumn places", "Spring places"], ...PARTNERS.map((name) => [name, 1, 2])];
    const asked = useMySheet({ ...PLACING, Partners });
    expect(asked.alarms).toEqual(["inDoubt:places C1"]);
    expect(settled(asked.answer("inDoubt:places", 1))).toEqual([[], placed.result]);
  });

  test("which term's places, under one heading", () => {
    const Partners = [["Partner", "Places", ""], ["", "Autumn", "Spring"], ...PARTNERS.map((name) => [name, 1, 2])];
    expect(settled(useMySheet({ ...PLACING, Partners }).answer("inDoubt:places", 1))).toEqual([[], placed.result]);
  });

  test("which of two unnamed columns holds the categories", () => {
    const asked = useMySheet({
      A: sheetOf(["ID", "Site", "Track", "GPA"], (one) => [
        one.id,
        one.index % 2 ? "North" : "South",
        one.faculty,
        one.gpa,
      ]),
    });
    expect(settled(asked.answer("inDoubt:category", 1))).toEqual([[], groups.result]);
  });

  test("whether a header on both sheets is a minimum", () => {
    const year = (wanted) =>
      placing(
        ["Year"],
        ({ index }) => [2 + (index % 2)],
        partnersWith(["Year"], () => [wanted]),
      );
    expect(settled(year(2027))).toEqual([["mayMatter:criterion C1"], placed.result]);
    expect([year(3).alarms, year(3).account.criteria[0].asRead]).toEqual([["inDoubt:minimum C1"], "Year ≥ 3"]);
    expect(settled(year(3).answer("inDoubt:minimum", 1))).toEqual([[], placed.result]);
  });

  test("whether a form's tick boxes are an order", () => {
    const Applicants = rosterWith(["Where to?"], ({ choices }) => [
      PARTNERS.filter((name) => choices.includes(name)).join(";"),
    ]);
    expect(useMySheet({ ...PLACING, Applicants }).alarms).toEqual(["inDoubt:tickBoxes D1"]);
  });

  test("whether a column unlike the ranked lists is one", () => {
    const Lists = [
      ["Law", "Music", "Checked by"],
      ["K1", "K3", "the dean"],
      ["K2", "K4", "the office"],
    ];
    const asked = useMySheet({ Lists });
    expect([asked.alarms, Object.keys(asked.answer("inDoubt:list", 1).result)]).toEqual([
      ["inDoubt:list C1"],
      ["K1", "K3", "K2", "K4"],
    ]);
  });
});

describe("what is unused but looks as if it matters", () => {
  const withoutSecond = useMySheet({ A: sheetOf(BASICS, basics, PEOPLE.toSpliced(1, 1)) }).result;

  test.each([
    ["Remarks", "withdrew on 3 May", "Phoned", "mayMatter:withdrawal"],
    ["Bemerkung", "zurückgezogen", "", "mayMatter:withdrawal"],
    ["備考", "本人より辞退の連絡", "", "mayMatter:withdrawal"],
    ["Cancelled on", "3 May", "", "mayMatter:withdrawal"],
    ["Eligible?", "No", "Yes", "mayMatter:ineligible"],
    ["Status", "Gone", "Shortlisted", "mayMatter:status"],
  ])("%s: %s", (header, mark, usual, code) => {
    const asked = roster([header], ({ index }) => [index === 1 ? mark : usual]);
    expect(settled(asked)).toEqual([[`${code} D3`], groups.result]);
    expect(settled(asked.answer(code, 0))).toEqual([[], withoutSecond]);
    expect(settled(asked.answer(code, 1))).toEqual([[], groups.result]);
  });

  test("an unknown word in the status column can be explained", () => {
    const asked = roster(["Status"], ({ index }) => [{ 1: "Withdrawn", 2: "On hold" }[index] ?? ""]);
    expect([asked.alarms, ...settled(asked.answer("unknownStatus", 1))]).toEqual([
      ["unknownStatus D4"],
      [],
      withoutSecond,
    ]);
  });

  test("programme names that repeat a choice", () => {
    const asked = placing(["Went to"], ({ choices }) => [choices[1]]);
    expect([...settled(asked), asked.answer("mayMatter:choices", 1).alarms]).toEqual([
      ["mayMatter:choices G1"],
      placed.result,
      [],
    ]);
  });

  test("choices with no programmes, and programmes with no choices", () => {
    const [noProgrammes, noChoices] = [{ Applicants: PLACING.Applicants }, { ...PLACING, ...GROUPS_ONLY }].map(
      (sheets) => useMySheet(sheets),
    );
    expect([noProgrammes.alarms, noChoices.alarms]).toEqual([
      ["mayMatter:choicesAlone D1"],
      ["mayMatter:programmesAlone A1"],
    ]);
    expect(settled(noChoices.answer("mayMatter:programmesAlone", 1))).toEqual([[], groups.result]);
  });

  test("a second roster, which can be added or left", () => {
    const asked = useMySheet({
      Applicants: sheetOf(BASICS, basics, PEOPLE.slice(0, 9)),
      Late: sheetOf(BASICS, basics, PEOPLE.slice(9)),
    });
    expect([asked.alarms, asked.account.unusedTables]).toEqual([
      ["mayMatter:table A1"],
      [{ role: "roster", cell: { sheet: "Late", row: 0, column: 0 } }],
    ]);
    expect(settled(asked.answer("mayMatter:table", 0))).toEqual([[], groups.result]);
    const left = asked.answer("mayMatter:table", 2);
    expect([left.alarms, left.account.unusedTables.length, Object.keys(left.result).length]).toEqual([[], 1, 9]);
  });

  test("last year's sheet is not taken for another category", () => {
    const year = (suffix) => sheetOf(["ID", "GPA"], ({ id, gpa }) => [id + suffix, gpa]);
    expect(useMySheet({ "Spring 2027": year(""), "Spring 2026": year("9") }).alarms).toEqual([
      "columnNotChosen A1",
      "mayMatter:table A1",
    ]);
  });

  test("a sheet of those who withdrew", () =>
    expect(
      useMySheet({
        ...GROUPS_ONLY,
        Withdrawals: [
          ["ID", "When"],
          ["K7114", "May"],
          ["K7120", "June"],
        ],
      }).alarms,
    ).toEqual(["mayMatter:withdrawals A1"]));

  test("a partner that a remark calls suspended", () =>
    expect(
      placing(
        [],
        () => [],
        partnersWith(["Notes"], (i) => [i === 1 ? "Suspended this year" : ""]),
      ).alarms,
    ).toEqual(["mayMatter:closed C3"]));

  test("a faculty beside a column headed Category", () =>
    expect(roster(["Category"], ({ index }) => [index % 2 ? "Graduate" : "Undergraduate"]).alarms).toEqual([
      "inDoubt:category D1",
    ]));

  test("a requirement that the roster cannot answer", () =>
    expect(
      placing(
        [],
        () => [],
        partnersWith(["Min TOEFL"], () => [90]),
      ).alarms,
    ).toEqual(["mayMatter:criterion C1"]));
});

describe("one person, one entry", () => {
  const time = (day) => `2027-04-${String(day).padStart(2, "0")} 09:00`;
  const responses = sheetOf(["ID", "Completion time", "Student number", "Faculty", "GPA"], (one) => [
    one.index + 1,
    time(10 + one.index),
    ...basics(one),
  ]);

  test("a student number under two response numbers, of which the later by time is kept", () => {
    const asked = useMySheet({ Form: [...responses, [13, time(1), "k7101", "Law", 2]] });
    const kept = asked.answer("samePerson");
    expect(asked.alarms).toEqual(["samePerson C14"]);
    expect([kept.alarms, kept.notes, kept.inputs]).toEqual([
      [],
      ["earlierResponse C14"],
      useMySheet({ Form: responses }).inputs,
    ]);
    expect(asked.answer("samePerson", 1).alarms).toEqual([]);
  });

  test.each([
    ["k7101", "lookalikeId"],
    ["K71\u00AD01", "lookalikeId"],
    ["K7101", "duplicateId"],
  ])("the id %j again: with no times, the last row is kept", (id, code) => {
    const [header, ...rows] = GROUPS_ONLY.Applicants;
    const asked = useMySheet({ A: [header, [id, "Law", 2], ...rows] });
    expect([asked.alarms.at(-1), ...settled(asked.answer(code))]).toEqual([
      `${code} A${code === "duplicateId" ? 3 : 2}`,
      [],
      groups.result,
    ]);
  });

  test("an invisible character is spelled out, even with no twin", () => {
    const { first } = useMySheet({ A: edited(GROUPS_ONLY.Applicants, { A2: "K7101\u200B" }) });
    expect(told(first("invisibleInId"))).toContain("K7101<U+200B>");
  });

  test("beside response numbers, a code that repeats is a person, whatever its header", () => {
    const Form = [...edited(responses, { C1: "Xyzzy" }), [13, time(1), "K7101", "Law", 2]];
    expect(useMySheet({ Form }).alarms).toEqual(["samePerson C14"]);
  });

  test("a supervisor's address may repeat", () =>
    expect(roster(["Supervisor email"], ({ index }) => [`tutor${index % 11}@example.org`]).alarms).toEqual([]));
});

describe("criteria are counted before the draw", () => {
  const tests = ({ toefl = "", ielts = "" }) => [toefl, ielts];

  test("two language tests shut out everyone, until either is enough", () => {
    const asked = placing(
      ["TOEFL", "IELTS"],
      tests,
      partnersWith(["Min TOEFL", "Min IELTS"], () => [90, 6.5]),
    );
    const either = asked.answer("bothOrEither");
    const written = placing(
      ["TOEFL", "IELTS"],
      tests,
      partnersWith(["Requirements"], () => ["TOEFL >= 90 or IELTS >= 6.5"]),
    );
    expect([asked.alarms, asked.account.criteria[0]]).toEqual([
      ["bothOrEither A2"],
      { programme: "Thule College", places: 2, asRead: "TOEFL ≥ 90; IELTS ≥ 6.5", applicants: 11, qualified: 0 },
    ]);
    expect([either.alarms, either.inputs, either.account.criteria[0].qualified]).toEqual([[], written.inputs, 7]);
    expect(asked.answer("bothOrEither", 1).alarms).toEqual([2, 3, 4, 5].map((row) => `shutsOut A${row}`));
  });

  test("a minimum on another scale", () =>
    expect(
      placing(
        [],
        () => [],
        partnersWith(["Min GPA"], (i) => [i === 2 ? 75 : 2.5]),
      ).alarms,
    ).toEqual(["shutsOut A4"]));
});

test.each([
  ["all scores equal", sheetOf(BASICS, ({ id, faculty }) => [id, faculty, 0]), "allEqual C2"],
  ["a score far above its scale", edited(GROUPS_ONLY.Applicants, { C5: 30.5 }), "offScale C5"],
  ["a score far below its scale", edited(GROUPS_ONLY.Applicants, { C5: 0.305 }), "offScale C5"],
  ["a score out of another maximum", edited(GROUPS_ONLY.Applicants, { C2: "3.9/4", C5: "3.1/4.3" }), "otherMaximum C5"],
])("%s is a warning", (_, A, warning) => expect(useMySheet({ A }).alarms).toEqual([warning]));

test("a missing column's problem names the most likely, and either of two with one header can be chosen", () => {
  const twice = useMySheet({
    A: withColumn(edited(GROUPS_ONLY.Applicants, { C2: 1 }), "GPA", ...PEOPLE.map(({ gpa }) => gpa)),
  });
  expect(settled(twice.answer("columnTwice", 2))).toEqual([[], groups.result]);
  const gone = useMySheet(GROUPS_ONLY, [{ kind: "column", slot: "category", header: "School" }]);
  expect([told(gone.first("columnMissing")), ...settled(gone.answer("columnMissing"))]).toEqual([
    expect.stringContaining('It is probably "Faculty".'),
    [],
    groups.result,
  ]);
});

test("plain headers keep their ids, even where a better column is now recognised", () => {
  const withNames = (category) =>
    useMySheet({
      A: sheetOf(["Matrikelnummer", category, "GPA", "Name"], (one) => [...basics(one), `Invented ${one.id}`]),
    });
  expect([withNames("Faculty").plan.setup.id, withNames("Fakultät").plan.setup.id]).toEqual(["Name", "Matrikelnummer"]);
});

test("numeric ids beside ranks are not taken for ranked lists", () => {
  const { alarms, plan } = useMySheet({
    A: sheetOf(["Xyzzy", "Plugh", "Quux"], (one) => [rankOf(one), 20_270_000 + one.index * 7, one.faculty]),
  });
  expect([alarms, plan.setup]).toMatchObject([
    [],
    { layout: "rows", id: "Plugh", category: "Quux", order: [{ header: "Xyzzy", best: "lowest" }] },
  ]);
});

test("words beneath a list of coded ids are pointed out", () =>
  expect(useMySheet({ Lists: [["Law", "Music"], ["K1", "K3"], ["K2", "K4"], ["signed"]] }).alarms).toEqual([
    "oddEntry A4",
  ]));

test("a table that is not in use does not join the lists that it touches", () => {
  const Lists = [
    [...FACULTIES, "Group", "Seats"],
    ["K1", "K2", "K3", 1, 2],
    ["K4", "K5", "K6", 2, 4],
  ];
  const byRule = useMySheet({ Lists, Seats: [] }, [], { capacityRule: { rule: "unit" } });
  expect([byRule.problems, Object.keys(byRule.result).sort()]).toEqual([[], ["K1", "K2", "K3", "K4", "K5", "K6"]]);
});
