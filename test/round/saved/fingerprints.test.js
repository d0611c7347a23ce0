import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { edited, ROSTER, run, SEATS } from "../../support/rounds.js";

const sha256 = (text) => createHash("sha256").update(text).digest("hex");

test("the worked example in docs/verifying.md is what the product computes", () => {
  const page = readFileSync("docs/verifying.md", "utf8");
  const [inputs, result] = [...page.matchAll(/```jsonl\n(.*?)```/gs)].map(([, lines]) => sha256(lines));
  const { last } = run(
    {
      Roster: [
        ["ID", "Faculty", "GPA", "TOEFL", "Choice 1"],
        ["S01", "Law", 3.9, 90, "Thule College"],
        ["S02", "Law", 3.5, "", "Thule College"],
        ["S03", "文学部", 3.2, 85, ""],
      ],
      Seats: [["Capacity"], [2]],
      Weights: [
        ["Category", "Weight"],
        ["Law", 1.5],
      ],
      Programmes: [
        ["Programme", "Places", "Min TOEFL"],
        ["Thule College", 1, 80],
      ],
    },
    {
      seed: "spring round",
      setup: { placement: { scores: [{ header: "GPA", weight: "1" }], choiceColumns: ["Choice 1"] } },
    },
  );
  expect([last.inputs, last.result]).toEqual([inputs, result]);
  for (const fingerprint of [inputs, result]) expect(page).toContain(fingerprint);
});

test("the input fingerprint follows every input, but not the seed or the language", () => {
  const base = run({ Roster: ROSTER }).last.inputs;
  const others = [
    run({ Roster: edited(ROSTER, { C5: 5 }) }),
    run({ Roster: edited(ROSTER, { A5: "L5" }) }),
    run({ Roster: ROSTER, Seats: edited(SEATS, { B4: 4 }) }),
    run({
      Roster: ROSTER,
      Weights: [
        ["Category", "Weight"],
        ["Law", 2],
      ],
    }),
    run({ Roster: ROSTER }, { setup: { protocol: "uniform" } }),
    run({ Roster: ROSTER }, { setup: { order: [{ header: "Rank", best: "highest" }] } }),
  ];
  expect(new Set([base, ...others.map(({ last }) => last.inputs)]).size).toBe(others.length + 1);
  expect(run({ Roster: ROSTER }, { seed: "other", language: "ja" }).last.inputs).toBe(base);
});
