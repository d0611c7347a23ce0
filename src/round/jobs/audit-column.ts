import { cellName, type CellRef } from "../../common/address.ts";
import { textOf } from "../../common/grid.ts";
import { audit, type Violation } from "../../engine/audit/assignment.ts";
import { reproduce } from "../../engine/audit/reproduce.ts";
import type { Problem } from "../../engine/problem.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import { rowWithValue } from "../../intake/roster/repeated-rows.ts";
import { fold } from "../../intake/values/spellings.ts";
import { LANGUAGES, wordsFor, type Words } from "../../messages/index.ts";
import type { Violated } from "../../messages/shapes.ts";
import { headsIn } from "../../report/column-keys.ts";
import type { RoundResult } from "../../report/round-result.ts";
import { tabulate, type Sheet } from "../../report/sheet.ts";
import { publicationOf } from "../pipeline/publication.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { solve } from "../pipeline/solve.ts";
import type { Request } from "../saved/book.ts";
import type { Publication } from "../saved/publish.ts";
import { stageFor } from "../saved/stage.ts";
import { withPlan } from "../saved/transitions.ts";

export interface ColumnAudit {
  findings: FindingGroup[];
  /** Missing if the inputs or the column could not be read. */
  verdict?: { fair: boolean; producible: boolean; sentences: string[]; violations: FindingGroup[] };
  publication?: Publication;
}

type Groups = Map<string, { group: number; at: CellRef; tier?: number }>;

/** A group as an office writes it: 2, "Group 2", its name, or "Missed the cut". */
function groupNamer({ problem, groupNames }: Inputs): (text: string) => number {
  const byName = new Map<string, number>();
  for (const language of LANGUAGES) byName.set(fold(wordsFor(language).sheets.missed), problem.capacities.length + 1);
  for (const [index, name] of groupNames.entries()) if (name !== "") byName.set(fold(name), index + 1);
  return (text) => byName.get(fold(text)) ?? Number(/^(?:group|グループ)?(\d+)$/.exec(fold(text))?.[1]);
}

function readGroups(inputs: Inputs, header: string, findings: Findings): Groups {
  const { table, applicants } = inputs.roster;
  const groups: Groups = new Map();
  const column = table.column(header);
  if (column === undefined) return groups;
  const missed = inputs.problem.capacities.length + 1;
  const groupNamed = groupNamer(inputs);
  for (const own of applicants.values()) {
    const row = rowWithValue(table, own[0].id, rowsOf(own), column);
    const text = textOf(table.cell(row, column));
    const at = table.ref(row, column);
    const group = groupNamed(text);
    if (!(group >= 1 && group <= missed)) findings.problem("notAGroup", { at, text, missed });
    groups.set(own[0].id, { group, at, tier: own[0].tier });
  }
  return groups;
}

function factsOf(violation: Violation, groups: Groups): Violated {
  const cellOf = (id: string): string => cellName(groups.get(id)!.at);
  const [first, second] = violation.ids
    .slice(0, 2)
    .map((id) => ({ id, group: groups.get(id)!.group, cell: cellOf(id) }));
  if (violation.rule === "capacity") {
    const { rule, group, capacity, ids } = violation;
    return { rule, group, capacity, cells: ids.map(cellOf) };
  }
  if (violation.rule === "waste")
    return { rule: "waste", group: violation.group, vacant: violation.vacant, later: first };
  const { rule } = violation;
  if (rule === "barred" || rule === "over-budget" || rule === "under-budget") return { rule, applicant: first };
  // Someone who is ahead by a tier may well be ranked lower.
  const isByRank = rule === "priority" && groups.get(first.id)!.tier === groups.get(second.id)!.tier;
  return { rule: isByRank ? "priority" : "position", ahead: first, behind: second };
}

interface Described {
  rule: Violation["rule"];
  at: CellRef;
  facts: Violated;
}

/** Breaking a priority also breaks the order of positions, which need not be said twice. */
function describeViolations(found: Violation[], groups: Groups): Described[] {
  const passedOver = new Set(found.filter(({ rule }) => rule === "priority").map(({ ids }) => ids[0]));
  return found
    .filter(({ rule, ids }) => rule !== "position" || !passedOver.has(ids[0]))
    .map((violation) => ({
      rule: violation.rule,
      at: groups.get(violation.ids[0])!.at,
      facts: factsOf(violation, groups),
    }));
}

