// One range, recognised, read and reviewed as the pane does a sheet.

import type { CellRef } from "../common/address.ts";
import { cellAt, refIn, type Grid } from "../common/grid.ts";
import type { Finding } from "../intake/findings.ts";
import { readInputs, type Inputs } from "../intake/inputs.ts";
import { withoutZeros } from "../intake/instructions/weights-range.ts";
import { hasClue } from "../intake/recognise/clues.ts";
import { profilesOf } from "../intake/recognise/profile.ts";
import { proposePlan } from "../intake/recognise/propose.ts";
import { regionsOf } from "../intake/regions.ts";
import { raiseQuestions } from "../intake/review/review.ts";
import { patternOf } from "../intake/roster/blocks.ts";
import type { Roster } from "../intake/roster/roster.ts";
import { ODD_RESULTS, type Setup } from "../intake/setup.ts";
import { sourcesOf } from "../intake/sources.ts";
import { looksNumeric } from "../intake/values/numbers.ts";
import { cellsOf, gridOf, type Call, type Range } from "./arguments.ts";
import { refuseDoubts } from "./doubts.ts";
import type { Settings } from "./settings.ts";

/** `tier` is the header of the column of tiers. */
export function readWholeRoster(call: Call, range: Range, { method, grids }: Settings, tier?: string): Inputs {
  const { findings } = call;
  const passed = gridOf("roster", cellsOf(range));
  const wasZero = ({ sheet, row, column }: CellRef): boolean =>
    sheet === passed.sheet && cellAt(passed, row, column) === 0;
  // A formula is told of no merges, and must not infer any.
  const grid: Grid = { ...withoutZeros(passed), merges: [] };
  const { areas, setup: proposed } = proposePlan([grid], { tier });
  if (!areas.roster) call.fail("roster", call.words.findings.noApplicants());

  if (proposed.noHeader) call.fail("roster", call.text.noHeader, areas.roster.top);

  // A formula has no way to confirm its capacities, and shows at once what they do.
  const setup: Setup = {
    ...proposed,
    ...method,
    tier,
    placement: undefined,
    groupsOnly: true,
    meant: [...ODD_RESULTS],
  };
  const regions = regionsOf([grid], areas, findings);
  const sources = { ...sourcesOf(regions, setup, findings), ...grids };
  if (tier !== undefined && setup.layout !== "columns" && sources.roster?.find(tier) === undefined) {
    call.fail("tiers", call.text.notAHeader(tier));
  }
  const reading = readInputs(sources, setup, findings);
  if (reading.roster) {
    refuseApplicantAsHeader(call, reading.roster);
    askAboutZeroFlags(reading.roster, setup, wasZero);
  }
  raiseQuestions({ ...reading, setup, areas, regions, sources }, [grid], findings);
  if (regions.weights && !grids.weights) {
    const sign = { kind: "table", sheet: grid.sheet, role: "weights" } as const;
    findings.question("mayMatter", { at: refIn(regions.weights, 0, 0), sign });
  }
  const isByScores = setup.order[0]?.best === "highest";
  const mayBeZero = (code: Finding["code"]): boolean => code === "blankTier" || (code === "missingValue" && isByScores);
  refuseDoubts(call, ({ code, cell }) => cell !== undefined && mayBeZero(code) && wasZero(cell));
  return reading.inputs!;
}

/** Among 1s under a header such as "Eligible", a 0 may say no, and must not pass for a blank. */
function askAboutZeroFlags({ table, entries }: Roster, setup: Setup, wasZero: (cell: CellRef) => boolean): void {
  const mayHoldFlags = (label: string): boolean => hasClue(label, "takesPart", "status");
  if (!table.labels.some(mayHoldFlags)) return;
  for (const { name, label, column, texts } of profilesOf(table)) {
    const holdsFlags = mayHoldFlags(label) && texts.includes("1");
    if (!holdsFlags || name === setup.status) continue;
    const zeros = entries.map(({ row }) => table.ref(row, column)).filter(wasZero);
    if (zeros.length === 0) continue;
    const sign = { kind: "withdrawal", column: name, text: "0", count: zeros.length } as const;
    table.findings.question("mayMatter", { at: zeros[0], sign });
  }
}

/** A range that starts a row too low would lose its first applicant. */
function refuseApplicantAsHeader(call: Call, { table, entries }: Roster): void {
  if (entries.length === 0) return;
  const [{ id, idColumn, rankColumn }] = entries;
  const isHeadedByCode = /\d/.test(id) && patternOf(table.headers[idColumn]) === patternOf(id);
  if (isHeadedByCode || looksNumeric(table.headers[rankColumn])) {
    call.fail("roster", call.text.noHeader, table.headerRef().row);
  }
}
