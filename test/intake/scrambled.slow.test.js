import { hash } from "node:crypto";
import * as fc from "fast-check";
import { basics, CHOICES, PARTNERS, partnersWith, rosterWith, sheetOf, useMySheet } from "../support/offices.js";

// No unknown word may hide a misreading. Each workbook has one column on which its result turns. With the letters
// of any of its words scrambled, the result is the one that was meant, or that column or its sheet is asked about.

const choosing = (headers = [], more = () => []) =>
  rosterWith([...CHOICES, ...headers], (one) => [...one.choices, ...more(one)]);
const scoredBy = (headers, values) =>
  sheetOf(["ID", "Faculty", ...headers], (one) => [one.id, one.faculty, ...values(one)]);
const onPartners = (header, values, rosterHeaders, rosterValues) => ({
  Applicants: choosing(rosterHeaders, rosterValues),
  Partners: partnersWith([header], (index) => [values[index] ?? ""]),
});
const criterion = (header, use, of) => ({ kind: "criterion", header, use, of: [of] });

const TRAPS = [
  {
    sheets: { Applicants: rosterWith(["Eligible"], ({ index }) => [index % 5 === 0 ? "Rejected" : "Approved"]) },
    meant: { kind: "leaveOut", header: "Eligible", text: "Rejected" },
  },
  {
    sheets: { Applicants: rosterWith(["Active"], ({ index }) => [index % 5 === 0 ? 0 : 1]) },
    meant: { kind: "leaveOut", header: "Active", text: "0" },
  },
  {
    sheets: { Applicants: scoredBy(["Ranking points"], ({ gpa }) => [100 * gpa]) },
    meant: { kind: "order", header: "Ranking points", best: "highest" },
  },
  {
    sheets: { Applicants: scoredBy(["Penalty score"], ({ gpa }) => [100 - 20 * gpa]) },
    meant: { kind: "order", header: "Penalty score", best: "lowest" },
  },
  {
    sheets: { Applicants: scoredBy(["GPA", "Aggregate"], ({ gpa }) => [gpa, 90 - 10 * gpa]) },
    meant: { kind: "order", header: "Aggregate", best: "highest" },
  },
  {
    sheets: {
      Applicants: sheetOf(["ID", "Branch", "GPA", "Category"], (one) => [
        ...basics(one),
        one.index % 2 ? "Open" : "Quota",
      ]),
    },
    meant: { kind: "column", slot: "category", header: "Branch" },
  },
  {
    sheets: onPartners("Unfilled", [1, 0, 1, 3]),
    meant: { kind: "column", slot: "places", header: "Unfilled" },
  },
  { sheets: onPartners("Barred faculties", ["Law"]), meant: criterion("Barred faculties", "none-of", "Faculty") },
  {
    sheets: onPartners("Max age", [21, 21], ["Age"], ({ index }) => [20 + (index % 4)]),
    meant: criterion("Max age", "maximum", "Age"),
  },
  {
    sheets: {
      Applicants: rosterWith(PARTNERS, ({ choices }) =>
        PARTNERS.map((name) => (choices.includes(name) ? 3 - choices.indexOf(name) : "")),
      ),
      Partners: partnersWith(),
    },
    meant: { kind: "choiceBest", best: "highest" },
    column: "Lemuria",
  },
];

const WORD = /\p{L}{2,}/gu;

/** One word is always scrambled alike, so that tables still name one another's rows. */
function scrambler(seed, share) {
  const scrambled = (word) => {
    const lot = (purpose) => hash("sha256", `${seed} ${word} ${purpose}`, "buffer").readUInt32BE();
    const letters = [...word].map((letter, index) => ({ letter, turn: lot(index) })).sort((a, b) => a.turn - b.turn);
    return lot("chance") % 100 < share ? letters.map(({ letter }) => letter).join("") : word;
  };
  return (text) => text.replace(WORD, scrambled);
}

/** The keys and kinds of a decision are ours, and stay. */
function inOtherWords({ sheets, meant, column = meant.header }, scramble) {
  const cellOf = (cell) => (typeof cell === "string" ? scramble(cell) : cell);
  const named = Object.entries(sheets).map(([name, rows]) => [scramble(name), rows.map((row) => row.map(cellOf))]);
  const texts = ["header", "text"].filter((key) => key in meant).map((key) => [key, scramble(meant[key])]);
  return {
    sheets: Object.fromEntries(named),
    meant: { ...meant, ...Object.fromEntries(texts), ...(meant.of && { of: meant.of.map(scramble) }) },
    column: scramble(column),
  };
}

test.each(TRAPS.map((trap) => [trap.column ?? trap.meant.header, trap]))("%s, in any words", async (_, trap) => {
  const meantResult = useMySheet(trap.sheets, [trap.meant]).result;
  expect(meantResult).toBeDefined();
  const holds = (seed, share) => {
    const scramble = scrambler(seed, share);
    const { sheets, column } = inOtherWords(trap, scramble);
    const { result, problems, questions } = useMySheet(sheets);
    const translated = Object.entries(meantResult).map(([id, [group, programme]]) => [
      id,
      [group, scramble(programme)],
    ]);
    const home = Object.keys(sheets).find((name) => sheets[name][0].includes(column));
    const namesIt = ({ facts, answers }) => JSON.stringify([facts, answers]).includes(column);
    const namesItsSheet = ({ facts: { sign, unused } }) => (sign?.sheet ?? unused?.name) === home;
    const isAsked = questions.some((question) => namesIt(question) || namesItsSheet(question));
    if (problems.length === 0 && !isAsked) expect(result).toEqual(Object.fromEntries(translated));
  };
  await fc.assert(fc.property(fc.nat(), fc.constantFrom(0, 20, 50, 100), holds), { seed: 23, numRuns: 25 });
});

test.each(TRAPS.map((trap) => [trap.column ?? trap.meant.header, trap]))(
  "%s, with only its own words scrambled, has the right answer on offer",
  (_, trap) => {
    const own = new Set([trap.meant.header, trap.meant.text].join(" ").match(WORD));
    const scramble = scrambler(7, 100);
    const { sheets, meant } = inOtherWords(trap, (text) =>
      text.replace(WORD, (word) => (own.has(word) ? scramble(word) : word)),
    );
    expect(useMySheet(sheets).questions.flatMap(({ answers }) => answers)).toContainEqual(meant);
  },
);
