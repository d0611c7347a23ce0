import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as XLSX from "@e965/xlsx";
import { onPath } from "../support/find-chromium.js";

/** What COUNTIFS and RANK cost: the time to open and convert the roster with them, less the time without. */
export function timeOfFormulas(roster, groups) {
  const soffice = onPath(["soffice"]);
  if (!soffice) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "priority-groups-"));
  const last = roster.length;
  const formulas = (row) =>
    [
      `COUNTIFS(B$2:B$${last},B${row},C$2:C$${last},">"&C${row})+1`,
      `D${row}/COUNTIFS(B$2:B$${last},B${row})`,
      `RANK(E${row},E$2:E$${last},1)`,
      `ROUNDUP(F${row}/${(last - 1) / groups},0)`,
    ].map((f) => ({ t: "n", f }));
  const convert = (rows) => {
    writeFileSync(
      join(folder, "roster.xlsx"),
      XLSX.write(XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows)), { type: "buffer", bookType: "xlsx" }),
    );
    const start = performance.now();
    execFileSync(soffice, ["--headless", "--convert-to", "csv", "roster.xlsx"], { cwd: folder, stdio: "ignore" });
    return performance.now() - start;
  };
  // The first start also builds LibreOffice's profile.
  convert(roster);
  const time = convert(roster.map((row, i) => (i === 0 ? row : [...row, ...formulas(i + 1)]))) - convert(roster);
  rmSync(folder, { recursive: true });
  return time;
}
