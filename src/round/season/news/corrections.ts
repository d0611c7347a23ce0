import type { CellRef } from "../../../common/address.ts";
import type { Decision } from "../../../intake/decisions.ts";
import { absentIds, idCell } from "../../../intake/roster/roster.ts";
import type { Plan } from "../../../intake/setup.ts";
import { includesName, sameName } from "../../../intake/values/spellings.ts";
import type { Fact } from "../known/facts.ts";
import { Names } from "../known/names.ts";
import type { OpenSeason } from "../open-season.ts";
import { likeApplicants, likeProgrammes } from "./likeness.ts";
import { News } from "./news.ts";
import { Today } from "./today.ts";

// A row that goes while a like one comes may be the same person or programme. Only the user can say.

const MOST_OFFERED = 3;

interface Came {
  name: string;
  at?: CellRef;
}

/** The ids, or the programmes' names. */
interface Side {
  what: "applicant" | "programme";
  names: Names;
  /** The keys that today's sheets lack. */
  gone: string[];
  /** What today's sheets have that is nobody's present name. */
  came: Came[];
  /** Returns the way to find those among `gone` that a new row is like. */
  likeness: (gone: string[]) => (name: string) => string[];
}

function applicantSide({ season, register }: OpenSeason, today: Today): Side {
  const { roster } = today.inputs;
  const absent = absentIds(roster);
  const stillThere = new Set(absent.map((id) => register.ids.findPresent(id)));
  const absentAtFirst = new Set(absentIds(register.frozen.roster));
  const isNew = ({ name }: Came): boolean => register.ids.findPresent(name) === undefined;
  return {
    what: "applicant",
    names: register.ids,
    gone: [...season.participants.values()]
      .filter((one) => !today.isOnRoster(one) && !stillThere.has(one.id))
      .map(({ id }) => id),
    came: [
      ...today.strangers().map((entry) => ({ name: entry.id, at: idCell(roster, entry) })),
      ...absent
        .filter((id) => !absentAtFirst.has(id))
        .map((name) => ({ name }))
        .filter(isNew),
    ],
    likeness: (gone) => likeApplicants(gone, register, today.inputs),
  };
}

function programmeSide(open: OpenSeason, today: Today): Side {
  const { season, register } = open;
  const rows = today.inputs.placement ? today.programmes()! : [];
  const present = new Set(rows.map(({ name }) => register.programmes.findPresent(name)));
  return {
    what: "programme",
    names: register.programmes,
    gone: today.inputs.placement ? [...season.places.keys()].filter((key) => !present.has(key)) : [],
    came: rows.filter(({ name }) => register.programmes.findPresent(name) === undefined),
    likeness: (gone) => likeProgrammes(gone, open, today),
  };
}

/** Returns whether the correction is this side's, or has been made already. */
function correct(news: News, side: Side, from: string, to: string): boolean {
  const { what, names, gone, came } = side;
  const key = names.find(from);
  if (key === undefined) return false;
  if (names.findPresent(to) === key && !gone.includes(key)) return true;
  const row = came.find(({ name }) => sameName(name, to));
  if (!row || !gone.includes(key) || (names.find(row.name) ?? key) !== key) return false;

  side.gone = gone.filter((other) => other !== key);
  side.came = came.filter((other) => other !== row);
  const event: Fact =
    what === "applicant"
      ? { kind: "renamed", id: key, to: row.name }
      : { kind: "programmeRenamed", programme: key, to: row.name };
  news.add(event, row.at);
  return true;
}

function askAboutRest({ findings }: News, { what, names, gone, came, likeness }: Side, distinct: string[]): void {
  const likeOf = gone.length > 0 && came.length > 0 ? likeness(gone) : () => [];
  for (const { name, at } of came) {
    const formerly = names.find(name);
    if (formerly !== undefined && !gone.includes(formerly)) {
      findings.problem("nameTaken", { at, name, owner: names.nameOf(formerly) });
      continue;
    }
    const isAnswered = formerly === undefined && includesName(distinct, name);
    const likes = (formerly === undefined ? likeOf(name) : [formerly])
      .slice(0, MOST_OFFERED)
      .map((key) => names.nameOf(key));
    if (isAnswered || likes.length === 0) continue;
    const answers: Decision[] = likes.map((from) => ({ kind: "renamed", from, to: name }));
    if (formerly === undefined) answers.push({ kind: "notRenamed", name });
    findings.problem("mayBeCorrection", { at, answers, what, name, likes });
  }
}

export function findCorrections(news: News, today: Today, { corrections = [] }: Plan): void {
  const sides = [applicantSide(news.open, today), programmeSide(news.open, today)];
  for (const { from, to } of corrections) {
    if (from !== undefined && !sides.some((side) => correct(news, side, from, to)))
      news.findings.problem("cannotRename", { from, to });
  }
  const distinct = corrections.flatMap(({ from, to }) => (from === undefined ? to : []));
  for (const side of sides) askAboutRest(news, side, distinct);
}
