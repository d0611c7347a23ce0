import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { validateDuringTests } from "./validate-workbooks.js";

export default function globalSetup() {
  process.env.WRITTEN_WORKBOOKS = mkdtempSync(join(tmpdir(), "priority-groups-written-"));
  // The tests start the command about a thousand times.
  process.env.NODE_COMPILE_CACHE = resolve("build/compile-cache");
  validateDuringTests(process.env.WRITTEN_WORKBOOKS);
}
