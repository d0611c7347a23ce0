import { startBrowser } from "../support/browser.js";
import {
  CHOICES,
  FACULTIES,
  inFaculty,
  PARTNERS,
  partnersWith,
  PEOPLE,
  rosterWith,
  sheetOf,
  useMySheet,
} from "../support/offices.js";
import { columnOf, ROSTER, SEATS } from "../support/rounds.js";

let sandbox, user;
beforeAll(async () => (sandbox = await startBrowser()));
afterEach(async () => expect(await user.close()).toEqual([]));
afterAll(() => sandbox.close());

const tests = ({ toefl = "", ielts = "" }) => [toefl, ielts];
/** The same round in a clean workbook, without the applicant who withdraws. */
const clean = useMySheet({
  Applicants: rosterWith([...CHOICES, "TOEFL", "IELTS"], (one) => [...one.choices, ...tests(one)]).filter(
    ([id]) => id !== "K7120",
  ),
  Partners: partnersWith(["Requirements"], () => ["TOEFL >= 90 or IELTS >= 6.5"]),
});
const programmesIn = (result) =>
  Object.fromEntries(Object.entries(result).map(([id, [, programme]]) => [id, programme]));
const inGroup = (name, button) => user.pane.getByRole("group", { name }).getByRole("button", { name: button }).click();

/** The form's export, split by faculty. */
const perFaculty = (header, remark) =>
  Object.fromEntries(
    FACULTIES.map((faculty) => [
      faculty,
      sheetOf(
        header,
        (one) => [one.id, one.gpa, `${one.choices.join(";")};`, ...tests(one), one.id === "K7120" ? remark : ""],
        inFaculty(faculty),
      ),
    ]),
  );

async function open(sheets, locale) {
  user = await sandbox.open({ sheets, locale });
  await user.select(Object.keys(sheets)[0], 0, 0);
}

test("a sheet per faculty, a form's ranking cell and an untidy partners sheet go to drawn placements", async () => {
  const sheets = {
    ...perFaculty(
      ["Your student number", "Current GPA", "Put the universities in order", "TOEFL", "IELTS", "Remarks"],
      "withdrew by phone",
    ),
    Agreements: [
      ["Exchange agreements"],
      [],
      ["Country", "Partner institution", "Autumn places", "Spring places", "Min TOEFL", "Min IELTS", "Coordinator"],
      ["Far north"],
      ...PARTNERS.map((name) => ["Erewhon", name, "1 student", "2 students", 90, 6.5, "The exchange desk"]),
    ],
    Seats: [["Capacity"], [4], [4], [4]],
  };
  await open(sheets);
  await user.press("Use my sheet");
  await user.sees("12 applicants in 3 categories");
  await user.press("Answer 1 question");
  expect([await user.violations(), await user.sheetNames()]).toEqual([[], ["Sheet1", ...Object.keys(sheets)]]);

  await user.press("Withdrawn: leave out");
  await user.press('Use "Spring places" as: Places');
  await user.press("Either is enough");
  await user.press("Let a lottery decide");
  await user.unfold("Programmes");
  await user.pane.getByRole("row", { name: "Thule College TOEFL ≥ 90 or IELTS ≥ 6.5 7 of 10" }).waitFor();
  await user.unfold("Columns and sheets (3 not used)");
  await user.pane.getByRole("row", { name: "Country Not used" }).waitFor();
  expect(await user.violations()).toEqual([]);
  await user.makeGroups();
  await user.pane.getByLabel("Seed").fill("oak");
  await user.runs(() => user.press("Draw"));
  expect(columnOf(await user.table("Placement"), "Programme")).toEqual(programmesIn(clean.result));
  expect(await user.values("Music")).toEqual(sheets.Music);

  // The answers were saved with the workbook.
  await user.reload();
  await user.tab("Tools");
  await user.unfold("Verify the results");
  await user.press("Verify");
  await user.sees(`Input fingerprint: ${clean.inputs}`);
  expect(await user.pane.locator(".question").count()).toBe(0);
});

test("so does a Japanese workbook", async () => {
  await open(
    {
      ...perFaculty(["学生証番号", "累積GPA", "留学先を希望順に並べてください", "TOEFL", "IELTS", "備考"], "5月に辞退"),
      協定校: [
        ["2027年度 協定校一覧"],
        ["国・地域", "協定校名", "派遣枠", "語学要件", "備考"],
        ...PARTNERS.map((name) => ["架空国", name, "2名", "TOEFL 90以上 / IELTS 6.5以上", "寮あり"]),
      ],
      定員: [
        ["グループ", "人数"],
        [1, "4名"],
        [2, "4名"],
        [3, "4名"],
      ],
    },
    "ja-JP",
  );
  await user.press("自分のシートを使う");
  await user.press("辞退（対象から外す）");
  await user.sees("ほかに辞退1人");
  await user.press("抽選で決める");
  await user.makeGroups("ja");
  await user.pane.getByLabel("シード").fill("oak");
  await user.runs(() => user.press("抽選する"));
  expect(columnOf(await user.table("配属"), "プログラム")).toEqual(programmesIn(clean.result));
});

