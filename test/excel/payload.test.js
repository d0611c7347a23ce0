import * as fc from "fast-check";
import { bytesOfRow } from "../../src/excel/payload.ts";
import { SEEDED } from "../support/race.js";

const sent = (row) => Buffer.byteLength(JSON.stringify(row));

test("a row is never counted as smaller than it travels", async () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "文", "😀", '"', "\\", "\n", "\0") });
  const cell = fc.oneof(text, fc.boolean(), fc.double({ noNaN: true, noDefaultInfinity: true }));
  await fc.assert(
    fc.property(fc.array(cell), (row) => bytesOfRow(row) >= sent(row)),
    SEEDED,
  );
});

test("an ordinary row is counted as it travels, with the comma that follows it", () => {
  const row = ["S1", "文学部", 3.25, 0, "", true];
  expect(bytesOfRow(row)).toBe(sent(row) + 1);
});
