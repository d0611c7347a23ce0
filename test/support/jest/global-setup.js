import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function globalSetup() {
  process.env.WRITTEN_WORKBOOKS = mkdtempSync(join(tmpdir(), "priority-groups-written-"));
}
