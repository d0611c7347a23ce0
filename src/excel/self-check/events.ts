// Probes of the events by which the pane learns that a result may be out of date.

import { writeBlocks } from "../writing/write-cells.ts";
import { expectSoon, SCRATCH, scratchSheet, valuesAt, type Bench } from "./probe.ts";

async function watchedSheet(bench: Bench): Promise<Excel.Worksheet> {
  const worksheet = (await scratchSheet(bench, [[1], [2]])).load("id");
  await bench.context.sync();
  return worksheet;
}

function edit({ context }: Bench): Promise<void> {
  return writeBlocks(context, [{ sheet: SCRATCH, top: 0, rows: [[5]] }]);
}

/** With a handler of its own, since the pane's ignores what the add-in writes. */
export async function changeEvent(bench: Bench): Promise<void> {
  const { context } = bench;
  const { id } = await watchedSheet(bench);
  const changed = new Set<string>();
  const handler = context.workbook.worksheets.onChanged.add(({ worksheetId }) => {
    changed.add(worksheetId);
    return Promise.resolve();
  });
  try {
    await context.sync();
    await edit(bench);
    await expectSoon(bench, () => ({ announced: changed.has(id) }), { announced: true });
  } finally {
    handler.remove();
  }
}

/** Writing suspends calculation, which must then resume by itself. */
export async function recalculation(bench: Bench): Promise<void> {
  const { workbook } = bench;
  const worksheet = await watchedSheet(bench);
  worksheet.getRange("B1").formulas = [["=A1:A2*2"]];
  await workbook.watch();
  await expectSoon(bench, () => valuesAt(bench, "B1:B2"), [[2], [4]]);
  let announced = false;
  const stopListening = workbook.onEvent(({ kind, sheetId }) => {
    announced ||= kind === "calculated" && sheetId === worksheet.id;
  });
  try {
    await edit(bench);
    const look = async (): Promise<unknown> => ({ values: await valuesAt(bench, "B1"), announced });
    await expectSoon(bench, look, { values: [[10]], announced: true });
  } finally {
    stopListening();
  }
}
