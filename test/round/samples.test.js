import { LANGUAGES, wordsFor } from "../../src/messages/index.ts";
import { addSample } from "../../src/round/session/add-sample.ts";
import { enterNumbers } from "../../src/round/session/enter-numbers.ts";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();

async function opened(name, language = "en") {
  excel.open({ Roster: [], Seats: [] });
  const plan = await addSample(excel.session, name, wordsFor(language));
  const preview = await excel.session.ask("preview", {}, plan);
  return { plan, preview, rows: excel.sheet(plan.areas.roster.sheet).values().slice(1) };
}

describe.each(LANGUAGES)("in %s", (language) => {
  test("the grants sample is read back with its money and its threshold", async () => {
    const { preview, rows } = await opened("grants", language);
    const { budget, threshold } = preview.readBack.further;
    const costs = rows.map((row) => row[4]);
    expect([preview.findings, budget.awards, budget.dearest.amount, budget.cheapest.amount, threshold.count]).toEqual([
      [],
      14,
      Math.max(...costs).toLocaleString("en"),
      Math.min(...costs).toLocaleString("en"),
      rows.filter((row) => row[3] < 3.5).length,
    ]);
  });

  test("the waiting list is read back with its tiers in order", async () => {
    const { preview, rows } = await opened("waiting", language);
    expect([
      preview.findings.map(({ code }) => code),
      preview.readBack.further.tiers.map(({ name, count }) => [name, count]),
    ]).toEqual([
      ["tierOverrides"],
      wordsFor(language).sample.urgencies.map((name) => [name, rows.filter((row) => row[3] === name).length]),
    ]);
  });
});

test("typed places are written as numbers, in their own cells only", async () => {
  const { plan } = await opened("exchange");
  const expected = structuredClone(excel.sheet("Sample programmes").values());
  expected[2][1] = 7;
  const { rows } = await excel.session.ask("numberCells", { role: "programmes" }, plan);
  const { at } = rows.find(({ name }) => name === "Avalon College").cells.places;
  await enterNumbers(excel.session.workbook, [{ at, value: 7 }]);
  expect(excel.sheet("Sample programmes").values()).toEqual(expected);
});
