import { decide } from "../../src/intake/decide.ts";
import { inUse } from "../../src/intake/plans.ts";
import { answersTo } from "../../src/intake/wording.ts";
import { wordsFor } from "../../src/messages/index.ts";
import { runRound } from "../../src/round/jobs/run.ts";
import { codesOf, nameOfFinding, objectsOf, requestFor, TIME } from "./rounds.js";

// One invented round, for tests to lay out as offices do.

export const PARTNERS = ["Thule College", "Avalon, Isle of", "Lemuria", "Oz"];
const [T, A, L, O] = PARTNERS;

export const PEOPLE = [
  ["K7101", "Law", 3.91, [T, A, L], { toefl: 101 }],
  ["K7114", "Science", 3.42, [A, T, O], { ielts: 7 }],
  ["K7120", "Music", 2.95, [T, L, A], { toefl: 79 }],
  ["K7133", "Law", 3.05, [L, T, O], { ielts: 6 }],
  ["K7146", "Science", 3.77, [T, O, L], { toefl: 92 }],
  ["K7152", "Law", 2.61, [O, A, T], { ielts: 6.5 }],
  ["K7168", "Music", 3.58, [A, L, T], { toefl: 88 }],
  ["K7171", "Science", 2.84, [L, O, A], { ielts: 7.5 }],
  ["K7189", "Law", 3.33, [T, L, O], { toefl: 110 }],
  ["K7195", "Music", 3.21, [O, T, A], { ielts: 5.5 }],
  ["K7203", "Science", 3.12, [A, O, T], { toefl: 95 }],
  ["K7217", "Law", 3.68, [L, A, T], { ielts: 8 }],
].map(([id, faculty, gpa, choices, tests], index) => ({ id, faculty, gpa, choices, index, ...tests }));

export const FACULTIES = ["Law", "Science", "Music"];
export const inFaculty = (faculty) => PEOPLE.filter((person) => person.faculty === faculty);
export const rankOf = ({ faculty, gpa }) => 1 + inFaculty(faculty).filter((other) => other.gpa > gpa).length;

/** A header, then a row for each person. */
export const sheetOf = (header, rowOf, people = PEOPLE) => [header, ...people.map(rowOf)];
export const basics = ({ id, faculty, gpa }) => [id, faculty, gpa];
export const BASICS = ["ID", "Faculty", "GPA"];
export const CHOICES = ["Choice 1", "Choice 2", "Choice 3"];

/** The usual columns, then more. */
export const rosterWith = (headers, more) => sheetOf([...BASICS, ...headers], (one) => [...basics(one), ...more(one)]);
export const partnersWith = (headers = [], more = () => []) => [
  ["Programme", "Places", ...headers],
  ...PARTNERS.map((name, index) => [name, 2, ...more(index)]),
];

export const GROUPS_ONLY = { Applicants: sheetOf(BASICS, basics) };
export const PLACING = { Applicants: rosterWith(CHOICES, ({ choices }) => choices), Partners: partnersWith() };

const SEATS = [["Capacity"], [4], [4], [4]];

/** Use my sheet, then Make groups. `answer` picks an answer to the first finding of a kind, and runs again. */
export function useMySheet(sheets, decisions = [], setup = {}) {
  const request = requestFor({ ...sheets, Seats: sheets.Seats ?? SEATS }, { setup });
  const plan = inUse(decisions.reduce(decide, request.plan));
  const { findings, publication, account } = runRound({
    ...request,
    plan,
    time: TIME,
    draw: { seed: "oak", reason: "" },
  });
  const sheet = publication?.sheets.find(({ kind }) => kind === (plan.setup.placement ? "placement" : "assignment"));
  const first = (name) => findings.flatMap(({ items }) => items).find((item) => nameOfFinding(item) === name);
  return {
    plan,
    account,
    first,
    problems: codesOf(findings, "problem"),
    alarms: [...codesOf(findings, "problem"), ...codesOf(findings, "warning")],
    items: (code) => findings.find((group) => group.code === code).items,
    questions: findings.filter(({ isQuestion }) => isQuestion).flatMap(({ items }) => items),
    checks: codesOf(findings, "check"),
    notes: codesOf(findings, "note"),
    inputs: publication?.saved.last.inputs,
    result: sheet && Object.fromEntries(objectsOf(sheet).map((row) => [row.ID, [row.Group, row.Programme ?? ""]])),
    answer: (code, index = 0) =>
      useMySheet(sheets, [...decisions, answersTo(first(code), wordsFor("en"))[index]], setup),
  };
}

const LEVELS = ["B1", "B2", "C1", "C2"];

/** A round whose applicants are in years 1 to 4 and have a level of English, with these columns of the partners. */
export function withCriteria(columns) {
  return {
    Applicants: rosterWith(["Year", "English", ...CHOICES], ({ index, choices }) => [
      1 + (index % 4),
      LEVELS[index % 4],
      ...choices,
    ]),
    Partners: partnersWith(Object.keys(columns), (index) => Object.values(columns).map((cells) => cells[index] ?? "")),
  };
}

export const criteriaAsRead = ({ account }) => account.criteria.map(({ asRead }) => asRead);
