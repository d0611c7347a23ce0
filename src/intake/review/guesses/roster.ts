import type { Decision } from "../../decisions.ts";
import { candidatesFor, CATEGORY_FIT, FIT } from "../../recognise/candidates.ts";
import { hasClue } from "../../recognise/clues.ts";
import { oddLists } from "../../recognise/list-layout.ts";
import { holdsRanks, profileNamed, type Profile } from "../../recognise/profile.ts";
import type { Entry } from "../../roster/entries.ts";
import { idCell, type Roster } from "../../roster/roster.ts";
import type { Table } from "../../table.ts";
import { includesName } from "../../values/spellings.ts";
import { isKind } from "../../vocabulary.ts";
import { confirmOrIgnore, idleNames, isConfirmed, MOST_OFFERED, type Context } from "../context.ts";
import { askDirection, askWhichOrder } from "./order.ts";

// Guesses about the roster that decide the result, and so are asked about.

/** A header that names the category has only a faculty for a rival. A guess by content has any that would serve. */
function rivalCategories(context: Context, table: Table, header: string): Profile[] {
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

function askWhichCategory(context: Context, { table }: Roster, used: string): void {
  if (isConfirmed(context, used)) return;
  const rivals = rivalCategories(context, table, used).slice(0, MOST_OFFERED);
  if (rivals.length === 0) return;
  const others = rivals.map(({ name }) => name);
  const answers = [used, ...others].map((header): Decision => ({ kind: "column", slot: "category", header }));
  context.findings.question("whichCategory", { at: table.headerRef(table.find(used)), answers, used, others });
}

function askAboutLists(context: Context, { table }: Roster): void {
  for (const { name, column } of oddLists(table)) {
    const isAnswered = isConfirmed(context, name) || includesName(context.setup.ignored, name);
    if (isAnswered || table.headers[column] === "") continue;
    const answers = confirmOrIgnore(name);
    context.findings.question("isList", { at: table.headerRef(column), answers, column: name });
  }
}

/** Words among coded ids, as when another table or a remark stands directly beneath a list. */
function warnOfOddEntries({ findings }: Context, roster: Roster): void {
  const hasCodedId = ({ id }: Entry): boolean => /\d/.test(id) && !/^\d{1,2}$/.test(id);
  if (roster.entries.filter(hasCodedId).length <= roster.entries.length / 2) return;
  for (const members of roster.categories.values()) {
    const odd = members.filter((entry) => !hasCodedId(entry));
    if (odd.length > 0 && odd.length < members.length)
      findings.warning("oddEntry", { at: idCell(roster, odd[0]), id: odd[0].id });
  }
}

function askAboutRankColumns(context: Context, { table }: Roster): void {
  for (const name of context.setup.rankColumns) {
    const profile = profileNamed(table, name);
    if (!profile || profile.content === "blank" || isConfirmed(context, name)) continue;
    if (holdsRanks(profile) && !hasClue(name, "background")) continue;
    const answers = confirmOrIgnore(name);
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
