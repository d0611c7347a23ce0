import { audit, type Violation } from "../../engine/audit/assignment.ts";
import { reproduce } from "../../engine/audit/reproduce.ts";
import type { Problem } from "../../engine/problem.ts";
import { cellName, type CellRef } from "../../common/address.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import { rowWithValue } from "../../intake/roster/repeated-rows.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { textOf } from "../../common/grid.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { fold } from "../../intake/values/spellings.ts";
import { LANGUAGES, wordsFor, type Words } from "../../messages/index.ts";
import { tabulate, type Sheet } from "../../report/sheet.ts";
import { publicationOf, savedFor, type Publication } from "./publication.ts";
import type { Request } from "./run.ts";
import { readPlan } from "./read-plan.ts";
import { solve } from "./solve.ts";

export interface ColumnAudit {
  findings: FindingGroup[];
  /** Missing if the inputs or the column could not be read. */
  verdict?: { fair: boolean; producible: boolean; sentences: string[]; violations: FindingGroup[] };
  publication?: Publication;
}

type Groups = Map<string, { group: number; at: CellRef }>;

function readGroups({ roster, problem, groupNames }: Inputs, header: string, findings: Findings): Groups {
  const { table } = roster;
  const column = table.column(header);
  const missed = problem.capacities.length + 1;
  const byName = new Map([
    ...LANGUAGES.map((language) => [fold(wordsFor(language).sheets.missed), missed] as const),
    ...groupNames.flatMap((name, index) => (name ? [[fold(name), index + 1] as const] : [])),
  ]);
  const groups: Groups = new Map();
  for (const own of column === undefined ? [] : roster.applicants.values()) {
    const row = rowWithValue(table, own[0].id, rowsOf(own), column!);
    const [text, at] = [textOf(table.cell(row, column!)), table.ref(row, column!)];
    const group = byName.get(fold(text)) ?? Number(/^(?:group|グループ)?(\d+)$/.exec(fold(text))?.[1]);
    if (!(group >= 1 && group <= missed)) findings.problem("notAGroup", { at, text, missed });
    groups.set(own[0].id, { group, at });
  }
  return groups;
}

function describe(violation: Violation, groups: Groups, words: Words): string {
  const [first, second] = violation.ids
    .slice(0, 2)
    .map((id) => ({ id, group: groups.get(id)!.group, cell: cellName(groups.get(id)!.at) }));
  const text = words.audit;
  if (violation.rule === "capacity") {
    return text.capacity(
      violation.group,
      violation.capacity,
      violation.ids.map((id) => cellName(groups.get(id)!.at)),
    );
  }
  if (violation.rule === "waste") return text.waste(violation.group, violation.vacant, first);
  return violation.rule === "priority" ? text.priority(first, second) : text.position(first, second);
}

function speedsSheet(reproduction: Problem | undefined, status: string, words: Words): Sheet {
  const { headers } = words;
  return {
    kind: "speeds",
    title: words.titles.speeds,
    status,
    ...tabulate(reproduction?.applicants ?? [], [
      { header: headers.id, value: ({ id }) => id },
      { header: headers.category, value: ({ category }) => category },
      { header: headers.rank, value: ({ rank }) => rank },
      { header: headers.speed, value: ({ speed }) => speed, align: "center" },
      { header: headers.tieBreaker, value: ({ tieBreaker }) => tieBreaker },
    ]),
  };
}

/** Audits a column of groups that was made by hand or in another year. */
export function auditColumn({ book, plan, language, header }: Request & { header: string }): ColumnAudit {
  const words = wordsFor(language);
  const findings = new Findings(words);
  if (book.saved?.writing) findings.problem("unfinished");
  const { inputs } = findings.blocked
    ? {}
    : readPlan(book, { ...plan, setup: { ...plan.setup, placement: undefined } }, findings);
  const groups = inputs && readGroups(inputs, header, findings);
  const round = inputs && !findings.blocked ? solve(inputs, undefined, findings) : undefined;
  if (!groups || !round) return { findings: findings.list() };

  const { result } = round;
  const groupOf = (id: string): number => groups.get(id)!.group;
  const found = audit(round.problem, groupOf);
  const unfair = new Set(found.flatMap(({ rule, ids }) => (rule === "priority" ? ids[0] : [])));
  // Breaking a priority also breaks the order of positions, which need not be said twice.
  const listed = found.filter(({ rule, ids }) => rule !== "position" || !unfair.has(ids[0]));
  const rows = listed.map((violation) => ({
    violation,
    at: groups.get(violation.ids[0])!.at,
    text: describe(violation, groups, words),
  }));
  const violations = new Findings(words);
  for (const { at, text } of rows) violations.problem("violation", { at, text });

  const fair = found.every(({ rule }) => rule === "position");
  const producible = found.length === 0 && result.ids.every((id) => (result.group(id) ?? groupOf(id)) === groupOf(id));
  const placeOf = (id: string, category: string): number =>
    result.standings(id).find((own) => own.category === category)!.firstPlace;
  const byPlace = round.problem.applicants.map((member) => ({ ...member, rank: placeOf(member.id, member.category) }));
  const reproduction = reproduce({ ...round.problem, applicants: byPlace }, groupOf);
  const sentences = [
    words.audit.fairness(header, fair),
    words.audit.producible(words.protocols[round.problem.protocol], producible),
    words.audit.reproducible(reproduction && words.protocols[reproduction.protocol]),
  ];
  const auditSheet: Sheet = {
    kind: "audit",
    title: words.titles.audit,
    status: sentences.slice(0, 2).join(words.explain.betweenSentences),
    ...tabulate(rows, [
      { header: words.headers.cell, value: ({ at }) => cellName(at) },
      { header: words.headers.rule, value: ({ violation }) => words.audit.rules[violation.rule] },
      { header: words.headers.detail, value: ({ text }) => text, width: 120, wrap: true },
    ]),
  };
  const sheets = [auditSheet, speedsSheet(reproduction, sentences[2], words)];
  return {
    findings: findings.list(),
    verdict: { fair, producible, sentences, violations: violations.list() },
    publication: publicationOf(book, sheets, book.saved ?? savedFor(plan, undefined)),
  };
}
