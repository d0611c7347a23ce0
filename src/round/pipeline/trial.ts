import type { Words } from "../../messages/index.ts";
import type { Sheet, Value } from "../../report/sheet.ts";
import { randomText } from "../workbook/random-text.ts";

// A trial draw shows placements before the real one. Nobody learns its seed, so nobody can adopt a draw that she liked.

export function trialSeed(): string {
  return randomText(6);
}

export function asTrial(sheet: Sheet, seed: string, { season: { trial } }: Words): Sheet {
  const hidden = (value: Value): Value => (typeof value === "string" ? value.replaceAll(seed, trial.seed) : value);
  return {
    ...sheet,
    title: trial.title(sheet.title),
    status: trial.status,
    rows: sheet.rows.map((row) => row.map(hidden)),
  };
}
