import type { Grid } from "../../common/grid.ts";
import type { Findings } from "../../intake/findings.ts";
import type { RoundFlags } from "./flags.ts";
import { isKnown } from "./known-names.ts";
import type { PairReader } from "./pairs.ts";

// A flag that names nothing in the workbook would do nothing, and is most likely mistyped.

export function warnOfUnmatchedFlags(flags: RoundFlags, grids: Grid[], pairs: PairReader, findings: Findings): void {
  const halvesOf = (flag: string, values: string[] = []): string[] =>
    values.flatMap((value) => pairs.read(flag, value));
  const named = {
    "--ignore": flags.ignore,
    "--confirm": flags.confirm,
    "--two-people": flags.twoPeople,
    "--withdrawn": halvesOf("--withdrawn", flags.withdrawn),
    "--taking-part": halvesOf("--taking-part", flags.takingPart),
    "--same-column": halvesOf("--same-column", flags.sameColumn),
    "--same-programme-column": halvesOf("--same-programme-column", flags.sameProgrammeColumn),
  };
  for (const [flag, names = []] of Object.entries(named)) {
    for (const name of names) if (!isKnown(name, grids)) findings.warning("flagUnmatched", { flag, name });
  }
}
