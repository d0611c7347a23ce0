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
import { edited } from "../support/rounds.js";
import { told } from "../support/told.js";

const groups = useMySheet(GROUPS_ONLY);
const placed = useMySheet(PLACING);
const idAndGpa = ({ id, gpa }) => [id, gpa];
const perFaculty = (rowsOf) =>
  Object.fromEntries(FACULTIES.map((name, index) => [name, rowsOf(inFaculty(name), index)]));
const blocks = (rowsOf) => FACULTIES.flatMap((name) => rowsOf(name, inFaculty(name)));
const sideBySide = (tables) =>
  Array.from({ length: 8 }, (_, row) => tables.flatMap((table) => [table[row]?.[0] ?? "", table[row]?.[1] ?? "", ""]));
const LISTS = [0, 1, 2, 3, 4].map((place) =>
  FACULTIES.map((name) => inFaculty(name).find((one) => rankOf(one) === place + 1)?.id ?? ""),
);

test("the clean workbooks get no warning, and fill every place", () => {
  expect([groups.alarms, placed.alarms, Object.keys(groups.result).length]).toEqual([[], [], 12]);
  expect(Object.values(placed.result).filter(([, programme]) => programme)).toHaveLength(8);
});

test.each([
  ["German headers", { Liste: sheetOf(["Matrikelnummer", "Fachbereich", "Punkte"], basics) }],
  [
    "French headers under a title",
    {
      Feuil1: [
        ["Campagne", "printemps"],
        ...sheetOf(["N° étudiant", "Composante", "Classement"], (one) => [one.id, one.faculty, rankOf(one)]),
      ],
    },
  ],
  [
    "headers in no known language",
    { Blad: sheetOf(["Xyzzy", "Plugh", "Quux"], (one) => [one.faculty, rankOf(one), one.id]) },
  ],
  [
    "an id among other unique columns",
    {
      A: sheetOf(["Row", "Who", "Ref", "Faculty", "GPA"], (one) => [
        one.index + 1,
        `Invented ${"abcdefghijkl"[one.index]}`,
        ...basics(one),
      ]),
    },
  ],
  [
    "a cover sheet in front",
    {
      "Read me": [["Fill in the next sheet by May"], ["Ask the office if in doubt"]],
      Daten: sheetOf(["Matrikel", "Fakultät", "GPA"], basics),
    },
  ],
  ["a sheet per faculty", perFaculty((people) => sheetOf(BASICS, basics, people))],
  ["sheets named for the faculties", perFaculty((people) => sheetOf(["ID", "GPA"], idAndGpa, people))],
  [
    "sheets that word and order their columns differently",
    perFaculty((people, index) =>
      index === 1
        ? [["Science, spring"], [], ...sheetOf(["Total score", "Student no."], ({ id, gpa }) => [gpa, id], people)]
        : sheetOf(["ID", "GPA"], idAndGpa, people),
    ),
  ],
  [
    "unnamed sheets with titles",
    Object.fromEntries(
      FACULTIES.map((name, i) => [`Sheet${i + 1}`, [[name], ...sheetOf(["ID", "GPA"], idAndGpa, inFaculty(name))]]),
    ),
  ],
  [
    "titled blocks",
    {
      All: [
        ["Spring round"],
        [],
        ...blocks((name, people) => [[name], ...sheetOf(["ID", "GPA"], idAndGpa, people), []]),
      ],
    },
  ],
  [
    "blocks with a second line of title and a German count",
    {
      All: blocks((name, people) => [
        [name],
        ["Approved in March"],
        ...sheetOf(["ID", "GPA"], idAndGpa, people),
        ["Anzahl", people.length],
        [],
      ]),
    },
  ],
  ["titles under one header", { All: [["ID", "GPA"], ...blocks((name, people) => [[name], ...people.map(idAndGpa)])] }],
  [
    "titled blocks that have a category column too",
    { All: blocks((name, people) => [[name], ...sheetOf(BASICS, basics, people), []]) },
  ],
  [
    "blocks side by side",
    { All: sideBySide(FACULTIES.map((name) => [[name], ...sheetOf(["ID", "GPA"], idAndGpa, inFaculty(name))])) },
  ],
  ["scores out of a maximum", { A: sheetOf(BASICS, ({ id, faculty, gpa }) => [id, faculty, `${gpa} / 4.00`]) }],
  [
    "scores with a unit",
    { A: sheetOf(["学籍番号", "学部", "得点"], ({ id, faculty, gpa }) => [id, faculty, `${Math.round(gpa * 100)}点`]) },
  ],
  [
    "ranks out of the faculty's size",
    {
      A: sheetOf(["ID", "Faculty", "Panel rank"], (one) => [
        one.id,
        one.faculty,
        `${rankOf(one)}/${inFaculty(one.faculty).length}`,
      ]),
    },
  ],
  [
    "Japanese ranks out of a size",
    { A: sheetOf(["学籍番号", "学部", "順位"], (one) => [one.id, one.faculty, `45人中${rankOf(one)}位`]) },
  ],
  [
    "capacities that touch the ranked lists",
    {
      Lists: [[...FACULTIES, "Group", "Seats"], ...LISTS.map((row, i) => [...row, ...(i < 3 ? [i + 1, 4] : [])])],
      Seats: [],
    },
  ],
  [
    "a bare column of seats that touches them",
    { Lists: [["Capacity", ...FACULTIES], ...LISTS.map((row, i) => [i < 3 ? 4 : "", ...row])], Seats: [] },
  ],
  [
    "capacities directly beneath them",
    { Lists: [FACULTIES, ...LISTS, ["Group", "Seats"], [1, 4], [2, 4], [3, 4]], Seats: [] },
  ],
  [
    "German capacities beside lists with German ranks",
    {
      Lists: [
        ["Platz", ...FACULTIES, "Gruppe", "Plätze"],
        ...LISTS.map((row, i) => [i + 1, ...row, ...(i < 3 ? [i + 1, 4] : [])]),
      ],
      Seats: [],
    },
  ],
])("%s give the clean groups, with no warning", (_, sheets) => {
  const { alarms, result } = useMySheet(sheets);
  expect([alarms, result]).toEqual([[], groups.result]);
});

