import { pick } from "../support/browser.js";
import { useCommand } from "../support/command.js";
import { bookOf, sheetsIn } from "../support/files.js";
import { OFFICE, offersIn } from "../support/seasons.js";
import { useWebPage } from "../support/web-page.js";

const command = useCommand();
const web = useWebPage(command);

const entryOf = (user, name) => user.page.getByRole("group", { name });
const reply = (user, name, label) => entryOf(user, name).getByRole("button", { name: label, exact: true }).click();

/** The lines of the step that is proposed. */
async function proposed(user) {
  const list = user.page.getByRole("list", { name: "What would change" });
  await list.waitFor();
  return (await list.getByRole("listitem").allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
}

async function agree(user) {
  await user.runs(() => user.press("Write these changes"));
  await user.page.getByRole("button", { name: "Enter a reply" }).waitFor();
}

/** Downloads the round, has the command verify it, and returns its sheets and the rows of Offers. */
async function verified(user) {
  const { bytes } = await user.download();
  expect(command("verify", command.write("season.xlsx", bytes))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Confirmed/),
  });
  const sheets = sheetsIn(bytes);
  const [headers, ...rows] = sheets.Offers.slice(3);
  return { sheets, rows: rows.map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at]]))) };
}

test("a whole season is played without leaving the page", async () => {
  const user = await web.open();
  const { page } = user;
  await page.clock.setFixedTime("2031-03-01T12:00:00");
  await user.choose({ "round.xlsx": bookOf(OFFICE) });
  await user.press("Use my sheet");
  await user.press("Let a lottery decide");
  await user.makeGroups();
  await user.press("Send offers");
  await page.getByLabel("Reply by").pressSequentially("03");
  await user.press("Freeze the round");
  expect(await page.getByLabel("Reply by").evaluate((input) => input === document.activeElement)).toBe(true);
  await page.getByLabel("Reply by").fill("2031-03-10");
  await user.runs(() => user.press("Freeze the round"));
  await entryOf(user, "Ada Example").getByText("Reply by 2031-03-10").waitFor();

  await reply(user, "Ada Example", "Accepted");
  await user.sees("A Recompute is due");
  await reply(user, "Ada Example", "Undo");
  await page.getByText("A Recompute is due").waitFor({ state: "detached" });
  await reply(user, "Ada Example", "Declined");
  await page.getByLabel("ID or name").fill("bo ex");
  await entryOf(user, "Ada Example").waitFor({ state: "detached" });
  await reply(user, "Bo Example", "Accepted");
  await user.tab("Letters");
  await user.sees("Letters and papers could be wrong");
  await user.runs(() => user.press("Recompute"));
  expect(await proposed(user)).toEqual([
    "Ada Example 0071 Declined: Thule → none",
    "Bo Example 0072 Accepted: Lemuria",
    "Di Example 0074 none → Thule",
  ]);
  await page.getByLabel("Reply by").fill("2031-03-20");
  await agree(user);

  await page.clock.setFixedTime("2031-03-11T12:00:00");
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await page.getByRole("list", { name: "1 offer overdue" }).getByText("Cy Example").waitFor();
  await user.runs(() => user.press("Let overdue offers lapse"));
  await user.press("Change nothing");
  await user.runs(() => user.press("Recompute"));
  await user.sees("1 offer overdue");
  await user.runs(() => user.press("Let overdue offers lapse"));
  expect(await proposed(user)).toEqual(["Cy Example 0073 Lapsed: Oz → none", "Ed Example 0075 none → Oz"]);
  await agree(user);
  await user.sees("Declined or withdrawn: 1. Lapsed: 1.");
  expect(await page.getByRole("row", { name: "Lapsed 1", exact: true }).count()).toBe(1);

  await page.getByLabel("ID or name").fill("0071");
  await entryOf(user, "Ada Example").waitFor();
  await user.press("Correct a reply");
  await user.sees("Thule has no free place now");
  await page.getByLabel("Give the offer back, beyond the number").check();
  await page.getByLabel("Reason, for the record").fill("Wrong row");
  await user.runs(() => user.press("Show what would change"));
  expect(await proposed(user)).toEqual(["Ada Example 0071 Reply corrected: none → Thule"]);
  await user.sees("Over its number: Thule (offers 2, places 1).");
  await agree(user);

  await user.tab("Tools");
  await user.press("A committee's decision");
  await pick(page, "Applicant", "cy");
  await pick(page, "Programme or group", "atl");
  await page.getByLabel("Reason, for the record").fill("Was in hospital");
  await user.runs(() => user.press("Show what would change"));
  expect(await proposed(user)).toEqual(["Cy Example 0073 Committee's decision: none → Atlantis"]);
  await agree(user);

  const { rows } = await verified(user);
  expect(offersIn(rows)).toEqual({
    "0071": "Thule",
    "0072": "Lemuria",
    "0073": "Atlantis",
    "0074": "Thule",
    "0075": "Oz",
  });
  expect(rows.find(({ ID }) => ID === "0074")["Reply by"]).toBe("2031-03-20");
  expect(await user.close()).toEqual([]);
}, 180_000);

test("with Funded and Reserve she says which is an offer, and a freed grant goes to the first reserve", async () => {
  const user = await web.open();
  const { page } = user;
  const names = ["Ada", "Bo", "Cy", "Di"];
  await user.choose({
    "grants.xlsx": bookOf({
      Proposals: [
        ["ID", "Name", "Faculty", "Rank"],
        ...names.map((name, i) => [`G${i + 1}`, `${name} Example`, "Law", i + 1]),
      ],
      Seats: [
        ["Group", "Capacity"],
        ["Funded", 2],
        ["Reserve", 2],
      ],
    }),
  });
  await user.press("Use my sheet");
  await user.makeGroups();
  await user.press("Send offers");
  await page.getByLabel("Which groups are offers?").waitFor();
  await user.press("Freeze the round");
  await user.sees("Say which groups are offers first.");
  await page.getByLabel("Which groups are offers?").selectOption("Only Funded");
  await user.sees("Reserves, who wait for a free seat: Reserve.");
  await user.runs(() => user.press("Freeze the round"));

  await reply(user, "Ada Example", "Declined");
  await page.getByLabel("ID or name").fill("Cy");
  await entryOf(user, "Cy Example").getByText("Waiting").waitFor();
  expect(await entryOf(user, "Cy Example").getByRole("button").count()).toBe(0);
  await user.runs(() => user.press("Recompute"));
  expect(await proposed(user)).toEqual(["Ada Example G1 Declined: Funded → none", "Cy Example G3 none → Funded"]);
  await agree(user);

  await user.tab("Tools");
  await user.press("Reopen the round");
  await page.getByLabel("Reason, for the record").fill("Only looking");
  await user.runs(() => user.press("Show what would change"));
  await page.getByRole("list", { name: "Who would get a place again" }).getByText("Ada Example").waitFor();
  await user.press("Change nothing");

  const { sheets, rows } = await verified(user);
  expect(Object.keys(offersIn(rows))).toEqual(["G2", "G3"]);
  expect(sheets.Replies.slice(1).map((row) => row.slice(2, 4))).toEqual([
    ["Funded", "Declined"],
    ["Funded", ""],
    ["Funded", ""],
  ]);
  expect([await page.getByText("--offered-groups").count(), await user.close()]).toEqual([0, []]);
}, 180_000);
