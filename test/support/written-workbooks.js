import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";

// Workbooks and documents that the tests write are kept in a folder, and validated with Microsoft's Open XML SDK.

/** The clock and the id of the saved setup differ from run to run, and would make equal workbooks look distinct. */
const INCIDENTAL = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.Z]*|itemID="[^"]*"/g;

function digestOf(bytes) {
  const hash = createHash("sha256");
  for (const [path, content] of Object.entries(unzipSync(bytes)))
    hash.update(path).update(strFromU8(content, true).replace(INCIDENTAL, ""));
  return hash.digest("hex");
}

/** `input` is the workbook that it was made from, if any. */
export function keepWritten(output, input, folder = process.env.WRITTEN_WORKBOOKS) {
  const own = join(folder, digestOf(output));
  // Undefined if it was there already, perhaps from another worker.
  if (mkdirSync(own, { recursive: true }) === undefined) return;
  const { testPath, currentTestName = "" } = expect.getState();
  const isDocument = "word/document.xml" in unzipSync(output);
  writeFileSync(join(own, isDocument ? "output.docx" : "output.xlsx"), output);
  if (input) writeFileSync(join(own, "input.xlsx"), input);
  // Last, since the validator takes it as the sign that the rest is there.
  writeFileSync(join(own, "origin.txt"), `${testPath}: ${currentTestName}`);
}
