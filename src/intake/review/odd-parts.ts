import { compareKeys } from "../../common/collections.ts";
import type { Decision } from "../decisions.ts";
import { type Heading, headingsIn } from "../programmes/headings.ts";
import type { Roster } from "../roster/roster.ts";
import { meaningAnswers, statedMeaning } from "../roster/withdrawals.ts";
import { sheetsOf } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import { meansWithdrawn } from "../vocabulary.ts";
import type { Context } from "./context.ts";
import type { SignAt } from "./unused/sign.ts";

// Categories that may be none, and titles that the setup speaks of but the workbook lacks.

const MOST_IN_SMALL = 3;
/** Until some category has this many, none stands out as small. */
const FEWEST_IN_LARGE = 9;
const MOST_NAMED = 10;

/** Content cannot tell a small faculty from a remark in its place, so all are named. */
export function noteSmallCategories({ findings }: Context, { categories }: Roster): void {
  const all = Array.from(categories, ([name, { length }]): [string, number] => [name, length]);
  const largest = all.reduce((most, [, size]) => Math.max(most, size), 0);
  const small = all.filter(([, size]) => size <= MOST_IN_SMALL && largest >= FEWEST_IN_LARGE);
  small.sort(([a, sizeOfA], [b, sizeOfB]) => sizeOfA - sizeOfB || compareKeys(a, b));
  // With a cell unread, the sizes are not known.
  if (small.length > 0 && !findings.blocked)
    findings.note("smallCategories", { sizes: small.slice(0, MOST_NAMED), count: small.length });
}

export function withdrawnCategorySigns({ setup }: Context, { table, categories }: Roster): SignAt[] {
  const { category: header, layout } = setup;
  if (layout !== "rows" || header === undefined) return [];
  return [...categories].flatMap(([text, members]): SignAt | [] => {
    if (!meansWithdrawn(text, "") || statedMeaning(setup, header, text) !== undefined) return [];
    return {
      sign: { kind: "withdrawal", column: header, text, count: members.length },
      at: table.ref(members[0].row, members[0].categoryColumn),
      answers: [...meaningAnswers(header, text), { kind: "leaveOut", header, text }],
    };
  });
}

/** The headings among the programmes that have any beneath them. */
export function programmeHeadings({ sources: { programmes }, setup }: Context): Heading[] {
  const places = programmes?.find(setup.placement?.programmes?.places);
  return programmes && places !== undefined ? headingsIn(programmes, places).filter(({ rows }) => rows.length > 0) : [];
}

export function warnOfUnmatchedParts(context: Context, roster: Roster): void {
  const { setup, sources, findings } = context;
  const { blocks = [], closedParts = [] } = setup;
  if (blocks.length + closedParts.length === 0) return;
  const closable = [
    ...programmeHeadings(context).map(({ text }) => text),
    ...(sources.programmes ? sheetsOf(sources.programmes) : []),
  ];
  for (const { title } of blocks) {
    if (includesName(roster.titlesMet, title)) continue;
    const answers: Decision[] =
      includesName(closable, title) && !includesName(closedParts, title) ? [{ kind: "closePart", title }] : [];
    findings.about("applicants", () =>
      findings.warning("partUnmatched", { at: roster.table.headerRef(), answers, title, role: "roster" }),
    );
  }
  for (const title of closedParts.filter((one) => !includesName(closable, one))) {
    const at = sources.programmes?.headerRef();
    findings.about("programmes", () => findings.warning("partUnmatched", { at, title, role: "programmes" }));
  }
}
