import { audit } from "../../engine/audit/assignment.ts";
import { auditMatching } from "../../engine/audit/matching.ts";
import { compareKeys } from "../../common/collections.ts";
import { place } from "../../engine/placement/placement.ts";
import type { Prioritization } from "../../engine/groups/result.ts";
import { prioritize } from "../../engine/groups/prioritize.ts";
import { TieBreakerError, type Problem } from "../../engine/problem.ts";
import type { Findings } from "../../intake/findings.ts";
import { isBlank, textOf } from "../../common/grid.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import type { Words } from "../../messages/index.ts";
import { roundResultOf, type RoundResult } from "../../report/round-result.ts";
import type { OptionalField } from "../../report/sheet.ts";

/**
 * Solves the round and has it checked. A failed check is a problem, so nothing gets written.
 * `words` are those of the sheets, which a verifier may read in another language.
 */
export function solve(
  inputs: Inputs,
  seed: string | undefined,
  findings: Findings,
  words = findings.words,
): RoundResult | undefined {
  const problem = { ...inputs.problem, seed };
  try {
    const result = prioritize(problem);
    const placement = inputs.placement && {
      problem: inputs.placement,
      ...place(inputs.placement, result.group, problem.capacities.length, seed),
    };
    const settled = placement?.settled;
    const faults = [
      ...auditResult(problem, result),
      ...(settled ? auditMatching(settled.market, settled.programmeOf) : []),
    ];
    if (faults.length > 0)
      return findings.problem("auditFailed", { rules: [...new Set(faults.map(({ rule }) => rule))].join(", ") });
    return {
      ...roundResultOf(problem, result),
      placement,
      groupNames: inputs.groupNames,
      tieBreaker: inputs.setup.tieBreaker?.header,
      carried: inputs.carried.map((column) => rosterField(inputs, column)),
      rosterValues: rosterValues(inputs, result, words),
    };
  } catch (error) {
    if (error instanceof TieBreakerError) return reportTieBreaker(inputs, error, findings);
    throw error;
  }
}

export function reportTieBreaker({ roster, setup }: Inputs, { ids }: TieBreakerError, findings: Findings): undefined {
  const column = roster.table.column(setup.tieBreaker?.header ?? "") ?? 0;
  const [first, second] = ids.map((id) => roster.table.ref(entriesOf(roster, id)![0].row, column));
  return findings.problem("sameTieBreaker", {
    at: second,
    id: ids[1],
    other: ids[0],
    cell: findings.nameOf(first, second),
  });
}

function auditResult(problem: Problem, result: Prioritization): { rule: string }[] {
  // Seats can be counted only once everyone has one, so an undrawn round is checked on a draw that nobody sees.
  const trial = result.ids.some((id) => result.group(id) === undefined)
    ? prioritize({ ...problem, seed: "audit" })
    : result;
  return audit(problem, (id) => result.group(id) ?? trial.group(id)!, result.chances);
}

function rosterField({ roster }: Inputs, column: number): OptionalField<string> {
  const { table } = roster;
  const filled = table.rows.map((row) => table.cell(row, column)).filter((cell) => !isBlank(cell));
  const [first] = filled;
  const allDates =
    typeof first === "object" && filled.every((cell) => typeof cell === "object" && cell.kind === "date");
  return {
    header: table.headers[column],
    fromUser: true,
    format: allDates ? first.format : undefined,
    value(id) {
      const values = entriesOf(roster, id)!
        .map(({ row }) => table.cell(row, column))
        .filter((cell) => !isBlank(cell));
      const [cell = ""] = values;
      const texts = new Set(values.map(textOf));
      if (texts.size > 1) return [...texts].sort().join("; ");
      return typeof cell === "number" ? cell : allDates && typeof cell === "object" ? cell.number : textOf(cell);
    },
  };
}

/** Shown so that a reader sees what the ranks came from, and so that verifying can name a changed one. */
function rosterValues({ roster, setup }: Inputs, result: Prioritization, words: Words): OptionalField<string>[] {
  const simplyPlaces = roster.entries.every(
    ({ id, category, values }) =>
      values.length === 1 &&
      result.standings(id).some((own) => own.category === category && own.firstPlace === values[0]),
  );
  if (simplyPlaces) return [];
  const headers = setup.layout === "rows" ? setup.order.map(({ header }) => header) : [words.headers.rank];
  return headers.map((header, index) => ({
    header: words.headers.inRoster(header),
    fromUser: true,
    align: "center",
    value(id) {
      const own = [...entriesOf(roster, id)!].sort((a, b) => compareKeys(a.category, b.category));
      const cell = index > 0 && roster.table.cell(own[0].row, roster.table.column(header) ?? 0);
      if (own.length > 1) return own.map(({ values }) => values[index]).join("; ");
      return cell && typeof cell !== "number" ? textOf(cell) : own[0].values[index];
    },
  }));
}
