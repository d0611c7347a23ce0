import type { Plan } from "../../intake/setup.ts";
import type { Words } from "../../messages/index.ts";
import { sampleOf, type SampleName } from "../pipeline/samples/samples.ts";
import type { Session } from "./session.ts";

/** Adds a sample's sheets to the workbook, and returns the plan that reads them. */
export async function addSample(session: Session, name: SampleName, words: Words): Promise<Plan> {
  const { setup, sheets } = sampleOf(name, words);
  const added = await session.addInputSheets(sheets);
  const areas = Object.fromEntries(sheets.map(({ role }, index) => [role, added[index]]));
  return { setup, areas, lost: [] };
}
