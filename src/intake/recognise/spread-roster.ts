import type { Area } from "../../common/address.ts";
import { groupBy } from "../../common/collections.ts";
import type { Grid } from "../../common/grid.ts";
import type { Setup } from "../setup.ts";
import { fold, sameName } from "../values/spellings.ts";
import { bestFor, FIT } from "./candidates.ts";
import { hasClue } from "./clues.ts";
import { withTitle, type RosterCandidate } from "./find-rosters.ts";
import { commonest, profileNamed } from "./profile.ts";

// Which candidates are parts of one roster, with a sheet or a block per category.

const UNNAMED_SHEET = /^(sheet|tabelle|feuil|hoja|foglio|planilha|blad|シート|工作表) ?\d*$/i;

const GENERAL_SHEET =
  /^(all|data|list|roster|applica(nt|tion)s|students|(form )?responses.*|名簿|応募者(一覧)?|回答)$/i;

/** A part is one category's if this share of its rows are in it. */
const NEARLY_ALL = 0.7;

type SameColumns = NonNullable<Setup["sameColumns"]>;

interface Spread {
  areas: Area[];
  setup: Setup;
}

/** The one category that nearly all of a part's rows are in. */
function soleCategoryOf({ table, setup }: RosterCandidate): string | undefined {
  const texts = profileNamed(table, setup.category)?.texts.map(fold) ?? [];
  const { text, count } = commonest(texts);
  return count > 0 && count >= NEARLY_ALL * texts.length ? text : undefined;
}

function hasCategoryHeader({ setup, categoryByContent }: RosterCandidate): boolean {
  return setup.category !== undefined && !categoryByContent;
}

/** Other headers are trusted only if the ids look the same, and a header names a rank or score that runs the same way. */
function holdsSameKindOfData(first: RosterCandidate, other: RosterCandidate): boolean {
  const idPatternOf = ({ table, setup }: RosterCandidate): string | undefined => profileNamed(table, setup.id)?.pattern;
  const saysOrder = bestFor(other.table, "order", [], FIT.byHeader) !== undefined;
  const ordersAlike = first.setup.order[0]?.best === other.setup.order[0]?.best;
  return idPatternOf(first) === idPatternOf(other) && saysOrder && ordersAlike;
}

/** How another part's headers answer to the first's. Undefined if it is not a roster of the same kind. */
function sameColumnsIn(first: RosterCandidate, other: RosterCandidate): SameColumns | undefined {
  if (first.setup.id === undefined || first.setup.noHeader !== other.setup.noHeader) return undefined;
  const pairs: { header?: string; as?: string }[] = [
    { header: other.setup.id, as: first.setup.id },
    { header: other.setup.order[0]?.header, as: first.setup.order[0]?.header },
  ];
  if (hasCategoryHeader(first)) pairs.push({ header: other.setup.category, as: first.setup.category });

  const differing: SameColumns = [];
  for (const { header, as } of pairs) {
    if (as === undefined || other.table.find(as) !== undefined) continue;
    if (header === undefined) return undefined;
    differing.push({ header, as });
  }
  return differing.length === 0 || holdsSameKindOfData(first, other) ? differing : undefined;
}

/** "2026" beside "2027" is last year's roster, but "Class 2" beside "Class 1" is another category. */
export function isOtherEdition(grid: Grid, first: Grid): boolean {
  if (grid.sheet === first.sheet) return false;
  const withoutYears = (sheet: string): string => fold(sheet).replace(/(19|20)\d\d([-–/]\d+)?|(令和|r)\d+/g, "");
  const isSideline = hasClue(grid.sheet, "sideline", "withdrawn") || grid.isHidden;
  return isSideline || withoutYears(grid.sheet) === withoutYears(first.sheet);
}

/** The parts of a roster so far, with who is in them and whose they are. */
class Parts {
  readonly list: RosterCandidate[] = [];
  private readonly sizes: number[] = [];
  private readonly partsOfId = new Map<string, Set<number>>();
  private readonly categories = new Set<string | undefined>();

  constructor(private readonly first: RosterCandidate) {
    this.add(first);
  }

