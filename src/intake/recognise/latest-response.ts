import type { Decision } from "../decisions.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { dateSerialIn } from "../values/numbers.ts";
import { hasClue } from "./clues.ts";
import { profilesOf, type Profile } from "./profile.ts";

/** A form's last column of times is when it was sent. Times that could be read two ways are left to the order of rows. */
function responseTime(table: Table): string | undefined {
  const isTime = ({ label, column }: Profile): boolean =>
    hasClue(label, "time") &&
    !hasClue(label, "background") &&
    table.rows.every((row) => dateSerialIn(table.cell(row, column)) !== undefined);
  return profilesOf(table).findLast(isTime)?.name;
}

/** The offer to keep each person's latest response, where rows are responses. */
export function latestAnswers(table: Table, setup: Setup, personColumn: number): Decision[] {
  if (setup.layout === "columns" || setup.rowPerChoice || setup.latest) return [];
  return [{ kind: "latest", person: table.names[personColumn], time: responseTime(table) }];
}