test("every column of the programmes, choices and rankings can be chosen by hand", async () => {
  await open({
    People: sheetOf(["ID", "Faculty", "GPA"], ({ id, faculty, gpa }) => [id, faculty, gpa]),
    Seats: [["Capacity"], [12]],
    P: [["aa", "bb", "cc"], ...PARTNERS.map((name) => [name, 3, 1])],
    C: [["dd", "ee"], ...PEOPLE.map(({ id }) => [id, "Oz"])],
    R: [
      ["ff", "gg", "hh"],
      ["Oz", 1, "K7152"],
      ["Oz", 2, "K7189"],
      ["Oz", 3, "K7101"],
    ],
  });
  await user.press("Use my sheet");
  await user.unfold("Programmes");
  await user.pane.getByLabel("Also place applicants").click();
  for (const [sheet, role, header] of [
    ["P", "Programmes", "cc"],
    ["C", "Choices", "dd"],
    ["R", "Programmes' own rankings", "gg"],
  ]) {
    await user.select(sheet, 0, 0);
    await user.pane
      .getByRole("group", { name: role, exact: true })
      .getByRole("button", { name: "Use selected cells" })
      .click();
    await user.pane.locator("option", { hasText: header }).first().waitFor({ state: "attached" });
  }
  await user.pane.getByLabel("Places", { exact: true }).selectOption("cc");
  await user.pane.getByLabel("bb", { exact: true }).selectOption("Minimum");
  await user.pane.getByLabel("Roster column for bb").selectOption("GPA");
  await user.makeGroupsByLottery();
  await user.pane.getByLabel("Seed").fill("oak");
  await user.runs(() => user.press("Draw"));
  // Oz has one place, and its first is below the minimum of 3.
  expect((await user.table("Placement")).filter(({ Programme }) => Programme)).toMatchObject([
    { ID: "K7189", Programme: "Oz" },
  ]);
});

test("a late applicant who would miss a cut that nobody set gets a seat with one click", async () => {
  await open({ Sheet1: ROSTER });
  await user.press("Use my sheet");
  await user.sees("9 applicants");
  await inGroup("Capacity cells", "Create the cells");
  await user.sees("3 groups with 9 seats");
  await user.makeGroups();
  await user.type("Sheet1", 10, 0, [["L5", "Law", 5]]);
  await user.sees("there are now 10 applicants for 9 seats, so 1 will miss the cut");
  await user.runs(() => user.press("Give everyone a seat"));
  await user.sees("10 applicants, 3 groups.");
  expect([columnOf(await user.table("Assignment"), "Group").L5, await user.values("Capacities")]).toEqual([3, SEATS]);
});

test("Check the reading names parts and remarks, and says when an answer replaces a guess", async () => {
  const [header, ...partners] = partnersWith();
  await open({
    Applicants: sheetOf(["ID", "Name", "Fachbereich", "GPA", "Englisch", ...CHOICES], (one) => [
      one.id,
      `Invented ${"ABCDEFGHIJKL"[one.index]}${one.index === 2 ? " (withdrawn)" : ""}`,
      one.faculty,
      one.gpa,
      ["B1", "B2"][one.index % 2],
      ...one.choices,
    ]),
    Partners: [header, ...partners.slice(0, 3)],
    "Closed partners": [header, partners[3]],
    Seats: [["Capacity"], [4], [4], [4]],
  });
  await user.press("Use my sheet");
  await user.press("Let a lottery decide");
  await user.press("Make groups");
  const answer = async (text, label) => {
    const item = user.pane.getByRole("listitem").filter({ hasText: text });
    await item.getByRole("combobox").selectOption({ label });
    await item.getByRole("button", { name: "Apply" }).click();
  };
  await answer('"Closed partners" (1)', 'Close the programmes under "Closed partners"');
  await user.sees("Fewest places: 0, at Oz.");
  await answer('"(withdrawn)" under "Name"', "Withdrawn: leave out");
  await user.sees("1 withdrawn");
  await answer('The column "Englisch"', 'Use "Englisch" as: Category');
  await user.pane
    .getByRole("listitem")
    .filter({ hasText: 'their "Fachbereich"' })
    .getByText("No longer applies")
    .waitFor();
  expect(await user.violations()).toEqual([]);
});
