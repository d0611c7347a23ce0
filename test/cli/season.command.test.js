import { csvOf, useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { ROSTER } from "../support/rounds.js";
import { FIRST_OFFERS, OFFICE, offersIn } from "../support/seasons.js";

const command = useCommand();
const replies = (...rows) => command.write("replies.csv", csvOf([["ID", "Reply"], ...rows]));

beforeAll(() => {
  command("run", command.write("office.xlsx", bookOf(OFFICE)), "--out", "round.xlsx");
  command("offer", "round.xlsx", "--out", "sent.xlsx");
});

test("run follows a frozen round up, and a table of replies that has grown applies only its new rows", () => {
  expect(offersIn(command("run", "sent.xlsx").rows)).toEqual(FIRST_OFFERS);
  const waits = ["0073", "Declined, still waiting"];
  command("run", "sent.xlsx", "--replies", replies(waits), "--out", "1.xlsx");
  const { stderr } = command("run", "1.xlsx", "--replies", replies(waits, ["0071", "Declined"]), "--out", "2.xlsx");
  expect(stderr).toContain("0072 Bo Example: Lemuria → Thule");
  expect(offersIn(command("run", "2.xlsx", "--print", "offers").rows)).toEqual({
    "0072": "Thule",
    "0073": "Lemuria",
    "0074": "Oz",
  });
  expect(command("verify", "2.xlsx")).toMatchObject({ status: 0, stderr: "" });
});

test("a bad reply is named by its file and cell, and replies before offers are refused", () => {
  expect(command("run", "sent.xlsx", "--replies", replies(["0071", "perhaps"]))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("replies.csv B2"),
  });
  expect(command("run", "round.xlsx", "--replies", replies(["0071", "Declined"]))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("No offers have been sent"),
  });
});

test("a decision needs a reason and is listed by verify, and reopening names who would lose it", () => {
  const decide = ["run", "sent.xlsx", "--decision", "0075=Thule", "--out", "decided.xlsx"];
  expect([command(...decide).status, command(...decide, "--reason", "Medical").status]).toEqual([1, 0]);
  expect(command("verify", "decided.xlsx").stderr).toContain("Step 2. Committee's decision (0075, Thule): Medical");
  expect(command("run", "decided.xlsx", "--reopen", "--reason", "Wrong list").stderr).toContain(
    "0075 Ed Example: Thule → –",
  );
});

test("offer asks for a seed when the queue has ties, and takes one", () => {
  const tied = [
    ["ID", "Panel", "Rank"],
    ["A1", "A", 1],
    ["A2", "A", 2],
    ["B1", "B", 1],
    ["B2", "B", 2],
  ];
  command("run", command.write("grants.csv", csvOf(tied)), "--capacities", "2", "--out", "grants.xlsx");
  const offer = ["offer", "grants.xlsx", "--out", "granted.xlsx"];
  expect(command(...offer)).toMatchObject({ status: 1, stderr: expect.stringContaining("Give a seed") });
  expect([
    command(...offer, "--seed", "oak").status,
    command("verify", "granted.xlsx", "--seed", "oak").status,
  ]).toEqual([0, 0]);
});

test("a mostly new roster under an old draw is warned of, until a new round is started", () => {
  command(
    "run",
    command.write("old.csv", csvOf(ROSTER)),
    "--capacities",
    "3,3,3",
    "--seed",
    "old",
    "--out",
    "old.xlsx",
  );
  const next = command.write(
    "next.csv",
    csvOf(ROSTER.map(([id, ...rest], row) => [row === 0 ? id : `N${id}`, ...rest])),
  );
  expect(command("run", "old.xlsx", "--roster", next).stderr).toMatch(/^Warning: 9 of 9 applicants are new/m);
  command("new-round", "old.xlsx", "--out", "new.xlsx");
  const { stderr } = command("run", "new.xlsx", "--roster", next, "--trial");
  expect([/^Warning/m.test(stderr), stderr.includes("TRIAL")]).toEqual([false, true]);
});