const withChoices = (headers, cellsOf = ({ choices }) => choices) => ({
  ...PLACING,
  Applicants: rosterWith(headers, cellsOf),
});
const turns = ({ choices }, write = (turn) => turn) =>
  PARTNERS.map((name) => (choices.includes(name) ? write(choices.indexOf(name) + 1) : ""));
const wishes = (rowOf) => PEOPLE.flatMap((one) => one.choices.map((name, index) => rowOf(one, name, index + 1)));

test.each([
  ["spelled and numbered choices", withChoices(["First choice", "2nd choice", "3rd choice (optional)"])],
  [
    "choices out of order",
    withChoices(["Drittwunsch", "Erstwunsch", "Zweitwunsch"], ({ choices: [a, b, c] }) => [c, a, b]),
  ],
  [
    "spelled choices from last to first",
    withChoices(["Third choice", "Second choice", "First choice"], ({ choices }) => choices.toReversed()),
  ],
  [
    "a sheet of drop-down lists",
    { ...PLACING, Lists: [["Faculties", "Hosts"], ...PARTNERS.map((name, i) => [FACULTIES[i] ?? "", name])] },
  ],
  [
    "a backup before the preferred one",
    withChoices(["Backup", "Preferred", "Last resort"], ({ choices: [a, b, c] }) => [b, a, c]),
  ],
  ["choices that add the country", withChoices(CHOICES, ({ choices }) => choices.map((name) => `${name} (Erewhon)`))],
  [
    "a sheet per faculty, with a row per wish",
    {
      ...perFaculty((people) => [
        ["ID", "GPA", "Priority", "Host"],
        ...people.flatMap((one) => one.choices.map((name, i) => [...idAndGpa(one), i + 1, name])),
      ]),
      Partners: PLACING.Partners,
    },
  ],
  ["choices under any header", withChoices(["Dream", "Happy with", "Last resort"])],
  ["a first choice with no number", withChoices(["Top pick", "Choice 2", "Choice 3"])],
  ["choices under one merged header", withChoices(["Destinations", "", ""])],
  [
    "reasons between the choices",
    withChoices(["Choice 1", "Choice 1 (why)", "Choice 2", "Choice 3", "Choice 4"], ({ choices: [a, b, c] }) => [
      a,
      "Good teaching",
      b,
      c,
    ]),
  ],
  ["a ranking in one cell", withChoices(["Put these in order"], ({ choices }) => [`${choices.join(";")};`])],
  ["a ranking parted by commas, though a name has one", withChoices(["Order"], ({ choices }) => [choices.join(", ")])],
  [
    "a numbered ranking on several lines",
    withChoices(["志望"], ({ choices }) => [choices.map((name, i) => `${i + 1}. ${name}`).join("\n")]),
  ],
  ["a column per programme", withChoices(PARTNERS, turns)],
  [
    "a form's grid",
    withChoices(
      PARTNERS.map((name) => `Where to? [${name}]`),
      (one) => turns(one, (turn) => `第${turn}志望`),
    ),
  ],
  [
    "a row per wish",
    {
      ...PLACING,
      Applicants: [
        [...BASICS, "Vœu n°", "Établissement"],
        ...wishes((one, name, turn) => [...basics(one), turn, name]).reverse(),
      ],
    },
  ],
  [
    "a row per wish under merged cells",
    {
      ...PLACING,
      Applicants: [
        [...BASICS, "Host"],
        ...wishes((one, name, turn) => [...(turn === 1 ? basics(one) : ["", "", ""]), name]),
      ],
    },
  ],
  [
    "choices on a form's own sheet",
    {
      ...PLACING,
      ...GROUPS_ONLY,
      Responses: sheetOf(["ID", "Your student number", "1st", "2nd", "3rd"], (one) => [
        one.index + 1,
        one.id,
        ...one.choices,
      ]),
    },
  ],
  [
    "two header rows",
    {
      ...PLACING,
      Applicants: [
        ["Student no.", "Faculty", "Record", "", "Wishes"],
        ["", "", "Credits", "GPA", 1, 2, 3],
        ...PEOPLE.map((one) => [one.id, one.faculty, 60 + (one.index % 3), one.gpa, ...one.choices]),
      ],
    },
  ],
  [
    "a survey's three header rows",
    {
      ...PLACING,
      Applicants: [
        ["Q1", "Q2", "Q3", "Q4_1", "Q4_2", "Q4_3"],
        ["What is your student number?", "Which faculty are you in?", "What is your GPA?", ...CHOICES],
        [1, 2, 3, 4, 5, 6].map((n) => `{"ImportId":"QID${n}"}`),
        ...PLACING.Applicants.slice(1),
      ],
    },
  ],
  [
    "a survey's row of placeholders",
    {
      ...PLACING,
      Applicants: [
        [...BASICS, "Where?", "", ""],
        ["Open-Ended Response", "Response", "Open-Ended Response", "First", "Second", "Third"],
        ...PLACING.Applicants.slice(1),
      ],
    },
  ],
  [
    "an untidy partners sheet",
    {
      ...PLACING,
      Partners: [
        ["Agreements for the spring"],
        [],
        ["No.", "Country", "Partner institution name", "Students we may send", "Web site"],
        ["Far north"],
        ...PARTNERS.map((name, i) => [i + 1, "Erewhon", name, "2 students", "example.org"]),
        ["Total", "", "", 8],
      ],
    },
  ],
  [
    "Japanese partners",
    {
      Applicants: PLACING.Applicants,
      一覧: [["派遣先大学名", "国", "派遣可能人数"], ...PARTNERS.map((name) => [name, "架空国", "２名"])],
    },
  ],
  [
    "partners in no known language",
    { Applicants: PLACING.Applicants, Blad2: [["Xyzzy", "Plugh"], ...PARTNERS.map((name) => [name, 2])] },
  ],
  [
    "notes on both sheets",
    {
      Applicants: rosterWith([...CHOICES, "Notes"], ({ choices }) => [...choices, "Phoned"]),
      Partners: partnersWith(["Notes"], () => ["Has rooms"]),
    },
  ],
  [
    "a sheet per faculty, with choices",
    {
      ...perFaculty((people) =>
        sheetOf(["ID", "GPA", ...CHOICES], (one) => [...idAndGpa(one), ...one.choices], people),
      ),
      Partners: PLACING.Partners,
    },
  ],
])("%s give the clean placements, with no warning", (_, sheets) => {
  const { alarms, result } = useMySheet(sheets);
  expect([alarms, result]).toEqual([[], placed.result]);
});

