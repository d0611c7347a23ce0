import { pack, unpacker } from "../../src/round/session/parcels.ts";

test("a value arrives as it was sent, with its long lists and maps", () => {
  const rows = Array.from({ length: 12_000 }, (_, index) => [`A${index}`, index / 7, "", undefined]);
  const sent = { sheets: [{ rows }], names: new Map([["a", 1]]) };
  const parcels = [...pack(sent)];
  const arrived = [];
  parcels.forEach(unpacker((value) => arrived.push(value)));
  expect(parcels.length).toBeGreaterThan(2);
  expect(arrived).toStrictEqual([sent]);
});
