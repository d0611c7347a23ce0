import { wordsFor } from "../../../messages/index.ts";
import { LANGUAGES } from "../../../messages/languages.ts";
import type { SheetKind } from "../../../report/sheet.ts";

/** Without the number that keeps a name apart from another sheet's. */
export function withoutNumber(sheet: string): string {
  return sheet.replace(/ \(\d+\)$/, "");
}

/** Whether a run, in any language, would give that name to a sheet of that kind. */
export function isTabOf(kind: SheetKind, sheet: string): boolean {
  return LANGUAGES.some((language) => wordsFor(language).tabs[kind] === withoutNumber(sheet));
}
