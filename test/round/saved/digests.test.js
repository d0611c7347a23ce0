import * as fc from "fast-check";
import { hashLines } from "../../../src/round/saved/fingerprints.ts";
import { digestOf, isAsWritten, sheetDigest } from "../../../src/round/saved/sheets/digests.ts";
import { SEEDED } from "../../support/race.js";

jest.mock("../../../src/round/saved/fingerprints.ts", () => {
  const actual = jest.requireActual("../../../src/round/saved/fingerprints.ts");
  return { ...actual, hashLines: jest.fn(actual.hashLines) };
});

const HEADERS = ["ID", "Group"];
const sheetOf = (rows) => ({ kind: "summary", title: "Title", columns: HEADERS.map((header) => ({ header })), rows });

function bookOf(rows, digest) {
  const cells = [["Title", ""], ["Status", ""], ["", ""], HEADERS, ...rows];
  return { results: { summary: { top: 0, left: 0, cells } }, saved: { digests: { summary: [digest] } } };
}

test("a sheet that stands as it was just written is not hashed again", () => {
  const rows = [["A", 1]];
  const book = bookOf(rows, sheetDigest(sheetOf(rows)));
  hashLines.mockClear();
  expect(isAsWritten(book, "summary")).toBe(true);
  expect(hashLines).not.toHaveBeenCalled();
});

test("only the stored digest decides, whatever was digested last", async () => {
  const row = fc.array(fc.constantFrom("", 1, "1"), { minLength: 1, maxLength: 3 });
  const rows = fc.array(row, { maxLength: 2 });
  const digestWith = (body) => digestOf([["Title"], HEADERS, ...body]);
  await fc.assert(
    fc.property(rows, rows, fc.tuple(fc.nat(1), fc.nat(1), fc.nat(1)), (one, other, picks) => {
      const [stored, last, standing] = picks.map((pick) => [one, other][pick]);
      sheetDigest(sheetOf(last));
      const isSame = digestWith(standing) === digestWith(stored);
      expect(isAsWritten(bookOf(standing, digestWith(stored)), "summary")).toBe(isSame);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
