import {
  BASICS,
  basics,
  FACULTIES,
  GROUPS_ONLY,
  inFaculty,
  PEOPLE,
  rosterWith,
  sheetOf,
  useMySheet,
} from "../support/offices.js";
import { told } from "../support/told.js";

const [TAKE_PART, NOT_ELIGIBLE, WITHDRAWN] = [0, 1, 2];
const settled = ({ alarms, result }) => [alarms, result];
const codes = ({ alarms }) => alarms.map((alarm) => alarm.split(" ")[0]);
const [upper, lower] = [PEOPLE.slice(0, 9), PEOPLE.slice(9)];
const everyone = useMySheet(GROUPS_ONLY).result;
const onlyUpper = useMySheet({ Applicants: sheetOf(BASICS, basics, upper) }).result;
const withBlock = (between) => [...sheetOf(BASICS, basics, upper), ...between, ...lower.map(basics)];

describe("a block under its own title", () => {
  test.each([
    ["a blank row and the header again", [[], ["Xqzt"], BASICS], "titledBlock"],
    ["a blank row and a long title", [[], ["Nicht zum Verfahren zugelassen"]], "titledBlock"],
    ["a title in a column that is not needed", [["", "", "", "対象外"]], "titledBlock"],
    ["a blank row", [[], ["Xqzt"]], "titleOrApplicant"],
    ["the header again", [["Xqzt"], BASICS], "titleOrApplicant"],
    ["nothing but the title", [["Xqzt"]], "titleOrApplicant"],
    ["a title of two lines", [[], ["Xqzt"], ["see the minutes"], BASICS], "titleOrApplicant"],
    ["a title that names a category too", [[], ["Law: not eligible"], BASICS], "titledBlock"],
    ["a blank row on either side", [[], ["Xqzt"], [], BASICS], "titleOrApplicant"],
    ["a blank row on either side, and no header", [[], ["Xqzt"], []], "titleOrApplicant"],
  ])("is asked about, with %s", (_, between, code) => {
    const asked = useMySheet({ Applicants: withBlock(between) });
    expect(codes(asked)).toEqual([code]);
    expect(told(asked.first(code))).toContain(between.flat().find(Boolean));
    expect(asked.result).toEqual(code === "titledBlock" ? everyone : undefined);
    expect(settled(asked.answer(code, TAKE_PART))).toEqual([[], everyone]);
    expect(settled(asked.answer(code, NOT_ELIGIBLE))).toEqual([[], onlyUpper]);
    expect(settled(asked.answer(code, WITHDRAWN))).toEqual([[], onlyUpper]);
  });

  test("ends at the next title", () => {
    const [first, ...rest] = lower.map(basics);
    const Applicants = [...sheetOf(BASICS, basics, upper), ["Xqzt"], first, ["Vlorp"], ...rest];
    const { result } = useMySheet({ Applicants }, [
      { kind: "block", title: "xqzt", as: "not-eligible" },
      { kind: "block", title: "Vlorp", as: "taking-part" },
    ]);
    expect(Object.keys(result).sort()).toEqual([...upper, ...lower.slice(1)].map(({ id }) => id).sort());
  });

  test.each([(faculty) => faculty, (faculty) => `Faculty of ${faculty}`, (faculty) => `Xqzt ${faculty[0]}`])(
    "is not asked about where the titles are the categories: %#",
    (titleOf) => {
      const Applicants = FACULTIES.flatMap((one) => [[titleOf(one)], BASICS, ...inFaculty(one).map(basics), []]);
      expect(settled(useMySheet({ Applicants }))).toEqual([[], everyone]);
    },
  );

  test("is not taken from names that stand alone under a category that is named once", () => {
    const rows = [["Ada Example", "Law"], ["Bo Example"], ["Cy Example"], ["Di Example", "Music"], ["Ed Example"]];
    const setup = { layout: "rows", id: "ID", category: "Faculty", categoryFrom: undefined, order: [], unranked: true };
    const { problems, result } = useMySheet({ Applicants: [["ID", "Faculty"], ...rows] }, [], setup);
    expect([problems, Object.keys(result).length]).toEqual([[], rows.length]);
  });

  test("is not taken from an applicant who lacks all but an id", () => {
    const Applicants = withBlock([[PEOPLE[0].id.replace(/\d$/, "9").replace(/\d/, "9")]]);
    expect(new Set(codes(useMySheet({ Applicants })))).toEqual(new Set(["missingValue"]));
  });
});

test("a rule that no row meets, and an applicant who is out on only one row, are warned of", () => {
  const Applicants = [...rosterWith(["Zork"], () => ["No"]), [...basics(PEOPLE[0]), "Yes"]];
  const by = (text) => useMySheet({ Applicants }, [{ kind: "leaveOut", header: "Zork", text }]);
  expect(codes(by("Yse"))).toContain("leaveOutUnmatched");
  expect([codes(by("Yes")), by("Yes").result]).toEqual([["leftOutAndActive"], everyone]);
});

describe("a result that nobody meant is a question", () => {
  test("one group because of a lone applicant", () => {
    const Applicants = [...GROUPS_ONLY.Applicants, [`${PEOPLE[0].id}9`, "Divinity", 3]];
    const asked = useMySheet({ Applicants }, [], { capacityRule: { rule: "equal" } });
    const groupsIn = ({ result }) => new Set(Object.values(result).map(([group]) => group)).size;
    expect(told(asked.first("oneGroup"))).toContain('"Divinity"');
    const smallest = Math.min(...FACULTIES.map((faculty) => inFaculty(faculty).length));
    expect([groupsIn(asked), groupsIn(asked.answer("oneGroup", 0))]).toEqual([1, smallest]);
    expect(settled(asked.answer("oneGroup", 1))).toEqual([[], asked.result]);
  });

  test.each([
    ["manySeats", [["Capacity"], [30_000_000]]],
    ["groupsNamedAsCategories", [["Group", "Capacity"], ...FACULTIES.map((faculty) => [faculty.toUpperCase(), 3])]],
  ])("%s", (code, Seats) => {
    const asked = useMySheet({ ...GROUPS_ONLY, Seats });
    expect(codes(asked)).toEqual([code]);
    expect(settled(asked.answer(code))).toEqual([[], asked.result]);
  });

  test("but not a large last group for everyone else", () => {
    expect(useMySheet({ ...GROUPS_ONLY, Seats: [["Capacity"], [4], [9999]] }).alarms).toEqual([]);
  });
});
