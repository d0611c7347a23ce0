import type { Guessed } from "../../../messages/reading-facts.ts";
import type { Decision } from "../../decisions.ts";
import { candidatesFor, CATEGORY_FIT, FIT } from "../../recognise/candidates.ts";
import { hasClue } from "../../recognise/clues.ts";
import { oddLists } from "../../recognise/list-layout.ts";
import { holdsRanks, profileNamed, profilesOf, type Profile } from "../../recognise/profile.ts";
import { idCell, type Roster } from "../../roster/roster.ts";
import type { Setup } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { isKind } from "../../vocabulary.ts";
import { couldBeCategories, couldBeIds } from "../content.ts";
import { confirmOrIgnore, idleColumns, idleNames, type Context } from "../context.ts";
import { isPlainName } from "../plain-names.ts";
import { columnGuess, withFirst, type Guess } from "./guess.ts";
import { orderGuess } from "./order.ts";
import { sheetsGuess, sourceGuess } from "./parts.ts";

// The choices that reading a roster rests on.

/** A header that names the category has only a faculty for a contender. A guess by content has any that would serve. */
function contendingCategories(context: Context, table: Table, header: string): Profile[] {
  const candidates = candidatesFor(table, "category");
  const idle = idleNames(context, "roster");
  const others = candidates.filter(({ name, isUnique }) => idle.includes(name) && !isUnique);
  const used = candidates.find(({ column }) => column === table.find(header));
  const usedFit = used?.fit ?? FIT.none;
  const isNamed = isKind(header, "category") || usedFit >= FIT.byHeader;
  if (!isNamed) return others.filter(({ fit }) => fit >= FIT.byContent);
  const faculties = others.filter(({ fit }) => fit >= CATEGORY_FIT.facultyCode);
  if (usedFit < CATEGORY_FIT.facultyCode) return faculties;
  // One with as many values as the faculty in use is only its code.
  return faculties.filter(({ distinct }) => distinct !== used?.distinct);
}

function categoryGuess(context: Context, roster: Roster): Guess[] {
  const { table } = roster;
  const { category: header, categoryFrom: source } = context.setup;
  const rivals = idleColumns(context, "roster").filter(couldBeCategories);
  if (source) {
    const columns = rivals.map(({ name }): Decision => ({ kind: "column", slot: "category", header: name }));
    return [sourceGuess(roster, source, columns)];
  }
  if (header === undefined) return [];
  const contenders = contendingCategories(context, table, header);
  const others = contenders.map(({ name }) => name);
  const doubt = others.length > 0 ? ({ kind: "category", used: header, others } as const) : undefined;
  const guesses = columnGuess(table, { use: "category", slot: "category", header }, withFirst(contenders, rivals));
  return guesses.map((guess) => ({ ...guess, doubt }));
}

/** Each column is a category. Those that are like the rest make one guess, and each odd one another. */
function categoryColumnGuesses(table: Table, use: "list" | "categoryRanks", all: Profile[], odd: Profile[]): Guess[] {
  const guessOf = (profiles: Profile[]): Guess => {
    const columns = profiles.map(({ name }) => name);
    return {
      facts: { use, columns },
      at: table.headerRef(profiles[0].column),
      reading: { kind: "confirm", headers: columns },
      rivals: columns.map((name) => ({ kind: "ignore", name })),
      isPlain: false,
    };
  };
  const kind = use === "list" ? "list" : "rankColumn";
  const usual = all.filter((profile) => !odd.includes(profile));
  const doubtful = odd.map((profile): Guess => ({ ...guessOf([profile]), doubt: { kind, column: profile.name } }));
  return usual.length > 0 ? [guessOf(usual), ...doubtful] : doubtful;
}

function listGuesses({ table, entries }: Roster): Guess[] {
  const inUse = new Set(entries.map(({ idColumn }) => idColumn));
  const lists = profilesOf(table).filter(({ column }) => inUse.has(column));
  const odd = oddLists(table).filter((list) => lists.includes(list));
  return categoryColumnGuesses(table, "list", lists, odd);
}

function rankColumnGuesses(table: Table, { rankColumns }: Setup): Guess[] {
  const all = rankColumns.flatMap((name) => profileNamed(table, name) ?? []);
  const filled = all.filter(({ content }) => content !== "blank");
  const odd = filled.filter((profile) => !holdsRanks(profile) || hasClue(profile.name, "background"));
  return categoryColumnGuesses(table, "categoryRanks", filled, odd);
}

function statusGuess(table: Table, { status }: Setup): Guess[] {
  const profile = profileNamed(table, status);
  if (!profile || profile.content === "blank") return [];
  const { name, label, column } = profile;
  const [reading, ...rivals] = confirmOrIgnore(name);
  const facts: Guessed = { use: "status", columns: [name] };
  return [{ facts, at: table.headerRef(column), reading, rivals, isPlain: isPlainName(label, "status") }];
}

export function rosterGuesses(context: Context, roster: Roster): Guess[] {
  const { setup } = context;
  const { table } = roster;
  if (setup.layout === "columns") return listGuesses(roster);
  const otherIds = idleColumns(context, "roster").filter(couldBeIds);
  const ids = columnGuess(table, { use: "id", slot: "id", header: setup.id }, otherIds);
  const isJoined = table.isJoined && setup.categoryFrom === undefined;
  const parts = isJoined
    ? sheetsGuess(
        "roster",
        table,
        roster.entries.map((entry) => idCell(roster, entry)),
      )
    : [];
  if (setup.layout === "rank-columns")
    return [...ids, ...parts, ...rankColumnGuesses(table, setup), ...statusGuess(table, setup)];
  const order = setup.order.length === 0 || setup.unranked ? [] : orderGuess(context, roster, setup.order[0]);
  return [...ids, ...parts, ...categoryGuess(context, roster), ...order, ...statusGuess(table, setup)];
}
