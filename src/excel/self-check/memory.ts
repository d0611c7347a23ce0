// Probes of what a workbook remembers for us: its hidden names, and the stored setup.

import { parseReference, type Area } from "../../common/address.ts";
import { EMPTY_SETUP } from "../../intake/setup.ts";
import { savedIn } from "../../round/saved/in-workbook.ts";
import { FORMAT, savedToXml, type Saved } from "../../round/saved/saved.ts";
import { rangeMarker } from "../../round/workbook/markers.ts";
import { currentSurvey, type Writer } from "../../round/workbook/workbook.ts";
import { expectSame, SCRATCH, scratchSheet, type Bench } from "./probe.ts";

const MARKER = rangeMarker("roster");
const MARKED: Area = { sheet: SCRATCH, top: 0, left: 0, rows: 2, columns: 1 };
const RENAMED = `${SCRATCH} '27`;

function savedWith(id: string): Saved {
  return { format: FORMAT, setup: { ...EMPTY_SETUP, id }, roles: ["roster"], history: [], digests: {} };
}

async function markedArea(bench: Bench): Promise<Area | "deleted"> {
  return parseReference((await currentSurvey(bench.workbook)).names.get(MARKER) ?? "") ?? "deleted";
}

/** Stores a setup too, as a run would. */
function change({ workbook }: Bench, action: (writer: Writer) => void, saved = savedWith("ID")): Promise<void> {
  return workbook.visit(async (visit) => {
    const writer = await visit.startWriting([]);
    action(writer);
    await writer.store(savedToXml(saved));
  });
}

async function markedSheet(bench: Bench): Promise<Excel.Worksheet> {
  const worksheet = await scratchSheet(bench, [["ID"], ["a"]]);
  await change(bench, (writer) => writer.mark(MARKER, MARKED));
  return worksheet;
}

export async function names(bench: Bench): Promise<void> {
  const worksheet = await markedSheet(bench);
  worksheet.getRange("2:2").insert("Down");
  worksheet.getRange("A:A").insert("Right");
  worksheet.name = RENAMED;
  await bench.context.sync();
  expectSame(await markedArea(bench), { sheet: RENAMED, top: 0, left: 1, rows: 3, columns: 1 });
  worksheet.delete();
  await bench.context.sync();
  expectSame(await markedArea(bench), "deleted");
}

export async function copy(bench: Bench): Promise<void> {
  await markedSheet(bench);
  await change(bench, (writer) => writer.keepCopy(SCRATCH, RENAMED));
  bench.context.workbook.worksheets.getItem(RENAMED).activate();
  await bench.context.sync();
  expectSame(await markedArea(bench), MARKED);
  const inCopy = { ...MARKED, sheet: RENAMED };
  await change(bench, (writer) => writer.mark(MARKER, inCopy));
  expectSame(await markedArea(bench), inCopy);
}

export async function storedPart(bench: Bench): Promise<void> {
  // The first is added, and the second replaces it.
  for (const header of ["ID", `学籍番号 <&> "'\n😀`]) {
    await change(bench, () => undefined, savedWith(header));
    expectSame(savedIn(await currentSurvey(bench.workbook))?.setup.id, header);
  }
}
