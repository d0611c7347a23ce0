import { useCommand } from "../support/command.js";
import { bookOf, sheetsIn } from "../support/files.js";
import { CHOICES, PARTNERS, PEOPLE, sheetOf, useMySheet } from "../support/offices.js";
import { useWebPage } from "../support/web-page.js";

const command = useCommand();
const web = useWebPage(command);

/** Best first. */
const GRADES = ["A", "A-", "B+", "B", "B-", "C+"];
const LEVELS = ["B1", "B2", "C1"];
const NOT_ELIGIBLE = ["K7114", "K7217"];
const gradeOf = ({ gpa }) => Math.floor((4 - gpa) * 4);
const levelOf = ({ index }) => (index + Math.floor(index / 3)) % 3;
const LEVEL_NEEDED = [2, 1, 0, 1];

const partners = (from, to) => [
  ["Partner", "Places", "Min English"],
  ...PARTNERS.map((name, index) => [name, 2, LEVELS[LEVEL_NEEDED[index]]]).slice(from, to),
];
const UNTIDY = {
  Applicants: sheetOf(["Student ID", "Name", "Faculty", "Grade", "English", "Eligible", ...CHOICES], (one) => [
    one.id,
    `Invented ${one.index}`,
    one.faculty,
    GRADES[gradeOf(one)],
    LEVELS[levelOf(one)],
    NOT_ELIGIBLE.includes(one.id) ? "No" : "Yes",
    ...one.choices,
  ]),
  Europe: partners(0, 2),
  Overseas: partners(2, 4),
  Seats: [["Capacity"], [4], [3], [3]],
};
/** The same round as someone would have had to retype it. */
const RETYPED = {
  Applicants: sheetOf(
    ["ID", "Faculty", "GPA", "TOEFL", ...CHOICES],
    (one) => [one.id, one.faculty, 10 - gradeOf(one), 60 + 20 * levelOf(one), ...one.choices],
    PEOPLE.filter(({ id }) => !NOT_ELIGIBLE.includes(id)),
  ),
  Partners: [["Programme", "Places", "Min TOEFL"], ...PARTNERS.map((name, i) => [name, 2, 60 + 20 * LEVEL_NEEDED[i]])],
  Seats: UNTIDY.Seats,
};

test("an Eligible column, letter grades, language levels and partners on two sheets need no cell retyped", async () => {
  const user = await web.open();
  const book = bookOf(UNTIDY);
  await user.choose({ "round.xlsx": book });
  await user.press("Use my sheet");
  await user.press("Use this order");
  await user.sees("What texts mean (6)");
  await user.press('Leave out where "Eligible" is "No"');
  await user.sees("10 applicants in 3 categories");
  await user.press("Answer 1 question");
  await user.press("Let a lottery decide");
  await user.press("Make groups");

  await user.sees('2 not eligible, as "Eligible" is "No": Invented 1 (K7114) and Invented 11 (K7217).');
  await user.sees("In Law (4), first is Invented 0 (K7101) with A, and last is Invented 5 (K7152) with C+.");
  await user.sees("4 programmes with 8 places");
  await user.sees("At Thule College, the rule is: English ≥ C1.");
  expect(await user.violations()).toEqual([]);
  await user.runs(() => user.press("Confirm and make groups"));
  await user.page.getByLabel("Seed").fill("oak");
  await user.runs(() => user.press("Draw"));
  await user.sees("The lottery is drawn");

  const { bytes } = await user.download();
  const sheets = sheetsIn(bytes);
  const [headers, ...rows] = sheets.Placement.slice(3);
  const [id, group, programme] = ["ID", "Group", "Programme"].map((header) => headers.indexOf(header));
  const placed = Object.fromEntries(rows.map((row) => [row[id], [row[group], row[programme] ?? ""]]));
  expect(placed).toEqual(useMySheet(RETYPED).result);
  expect(Object.values(placed).filter(([, where]) => where !== "").length).toBeGreaterThan(4);
  expect(sheets).toMatchObject(sheetsIn(book));
  expect([command("verify", command.write("round.xlsx", bytes)).status, await user.close()]).toEqual([0, []]);
}, 180_000);