/** The same applicants by their places, with speeds under which they get the audited groups. */
function speedsFor({ problem, result }: RoundResult, groupOf: (id: string) => number): Problem | undefined {
  const placeOf = (id: string, category: string): number =>
    result.standings(id).find((own) => own.category === category)!.firstPlace;
  const applicants = problem.applicants.map((member) => ({ ...member, rank: placeOf(member.id, member.category) }));
  return reproduce({ ...problem, applicants }, groupOf);
}

/** The names of the rules in force that the Speeds sheet has no way to hold. */
function rulesBeyondSpeeds({ problem, tierHeader, threshold }: RoundResult, { terms, slots, record }: Words): string[] {
  const inForce: [string, unknown][] = [
    [slots.tier, tierHeader],
    [record.rules.threshold, threshold],
    [terms.minimum, problem.minimums],
    [terms.maximum, problem.maximums],
    [terms.budget, problem.budget],
  ];
  return inForce.flatMap(([name, rule]) => (rule === undefined ? [] : name));
}

function auditSheet(violations: Described[], status: string, words: Words): Sheet {
  const heads = headsIn(words);
  return {
    kind: "audit",
    title: words.titles.audit,
    status,
    ...tabulate(violations, [
      { ...heads.cell, value: ({ at }) => cellName(at) },
      { ...heads.rule, value: ({ rule }) => words.audit.rules[rule] },
      { ...heads.detail, value: ({ facts }) => words.audit.violation(facts), width: 120, wrap: true },
    ]),
  };
}

function speedsSheet(reproduction: Problem | undefined, status: string, words: Words): Sheet {
  const heads = headsIn(words);
  return {
    kind: "speeds",
    title: words.titles.speeds,
    status,
    ...tabulate(reproduction?.applicants ?? [], [
      { ...heads.id, value: ({ id }) => id },
      { ...heads.category, value: ({ category }) => category },
      { ...heads.rank, value: ({ rank }) => rank },
      { ...heads.speed, value: ({ speed }) => speed, align: "center" },
      { ...heads.tieBreaker, value: ({ tieBreaker }) => tieBreaker },
    ]),
  };
}

function judge(
  round: RoundResult,
  groups: Groups,
  header: string,
  words: Words,
): { verdict: ColumnAudit["verdict"]; sheets: Sheet[] } {
  const { result, problem } = round;
  const groupOf = (id: string): number => groups.get(id)!.group;
  const found = audit(problem, groupOf);
  const fair = found.every(({ rule }) => rule === "position");
  const isAsComputed = (id: string): boolean => result.group(id) === undefined || result.group(id) === groupOf(id);
  const producible = found.length === 0 && result.ids.every(isAsComputed);
  const rules = rulesBeyondSpeeds(round, words);
  const reproduction = rules.length > 0 ? undefined : speedsFor(round, groupOf);

  const ofFairness = words.audit.fairness(header, fair);
  const ofProtocol = words.audit.producible(words.protocols[problem.protocol], producible);
  const ofSpeeds =
    rules.length > 0
      ? words.audit.noSpeedsWith(rules)
      : words.audit.reproducible(reproduction && words.protocols[reproduction.protocol]);
  const described = describeViolations(found, groups);
  const violations = new Findings();
  for (const { at, facts } of described) violations.problem("violation", { at, ...facts });
  return {
    verdict: { fair, producible, sentences: [ofFairness, ofProtocol, ofSpeeds], violations: violations.list() },
    sheets: [
      auditSheet(described, ofFairness + words.explain.betweenSentences + ofProtocol, words),
      speedsSheet(reproduction, ofSpeeds, words),
    ],
  };
}

/** Audits a column of groups that was made by hand or in another year. */
export function auditColumn({ book, plan, language, header }: Request & { header: string }): ColumnAudit {
  const words = wordsFor(language);
  const findings = new Findings();
  if (!stageFor("auditColumn", book.saved, findings)) return { findings: findings.list() };
  const { inputs } = readPlan(book, { ...plan, setup: { ...plan.setup, placement: undefined } }, findings);
  if (!inputs) return { findings: findings.list() };
  const groups = readGroups(inputs, header, findings);
  const round = findings.blocked ? undefined : solve(inputs, undefined, findings, words);
  if (!round) return { findings: findings.list() };

  const { verdict, sheets } = judge(round, groups, header, words);
  const publication = publicationOf(book, sheets, book.saved ?? withPlan(undefined, plan));
  return { findings: findings.list(), verdict, publication };
}
