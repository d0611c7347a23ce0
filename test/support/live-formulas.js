import { parseReference } from "../../src/common/address.ts";
import { crop } from "../../src/common/grid.ts";
import * as functions from "../../src/functions/functions.ts";
import { rosterOf } from "../../src/functions/priority-roster.ts";

// Calculates a live sheet with no grid. It knows only the few forms that such a sheet uses.

const TOKEN = /"[^"]*"|'(?:[^']|'')+'![$\w:]+|[A-Z_]+\(|[A-Z]+\d+(?:#|:[A-Z]+\d+)?|\d+|[,)]/g;

const FUNCTIONS = {
  PRIORITY_ROSTER: rosterOf,
  PRIORITY_GROUP: functions.priorityGroup,
  PRIORITY_PROBABILITY: functions.priorityProbability,
  PRIORITY_CAPACITIES: functions.priorityCapacities,
  INDEX: (rows, _, column) => rows.map((row) => [row[column - 1]]),
  ISBLANK: (rows) => rows.map((row) => row.map((cell) => cell === BLANK)),
  IF: (tests, yes, no) => tests.map((row, i) => row.map((holds, j) => (holds ? yes : no[i][j]))),
};
const BLANK = Symbol("blank");

/** As desktop Excel is reported to pass them: blanks as 0, and no formats. */
const asPassed = (value) => (Array.isArray(value) ? value.map(asPassed) : value === BLANK ? 0 : value);

function valuesIn(grids, reference) {
  const area = parseReference(reference);
  const grid = grids.find(({ sheet }) => sheet === area.sheet);
  const { cells } = crop(grid, area);
  const valueOf = (cell = "") => (cell === "" ? BLANK : (cell.number ?? cell));
  return Array.from({ length: area.rows }, (_, i) =>
    Array.from({ length: area.columns }, (_, j) => valueOf(cells[i]?.[j])),
  );
}

const REFERENCE = /'(?:[^']|'')+'![$\w:]+/.source;

/** One of the counts beside the instructions: a sum of products of these few calls. */
function countOf(formula, grids) {
  const filledIn = (area) => {
    const { cells } = crop(
      grids.find(({ sheet }) => sheet === area.sheet),
      area,
    );
    return cells.flat().filter((cell) => cell !== "").length;
  };
  const calls = {
    ROWS: (area) => area.rows,
    COLUMNS: (area) => area.columns,
    COUNTBLANK: (area) => area.rows * area.columns - filledIn(area),
    MATCH: (_, reference) => valuesIn(grids, reference).flat().indexOf(BLANK) + 1 || NaN,
  };
  const arithmetic = formula
    .slice(1)
    .replace(new RegExp(`([A-Z]+)\\((?:TRUE,)?(${REFERENCE})(?:="",0)?\\)`, "g"), (_, name, reference) =>
      calls[name](parseReference(reference), reference),
    );
  const count = arithmetic
    .match(/[+-]?[^+-]+/g)
    .reduce((sum, term) => sum + term.split("*").reduce((product, factor) => product * factor, 1), 0);
  if (Number.isNaN(count)) throw new Error(`${formula} has no value.`);
  return count;
}

/** The spilled rows as objects, by header. `grids` are the user's sheets as they are now. */
export function calculate(live, grids) {
  const isOurs = ({ formula }) => formula.includes("PRIORITY_");
  const cells = structuredClone(live.rows);
  for (const { row, column, formula } of live.formulas.filter((one) => !isOurs(one)))
    cells[row][column] = countOf(formula, grids);
  const all = [...grids, { sheet: "live", top: 0, left: 0, cells }];
  const spills = [];
  const read = (tokens) => {
    if (",)".includes(tokens[0])) return null;
    const token = tokens.shift();
    if (token.startsWith('"')) return token.slice(1, -1);
    if (token.endsWith("#")) return spills[0];
    if (/^\d+$/.test(token)) return Number(token);
    if (!token.endsWith("(")) return valuesIn(all, token.includes("!") ? token : `live!${token}`);
    const given = [];
    do given.push(read(tokens));
    while (tokens.shift() === ",");
    const name = token.slice(0, -1);
    const isSingle = (value) => Array.isArray(value) && value.length === 1 && value[0].length === 1;
    const forOurs = (value) => asPassed(isSingle(value) ? value[0][0] : value);
    return FUNCTIONS[name](...(name.startsWith("PRIORITY") ? given.map(forOurs) : given));
  };
  for (const { formula } of live.formulas.filter(isOurs)) spills.push(read(formula.match(TOKEN)));
  const [headers, ...rows] = spills[0].map((_, row) => spills.flatMap((spill) => spill[row]));
  return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
}
