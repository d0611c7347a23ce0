// Where everything stands on the live sheet: the settings on the left, and the spilled results beside them.

import { cellName, rangeName } from "../../common/address.ts";
import { COUNTING_PROTOCOLS } from "../../engine/problem.ts";
import type { Inputs } from "../../intake/inputs.ts";
import type { Instruction } from "../../intake/instructions/instructions.ts";
import type { Words } from "../../messages/index.ts";
import { liveWords } from "../../messages/live.ts";
import { PERCENT } from "../../report/probabilities.ts";
import type { FormulaSheet } from "../workbook/workbook.ts";
import { liveFormulas, type InputAreas } from "./formulas.ts";

const HEADER_ROW = 4;
const SETTING_COLUMNS = 3;
const FIRST_RESULT_COLUMN = SETTING_COLUMNS + 1;
const WIDTH = { setting: 26, value: 18, gap: 2, text: 16, figure: 9, chance: 14 };

export interface LiveParts {
  inputs: Inputs;
  seed: string | undefined;
  areas: InputAreas;
  instructions: Instruction[];
  /** More instructions, whose details are formulas. */
  checks: Instruction[];
}

function valueCell(setting: number): { row: number; column: number } {
  return { row: HEADER_ROW + 1 + setting, column: 1 };
}

function widthsOf(shown: number, figures: number, chances: number): number[] {
  const settings = [WIDTH.setting, WIDTH.value, WIDTH.value, WIDTH.gap];
  const texts = new Array<number>(shown + 2).fill(WIDTH.text);
  return [
    ...settings,
    ...texts,
    ...new Array<number>(figures).fill(WIDTH.figure),
    ...new Array<number>(chances).fill(WIDTH.chance),
  ];
}

export function layOutLiveSheet({ inputs, seed, areas, instructions, checks }: LiveParts, words: Words): FormulaSheet {
  const text = liveWords(words);
  const { setup, problem, roster } = inputs;
  const namedStatistic = areas.statisticWeights ? undefined : setup.statistic;
  const settings = [
    [text.protocol, setup.protocol],
    [text.seed, seed ?? ""],
    ...(namedStatistic ? [[text.statistic, namedStatistic]] : []),
  ];
  const above = [[text.title], [text.status], [text.needsAddIn], [], [text.setting, text.value], ...settings, []];
  const rows = [
    ...above,
    [text.howRead],
    ...instructions.map(([name, first = "", second = ""]) => [text.instructions[name], first, second]),
    ...checks.map(([name]) => [text.instructions[name]]),
  ];
  const checkFormulas = checks.flatMap(([, ...details], index) =>
    details.map((formula = "", detail) => ({ row: rows.length - checks.length + index, column: 1 + detail, formula })),
  );

  const shown = instructions.filter(([name]) => name === "show").length;
  const rankColumn = FIRST_RESULT_COLUMN + shown + 2;
  // The rank, any tier, and the group.
  const figures = setup.tier === undefined ? 2 : 3;
  const groupColumn = rankColumn + figures - 1;
  const chances = problem.capacities.length + 1;
  const own = {
    roster: cellName({ row: HEADER_ROW, column: FIRST_RESULT_COLUMN }),
    instructions: rangeName({
      top: above.length + 1,
      left: 0,
      rows: instructions.length + checks.length,
      columns: SETTING_COLUMNS,
    }),
    protocol: cellName(valueCell(0)),
    seed: cellName(valueCell(1)),
    statistic: namedStatistic && cellName(valueCell(2)),
  };
  const formulas = liveFormulas(setup, areas, own, shown);
  // The formats leave room for more applicants and more groups.
  const resultRows = Math.max(areas.roster.rows, 2 * roster.entries.length);
  return {
    name: text.tab,
    rows: rows.map((row) => Array.from({ length: SETTING_COLUMNS }, (_, column) => row[column] ?? "")),
    formulas: [
      { row: HEADER_ROW, column: FIRST_RESULT_COLUMN, formula: formulas.roster },
      { row: HEADER_ROW, column: groupColumn, formula: formulas.group },
      { row: HEADER_ROW, column: groupColumn + 1, formula: formulas.probability },
      ...checkFormulas,
    ],
    formats: [
      // A seed such as 0042 must stay as it is typed.
      { top: valueCell(1).row, left: 1, rows: 1, columns: 1, format: "@" },
      { top: HEADER_ROW + 1, left: groupColumn + 1, rows: resultRows, columns: chances * 2, format: PERCENT },
    ],
    dropDown: { ...valueCell(0), options: [...COUNTING_PROTOCOLS] },
    headers: [
      { top: HEADER_ROW, left: 0, rows: 1, columns: SETTING_COLUMNS },
      { top: above.length, left: 0, rows: 1, columns: SETTING_COLUMNS },
      { top: HEADER_ROW, left: FIRST_RESULT_COLUMN, rows: 1, columns: shown + 2 + figures + chances },
    ],
    centred: { top: HEADER_ROW, left: rankColumn, rows: resultRows + 1, columns: figures + chances * 2 },
    frozenRows: HEADER_ROW + 1,
    widths: widthsOf(shown, figures, chances),
  };
}
