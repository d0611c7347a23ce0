import type { ProgrammeNames } from "../../programmes/programme-names.ts";
import { hasClue } from "../../recognise/clues.ts";
import { holdsRanks, profileNamed, type Profile } from "../../recognise/profile.ts";
import type { PlacementSetup } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { ordinalIn } from "../../values/ordinals.ts";
import { confirmOrIgnore, idleColumns, type Context } from "../context.ts";
import { isPlainName } from "../plain-names.ts";
import { columnGuess, type Guess } from "./guess.ts";

// Which columns hold applicants' choices, and in what order.

/** With fewer lists than this, all may be in one order by chance. */
const FEWEST_LISTS = 8;
/** A list is compared pair by pair, so only this far. */
const MOST_COMPARED = 10;

/** Beside "Choice 1" and "Choice 2", a column with no number may be a third choice or something else. */
function unnumberedAmong(profiles: Profile[]): Profile[] {
  if (!profiles.some(({ label }) => ordinalIn(label) === 1)) return [];
  return profiles.filter(({ label }) => ordinalIn(label) === undefined && !hasClue(label, "choice") && label !== "");
}

/** A form's tick boxes come out in the form's order, whatever the applicant prefers. */
function isAlwaysInOneOrder({ texts }: Profile, programmes: ProgrammeNames): boolean {
  const lists = texts.map((text) => programmes.split(text)).filter(({ length }) => length > 1);
  const pairsIn = (list: string[]): string[][] =>
    list.flatMap((first, i) => list.slice(i + 1).map((second) => [first, second]));
  const pairs = lists.flatMap((list) => pairsIn(list.slice(0, MOST_COMPARED)));
  const seen = new Set(pairs.map((pair) => pair.join("\n")));
  return lists.length >= FEWEST_LISTS && pairs.every(([first, second]) => !seen.has(`${second}\n${first}`));
}

/** Columns that name programmes, best first. */
function namingGuesses(table: Table, profiles: Profile[], programmes: ProgrammeNames): Guess[] {
  const unnumbered = unnumberedAmong(profiles);
  const doubtful = unnumbered.map((profile): Guess => {
    const { name, column } = profile;
    const [reading, ...rivals] = confirmOrIgnore(name);
    const doubt = { kind: "choice", column: name, number: profiles.indexOf(profile) + 1 } as const;
    return {
      facts: { use: "choices", columns: [name] },
      at: table.headerRef(column),
      reading,
      rivals,
      isPlain: false,
      doubt,
    };
  });
  const rest = profiles.filter((profile) => !unnumbered.includes(profile));
  const columns = rest.map(({ name }) => name);
  const isTicked = profiles.length === 1 && isAlwaysInOneOrder(profiles[0], programmes);
  const together: Guess = {
    facts: { use: "choices", columns },
    at: table.headerRef(rest[0].column),
    reading: { kind: "confirm", headers: columns },
    rivals: columns.length > 1 ? columns.map((name) => ({ kind: "ignore", name })) : [],
    isPlain: rest.every(({ label }) => isPlainName(label, "choices")),
    doubt: isTicked ? { kind: "tickBoxes", column: columns[0] } : undefined,
  };
  return [together, ...doubtful];
}

/** No header can tell which number is the favourite, so it is never plain. */
function gridGuess(table: Table, profiles: Profile[], { choiceBest: best = "lowest" }: PlacementSetup): Guess {
  return {
    facts: { use: "grid", columns: profiles.map(({ name }) => name), best },
    at: table.headerRef(profiles[0].column),
    reading: { kind: "choiceBest", best },
    rivals: [{ kind: "choiceBest", best: best === "lowest" ? "highest" : "lowest" }],
    isPlain: false,
  };
}

function rowGuesses(context: Context, table: Table, { name, label, column }: Profile, order?: string): Guess[] {
  const turns = idleColumns(context, context.sources.choices ? "choices" : "roster").filter(holdsRanks);
  const named: Guess = {
    facts: { use: "choices", columns: [name] },
    at: table.headerRef(column),
    reading: { kind: "confirm", headers: [name] },
    rivals:
      order === undefined ? turns.map((turn) => ({ kind: "column", slot: "choiceOrder", header: turn.name })) : [],
    isPlain: order !== undefined && isPlainName(label, "programme"),
  };
  return [named, ...columnGuess(table, { use: "choiceOrder", slot: "choiceOrder", header: order }, turns)];
}

function listGuesses(context: Context, table: Table, placement: PlacementSetup, programmes: ProgrammeNames): Guess[] {
  const profiles = placement.choiceColumns.flatMap((header) => profileNamed(table, header) ?? []);
  if (profiles.length === 0) return [];
  if (placement.choiceShape === "programme-columns") return [gridGuess(table, profiles, placement)];
  if (placement.choiceShape === "rows") return rowGuesses(context, table, profiles[0], placement.choiceOrder);
  return namingGuesses(table, profiles, programmes);
}

export function choiceGuesses(context: Context, placement: PlacementSetup, programmes: ProgrammeNames): Guess[] {
  const { choices, roster } = context.sources;
  const table = choices ?? roster;
  if (!table) return [];
  const ids = choices ? columnGuess(choices, { use: "id", slot: "choiceId", header: placement.choiceTable?.id }) : [];
  return [...ids, ...listGuesses(context, table, placement, programmes)];
}
