import { existsSync } from "node:fs";
import { CAPACITY_RULES } from "../engine/capacities.ts";
import { parseReference, type Area } from "../intake/address.ts";
import { Findings } from "../intake/findings.ts";
import { crop, extentOf, textOf, type Grid } from "../intake/grid.ts";
import { choiceColumnsIn, guessColumns } from "../intake/recognise/propose.ts";
import { headerRowOf } from "../intake/roster/roster.ts";
import { ROLES, type Role, type Setup, type SortColumn } from "../intake/setup.ts";
import { fold } from "../intake/values/spellings.ts";
import { isKind } from "../intake/vocabulary.ts";
import { wordsFor } from "../messages/index.ts";
import { freeSheetName, inUse, savedPlan, type Plan } from "../round/book.ts";
import { guessPlan } from "../round/preview.ts";
import type { Request } from "../round/run.ts";
import { CommandError, EXIT } from "./errors.ts";
import { openSource, type Source } from "./files.ts";
import type { RoundFlags } from "./flags.ts";

/** A file and flags, turned into what the pane would have. */
export interface Opened extends Request {
  source: Source;
  /** Sheets that the output workbook must gain, so that it holds every input: from flags and text files. */
  added: Grid[];
  /** What to call an added sheet in messages: its flag or file. */
  labels: Map<string, string>;
  files: string[];
  findings: Findings;
}

