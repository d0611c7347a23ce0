import { type Area, overlaps } from "../../common/address.ts";
import { groupBy } from "../../common/collections.ts";
import { type Cell, extentOf, type Grid, isBlank, textOf, widthOf } from "../../common/grid.ts";
import { withArea, withoutTable } from "../../intake/plans.ts";
import { unheard } from "../../intake/recognise/profile.ts";
import { regionsOf } from "../../intake/regions.ts";
import { type BoundColumns, boundColumns, boundsNamedBy } from "../../intake/rules/bounds-table.ts";
import { type Bound, BOUNDS, EMPTY_SETUP, namesBounds, type Plan, type Setup } from "../../intake/setup.ts";
import { weightPairs } from "../../intake/values/labelled-values.ts";
import { fold } from "../../intake/values/spellings.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { savedPlan } from "../../round/saved/in-workbook.ts";
import type { Source } from "../files/open-source.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { FlagRanges, isWrittenOut } from "./flag-ranges.ts";
import { listOf } from "./flag-setup.ts";
import type { RoundFlags } from "./flags.ts";
import { namedAmount } from "./pairs.ts";
import { withoutRange } from "./rule-flags.ts";

// A round has one table for its weights and bounds. It is read where it stands if it holds all that the flags name,
// and otherwise their columns are gathered into a new one.

type Pair = [category: Cell, value: Cell];

/** One column of the table to be. `header` is known if it stands in a table of bounds, at `area`. */
interface Column {
  pairs: Pair[];
  area?: Area;
  header?: string;
}

/** A table of weights or bounds as it stands. */
interface Standing {
  grid: Grid;
  area: Area;
}

function standingIn(grids: Grid[], { areas, setup }: Plan): Standing | undefined {
  const area = areas.weights;
  const grid = area && regionsOf(grids, { weights: area }, unheard(), setup).weights;
  return grid && { grid, area };
}

function pairsUnder({ table, category }: BoundColumns, column: number | undefined): Pair[] {
  if (category === undefined || column === undefined) return [];
  return table.rows.map((row) => [table.cell(row, category), table.cell(row, column)]);
}

/** Undefined unless the table has that header. */
function columnIn(standing: Standing | undefined, bound: Bound, header: string | undefined): Column | undefined {
  if (!standing || header === undefined) return undefined;
  const found = boundColumns(standing.grid, { ...EMPTY_SETUP, bounds: { [bound]: header } }, unheard());
  const [[, column]] = found.bounds;
  return column === undefined ? undefined : { pairs: pairsUnder(found, column), area: standing.area, header };
}

function weightsIn({ grid }: Standing, setup: Setup): Pair[] {
  const found = boundColumns(grid, setup, unheard());
  const isTableOfBounds = found.bounds.some(([, column]) => column !== undefined);
  return isTableOfBounds ? pairsUnder(found, found.weight) : weightPairs(grid);
}

async function columnGiven(
  bound: Bound,
  value: string,
  weights: Standing | undefined,
  ranges: FlagRanges,
  words: Words,
): Promise<Column> {
  const beside = columnIn(weights, bound, value);
  if (beside) return beside;
  if (isWrittenOut("weights", value)) {
    return {
      pairs: listOf(value)
        .map(namedAmount)
        .map(([name = "", count]) => [name, count]),
    };
  }
  const { grid, area } = await ranges.tableFor(`--${bound}s`, value);
  const header = grid.cells.map((cells) => boundsNamedBy(cells)[bound]).find(Boolean);
  const named = columnIn({ grid, area: extentOf(grid) }, bound, header);
  if (named) return { ...named, area };
  if (widthOf(grid) === 2) return { pairs: weightPairs(grid), area };
  throw new CommandError(commandWords(words).boundColumnNeeded(`--${bound}s`, value, words.terms[bound]), EXIT.usage);
}

