import { compareKeys, groupBy } from "../common/collections.ts";
import { criteriaNamed, ownRanking, unmetCriteria } from "../engine/placement/criteria.ts";
import type {
  Application,
  Placement,
  PlacementProblem,
  ProgrammeOutcome,
  ProgrammeTerms,
} from "../engine/placement/placement.ts";
import type { Words } from "../messages/index.ts";
import { headsIn } from "./column-keys.ts";
import { criteriaAsRead, unmetAsReason } from "./criteria.ts";
import { categoriesOf, groupOrOptions, missedGroup, type RoundResult } from "./round-result.ts";
import { NOTHING_SINCE, type SeasonFacts } from "./season-facts.ts";
import { tabulate, type Sheet, type Value } from "./sheet.ts";

type Settled = NonNullable<Placement["settled"]>;
type Placed = NonNullable<RoundResult["placement"]>;

export function applicationsById({ applications }: PlacementProblem): Map<string, Application> {
  return new Map(applications.map((application) => [application.id, application]));
}

/** Which of her choices she got, counted from 1, or 0 for none. */
function choiceObtained(settled: Settled | undefined, { id, choices }: Application): number {
  const programme = settled?.programmeOf(id);
  return programme === undefined ? 0 : choices.indexOf(programme) + 1;
}

/** For each programme that she ranked above her own, why she is not there. */
export function whyNotBetterChoices(settled: Settled, application: Application, words: Words): string[] {
  const obtained = choiceObtained(settled, application);
  const better = obtained === 0 ? application.choices : application.choices.slice(0, obtained - 1);
  return better.map((programme) => {
    const reason = whyNotAdmitted(settled.programmes.get(programme)!, application, words);
    return words.reasons.at(programme, reason);
  });
}

function whyNotAdmitted({ terms, cutOff }: ProgrammeOutcome, application: Application, words: Words): string {
  const unmet = unmetCriteria(application, terms).at(0);
  if (unmet) return unmetAsReason(unmet, application, words);
  return cutOff === undefined ? words.reasons.noPlaces : words.reasons.full(cutOff, ownRanking(terms) !== undefined);
}

function headingOf(
  kind: "placement" | "programmes" | "waiting" | "choices",
  { settled }: Placed,
  words: Words,
): Pick<Sheet, "kind" | "title" | "status"> {
  const status = settled ? words.sheets[`${kind}Status`] : words.sheets.placementWaiting;
  return { kind, title: words.titles[kind], status };
}

/** After offers, what the rule alone does not explain. */
export interface Marks {
  ofProgramme: (programme: string) => string;
  ofApplicant: (id: string) => string;
}

/** Programmes and Waiting lists. */
export function programmeSheets(placement: Placed, words: Words, marks?: Marks, known = NOTHING_SINCE): Sheet[] {
  const programmes = [...placement.problem.programmes].sort((a, b) =>
    compareKeys(known.programmeName(a.id), known.programmeName(b.id)),
  );
  const listed = { ...placement, programmes, marks, known };
  return [
    { ...headingOf("programmes", placement, words), ...programmesTable(listed, words) },
    { ...headingOf("waiting", placement, words), ...waitingTable(listed, words) },
  ];
}

export function placementSheets(round: RoundResult, words: Words): Sheet[] {
  const { placement } = round;
  if (!placement) return [];
  return [
    { ...headingOf("placement", placement, words), ...placementTable(round, placement, words) },
    ...programmeSheets(placement, words),
    { ...headingOf("choices", placement, words), ...choicesTable(placement, words) },
  ];
}

type Listed = Placed & { programmes: ProgrammeTerms[]; marks?: Marks; known: SeasonFacts };
type Table = Pick<Sheet, "columns" | "rows" | "chart">;

function placementTable(round: RoundResult, { settled, order, problem }: Placed, words: Words): Table {
  const { sheets: text } = words;
  const heads = headsIn(words);
  const applications = applicationsById(problem);
  const ids = settled ? [...settled.turnOf.keys(), ...round.ids.filter((id) => !settled.turnOf.has(id))] : round.ids;
  const outcomeOf = (id: string): string => {
    if (round.result.group(id) === missedGroup(round)) return text.missed;
    if (!settled) return text.waiting;
    if (settled.programmeOf(id) !== undefined) return text.placed;
    return applications.get(id)!.choices.length > 0 ? text.notPlaced : text.noChoices;
  };
  const choiceOf = (id: string): Value => {
    const choice = choiceObtained(settled, applications.get(id)!);
    return choice > 0 ? choice : "";
  };
  const whyNot = (id: string): string => {
    if (!settled?.turnOf.has(id)) return "";
    return whyNotBetterChoices(settled, applications.get(id)!, words).join("; ");
  };
  return tabulate(ids, [
    { ...heads.id, value: (id) => id },
    ...round.carried,
    { ...heads.category, value: (id) => categoriesOf(round, id) },
    { ...heads.group, value: (id) => groupOrOptions(round.result, id, words), align: "center" },
    {
      ...heads.score,
      value: (id) => (problem.scoreColumns.length > 0 ? order.scoreOf.get(id) : ""),
      format: "0.0000",
      isAside: problem.scoreColumns.length === 0,
    },
    { ...heads.order, value: (id) => settled?.turnOf.get(id) },
    { ...heads.result, value: outcomeOf },
    { ...heads.programme, value: (id) => settled?.programmeOf(id) },
    { ...heads.choice, value: choiceOf },
    { ...heads.whyNot, value: whyNot, width: 110, wrap: true, isWording: true },
  ]);
}