function listOf(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

/** "Law=2" is a name and a value; "2" is a value alone. */
function pairOf(item: string): [name: string | undefined, value: string] {
  const at = item.lastIndexOf("=");
  return at < 0 ? [undefined, item] : [item.slice(0, at).trim(), item.slice(at + 1).trim()];
}

function sortColumn(text: string, best: SortColumn["best"]): SortColumn {
  const [, header = text, direction] = /^(.*):(lowest|highest)$/.exec(text) ?? [];
  return { header, best: direction === "lowest" || direction === "highest" ? direction : best };
}

function withColumnFlags(setup: Setup, flags: RoundFlags): Setup {
  const [guessed, ...savedTieBreaks] = setup.order;
  const first = flags.rank
    ? sortColumn(flags.rank, "lowest")
    : flags.score
      ? sortColumn(flags.score, "highest")
      : guessed;
  const tieBreaks =
    flags.tieBreak?.map((text) => sortColumn(text, isKind(text, "rank") ? "lowest" : "highest")) ?? savedTieBreaks;
  return {
    ...setup,
    id: flags.id ?? setup.id,
    category: flags.category ?? setup.category,
    order: first ? [first, ...tieBreaks] : [],
    rankColumns: flags.rankColumns ? listOf(flags.rankColumns) : setup.rankColumns,
    carry: flags.carry ?? setup.carry.filter((header) => fold(header) !== fold(flags.id ?? "")),
    status: flags.status ?? setup.status,
    speed: flags.speed ?? setup.speed,
    tieBreaker: flags.tieBreaker ? sortColumn(flags.tieBreaker, "lowest") : setup.tieBreaker,
    protocol: flags.protocol ?? setup.protocol,
    statistic: flags.statistic ?? (flags.statisticWeights ? "weighted" : setup.statistic),
    explanations: flags.explain ?? setup.explanations,
  };
}

export async function openRound(file: string, flags: RoundFlags): Promise<Opened> {
  const findings = new Findings(wordsFor(flags.language ?? "en"));
  const source = await openSource(file, flags.encoding, findings);
  const language = flags.language ?? source.saved?.last?.language ?? "en";
  const words = wordsFor(language);
  const grids = [...source.grids];
  const opened = {
    source,
    language,
    findings,
    files: [file],
    added: source.parts ? [] : [...grids],
    labels: new Map<string, string>(),
  };

  const add = (grid: Grid, label: string): Area => {
    const sheet = freeSheetName(
      grid.sheet,
      [...grids, ...Object.values(source.results)].map((other) => other.sheet),
    );
    for (const list of [grids, opened.added]) list.push({ ...grid, sheet });
    opened.labels.set(sheet, label);
    return extentOf({ ...grid, sheet });
  };
  /** A sheet or range of the workbook, a file, or for capacities and weights a list. */
  const locate = async (role: Role, value: string): Promise<Area> => {
    const reference = parseReference(value);
    const grid = source.grids.find(({ sheet }) => sheet.toLowerCase() === (reference?.sheet ?? value).toLowerCase());
    if (grid && source.parts) return { ...(reference ?? extentOf(grid)), sheet: grid.sheet };
    const flag = `--${role.replace("Weights", "-weights")}`;
    const listed =
      role === "capacities"
        ? /^[\d\s.-]*$|[,=]/.test(value)
        : role.toLowerCase().endsWith("weights") && value.includes("=");
    if (listed && !(/\.\w+$/.test(value) && existsSync(value))) {
      const { headers } = words;
      const header = role === "capacities" ? [headers.group, headers.capacity] : [headers.category, headers.weight];
      const rows = listOf(value)
        .map(pairOf)
        .map(([name, amount], i) => [name ?? (role === "capacities" ? String(i + 1) : ""), amount]);
      return add({ sheet: words.inputTabs[role], top: 0, left: 0, cells: [header, ...rows] }, flag);
    }
    if (!existsSync(value)) throw new CommandError(words.command.notFound(flag, value), EXIT.usage);
    opened.files.push(value);
    const [first] = (await openSource(value, flags.encoding, findings)).grids;
    return add(first ?? { sheet: words.inputTabs[role], top: 0, left: 0, cells: [] }, value);
  };

  const layout =
    flags.layout ??
    (flags.rankColumns ? "rank-columns" : (flags.category ?? flags.rank ?? flags.score) ? "rows" : undefined);
  const plan: Plan = source.saved ? savedPlan(source.saved, source.names) : guessPlan({ grids, layout });
  const { areas } = plan;
  const rule = CAPACITY_RULES.find((name) => name === flags.capacities);
  for (const role of ROLES) {
    const value = flags[role];
    if (value === undefined) continue;
    plan.lost = plan.lost.filter((other) => other !== role);
    if (role !== "capacities" || !rule) areas[role] = await locate(role, value);
  }
  const rosterGrid = grids.find(({ sheet }) => sheet === areas.roster?.sheet);
  const roster = rosterGrid && crop(rosterGrid, areas.roster!);
  if (roster && (flags.roster ? !source.saved : layout && layout !== plan.setup.layout)) {
    const { protocol, statistic, capacityRule, placement, explanations } = plan.setup;
    plan.setup = { ...guessColumns(roster, layout), protocol, statistic, capacityRule, placement, explanations };
  }

  const setup = withColumnFlags(plan.setup, flags);
  if (flags.capacities !== undefined) setup.capacityRule = rule && { rule };
  if (flags.groups !== undefined) {
    if (flags.capacities !== undefined && !rule) throw new CommandError(words.command.groupsNeedRule, EXIT.usage);
    setup.capacityRule = { rule: setup.capacityRule?.rule ?? "equal", groups: Number(flags.groups) };
  }
  if (!setup.capacityRule && !areas.capacities && roster && plan.lost.length === 0)
    throw new CommandError(words.command.capacitiesNeeded, EXIT.usage);
  if (flags.placement === false) setup.placement = undefined;
  else if (flags.programmes ?? flags.choices ?? flags.rankings ?? flags.orderBy) {
    const headers = roster?.cells[headerRowOf(roster, setup)]?.map(textOf) ?? [];
    const scores = flags.orderBy
      ?.split(",")
      .map(pairOf)
      .map(([name, value]) => ({ header: name ?? value.trim(), weight: name ? value : "1" }));
    setup.placement = {
      scores: scores ?? setup.placement?.scores ?? [],
      choiceColumns: setup.placement?.choiceColumns ?? choiceColumnsIn(headers),
    };
  }
  const final = inUse({ ...plan, setup });
  if (!source.saved && roster) noteGuesses(final, flags, findings);
  return { ...opened, plan: final, book: { grids, results: source.results, saved: source.saved } };
}

/** The pane shows its guesses before it runs; the command says them as it goes. */
function noteGuesses({ setup, areas }: Plan, flags: RoundFlags, findings: Findings): void {
  const { words } = findings;
  const [order] = setup.order;
  if (setup.layout !== "rows") findings.note("layoutGuessed", undefined, words.layouts[setup.layout]);
  else if (setup.id && setup.category && order)
    findings.note("columnsGuessed", undefined, setup.id, setup.category, order.header, words.directions[order.best]);
  for (const role of ["capacities", "weights", "programmes", "choices", "rankings"] as const) {
    const area = flags[role] === undefined && areas[role];
    if (area) findings.note("rangeGuessed", { sheet: area.sheet, row: area.top, column: area.left }, words.roles[role]);
  }
}
