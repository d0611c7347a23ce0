import type { Element } from "@xmldom/xmldom";
import { wholeSheet } from "../common/address.ts";
import type { Words } from "../messages/index.ts";
import { rangesIn, type Plan } from "../intake/setup.ts";
import { freeSheetName, freeTableName, rangeMarker, sheetMarker } from "../round/book.ts";
import type { Publication } from "../round/jobs/publication.ts";
import { savedToXml } from "../round/saved/saved.ts";
import { CommandError } from "../cli/errors.ts";
import type { Opened } from "../cli/open-round.ts";
import type { Package } from "./package.ts";
import { WorkbookPart } from "./workbook-part.ts";
import { addInputSheet, addResultSheet } from "./worksheet.ts";
import { children } from "./xml.ts";

/** Comments, pictures and the like are the user's work too, though no cell shows them. */
function holdsExtras(parts: Package, path: string, hasChart: boolean): boolean {
  return parts
    .links(path)
    .some(({ kind, path: target }) =>
      kind === "drawing"
        ? children(parts.peek(target)).length > Number(hasChart)
        : kind !== "table" && kind !== "printerSettings",
    );
}

/** The workbook with the publication spliced in; `copies` are the sheets that keep the user's edits. */
export function writeWorkbook(
  { source, added }: Opened,
  publication: Publication,
  plan: Plan | undefined,
  words: Words,
): { bytes: Uint8Array; copies: string[] } {
  const workbook = new WorkbookPart(source.parts);
  const { parts, styles } = workbook;
  const addSheet = (name: string, path: string): void => {
    if (workbook.isStructureProtected()) throw new CommandError(words.findings.structureProtected());
    workbook.addSheet(name, path);
  };
  const tables = (): Element[] =>
    parts
      .paths()
      .filter((path) => /\/tables\/[^/]+\.xml$/.test(path))
      .map((path) => parts.peek(path));
  const freeName = (kind: Publication["edited"][number]): string =>
    freeTableName(kind, [...tables().map((table) => table.getAttribute("displayName") ?? ""), ...source.names.keys()]);

  for (const grid of added) addSheet(grid.sheet, addInputSheet(parts, styles, grid));
  for (const [range, area] of rangesIn(plan?.areas ?? {})) workbook.mark(rangeMarker(range), area);

  const copies: string[] = [];
  for (const sheet of publication.sheets) {
    const { kind } = sheet;
    const existing = source.results[kind]?.sheet;
    const name = existing ?? freeSheetName(words.tabs[kind], workbook.sheetNames());
    const oldPath = existing && workbook.pathOf(existing);
    if (oldPath && /<(\w+:)?sheetProtection\b[^>]* sheet="(1|true)"/.test(parts.text(oldPath)))
      throw new CommandError(words.findings.sheetProtected({ sheet: name }));
    const oldLink = oldPath ? parts.links(oldPath).find((link) => link.kind === "table") : undefined;
    const oldTable = oldLink && parts.edit(oldLink.path);
    // The new table takes the old one's name, so that formulas pointing at it survive.
    const table = {
      id: Math.max(0, ...tables().map((other) => Number(other.getAttribute("id")))) + 1,
      name: oldTable?.getAttribute("displayName") ?? freeName(kind),
    };
    const path = addResultSheet(parts, styles, sheet, name, table);
    if (!oldPath) {
      addSheet(name, path);
      workbook.mark(sheetMarker(kind), wholeSheet(name));
      continue;
    }
    workbook.repoint(name, path);
    if (publication.edited.includes(kind) || holdsExtras(parts, oldPath, kind === "summary" || kind === "choices")) {
      copies.push(freeSheetName(words.sheets.editsTab(words.tabs[kind]), workbook.sheetNames()));
      addSheet(copies.at(-1)!, oldPath);
      const kept = freeName(kind);
      for (const attribute of ["name", "displayName"]) oldTable?.setAttribute(attribute, kept);
    } else parts.remove(oldPath);
  }
  workbook.store(savedToXml(publication.saved));
  return { bytes: parts.toBytes(), copies };
}
