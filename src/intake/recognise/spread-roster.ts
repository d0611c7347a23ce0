import type { Area } from "../../common/address.ts";
import type { Setup } from "../setup.ts";
import { fold, includesName } from "../values/spellings.ts";
import { bestFor, FIT } from "./candidates.ts";
import { hasClue } from "./clues.ts";
import { withTitle, type RosterCandidate } from "./find-rosters.ts";
import { commonest, profileNamed } from "./profile.ts";

// Which candidates are parts of one roster, with a sheet or a block per category.

const UNNAMED_SHEET = /^(sheet|tabelle|feuil|hoja|foglio|planilha|blad|シート|工作表) ?\d*$/i;

const GENERAL_SHEET =
  /^(all|data|list|roster|applica(nt|tion)s|students|(form )?responses.*|名簿|応募者(一覧)?|回答)$/i;

export interface Spread {
  areas: Area[];
  setup: Setup;
}

/** The one category that nearly all of a part's rows are in. */
function soleCategoryOf({ table, setup }: RosterCandidate): string | undefined {
  const texts = profileNamed(table, setup.category)?.texts.map(fold) ?? [];
  const { text, count } = commonest(texts);
  return count > 0 && count >= 0.7 * texts.length ? text : undefined;
}

function hasCategoryHeader({ setup, categoryByContent }: RosterCandidate): boolean {
  return setup.category !== undefined && !categoryByContent;
}

/** How another part's headers answer to the first's. Undefined if it is not a roster of the same kind. */
export function sameColumnsIn(first: RosterCandidate, other: RosterCandidate): Setup["sameColumns"] {
  const pairs = [
    [first.setup.id, other.setup.id],
    [first.setup.order[0]?.header, other.setup.order[0]?.header],
    ...(hasCategoryHeader(first) ? [[first.setup.category, other.setup.category]] : []),
  ];
  const differing = pairs.filter(([as]) => as !== undefined && other.table.find(as) === undefined);
  if (first.setup.id === undefined || differing.some(([, header]) => header === undefined)) return undefined;
  if (differing.length === 0) return [];
  const [ids, otherIds] = [first, other].map(({ table, setup }) => profileNamed(table, setup.id));
  const saysOrder = bestFor(other.table, "order", [], FIT.byHeader) !== undefined;
  const alike = ids?.pattern === otherIds?.pattern && first.setup.order[0]?.best === other.setup.order[0]?.best;
  return alike && saysOrder ? differing.map(([as, header]) => ({ header: header!, as: as! })) : undefined;
}

function sharesMostPeople(first: RosterCandidate, other: RosterCandidate): boolean {
  const ids = profileNamed(first.table, first.setup.id)?.texts ?? [];
  const otherIds =
    (profileNamed(other.table, first.setup.id) ?? profileNamed(other.table, other.setup.id))?.texts ?? [];
  const known = new Set(ids);
  return otherIds.filter((id) => known.has(id)).length > Math.min(ids.length, otherIds.length) / 2;
}

/** "2026" beside "2027" is last year's roster, but "Class 2" beside "Class 1" is another category. */
function isOtherEdition({ grid }: RosterCandidate, first: RosterCandidate): boolean {
  if (grid === first.grid) return false;
  const withoutYears = (sheet: string): string => fold(sheet).replace(/(19|20)\d\d([-–/]\d+)?|(令和|r)\d+/g, "");
  const isSideline = hasClue(grid.sheet, "sideline", "withdrawn") || !!grid.isHidden;
  return isSideline || withoutYears(grid.sheet) === withoutYears(first.grid.sheet);
}

function spreadByNames(parts: RosterCandidate[], setup: Setup): Spread | undefined {
  const sheets = parts.map(({ grid }) => grid.sheet);
  const sheetsTell =
    new Set(sheets).size === parts.length &&
    !sheets.some((sheet) => UNNAMED_SHEET.test(sheet) || GENERAL_SHEET.test(sheet));
  const named = { ...setup, category: undefined };
  if (sheetsTell && setup.categoryFrom === undefined) {
    return { areas: parts.map(({ area }) => area), setup: { ...named, categoryFrom: "sheet" } };
  }
  const areas = parts.map(({ grid, area, setup: own }) => (own.categoryFrom ? area : withTitle(grid, area)));
  const allTitled = parts.every((part, index) => part.setup.categoryFrom || areas[index] !== part.area);
  return allTitled ? { areas, setup: { ...named, categoryFrom: "title" } } : undefined;
}

/** The first part with those others that are each another category's. The rest are left for the user to add. */
export function spreadRoster(first: RosterCandidate, candidates: RosterCandidate[]): Spread {
  const alone = { areas: [first.area], setup: first.setup };
  if (first.setup.layout !== "rows") return alone;
  const parts = [first];
  const sameColumns: NonNullable<Setup["sameColumns"]> = [];
  for (const other of candidates) {
    const same = other === first || other.table.rows.length === 0 ? undefined : sameColumnsIn(first, other);
    if (!same || isOtherEdition(other, first) || parts.some((part) => sharesMostPeople(part, other))) continue;
    if (hasCategoryHeader(first)) {
      const categories = [...parts, other].map(soleCategoryOf);
      if (categories.includes(undefined) || new Set(categories).size < categories.length) continue;
    } else if (hasCategoryHeader(other)) continue;
    parts.push(other);
    sameColumns.push(
      ...same.filter(
        ({ header }) =>
          !includesName(
            sameColumns.map((known) => known.header),
            header,
          ),
      ),
    );
  }
  if (parts.length === 1) return alone;
  const setup = { ...first.setup, sameColumns: sameColumns.length > 0 ? sameColumns : undefined };
  if (hasCategoryHeader(first)) return { areas: parts.map(({ area }) => area), setup };
  const hasOwnCategories = first.categoryByContent && profileNamed(first.table, setup.category)!.distinct > 1;
  return (hasOwnCategories ? undefined : spreadByNames(parts, setup)) ?? alone;
}
