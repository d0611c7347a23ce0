import { compareKeys } from "../../../common/collections.ts";
import { isBlank, shownText, type Cell, type FormattedNumber } from "../../../common/grid.ts";
import type { Prioritization } from "../../../engine/groups/result.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import type { Entry } from "../../../intake/roster/entries.ts";
import { entriesOf, type Roster } from "../../../intake/roster/roster.ts";
import type { Words } from "../../../messages/index.ts";
import type { RoundResult } from "../../../report/round-result.ts";
import type { OptionalField, Value } from "../../../report/sheet.ts";

// The roster's own columns, as the result sheets show them.

function isDateCell(cell: Cell): cell is FormattedNumber {
  return typeof cell === "object" && cell.kind === "date";
}

/** A column of dates stays one. Someone with several rows gets each of her different values. */
export function carriedField({ roster, isFrom1904 }: Inputs, column: number): OptionalField<string> {
  const { table } = roster;
  const filledIn = (rows: number[]): Cell[] =>
    rows.map((row) => table.written(row, column)).filter((cell) => !isBlank(cell));
  const everyones = filledIn(table.rows);
  const dateFormat = everyones.every(isDateCell) ? everyones.at(0)?.format : undefined;
  const valueOf = (cell: Cell): Value => {
    if (typeof cell === "number") return cell;
    return dateFormat !== undefined && isDateCell(cell) ? cell.number : shownText(cell, isFrom1904);
  };
  return {
    header: table.headers[column] || table.names[column],
    subject: `carried ${column}`,
    fromUser: true,
    format: dateFormat,
    value(id) {
      const own = entriesOf(roster, id)!;
      if (own.length === 1) return valueOf(table.written(own[0].row, column));
      const cells = filledIn(own.map(({ row }) => row));
      const texts = new Set(cells.map((cell) => shownText(cell, isFrom1904)));
      return texts.size > 1 ? [...texts].sort().join("; ") : valueOf(cells.at(0) ?? "");
    },
  };
}

/** Her own text, such as B+, where the value is what it was said to mean. */
function retypedText({ table }: Roster, { row, rankColumn }: Entry, header: string, index: number): string | undefined {
  return table.retypedText(row, index === 0 ? rankColumn : (table.find(header) ?? 0));
}

/** `index` is 0 for her rank or score, and counts on through the tie-break columns. */
function rosterValue({ roster, isFrom1904 }: Inputs, id: string, header: string, index: number): Value {
  const own = entriesOf(roster, id)!;
  if (own.length > 1) {
    const byCategory = [...own].sort((a, b) => compareKeys(a.category, b.category));
    return byCategory.map((entry) => retypedText(roster, entry, header, index) ?? entry.values[index]).join("; ");
  }
  const { row, values } = own[0];
  if (index === 0) return retypedText(roster, own[0], header, 0) ?? values[0];
  // A tie-break may be a date, which is shown as she wrote it.
  const cell = roster.table.written(row, roster.table.column(header) ?? 0);
  return cell === "" || typeof cell === "number" ? values[index] : shownText(cell, isFrom1904);
}

/** Shown so that a reader sees what the ranks came from, and so that verifying can name a changed one. */
export function rosterValueFields(inputs: Inputs, result: Prioritization, words: Words): RoundResult["rosterValues"] {
  const { roster, setup } = inputs;
  const simplyPlaces = roster.entries.every(
    ({ id, category, values, row, rankColumn }) =>
      values.length === 1 &&
      roster.table.retypedText(row, rankColumn) === undefined &&
      result.standings(id).some((own) => own.category === category && own.firstPlace === values[0]),
  );
  if (simplyPlaces) return [];
  const headers = setup.layout === "rows" ? setup.order.map(({ header }) => header) : [words.headers.rank];
  return headers.map((header, index) => ({
    header: words.sheets.inRoster(header),
    subject: `ranked ${roster.table.find(header) ?? index}`,
    column: header,
    fromUser: true,
    align: "center",
    value: (id) => rosterValue(inputs, id, header, index),
  }));
}
