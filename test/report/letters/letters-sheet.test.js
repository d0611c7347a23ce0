import { isBare } from "../../../src/report/sheet.ts";
import { prioritize } from "../../../src/engine/groups/prioritize.ts";
import { wordsFor } from "../../../src/messages/index.ts";
import { lettersSheet } from "../../../src/report/letters/letters-sheet.ts";
import { roundResultOf } from "../../../src/report/round-result.ts";
import { Season } from "../../../src/engine/offers/season.ts";
import { lines, ticketOf } from "../../support/race.js";
import { columnOf, objectsOf } from "../../support/rounds.js";

function roundOf(applicants, capacities, more = {}) {
  const problem = { applicants, capacities, protocol: "uniform", seed: "spring" };
  return { ...roundResultOf(problem, prioritize(problem)), ...more };
}

function sheetFor({ withdrawn = [], language = "en", ...source }) {
  const contacts = { nameOf: (id) => `Name of ${id}`, emailOf: (id) => `${id}@example.org` };
  return lettersSheet({ ...source, ...contacts, facts: { withdrawn } }, wordsFor(language));
}

const PARTS = ["Opening", "Result", "Next", "Reason", "Closing", "Signature", "Working"];
const rowsFor = (source) => objectsOf(sheetFor(source));

test("has a row for everyone, with those who withdrew last, and the group as text", () => {
  const round = roundOf(lines("Law: c b d"), [1, 1], { groupNames: ["Funded"] });
  const { kind, columns, rows } = sheetFor({ round, withdrawn: ["a", "a"] });
  expect([isBare(kind), columns.map(({ header }) => header)]).toEqual([
    true,
    ["ID", "Name", "Email", "Outcome", "Group", "Letter", ...PARTS],
  ]);
  expect(rows.map((row) => row.slice(0, 5))).toEqual([
    ["b", "Name of b", "b@example.org", "In a group", "Group 2"],
    ["c", "Name of c", "c@example.org", "In a group", "Group 1 (Funded)"],
    ["d", "Name of d", "d@example.org", "Missed the cut", ""],
    ["a", "Name of a", "a@example.org", "Withdrawn", ""],
  ]);
});

test("long letters come first, or Word would cut them all at 255 characters", () => {
  const round = roundOf(lines("Law: a b c d e f g h i y=z"), [10, 1]);
  const rows = rowsFor({ round, wording: { withoutWorking: true, opening: "x".repeat(50) } });
  expect(rows.map(({ ID }) => ID).join("")).toBe("yzabcdefghi");
  expect(rows.map(({ Letter }) => Letter.length > 255)).toEqual([true, true, ...Array(9).fill(false)]);
});

test("so does a long part, though eight long letters stand before it", () => {
  const round = roundOf(lines("Law: a b c d e f g h i y=z"), [10, 1]);
  const rows = objectsOf(sheetFor({ round, language: "ja", wording: { opening: "あ".repeat(255) } }));
  expect(rows.map(({ ID }) => ID).join("")).toBe("abcdefgyhiz");
  expect(rows.slice(0, 8).map((row) => row["選考の詳細"].length > 255)).toEqual([...Array(7).fill(false), true]);
});

describe("the office's own words", () => {
  const round = roundOf(lines("Law: a b c"), [2]);
  const [chosen, , missed] = rowsFor({
    round,
    wording: { gift: "an appointment", opening: "Dear {name},", closing: "=1+1 $& {other}", signature: "A\r\nB" },
  });

  test("stand around the short part as they were typed, with the working last", () => {
    expect(chosen.Letter.split("\n\n").slice(0, 7)).toEqual([
      "Dear Name of a,",
      "We are pleased to tell you that you have been chosen for an appointment.",
      "If your plans change, please tell us.",
      "Your rank is 1 out of 3. There was room for the first 2 of them.",
      "=1+1 $& {other}",
      "A\nB",
      "How this was decided",
    ]);
    expect(chosen.Letter).toBe(PARTS.map((part) => chosen[part]).join("\n\n"));
  });

  test("name what was not given, and with one group nobody hears of groups or seats", () => {
    expect(missed.Result).toBe("We are sorry that we cannot offer you an appointment.");
    expect(missed.Letter).not.toMatch(/group|seat/i);
  });

  test("the working can be left out", () => {
    const [{ Letter, Working, Reason }] = rowsFor({ round, wording: { withoutWorking: true } });
    expect([Working, Letter.endsWith(Reason)]).toEqual(["", true]);
  });

  test.each(["{Name}", "{ name }", "{氏名}", "｛氏名｝"])("%s is the name, in either language", (opening) => {
    expect(rowsFor({ round, wording: { opening } })[0].Opening).toBe("Name of a");
  });
});

test("where everyone has a seat, no rank is told, since it decided nothing", () => {
  const [{ Reason, Working }] = rowsFor({ round: roundOf(lines("Law: a b=c"), [3]) });
  expect([Reason, Working]).toEqual(["There was room for every applicant.", ""]);
});

test("a trial is marked in every row, and shows no seed or ticket", () => {
  const rows = rowsFor({ round: roundOf(lines("Law: a=b"), [1, 1], { isTrial: true }) });
  for (const { Outcome, Letter } of rows) {
    expect([Outcome, Letter]).toEqual(["TRIAL: In a group", expect.stringMatching(/^TRIAL: this is not your result/)]);
    expect(Letter).not.toMatch(/spring|[0-9a-f]{64}/);
  }
});

describe("after offers", () => {
  function seasonOf({ ids, problem }) {
    const wants = problem.capacities.map((_, index) => String(index + 1));
    const participants = ids.map((id, index) => ({ id, wants, offer: wants[index] }));
    return new Season({ participants, programmes: wants.map((id) => ({ id, places: 1 })) });
  }

  test("someone who withdrew and came back late has one row, with the ticket of the late seed", () => {
    const round = roundOf(lines("Law: a"), [1]);
    round.problem.seed = undefined;
    const season = seasonOf(round);
    season.apply({ kind: "late", id: "w" }, 2);
    season.apply({ kind: "places", programme: "2", places: 1 }, 2);
    season.apply({ kind: "offered", id: "w", programme: "2" }, 2);
    const rows = rowsFor({ round, season, withdrawn: ["w"], lateSeed: "autumn" }).sort((a, b) =>
      a.ID.localeCompare(b.ID),
    );
    expect(rows.map(({ ID, Outcome, Group }) => [ID, Outcome, Group])).toEqual([
      ["a", "Offered", "Group 1"],
      ["w", "Offered", "Group 2"],
    ]);
    expect(rows[1].Letter).toContain(ticketOf("autumn", "order", "w"));
  });

  test("of very many waiting lists, the ten nearest are listed", () => {
    const round = roundOf(lines("Law: a b c d e f g h i j k l"), Array(12).fill(1));
    const letters = columnOf(rowsFor({ round, season: seasonOf(round) }), "Letter");
    expect(letters.l).toMatch(
      /you are number 10 for Group 2, .* and number 1 for Group 11\. You are also on the waiting/,
    );
    expect(letters.k).toMatch(/you are number 10 for Group 1, .* and number 1 for Group 10\. Waiting lists are/);
  });

  test("a tie that decided no group but orders a waiting list has its ticket", () => {
    const round = roundOf(lines("Law: a b=c"), [1]);
    expect(columnOf(rowsFor({ round }), "Letter").b).not.toContain("ticket");
    expect(columnOf(rowsFor({ round, season: seasonOf(round) }), "Letter").b).toContain(
      ticketOf("spring", "rank", "b"),
    );
  });
});