function programmesTable({ programmes, settled, problem, marks, known }: Listed, words: Words): Table {
  const heads = headsIn(words);
  const demand = new Map<string, number>();
  for (const { choices } of problem.applications) {
    for (const programme of choices) demand.set(programme, (demand.get(programme) ?? 0) + 1);
  }
  const firstChoices = groupBy(problem.applications, ({ choices }) => choices[0]);
  const rows = programmes.map((terms) => ({ terms, outcome: settled?.programmes.get(terms.id) }));
  return tabulate(rows, [
    { ...heads.programme, value: ({ terms }) => known.programmeName(terms.id) },
    { ...heads.places, value: ({ terms }) => terms.places },
    { ...heads.filled, value: ({ outcome }) => outcome?.filled },
    {
      ...heads.vacant,
      value: ({ terms, outcome }) => (outcome ? Math.max(0, terms.places - outcome.filled) : ""),
    },
    { ...heads.demand, value: ({ terms }) => demand.get(terms.id) ?? 0 },
    { ...heads.firstChoices, value: ({ terms }) => firstChoices.get(terms.id)?.length ?? 0 },
    { ...heads.cutOff, value: ({ outcome }) => outcome?.cutOff },
    {
      ...heads.criteria,
      value: ({ terms }) => criteriaAsRead({ criteria: criteriaNamed(terms.criteria, known.idOf) }, words),
      isWording: true,
    },
    {
      ...heads.waitingList,
      value: ({ outcome }) => outcome?.waiting.map(({ id }) => known.idOf(id)).join(", "),
      width: 60,
    },
    marks && { ...heads.exception, value: ({ terms }) => marks.ofProgramme(terms.id) },
  ]);
}

/** Keeps the lists of a very large round inside one worksheet. */
const MAX_WAITING_ROWS = 200_000;

function waitingTable({ programmes, settled, marks, known }: Listed, words: Words): Table {
  const heads = headsIn(words);
  const perProgramme = Math.ceil(MAX_WAITING_ROWS / programmes.length);
  const rows = programmes.flatMap(({ id: programme }) => {
    const waiting = settled?.programmes.get(programme)?.waiting ?? [];
    const listed = waiting
      .slice(0, perProgramme)
      .map(({ id }, index) => ({ programme, id, turn: index + 1, own: settled?.programmeOf(id) }));
    const unlisted = waiting.length - listed.length;
    if (unlisted > 0)
      listed.push({ programme, id: words.sheets.andMore(unlisted), turn: listed.length + 1, own: undefined });
    return listed;
  });
  return tabulate(rows, [
    { ...heads.programme, value: ({ programme }) => known.programmeName(programme) },
    { ...heads.turn, value: ({ turn }) => turn },
    { ...heads.id, value: ({ id }) => known.idOf(id) },
    { ...heads.placedAt, value: ({ own }) => own && known.programmeName(own) },
    marks && { ...heads.exception, value: ({ id }) => marks.ofApplicant(id) },
  ]);
}

function choicesTable({ settled, problem }: Placed, words: Words): Table {
  const { sheets: text } = words;
  const heads = headsIn(words);
  const longest = problem.applications.reduce((most, { choices }) => Math.max(most, choices.length), 0);
  const got = groupBy(problem.applications, (application) => choiceObtained(settled, application));
  const choices = settled ? [...Array.from({ length: longest }, (_, index) => index + 1), 0] : [];
  return {
    chart: settled ? { title: text.choicesChart, stacked: false, columns: 2 } : undefined,
    ...tabulate(choices, [
      { ...heads.choice, value: (choice) => (choice > 0 ? text.nthChoice(choice) : text.notPlaced) },
      { ...heads.applicants, value: (choice) => got.get(choice)?.length ?? 0 },
    ]),
  };
}
