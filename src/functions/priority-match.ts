import { match, type Programme } from "../engine/placement/match.ts";
import { meansNone } from "../intake/programmes/criteria.ts";
import { isBlank, textOf, type Cell } from "../common/grid.ts";
import { readName } from "../intake/values/names.ts";
import { NumberReader } from "../intake/values/numbers.ts";
import { fold, NameList } from "../intake/values/spellings.ts";
import { Call, isOmitted, zeroAsBlank, type Range } from "./arguments.ts";

function readProgrammes(call: Call, programmes: Range, places: Range, rows: number, eligible?: Range): Programme[] {
  const names = call.list("programmes", programmes).map(zeroAsBlank);
  const counts = call.list("places", places, names.length);
  // One FALSE for one applicant and one programme is an answer, so only a missing argument counts as left out.
  const allowed =
    eligible && (rows * names.length === 1 || !isOmitted(eligible))
      ? call.matrix("eligible", eligible, rows)
      : undefined;
  if (allowed && allowed[0].length !== names.length) call.fail("eligible", call.text.columnPerProgramme(names.length));
  const isTrue = (cell: Cell, row: number): boolean => {
    const text = textOf(cell).toUpperCase();
    return (
      ["TRUE", "1"].includes(text) ||
      (!["FALSE", "0", ""].includes(text) && call.fail("eligible", call.text.oneOf(["TRUE", "FALSE"]), row))
    );
  };
  const truth = allowed?.map((cells, row) => cells.map((cell) => isTrue(cell, row)));
  const reader = new NumberReader(() => counts, "places", call.findings);
  const seen = new Set<string>();
  return names.flatMap((cell, index): Programme | [] => {
    if (isBlank(cell) && isBlank(zeroAsBlank(counts[index]))) return [];
    const id = readName(cell, call.at("programmes", index), "programmes", call.findings) ?? "";
    if (seen.has(fold(id))) call.findings.problem("listedTwice", { at: call.at("programmes", index), name: id });
    seen.add(fold(id));
    return {
      id,
      places: reader.count(counts[index], call.at("places", index)) ?? 0,
      eligible: truth && ((row) => truth[Number(row)][index]),
    };
  });
}

/** Each row's programme, or "". */
export function placesOf(order: Range, choices: Range, programmes: Range, places: Range, eligible?: Range): string[] {
  const call = new Call();
  const turns = call.list("order", order).map(zeroAsBlank);
  const lists = call.matrix("choices", choices, turns.length);
  const hosts = readProgrammes(call, programmes, places, turns.length, eligible);
  const names = new NameList(hosts.map(({ id }) => id));
  const reader = new NumberReader(() => turns, "order", call.findings);
  const applicants = turns.flatMap((cell, row) => {
    if (isBlank(cell)) return [];
    const chosen = lists[row].map(zeroAsBlank).flatMap((choice) => {
      const name = textOf(choice);
      if (meansNone(choice) && !names.find(name)) return [];
      return (
        names.find(name) ??
        call.findings.problem("unknownProgramme", {
          at: call.at("choices", row),
          name,
          nearest: names.nearest(name),
        }) ??
        []
      );
    });
    return { id: String(row), turn: reader.number(cell, call.at("order", row), "rank") ?? NaN, choices: chosen };
  });
  call.check();
  applicants
    .sort((a, b) => a.turn - b.turn)
    .forEach(({ id, turn }, i) => {
      if (applicants[i - 1]?.turn === turn)
        call.fail("order", call.text.orderTied(Number(applicants[i - 1].id) + 1), Number(id));
    });
  const matching = match({ applicants, programmes: hosts });
  return turns.map((cell, row) => (isBlank(cell) ? "" : (matching.programme(String(row)) ?? "")));
}
