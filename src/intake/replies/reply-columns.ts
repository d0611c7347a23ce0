import type { CellRef } from "../../common/address.ts";
import { isBlank, refIn, textOf, type Grid } from "../../common/grid.ts";
import type { Reply } from "../../engine/offers/season.ts";
import type { Decision } from "../decisions.ts";
import type { Findings } from "../findings.ts";
import { ColumnMeanings } from "../meanings/meanings.ts";
import { includesName, sameName } from "../values/spellings.ts";
import { startOfOurHeaders, type HeadedRows, type ReplyContext } from "./reply-tables.ts";
import { isHeaderOf, replyIn } from "./reply-words.ts";
import { keyOfColumnIn } from "./seen-in.ts";

// Which columns of a table hold the ids and the replies. A reply takes a place away, so any doubt is a problem.

/** A form has no more responses than this, so larger numbers are not its counter. */
const LARGEST_COUNTER = 9999;

export interface Column {
  index: number;
  /** What a setup calls it. */
  name: string;
  /** All that it goes by. */
  names: string[];
  meanings: ColumnMeanings;
  /** One for each row of its table, as they are meant. */
  texts: string[];
}

export interface ReplyColumns {
  id: Column;
  reply: Column;
  offer?: Column;
  /** Others that may hold the replies, while no text of the chosen one has proved it. */
  rivals: Decision[];
}

/** One column if it is settled, and otherwise those to choose from. */
type Choice = Column | Column[];

function columnsOf({ cells }: Grid, { headers, codes, rows }: HeadedRows, { setup }: ReplyContext): Column[] {
  return headers.flatMap((header, index) => {
    if (header === "") return [];
    const twins = headers.slice(0, index).filter((other) => sameName(other, header)).length;
    const name = twins > 0 ? `${header} (${twins + 1})` : header;
    const names = [name, codes[index]].filter(Boolean);
    const meanings = new ColumnMeanings(setup.readAs, names);
    return { index, name, names, meanings, texts: rows.map((row) => textOf(meanings.read(cells[row][index] ?? ""))) };
  });
}

function entriesIn({ texts }: Column): string[] {
  return texts.filter((text) => !isBlank(text));
}

/** The latest answer counts. */
function savedAmong(columns: Column[], saved: string[] = []): Column | undefined {
  return saved.flatMap((header) => columns.filter(({ names }) => includesName(names, header))).at(-1);
}

function holdsSmallNumbers(column: Column): boolean {
  return entriesIn(column).every((text) => /^[1-9]\d*$/.test(text) && Number(text) <= LARGEST_COUNTER);
}

function mayBeCounter(column: Column, columns: Column[]): boolean {
  if (!holdsSmallNumbers(column)) return false;
  const hasOtherIds = (other: Column): boolean => isHeaderOf("id", other.name) && entriesIn(other).length > 0;
  return columns.some((other) => other !== column && (hasOtherIds(other) || isHeaderOf("formTime", other.name)));
}

function chooseIds(columns: Column[], { headers, codes }: HeadedRows, { setup, applicantOf }: ReplyContext): Choice {
  const people = new Map(columns.map((column) => [column, column.texts.map((text) => text && applicantOf(text))]));
  const countIn = (column: Column): number => people.get(column)!.filter(Boolean).length;
  const holders = columns.filter((column) => countIn(column) > 0).sort((a, b) => countIn(b) - countIn(a));
  const worded = columns.filter(({ name }) => isHeaderOf("id", name));
  const isProven = ({ name }: Column): boolean =>
    isHeaderOf("applicantId", name) || (sameName(name, setup.id ?? "") && !isHeaderOf("id", name));
  const isSaidOfThisTable = ({ names }: Column): boolean =>
    names.some((name) => [headers, codes].some((row) => setup.replyIdsSeenIn?.includes(keyOfColumnIn(name, row))));
  // An answer about another table's "ID" says nothing of this one's, which may be its counter.
  const mayCarryOver = (column: Column): boolean => isProven(column) || !holdsSmallNumbers(column);
  const saved =
    savedAmong(columns.filter(isSaidOfThisTable), setup.replyIds) ??
    savedAmong(columns.filter(mayCarryOver), setup.replyIds);
  if (saved) return saved;
  const untimed = columns.filter(({ name }) => !isHeaderOf("formTime", name));
  // With no known id anywhere, no reply can be misapplied, and each row's own problem says more.
  if (holders.length === 0)
    return worded.find(isProven) ?? worded.find((column) => !mayBeCounter(column, columns)) ?? untimed;

  const [best] = holders;
  const disagrees = (other: Column): boolean =>
    people.get(other)!.some((person, row) => person && person !== people.get(best)![row]);
  const rivals = holders.filter(disagrees);
  const isSettled = isProven(best)
    ? rivals.every((rival) => countIn(rival) < countIn(best))
    : rivals.length === 0 && (holders.some(isProven) || !mayBeCounter(best, columns));
  if (isSettled) return holders.find((one) => isProven(one) && !disagrees(one)) ?? best;
  const named = [...new Set([...holders, ...worded.filter((column) => entriesIn(column).length > 0)])];
  return named.length > 1 ? named.sort((a, b) => Number(isProven(b)) - Number(isProven(a))) : untimed;
}

function repliesIn({ texts }: Column): Reply[] {
  return [...new Set(texts)].flatMap((text) => replyIn(text) ?? []);
}

