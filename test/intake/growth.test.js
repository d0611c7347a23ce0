import { unheard } from "../../src/intake/recognise/profile.ts";
import { regionsOf } from "../../src/intake/regions.ts";
import { rosterTable } from "../../src/intake/roster/join-parts.ts";
import { readRoster } from "../../src/intake/roster/roster.ts";
import { EMPTY_SETUP } from "../../src/intake/setup.ts";

// Work is counted in reads of the input, which unlike time is the same on every machine.

const PEOPLE = Array.from({ length: 1000 }, (_, index) => [`S${index}`, "Law", index + 1]);
const HEADER = ["ID", "Faculty", "Rank"];
const MOST_READS = 100 * PEOPLE.length;

function counted(list) {
  const counter = { reads: 0 };
  const get = (target, key) => {
    counter.reads++;
    return target[key];
  };
  return [new Proxy(list, { get }), counter];
}

test("rows added with a blank row after each are taken in without rereading the sheet for each", () => {
  const [cells, counter] = counted([HEADER, ...PEOPLE.flatMap((row) => [row, []])]);
  const roster = { sheet: "Roster", top: 0, left: 0, rows: 2, columns: 3 };
  const regions = regionsOf([{ sheet: "Roster", top: 0, left: 0, cells }], { roster }, unheard());
  expect(regions.roster[0].cells.at(-1)).toEqual(PEOPLE.at(-1));
  expect(counter.reads).toBeLessThan(MOST_READS);
});

test("merged category cells are read without searching every merge for each", () => {
  const rows = PEOPLE.map(([id, faculty, rank], index) => [id, index % 2 === 0 ? faculty : "", rank]);
  const pairs = Array.from({ length: PEOPLE.length / 2 }, (_, pair) => 1 + 2 * pair).reverse();
  const [merges, counter] = counted(pairs.map((top) => ({ sheet: "Roster", top, left: 1, rows: 2, columns: 1 })));
  const grid = { sheet: "Roster", top: 0, left: 0, cells: [HEADER, ...rows], merges };
  const setup = { ...EMPTY_SETUP, id: "ID", category: "Faculty", order: [{ header: "Rank", best: "lowest" }] };
  const roster = readRoster(rosterTable([grid], setup, unheard()), setup);
  expect(roster.categories.get("Law")).toHaveLength(PEOPLE.length);
  expect(counter.reads).toBeLessThan(MOST_READS);
});
