import { unheard } from "../../src/intake/recognise/profile.ts";
import { regionsOf } from "../../src/intake/regions.ts";
import { rosterTable } from "../../src/intake/roster/join-parts.ts";
import { readRoster } from "../../src/intake/roster/roster.ts";
import { EMPTY_SETUP } from "../../src/intake/setup.ts";
import { guessPlan } from "../../src/round/jobs/propose.ts";
import { runRound } from "../../src/round/jobs/run.ts";
import { TIME } from "../support/rounds.js";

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

test("a roster over many sheets is proposed and run without going through all the sheets for each", () => {
  function readsFor(count) {
    const counters = [];
    const grids = Array.from({ length: count }, (_, sheet) => {
      const cells = [["ID", "Rank"], ...[1, 2].map((rank) => [`S${sheet}-${rank}`, rank])];
      const [grid, counter] = counted({ sheet: `Faculty ${sheet}`, top: 0, left: 0, cells });
      counters.push(counter);
      return grid;
    });
    const guessed = guessPlan({ grids });
    const [areas, counter] = counted(guessed.areas);
    const plan = { ...guessed, areas, setup: { ...guessed.setup, capacityRule: { rule: "equal" } } };
    const { publication } = runRound({ book: { grids, results: {} }, plan, language: "en", time: TIME });
    expect(publication.saved.last.tally.applicants).toBe(2 * count);
    return [counter, ...counters].reduce((sum, { reads }) => sum + reads, 0);
  }
  expect(readsFor(200)).toBeLessThan(11 * readsFor(20));
});
