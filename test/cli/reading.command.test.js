import { csvOf, useCommand } from "../support/command.js";
import { GROUPS_ONLY, sheetOf } from "../support/offices.js";

const command = useCommand();
const ROUND = ["--capacities", "4,4,4", "--seed", "oak"];
const run = (rows, ...flags) => command("run", command.write("roster.csv", csvOf(rows)), ...ROUND, ...flags);
const alarmsIn = ({ stderr }) => stderr.split("\n").filter((line) => /^(Warning|Problem)/.test(line));

const UNKNOWN = sheetOf(["Kod", "Avdelning", "Poäng", "Behörig", "Längd"], ({ id, faculty, gpa, index }) => [
  id,
  faculty,
  gpa * 100,
  index === 1 ? "Nej" : "Ja",
  150.5 + index,
]);
const ANSWERS = ["--id", "Kod", "--category", "Avdelning", "--score", "Poäng", "--leave-out", "Behörig=Nej"];

test("all open guesses make one warning, with every rival in both directions, and the checklist another", () => {
  const warned = run(UNKNOWN);
  const [guesses, checklist, ...others] = alarmsIn(warned);
  expect([warned.status, others]).toEqual([0, []]);
  for (const flag of [
    "--id Kod",
    "--category Behörig",
    "--score Poäng",
    "--rank Poäng",
    "--score Längd",
    "--rank Längd",
  ])
    expect(guesses).toContain(flag);
  expect(checklist).toMatch(/^Warning D1: The column "Behörig" is not used. It holds "Ja" \(11 rows\), "Nej" \(D3\)/);
});

test("--strict makes them problems, until flags have answered them all", () => {
  const stopped = run(UNKNOWN, "--strict");
  expect([stopped.status, stopped.stdout, alarmsIn(stopped).map((line) => line.slice(0, 7))]).toEqual([
    1,
    "",
    ["Problem", "Problem"],
  ]);
  expect(run(UNKNOWN, "--strict", ...ANSWERS).status).toBe(1);
  const answered = run(UNKNOWN, "--strict", ...ANSWERS, "--ignore", "Längd", "--print", "record");
  expect([answered.status, alarmsIn(answered)]).toEqual([0, []]);
  expect(answered.stdout).toContain("Reading of the inputs,Nothing to confirm");
});

test("a plain roster passes --strict as it is", () => {
  const plain = run(GROUPS_ONLY.Applicants, "--strict");
  expect([plain.status, alarmsIn(plain)]).toEqual([0, []]);
});