/** A name that one column has twice keeps two rows, for reading to report. */
function gathered(columns: [header: string, pairs: Pair[]][], { headers }: Words): Cell[][] {
  const rows = new Map<string, Cell[]>();
  for (const [index, [, pairs]] of columns.entries()) {
    const given = pairs.filter(([, value]) => !isBlank(value));
    for (const [name, own] of groupBy(given, ([category]) => fold(textOf(category)))) {
      for (const [repeat, [category, value]] of own.entries()) {
        const key = `${repeat} ${name}`;
        const row = rows.get(key) ?? [category, ...columns.map(() => "")];
        rows.set(key, row.with(index + 1, value));
      }
    }
  }
  return [[headers.category, ...columns.map(([header]) => header)], ...rows.values()];
}

function withBounds(plan: Plan, named: [Bound, string | undefined][]): Plan {
  return { ...plan, setup: { ...plan.setup, bounds: named.length > 0 ? Object.fromEntries(named) : undefined } };
}

function isSameArea(a: Area | undefined, b: Area | undefined): boolean {
  return a !== undefined && b !== undefined && overlaps(a, b);
}

/** `plan` has what --weights names. The bounds that no flag speaks of are kept from the `source`'s saved round. */
export async function withBoundFlags(
  plan: Plan,
  { source, flags, words, ranges }: { source: Source; flags: RoundFlags; words: Words; ranges: FlagRanges },
): Promise<Plan> {
  const given = BOUNDS.filter((bound) => flags[`${bound}s`] !== undefined);
  if (given.length === 0 && !(flags.weights && namesBounds(plan.setup))) return plan;
  const saved = source.saved && standingIn(source.grids, savedPlan(source.saved, source.names));
  const weights = standingIn(ranges.grids(), plan);

  const columns: [Bound, Column][] = [];
  for (const bound of BOUNDS) {
    const value = flags[`${bound}s`];
    const header = plan.setup.bounds?.[bound];
    if (value) columns.push([bound, await columnGiven(bound, value, weights, ranges, words)]);
    if (value !== undefined || header === undefined) continue;
    const kept = columnIn(weights, bound, header) ?? columnIn(saved, bound, header);
    if (!kept) throw new CommandError(words.findings.columnMissing({ header, candidates: [] }));
    // A table that --weights has replaced is no longer there to be read.
    columns.push([bound, kept.area === weights?.area ? kept : { pairs: kept.pairs }]);
  }
  if (columns.length === 0 && !namesBounds(plan.setup)) return plan;

  const home = weights?.area ?? columns.at(0)?.[1].area;
  if (columns.length > 0 && columns.every(([, { area, header }]) => header && isSameArea(area, home))) {
    return withBounds(
      withArea(plan, "weights", home),
      columns.map(([bound, { header }]) => [bound, header]),
    );
  }

  const named = withBounds(
    plan,
    columns.map(([bound]) => [bound, words.terms[bound]]),
  );
  const ownWeights = (weights ? weightsIn(weights, plan.setup) : []).filter(([, value]) => !isBlank(value));
  const all = columns.map(([bound, { pairs }]): [string, Pair[]] => [words.terms[bound], pairs]);
  if (ownWeights.length > 0) all.unshift([words.headers.weight, ownWeights]);
  if (all.length === 0) return withoutRange(named, "weights");

  const flagNames = [...(flags.weights ? ["weight"] : []), ...given].map((name) => `--${name}s`).join(", ");
  // Rows of several columns are not the items of any one flag.
  const label = all.length === 1 && given.length === 1 ? flagNames : `${words.inputTabs.weights} (${flagNames})`;
  const table = { cells: gathered(all, words), decimalComma: weights?.grid.decimalComma };
  const area = ranges.addWeights(table, label, weights?.area);
  const stillThere = new Set(ranges.grids().map(({ sheet }) => sheet));
  const copied = [weights?.area, ...columns.map(([, column]) => column.area)].filter((one) => one !== undefined);
  return copied.filter(({ sheet }) => stillThere.has(sheet)).reduce(withoutTable, withArea(named, "weights", area));
}
