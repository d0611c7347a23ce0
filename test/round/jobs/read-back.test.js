import { decide } from "../../../src/intake/decide.ts";
import { wordsFor } from "../../../src/messages/index.ts";
import { readBackWords } from "../../../src/messages/read-back.ts";
import { previewRound } from "../../../src/round/jobs/preview.ts";
import { CHOICES, PARTNERS, rosterWith } from "../../support/offices.js";
import { edited, requestFor, ROSTER } from "../../support/rounds.js";

const SHEETS = {
  Applicants: rosterWith(["Name", "Status", "Fees", ...CHOICES], ({ id, index, choices }) => [
    `Invented ${index}`,
    id === "K7120" ? "Withdrawn" : "",
    id === "K7203" ? "owed" : "paid",
    ...choices,
  ]),
  Partners: [
    ["Programme", "Places", "Min GPA"],
    ...PARTNERS.map((name, i) => [name, [5, 2, 2, 3][i], [3.5, 3.5, "", 3][i]]),
  ],
};

function readBackOf(sheets, decisions = [], language = "en") {
  const request = requestFor(sheets, { language });
  const { readBack } = previewRound({ ...request, plan: decisions.reduce(decide, request.plan) });
  return { ...readBack, text: readBackWords(wordsFor(language)) };
}
const UNPAID = { kind: "leaveOut", header: "Fees", text: "owed" };

test("a round is read back as people and numbers", () => {
  const { categories, exclusions, choices, places, rules, text } = readBackOf(SHEETS, [UNPAID]);
  expect([
    text.category(categories[0]),
    ...exclusions.map(text.exclusion),
    [text.choices(choices.person), ...choices.programmes].join(" / "),
    text.mostPlaces(places.most),
    text.fewestPlaces(places.fewest),
    ...rules.map(text.rule),
  ]).toEqual([
    "In Law (5), first is Invented 0 (K7101) with 3.91, and last is Invented 5 (K7152) with 2.61.",
    "1 withdrawn: Invented 2 (K7120).",
    '1 not eligible, as "Fees" is "owed": Invented 10 (K7203).',
    "Invented 0 (K7101) chose, best first: / Thule College / Avalon, Isle of / Lemuria",
    "Most places: 5, at Thule College.",
    "Fewest places: 2, at Avalon, Isle of and Lemuria.",
    "At Thule College and Avalon, Isle of, the rule is: GPA ≥ 3.5. Of the 10 who chose any of them, 4 meet it.",
    "At Oz, the rule is: GPA ≥ 3. Of the 7 who chose it, 5 meet it.",
  ]);
});

test("the wrong direction shows as the wrong person first, in either language", () => {
  const { categories, text } = readBackOf(SHEETS, [{ kind: "order", header: "GPA", best: "lowest" }], "ja");
  expect(text.category(categories[0])).toBe(
    "Law（5人）の最上位は「2.61」のInvented 5（K7152）、最下位は「3.91」のInvented 0（K7101）です。",
  );
});

test("ties, a category of one and ranked lists are told as they are", () => {
  const tied = readBackOf({ Roster: [...edited(ROSTER, { C3: 1, C7: 1 }), ["X1", "Music", 1]] });
  expect(tied.categories.map(tied.text.category).toSpliced(1, 1)).toEqual([
    "In Law (4), first is L1 with 1, tied with 1 other, and last is L4 with 4.",
    "In Arts, all 2 are tied with 1.",
    "In Music, the only applicant is X1 with 1.",
  ]);
  const lists = readBackOf({ Roster: [["Law", "Arts"], ["L1", "A1"], ["L2", "A2"], ["L3"]] });
  expect(lists.text.category(lists.categories[0])).toBe("In Law (3), first is L1, and last is L3.");
});

test("those who are out for the title above them are read back with that title", () => {
  const Roster = [...ROSTER.slice(0, -1), ["Xqzt"], ROSTER.at(-1)];
  const Seats = [["Capacity"], [4], [4]];
  const { exclusions, text } = readBackOf({ Roster, Seats }, [{ kind: "block", title: "Xqzt", as: "not-eligible" }]);
  expect(exclusions.map(text.exclusion)).toEqual([
    `1 not eligible, being under the title "Xqzt": ${ROSTER.at(-1)[0]}.`,
  ]);
});
