import type { Decision } from "../decisions.ts";
import { candidatesFor, FIT } from "../recognise/candidates.ts";
import { hasClue } from "../recognise/clues.ts";
import { oddLists } from "../recognise/list-layout.ts";
import { holdsPlaces, profileNamed } from "../recognise/profile.ts";
import type { Entry } from "../roster/entries.ts";
import { idCell, type Roster } from "../roster/roster.ts";
import { includesName } from "../values/spellings.ts";
import { isKind } from "../vocabulary.ts";
import { idleColumns, isConfirmed, type Context } from "./context.ts";
import { askDirection, askWhichOrder } from "./order-doubts.ts";

// Guesses about the roster that decide the result, and so are asked about.

function askWhichCategory(context: Context, { table }: Roster, header: string): void {
  if (isConfirmed(context, header)) return;
  const candidates = candidatesFor(table, "category");
  const idle = idleColumns(context, "roster").map(({ name }) => name);
  const used = candidates.find(({ column }) => column === table.find(header));
  const usedFit = used?.fit ?? FIT.none;
  // A header that names the category has only a faculty for a rival. A guess by content has any that would serve.
  const isNamed = isKind(header, "category") || usedFit >= FIT.byHeader;
  const rivals = candidates.filter(({ name, fit, isUnique, distinct }) => {
    const fitsAsWell = isNamed ? fit > FIT.byHeader : fit >= FIT.byContent;
    const isItsCode = isNamed && usedFit > FIT.byHeader && distinct === used?.distinct;
    return idle.includes(name) && fitsAsWell && !isUnique && !isItsCode;
  });
  if (rivals.length === 0) return;
  const names = rivals.slice(0, 3).map(({ name }) => name);
  const answers = [header, ...names].map((name): Decision => ({ kind: "column", slot: "category", header: name }));
  context.findings.question("whichCategory", {
    at: table.headerRef(table.find(header)),
    answers,
    used: header,
    others: names,
  });
}

function askAboutLists(context: Context, { table }: Roster): void {
  for (const { name, column } of oddLists(table)) {
    if (isConfirmed(context, name) || includesName(context.setup.ignored, name) || table.headers[column] === "")
      continue;
    const answers: Decision[] = [
      { kind: "confirm", header: name },
      { kind: "ignore", name },
    ];
    context.findings.question("isList", { at: table.headerRef(column), answers, column: name });
  }
}

/** Words among coded ids, as when another table or a remark stands directly beneath a list. */
function warnOfOddEntries({ findings }: Context, roster: Roster): void {
  const isCoded = ({ id }: Entry): boolean => /\d/.test(id) && !/^\d{1,2}$/.test(id);
  if (roster.entries.filter(isCoded).length <= roster.entries.length / 2) return;
  for (const members of roster.categories.values()) {
    const odd = members.filter((entry) => !isCoded(entry));
    if (odd.length > 0 && odd.length < members.length)
      findings.warning("oddEntry", { at: idCell(roster, odd[0]), id: odd[0].id });
  }
}

function askAboutRankColumns(context: Context, { table }: Roster): void {
  for (const name of context.setup.rankColumns) {
    const profile = profileNamed(table, name);
    if (!profile || profile.content === "blank" || isConfirmed(context, name)) continue;
    if (holdsPlaces(profile) && !hasClue(name, "background")) continue;
    const answers: Decision[] = [
      { kind: "confirm", header: name },
      { kind: "ignore", name },
    ];
    context.findings.question("isRankColumn", { at: table.headerRef(profile.column), answers, column: name });
  }
}

export function askAboutRoster(context: Context, roster: Roster): void {
  const { layout, category, order } = context.setup;
  if (layout === "columns") {
    askAboutLists(context, roster);
    warnOfOddEntries(context, roster);
  }
  if (layout === "rank-columns") askAboutRankColumns(context, roster);
  if (layout !== "rows") return;
  if (category !== undefined) askWhichCategory(context, roster, category);
  if (order.length === 0 || context.setup.unranked) return;
  askWhichOrder(context, roster, order[0]);
  askDirection(context, roster, order[0]);
}
