import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { validateDuringTests } from "./validate-workbooks.js";

export default function globalSetup() {
  process.env.WRITTEN_WORKBOOKS = mkdtempSync(join(tmpdir(), "priority-groups-written-"));
  validateDuringTests(process.env.WRITTEN_WORKBOOKS);
}
