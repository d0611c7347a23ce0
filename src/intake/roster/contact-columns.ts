import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { withoutAccents } from "../values/ordinals.ts";
import { fold } from "../values/spellings.ts";

// Which columns of a roster hold a name and an address, where the setup names none. Verifying reads them again, so unlike the clues
// of `recognise` these words never change. A header must match as a whole: "Supervisor's name" is not hers.

const OWNER = "(?:your|students?|applicants?|candidates?|employees?|legal|official|学生|応募者|申請者)?";
const wholeHeader = (words: string): RegExp =>
  new RegExp(`^(?:whatis|pleaseenter|enter)?${OWNER}(?:${words})(?:of(?:the)?${OWNER})?$`);

const FULL_NAME = wholeHeader(
  "(?:full|complete)name|nameinfull|nomcomplet|nom(?:et)?prenom|nombrecompleto|nombreyapellidos?|apellidosynombre|nomecompleto|vorundnachname|氏名|お?名前|姓名|성명",
);
/** Alone it is the whole name. Beside a given or family name it is the other half. */
const NAME = wholeHeader("name|nom|nombre|nome|naam|이름");
const GIVEN_NAME = wholeHeader("(?:first|given|fore)names?|name(?:first|given)|氏名名|vornamen?|prenoms?|voornaam|名");
const MIDDLE_NAME = wholeHeader("middlenames?");
const FAMILY_NAME = wholeHeader(
  "(?:last|family|sur)names?|name(?:last|family)|氏名姓|nachname|familienname|nomdefamille|apellidos?|cognome|sobrenome|achternaam|姓",
);
const PERSON = /^(?:student|applicant|candidate|学生|応募者|申請者)$/;

const EMAIL_HEADER = /mail|courriel|correo|メール|邮箱|이메일/;
const VAGUE_EMAIL_HEADER = wholeHeader("username|contact|address|連絡先|アドレス");
const SOMEONE_ELSE =
  /supervis|advis[oe]r|tutor|parent|guardian|coordinator|referee|emergency|partner|host|teacher|professor|manager|betreuer|指導|保護者|保証人|担当|緊急/;
const ADDRESS = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;

/** The columns that make up a name, with the given names first. */
type NameColumns = number[];

interface Heading {
  column: number;
  /** Only its letters and digits. */
  whole: string;
  /** The same, without a hint in brackets or a second language after a slash. */
  main: string;
}

function lettersOf(text: string): string {
  return text.replace(/['’]s|[^\p{L}\p{N}]/gu, "");
}

/** The shortest is the plainest, and comes first: "Email" before "Alternative email". */
function ownHeadings({ labels }: Table): Heading[] {
  const headings = labels.map((label, column) => {
    const key = fold(withoutAccents(label));
    return { column, whole: lettersOf(key), main: lettersOf(key.replace(/\(.*\)|\[.*\]|\/.*/g, "")) };
  });
  return headings.filter(({ whole }) => !SOMEONE_ELSE.test(whole)).sort((a, b) => a.whole.length - b.whole.length);
}

export function isAboutApplicant(table: Table, column: number | undefined): boolean {
  return ownHeadings(table).some((heading) => heading.column === column);
}

function columnsLike(pattern: RegExp, headings: Heading[]): number[] {
  return headings.filter(({ whole, main }) => pattern.test(whole) || pattern.test(main)).map(({ column }) => column);
}

/** Whether "Name" beside "First name" is the whole name after all. */
function mostlyHolds(table: Table, column: number, half: number): boolean {
  const filled = table.rows.filter((row) => table.text(row, column) !== "" && table.text(row, half) !== "");
  const holding = filled.filter((row) => fold(table.text(row, column)).includes(fold(table.text(row, half))));
  return holding.length > filled.length / 2;
}

/** The ways in which the roster gives a name, the best first. */
export function nameColumns(table: Table, idColumn: number): NameColumns[] {
  const headings = ownHeadings(table);
  const parts = [GIVEN_NAME, MIDDLE_NAME, FAMILY_NAME].map((pattern) => columnsLike(pattern, headings).at(0));
  const [given, middle, family] = parts;
  const others = headings.filter(({ column }) => !parts.includes(column));
  const plain = columnsLike(NAME, others);
  const half = given ?? family;
  const isSplit = half !== undefined && !plain.some((column) => mostlyHolds(table, column, half));
  const split = isSplit ? [given ?? plain.at(0), middle, family ?? plain.at(0)] : [];
  const persons = columnsLike(PERSON, others).filter((column) => column !== idColumn);
  const alone = (columns: number[]): NameColumns[] => columns.map((column) => [column]);
  return [
    ...alone(columnsLike(FULL_NAME, others)),
    split.filter((column) => column !== undefined),
    ...alone([...plain, ...persons]),
  ];
}

export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** Where her address may stand, the best first. Under any other header an address may be anyone's. */
export function emailColumns(table: Table, idColumn: number): number[] {
  const headings = ownHeadings(table);
  return [...columnsLike(EMAIL_HEADER, headings), idColumn, ...columnsLike(VAGUE_EMAIL_HEADER, headings)];
}

/** A chosen column that has gone is a problem, or letters would go to someone else in silence. */
export function requireContactColumns(table: Table, { contacts = {}, layout }: Setup): void {
  if (layout === "columns") return;
  for (const header of [contacts.name, contacts.email]) if (header !== undefined) table.column(header);
}
