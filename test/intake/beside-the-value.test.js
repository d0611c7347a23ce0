import { migrated } from "../../src/round/saved/migrations.ts";
import { withReadingConfirmed } from "../../src/intake/review/policy.ts";
import { labelOf } from "../../src/intake/answer-labels.ts";
import { wordsFor } from "../../src/messages/index.ts";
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
import { told } from "../support/told.js";

const settled = ({ alarms, checks, result }) => [alarms, checks, result];
const meaning = (column, text, means) => ({ kind: "means", meanings: [{ column, text, means }] });
const [, ...others] = PEOPLE;
const withoutFirst = useMySheet({ Applicants: sheetOf(BASICS, basics, others) }).result;
const asking = (header, cells) => ({ ...PLACING, Partners: partnersWith([header], (index) => [cells[index] ?? ""]) });
const criteriaOf = ({ account }) => account.criteria.map(({ asRead }) => asRead);
const placesOf = ({ account }) => account.criteria.map(({ places }) => places);

describe("a part of a table", () => {
  const [header, ...partners] = partnersWith();

  test("is named if it is a further sheet of programmes, and can be closed", () => {
    const open = useMySheet({
      ...PLACING,
      Partners: [header, ...partners.slice(0, 2)],
      Xqzt: [header, ...partners.slice(2)],
    });
    expect(told(open.first("guessed:parts"))).toContain('"Partners" (2) and "Xqzt" (2)');
    expect([open.answer("guessed:parts").checks, placesOf(open)]).toEqual([[], [2, 2, 2, 2]]);
    const closed = open.answer("guessed:parts", 2);
    expect([closed.alarms, closed.checks, placesOf(closed)]).toEqual([[], [], [2, 2, 0, 0]]);
  });

  const listOf = (people) => sheetOf(["ID", "GPA"], ({ id, gpa }) => [id, gpa], people);
  const parts = [
    ...FACULTIES.map((name) => [name, listOf(inFaculty(name).filter(({ index }) => index > 0))]),
    ["Xqzt", listOf([PEOPLE[0]])],
  ];
  test.each([
    ["a sheet", Object.fromEntries(parts)],
    ["a block", { Applicants: parts.flatMap(([name, rows]) => [[name], ...rows, []]) }],
  ])("is named if it is %s of applicants, and can be left out", (_, sheets) => {
    const open = useMySheet(sheets);
    expect(told(open.first("guessed:categoryFrom"))).toContain('"Xqzt" (1)');
    const left = open.answer("guessed:categoryFrom", 4);
    expect([left.alarms, left.result]).toEqual([[], withoutFirst]);
  });

  test("under a heading among the programmes is on the checklist, and can be closed", () => {
    const open = useMySheet({
      ...PLACING,
      Partners: [header, partners[0], ["Xqzt"], partners[1], partners[2], ["Vlorp"], partners[3]],
    });
    const closed = open.answer("notUsed:rows");
    expect([closed.alarms, closed.checks, placesOf(closed)]).toEqual([[], ["notUsed:rows A6"], [2, 0, 0, 2]]);
  });

  test.each(["leavePart", "closePart"])("that is not there gets a warning: %s", (kind) => {
    expect(useMySheet(PLACING, [{ kind, title: "Xqzt" }]).alarms).toEqual(["partUnmatched A1"]);
  });
});

describe("a remark", () => {
  const named = (mark) => ({
    Applicants: rosterWith(["Name"], ({ index }) => [`Person ${"abcdefghijkl"[index]}${mark(index)}`]),
  });

  test.each([" (xqzt)", "（辞退）", " [xqzt]"])(
    "%j beside a few names is on the checklist, and can leave them out",
    (remark) => {
      const open = useMySheet(named((index) => (index === 0 ? remark : "")));
      expect(open.checks).toEqual(["notUsed:remark D2"]);
      for (const answer of [0, 1])
        expect(settled(open.answer("notUsed:remark", answer))).toEqual([[], [], withoutFirst]);
      expect(settled(open.answer("notUsed:remark", 2))).toEqual([[], [], open.result]);
    },
  );

  test("beside an id is too, but not one that every name has, nor one that was seen", () => {
    const sheets = {
      Applicants: sheetOf(BASICS, (one) => basics({ ...one, id: one.index === 0 ? `${one.id} (xqzt)` : one.id })),
    };
    const open = useMySheet(sheets);
    expect(settled(open.answer("notUsed:remark"))).toEqual([[], [], withoutFirst]);
    expect(useMySheet(sheets, [], withReadingConfirmed(open.plan.setup, open.account)).checks).toEqual([]);
    expect(useMySheet(named(() => " (Ms)")).checks).toEqual([]);
  });

  test("as a rank far beyond the others is on the checklist", () => {
    const open = useMySheet({
      Applicants: sheetOf(["ID", "Faculty", "Rank"], (one) => [
        one.id,
        one.faculty,
        one.index === 0 ? 99 : rankOf(one),
      ]),
    });
    expect(open.checks).toEqual(["notUsed:farRank C2"]);
    expect(settled(open.answer("notUsed:farRank"))).toEqual([[], [], withoutFirst]);
  });

  test("in the place of a category is named, and asked about if it says withdrawn", () => {
    const under = (text) =>
      useMySheet({ Applicants: sheetOf(BASICS, (one) => [one.id, one.index === 0 ? text : "Law", one.gpa]) });
    expect(told(under("Xqzt").first("smallCategories"))).toContain('"Xqzt" (1)');
    expect(Object.keys(under("Withdrawn").answer("mayMatter:withdrawal").result)).not.toContain(PEOPLE[0].id);
  });
});