/** Dates, names and addresses are no replies. */
function mayHoldReplies(column: Column): boolean {
  const isAnswer = (text: string): boolean => !/@|^\d+[/.-]\d+[/.-]\d/.test(text);
  return !isHeaderOf("harmless", column.name) && entriesIn(column).some(isAnswer);
}

function chooseReplies(columns: Column[], { setup }: ReplyContext): Choice {
  const saved = savedAmong(columns, setup.replyColumns);
  if (saved) return saved;
  const holders = columns.filter((column) => repliesIn(column).length > 0);
  const plain = columns.filter(({ name }) => isHeaderOf("onlyReply", name));
  const isOutdone = (column: Column): boolean => holders.length > 0 && !holders.includes(column);
  if (plain.length === 1 && !isOutdone(plain[0])) return plain[0];

  const candidates = columns.filter((column) => holders.includes(column) || mayHoldReplies(column));
  if (holders.length === 1) {
    const [holder] = holders;
    const hasOwnMeanings = setup.readAs?.some(({ column }) => includesName(holder.names, column ?? ""));
    const isProven =
      hasOwnMeanings || isHeaderOf("aboutOffer", holder.name) || repliesIn(holder).some((one) => one !== "accepted");
    const isAlone = candidates.every(
      (other) => other === holder || entriesIn(other).every((text) => /^\d+$/.test(text)),
    );
    if (isProven || isAlone) return holder;
  }
  const worded = columns.filter(({ name }) => isHeaderOf("reply", name));
  const filled = worded.filter(mayHoldReplies);
  // None of its texts is a reply yet, so the user is asked about this column in any case.
  const unproven = [filled, filled.length === 0 ? worded : [], candidates].find((some) => some.length === 1);
  if (holders.length === 0 && unproven) return unproven[0];
  return [...new Set([...holders, ...filled, ...candidates])];
}

function offersAmong(columns: Column[], { offerOf }: ReplyContext): Column | undefined {
  // A bare number may be a group's, but under such a header it is more often a reply or a count.
  const namesOffers = (column: Column): boolean =>
    entriesIn(column).some(
      (text) => offerOf(text) !== undefined && (isHeaderOf("programme", column.name) || !/^\d+$/.test(text)),
    );
  return (
    columns.find(({ name }) => isHeaderOf("offer", name)) ??
    columns.find(
      (column) =>
        (isHeaderOf("programme", column.name) || isHeaderOf("mentionsOffer", column.name)) && namesOffers(column),
    )
  );
}

function answersForReplies(columns: Column[]): Decision[] {
  return columns.map(({ name }) => ({ kind: "column", slot: "reply", header: name }));
}

function answersForIds(columns: Column[], { headers }: HeadedRows): Decision[] {
  return columns.map(({ name }) => ({
    kind: "column",
    slot: "replyId",
    header: name,
    seenIn: keyOfColumnIn(name, headers),
  }));
}

/** As in an anonymous form, whose counter may be all that looks like ids. */
function mayNameNobody(columns: Column[], { applicantOf }: ReplyContext): boolean {
  const namesSomeone = (column: Column): boolean => entriesIn(column).some((text) => applicantOf(text) !== undefined);
  return !columns.some(
    (column) => namesSomeone(column) && (isHeaderOf("applicantId", column.name) || !mayBeCounter(column, columns)),
  );
}

/** Undefined for a table with no rows to read, and, with a problem, for one that is in doubt. */
export function replyColumnsOf(
  grid: Grid,
  table: HeadedRows,
  context: ReplyContext,
  findings: Findings,
): ReplyColumns | undefined {
  const columns = columnsOf(grid, table, context);
  const ours = columns.findIndex(({ index }) => index === startOfOurHeaders(table.headers));
  if (ours >= 0) return { id: columns[ours], offer: columns[ours + 2], reply: columns[ours + 3], rivals: [] };
  if (table.rows.length === 0) return undefined;

  const offer = offersAmong(columns, context);
  const rest = columns.filter((column) => column !== offer);
  const mayBeIds = rest.filter(({ name }) => !isHeaderOf("onlyReply", name));
  const id = chooseIds(mayBeIds, table, context);
  const isSaidToBeReplies = (column: Column): boolean =>
    savedAmong([column], context.setup.replyColumns) !== undefined || isHeaderOf("reply", column.name);
  const others = rest.filter(
    (column) => column !== id && (!isHeaderOf("id", column.name) || isSaidToBeReplies(column)),
  );
  const reply = chooseReplies(others, context);
  const about = ([first]: Column[]): { at: CellRef } => ({ at: refIn(grid, table.headerRow, first?.index ?? 0) });
  if (Array.isArray(id)) {
    const candidates = id.filter((column) => column !== reply && repliesIn(column).length === 0);
    findings.problem("whichReplyIds", {
      ...about(candidates),
      mayNameNobody: mayNameNobody(mayBeIds, context),
      answers: answersForIds(candidates, table),
    });
  }
  if (Array.isArray(reply)) {
    const code = reply.length > 0 ? "whichReplies" : "replyWithoutHeader";
    findings.problem(code, { ...about(reply), answers: answersForReplies(reply) });
  }
  if (Array.isArray(id) || Array.isArray(reply)) return undefined;

  const isProven = repliesIn(reply).length > 0 || savedAmong([reply], context.setup.replyColumns) !== undefined;
  const rivals = isProven ? [] : others.filter((column) => column !== reply && mayHoldReplies(column));
  return { id, reply, offer, rivals: answersForReplies(rivals) };
}
