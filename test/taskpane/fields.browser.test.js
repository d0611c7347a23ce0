import { startBrowser } from "../support/browser.js";
import { columnOf } from "../support/rounds.js";

// Rules that no header proposes, set by hand in the pane's fields.

let sandbox, user;
beforeAll(async () => (sandbox = await startBrowser()));
afterEach(async () => expect(await user.close()).toEqual([]));
afterAll(() => sandbox.close());

const choose = (field, label) => user.pane.getByLabel(field, { exact: true }).selectOption({ label });

/** One group holds everyone, so the fields alone decide who goes where. */
async function open(sheets) {
  user = await sandbox.open({ sheets: { ...sheets, Seats: [["Capacity"], [6]] } });
  await user.press("Use my sheet");
  await user.sees("applicants in 2 categories");
}

async function placed() {
  await user.makeGroups();
  await user.sees("Send offers");
  return columnOf(await user.table("Placement"), "Programme");
}

test("a maximum, one of, none of, and a score for which low is good", async () => {
  await open({
    Sheet1: [
      ["ID", "Faculty", "GPA", "Age", "Degree", "Campus", "Penalty", "Choice 1", "Choice 2"],
      ["S101", "Law", 3.9, 31, "Master", "North", 0, "Thule", "Oz"],
      ["S102", "Law", 3.5, 22, "Bachelor", "North", 1, "Thule", "Oz"],
      ["S103", "Law", 3.1, 23, "Master", "South", 2, "Thule", "Oz"],
      ["S104", "Arts", 3.8, 24, "Master", "North", 7, "Thule", "Oz"],
      ["S105", "Arts", 3.2, 25, "Master", "North", 5, "Thule", "Oz"],
      ["S106", "Arts", 3, 40, "Doctor", "North", 3, "Oz", "Thule"],
    ],
    Partners: [
      ["Programme", "Places", "Aa", "Bb", "Cc"],
      ["Thule", 1, 25, "Master; Doctor", "South"],
      ["Oz", 5, "", "", ""],
    ],
  });
  await user.unfold("Programmes");
  for (const [header, use, column] of [
    ["Aa", "Maximum", "Age"],
    ["Bb", "Only these", "Degree"],
    ["Cc", "Not these", "Campus"],
  ]) {
    await choose(header, use);
    await choose(`Roster column for ${header}`, column);
  }
  await user.sees("2 of 6");
  expect(await user.pane.getByText("One of these is enough").count()).toBe(0);
  await user.unfold("Order inside a group");
  await choose("Score 1", "Penalty");
  await choose("Who goes first by Penalty", "Lowest first");
  await user.sees("By Penalty, lowest first.");
  expect(await user.violations()).toEqual([]);
  expect(await placed()).toEqual({ S101: "Oz", S102: "Oz", S103: "Oz", S104: "Oz", S105: "Thule", S106: "Oz" });
});

test("the highest number as the favourite, a further part of the programmes, and rules that leave out", async () => {
  await open({
    Sheet1: [
      ["ID", "Faculty", "GPA", "Paid", "Thule", "Oz", "Lemuria", "Avalon"],
      ["S101", "Law", 3.9, "Yes", 4, 3, 2, 1],
      ["S102", "Law", 3.5, "Yes", 1, 2, 4, 3],
      ["S103", "Law", 3.7, "No", 4, 2, 3, 1],
      ["S104", "Arts", 3.8, "Yes", 3, 1, 2, 4],
      ["S105", "Arts", 3.2, "Yes", 2, 4, 1, 3],
    ],
    Partners: [
      ["Programme", "Places", "Running"],
      ["Thule", 2, "Yes"],
      ["Oz", 2, "Yes"],
      ["Avalon", 2, "No"],
    ],
  });
  await user.unfold("Programmes");
  await user.type("Later", 0, 0, [
    ["Programme", "Places", "Running"],
    ["Lemuria", 1, "Yes"],
  ]);
  await user.select("Later", 0, 0, 1, 2);
  await user.press("Add selected cells to the programmes");
  await user.sees("4 programmes with 7 places");
  await user.pane.getByRole("group", { name: "Columns that hold choices" }).getByLabel("Lemuria").check();
  await choose("Order of the numbers", "Highest first");

  await user.unfold("Applicants");
  await user.unfold("Who is left out");
  for (const [header, text] of [
    ["Paid", "No"],
    ["Running", "No"],
    ["Faculty", "Arts"],
  ]) {
    await choose("Column that leaves rows out", header);
    await user.pane.getByLabel("Text that leaves a row out").fill(text);
    await user.press("Leave out");
  }
  await user.press('Remove: Left out where "Faculty" is "Arts".');
  await user.sees("4 applicants in 2 categories");
  expect(await user.violations()).toEqual([]);
  await user.press('Highest "GPA" first');
  expect(await placed()).toEqual({ S101: "Thule", S102: "Lemuria", S104: "Thule", S105: "Oz" });
});