describe("a criterion", () => {
  const lowGrades = rosterWith(["Mark", ...CHOICES], ({ gpa, choices }) => [
    Math.round(500 - 100 * gpa) / 100,
    ...choices,
  ]);

  test("that is a minimum where low grades are best is asked about, with the maximum on offer", () => {
    const open = useMySheet({ ...asking("Min Mark", [2]), Applicants: lowGrades });
    const turned = open.answer("inDoubt:lowMinimum", 2);
    expect([criteriaOf(open)[0], criteriaOf(turned)[0], turned.first("inDoubt:lowMinimum")]).toEqual([
      "Mark ≥ 2",
      "Mark ≤ 2",
      undefined,
    ]);
  });

  test.each([
    ["GPA > 3.05", "GPA ≥ 3.06", ({ gpa }) => gpa > 3.05],
    ["GPA below 3.33", "GPA ≤ 3.32", ({ gpa }) => gpa < 3.33],
    ["Faculty != Law", "Law", ({ faculty }) => faculty !== "Law"],
    ["Faculty = Music or Science", "Music", ({ faculty }) => faculty !== "Law"],
    ["Faculty = Music or Faculty = Law; GPA 3", "GPA ≥ 3", ({ faculty, gpa }) => faculty !== "Science" && gpa >= 3],
  ])("may be %j", (text, asRead, meets) => {
    const { account, alarms } = useMySheet(asking("Requirements", [text]));
    const qualified = PEOPLE.filter((one) => one.choices.includes(PARTNERS[0]) && meets(one)).length;
    expect([alarms, account.criteria[0]]).toMatchObject([[], { asRead: expect.stringContaining(asRead), qualified }]);
  });

  test.each([
    ["GPA = 3", "badCriterion C2"],
    ["Faculty != Law or GPA 3", "badCriterion C2"],
    ["Faculty != Lwa", "requiredOfNobody C2"],
  ])("%j is not taken in silence", (text, alarm) => {
    expect(useMySheet(asking("Requirements", [text])).alarms).toEqual([alarm]);
  });

  test("that cannot be read is quoted whole, and leaves no empty rule", () => {
    expect(told(useMySheet(asking("Min GPA", ["No minimum"])).first("notNumber"))).toContain('"No minimum"');
    expect(criteriaOf(useMySheet(asking("Requirements", ["xqzt; vlorp"])))[0]).toBe("");
  });

  test("that is a range is offered as both ends", () => {
    expect(criteriaOf(useMySheet(asking("Min GPA", ["3-3.8"])).answer("rangeAsBound"))[0]).toBe("GPA ≥ 3; GPA ≤ 3.8");
  });

  test("is on offer for a column of levels, and each use of a column is named", () => {
    const Applicants = rosterWith(["Vlorp", ...CHOICES], ({ index, choices }) => [
      ["B1", "B2", "C1"][index % 3],
      ...choices,
    ]);
    const { items } = useMySheet({ ...asking("Xqzt", ["B1", "B2"]), Applicants });
    const answers = items("notUsed").flatMap((item) => item.answers);
    const labels = answers.map((answer) => labelOf(answer, wordsFor("en")));
    expect(labels).toEqual(expect.arrayContaining(['A minimum for "Vlorp"', 'Use "Vlorp" as: Category']));
  });
});

describe("a ditto mark", () => {
  test.each(["〃", '"', "ditto", "同上", "idem"])("%s can be read as the cell above", (mark) => {
    const read = useMySheet(asking("Min GPA", [3, mark, 2.7, mark])).answer("dittoMark");
    expect([read.alarms, read.inputs]).toEqual([[], useMySheet(asking("Min GPA", [3, 3, 2.7, 2.7])).inputs]);
  });

  test("is asked about among categories, where it could be read", () => {
    const Applicants = [
      BASICS,
      ...FACULTIES.flatMap((name) => inFaculty(name).map(({ id, gpa }, i) => [id, i === 0 ? name : "〃", gpa])),
    ];
    expect(useMySheet({ Applicants }).answer("dittoMark").result).toEqual(useMySheet(GROUPS_ONLY).result);
  });

  test("beneath the header stays unread", () => {
    expect(useMySheet(asking("Min GPA", ["〃", 3]), [meaning("Min GPA", "〃", "(above)")]).problems).toEqual([
      "notNumber C2",
    ]);
  });
});

test("a grid of marks is recognised, and its marks are asked about once for all columns", () => {
  const Applicants = rosterWith(PARTNERS, ({ choices }) => PARTNERS.map((name) => "◎○△"[choices.indexOf(name)] ?? ""));
  const [{ unread }, ...more] = useMySheet({ ...PLACING, Applicants }).items("notNumber");
  expect([unread.columns, more]).toEqual([PARTNERS, []]);
  const meanings = [..."◎○△"].map((mark, index) => meaning(undefined, mark, String(index + 1)));
  expect(useMySheet({ ...PLACING, Applicants }, meanings).result).toEqual(useMySheet(PLACING).result);
});

test("a round of format 2 keeps reading a merged cell for its first row", () => {
  expect(migrated({ format: 2, setup: {} }).setup).toEqual({ mergesInFirstRow: true });
});