  add(part: RosterCandidate): void {
    const ids = profileNamed(part.table, part.setup.id)?.texts ?? [];
    for (const id of ids) this.partsOfId.set(id, (this.partsOfId.get(id) ?? new Set<number>()).add(this.list.length));
    this.list.push(part);
    this.sizes.push(ids.length);
    this.categories.add(soleCategoryOf(part));
  }

  /** Whether a candidate holds other people than the parts so far, and a category of its own. */
  isFurtherCategory(other: RosterCandidate): boolean {
    const { first, categories } = this;
    if (isOtherEdition(other.grid, first.grid) || this.sharesMostPeople(other)) return false;
    if (!hasCategoryHeader(first)) return !hasCategoryHeader(other);
    const category = soleCategoryOf(other);
    return category !== undefined && !categories.has(undefined) && !categories.has(category);
  }

  /** With any one part. */
  private sharesMostPeople({ table, setup }: RosterCandidate): boolean {
    const ids = (profileNamed(table, this.first.setup.id) ?? profileNamed(table, setup.id))?.texts ?? [];
    const meetings = ids.flatMap((id) => [...(this.partsOfId.get(id) ?? [])]);
    const shared = groupBy(meetings, (part) => part);
    return [...shared].some(([part, people]) => people.length > Math.min(this.sizes[part], ids.length) / 2);
  }
}

function gatherParts(
  first: RosterCandidate,
  candidates: RosterCandidate[],
): { parts: RosterCandidate[]; sameColumns: SameColumns } {
  const parts = new Parts(first);
  const sameColumns: SameColumns = [];
  const isNew = (header: string): boolean => !sameColumns.some((known) => sameName(known.header, header));
  for (const other of candidates) {
    if (other === first || other.table.rows.length === 0) continue;
    const same = sameColumnsIn(first, other);
    if (!same || !parts.isFurtherCategory(other)) continue;
    parts.add(other);
    sameColumns.push(...same.filter(({ header }) => isNew(header)));
  }
  return { parts: parts.list, sameColumns };
}

function sheetsNameCategories(parts: RosterCandidate[]): boolean {
  const sheets = parts.map(({ grid }) => grid.sheet);
  const namesNothing = (sheet: string): boolean => UNNAMED_SHEET.test(sheet) || GENERAL_SHEET.test(sheet);
  return new Set(sheets).size === parts.length && !sheets.some(namesNothing);
}

/** Undefined if the part has no title. */
function titledAreaOf({ grid, area, setup }: RosterCandidate): Area | undefined {
  if (setup.categoryFrom) return area;
  const titled = withTitle(grid, area);
  return titled === area ? undefined : titled;
}

/** The parts with their sheets' names or their titles for categories, if each has one. */
function spreadByNames(parts: RosterCandidate[], setup: Setup): Spread | undefined {
  if (setup.categoryFrom === undefined && sheetsNameCategories(parts)) {
    return { areas: parts.map(({ area }) => area), setup: { ...setup, category: undefined, categoryFrom: "sheet" } };
  }
  const areas = parts.flatMap((part) => titledAreaOf(part) ?? []);
  if (areas.length < parts.length) return undefined;
  return { areas, setup: { ...setup, category: undefined, categoryFrom: "title" } };
}

/** The first part with those others that are each another category's. The rest are left for the user to add. */
export function spreadRoster(first: RosterCandidate, candidates: RosterCandidate[]): Spread {
  const alone = { areas: [first.area], setup: first.setup };
  if (first.setup.layout !== "rows") return alone;
  const { parts, sameColumns } = gatherParts(first, candidates);
  if (parts.length === 1) return alone;
  const setup = { ...first.setup, sameColumns: sameColumns.length > 0 ? sameColumns : undefined };
  if (hasCategoryHeader(first)) return { areas: parts.map(({ area }) => area), setup };
  const ownCategories = profileNamed(first.table, setup.category)?.distinct ?? 0;
  if (ownCategories > 1) return alone;
  return spreadByNames(parts, setup) ?? alone;
}
