import * as fc from "fast-check";
import { nativeCrypto } from "../../src/common/native.ts";
import * as inNode from "../../src/common/sha256.ts";
import { SEEDED } from "../support/race.js";

let inBrowser;
beforeAll(() =>
  jest.isolateModulesAsync(async () => {
    jest.doMock("../../src/common/native.ts", () => ({}));
    inBrowser = await import("../../src/common/sha256.ts");
  }),
);

test("the digest is the standard's", () => {
  expect(inBrowser.sha256Hex("abc")).toBe("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
});

test("a browser hashes all of a text, wherever its last character ends", () => {
  for (let length = 1030; length >= 1015; length--) {
    const text = `${"a".repeat(length)}😀`;
    expect(inBrowser.sha256Hex(text)).toBe(inNode.sha256Hex(text));
  }
});

test("Node and a browser give one digest, even for half of a character", async () => {
  expect(nativeCrypto).toBeDefined();
  const text = fc.string({ unit: fc.constantFrom("a", "é", "文", "😀", "\uD83D", "\0", "\n") });
  await fc.assert(
    fc.property(fc.array(text), (pieces) => {
      const whole = pieces.join("");
      const digests = [inNode, inBrowser].flatMap((hash) => [hash.sha256Hex(whole), hash.sha256OfPieces(pieces)]);
      expect(new Set(digests).size).toBe(1);
    }),
    SEEDED,
  );
});