describe("criteria, however they are written", () => {
  const Applicants = rosterWith([...CHOICES, "TOEFL iBT score", "IELTS"], ({ choices, toefl = "", ielts = "" }) => [
    ...choices,
    toefl,
    ielts,
  ]);
  const asRead = (headers, cells) => {
    const { alarms, account } = useMySheet({ Applicants, Partners: partnersWith(headers, () => cells) });
    return [alarms, account.criteria[0].asRead];
  };

  test.each([
    ["GPA要件", "3.2以上", "GPA ≥ 3.2"],
    ["Required GPA", "at least 3.2", "GPA ≥ 3.2"],
    ["Mindest-GPA", "3,2", "GPA ≥ 3.2"],
    ["Min GPA", "3.2/4.0", "GPA ≥ 3.2"],
    ["Language", "IELTS 6.5 / TOEFL 90", "IELTS ≥ 6.5 or TOEFL iBT score ≥ 90"],
    ["Sprache", "TOEFL 90 oder IELTS 6,5", "TOEFL iBT score ≥ 90 or IELTS ≥ 6.5"],
    ["Nur für", "Law, Science", "only Law and Science"],
  ])("%s: %s", (header, cell, expected) => expect(asRead([header], [cell])).toEqual([[], expected]));
});

describe("a fault is named where it stands", () => {
  test("on the sheet of its own faculty", () => {
    const sheets = perFaculty((people) => sheetOf(["ID", "GPA"], idAndGpa, people));
    const { first } = useMySheet({ ...sheets, Music: edited(sheets.Music, { B3: "tbc", A4: "K7101" }) });
    expect(first("notNumber").cell).toEqual({ sheet: "Music", row: 2, column: 1 });
    expect(first("overlap").cell).toEqual({ sheet: "Music", row: 3, column: 0 });
    expect(told(first("overlap"))).toContain("Law!A2");
  });

  test("an applicant with no score is not taken for a title or a header", () => {
    const All = [["ID", "GPA"], ...blocks((name, people) => [[name], ...people.map(idAndGpa)])];
    expect(useMySheet({ All: edited(All, { B4: "" }) }).alarms).toEqual(["missingValue B4"]);
    expect(
      useMySheet({ A: edited(GROUPS_ONLY.Applicants, { B2: "School of Dance", C2: "no score" }) }).alarms,
    ).toContain("notNumber C2");
  });

  test.each([
    [
      "a misspelt name in a ranking",
      edited(withChoices(["Order"], ({ choices }) => [choices.join(";")]).Applicants, { D2: "Oz;Lemurya" }),
      "unknownProgramme D2",
    ],
    ["two programmes with one number", edited(withChoices(PARTNERS, turns).Applicants, { E2: 1 }), "sameTurn E2"],
    [
      "rows of one applicant that disagree",
      edited([[...BASICS, "Priority", "Host"], ...wishes((one, name, turn) => [...basics(one), turn, name])], {
        C3: 2,
      }),
      "conflictingValues C3",
    ],
    ["a score above its maximum", edited(PLACING.Applicants, { C2: "4.3/4.0" }), "notNumber C2"],
  ])("%s", (_, Applicants, problem) => expect(useMySheet({ ...PLACING, Applicants }).alarms).toEqual([problem]));

  test("months are not places", () =>
    expect(useMySheet({ ...PLACING, Partners: edited(PLACING.Partners, { B3: "10 months" }) }).alarms).toEqual([
      "notNumber B3",
    ]));
});

test("a round with one category or no ranks needs the user to say so", () => {
  const bare = useMySheet({ A: sheetOf(["ID", "Name"], ({ id }) => [id, `Invented ${id}`]) });
  expect(bare.alarms).toEqual(["columnNotChosen A1", "columnNotChosen A1"]);
  const said = useMySheet({ A: sheetOf(["ID", "GPA"], idAndGpa) }).answer("columnNotChosen");
  const byGpa = PEOPLE.toSorted((a, b) => b.gpa - a.gpa);
  expect([said.alarms, byGpa.map(({ id }) => said.result[id][0])]).toEqual([[], [1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3]]);
  const unranked = useMySheet({ A: sheetOf(["ID", "Faculty"], ({ id, faculty }) => [id, faculty]) }).answer(
    "columnNotChosen",
  );
  const allTied = useMySheet({ A: sheetOf(["ID", "Faculty", "Rank"], ({ id, faculty }) => [id, faculty, 1]) });
  expect([unranked.alarms, unranked.result]).toEqual([[], allTied.result]);
});
