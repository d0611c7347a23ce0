import type { Element } from "@xmldom/xmldom";
import { quoteSheet, referenceTo, type Area } from "../../common/address.ts";
import { SAVED_NAMESPACE } from "../../round/saved/saved.ts";
import type { TableMove } from "../../round/workbook/own-columns/move-formula.ts";
import type { OnProgress } from "../../round/workbook/workbook.ts";
import { MACRO_WORKBOOK_TYPE, WORKBOOK_TYPE } from "../package/content-types.ts";
import { OFFICE_TYPE, type Package, type Link } from "../package/package.ts";
import { relativePath } from "../package/part-names.ts";
import {
  append,
  children,
  countsDatesFrom1904,
  entriesOf,
  fromStoredText,
  isOn,
  MAIN,
  RELATIONSHIPS,
  section,
  toStoredText,
} from "../package/xml.ts";
import { movedStoredFormula } from "./move-formulas.ts";
import { selectOnly } from "./selected-tab.ts";
import { dropSheetTitles } from "./sheet-titles.ts";
import { EMPTY_STYLES, Styles } from "./styles.ts";

const BEFORE_VIEWS = [
  "fileVersion",
  "fileSharing",
  "workbookPr",
  "AlternateContent",
  "revisionPtr",
  "workbookProtection",
];
const BEFORE_NAMES = ["sheets", "functionGroups", "externalReferences"];
const PRINT_TITLES = "_xlnm.Print_Titles";
const PRINT_AREA = "_xlnm.Print_Area";
const REPEATED_ROWS = /!\$?(\d+):\$?\d+(?=,|$)/;

/** The workbook part of a package: its list of sheets, its names and its settings. */
export class WorkbookPart {
  private knownStyles?: Styles;
  private readonly path: string;
  private readonly root: Element;

  constructor(private readonly parts: Package) {
    this.path = parts.workbookPath() ?? this.startEmpty();
    this.root = parts.edit(this.path);
  }

  /** Not touched until a sheet is added. */
  styles(): Styles {
    this.knownStyles ??= new Styles(this.parts.edit(this.stylesPath()));
    return this.knownStyles;
  }

  /** The whole file. A template becomes a workbook, since Excel refuses one under a workbook's extension. */
  toBytes(onProgress?: OnProgress): Uint8Array {
    this.parts.contentTypes().set(this.path, this.parts.hasMacroType() ? MACRO_WORKBOOK_TYPE : WORKBOOK_TYPE);
    this.selectActiveTab();
    return this.parts.toBytes(onProgress);
  }

  sheetNames(): string[] {
    return this.sheets().map((sheet) => fromStoredText(sheet.getAttribute("name") ?? ""));
  }

  countsDatesFrom1904(): boolean {
    return countsDatesFrom1904(this.root);
  }

  isStructureProtected(): boolean {
    return children(this.root, "workbookProtection").some((lock) => isOn(lock.getAttribute("lockStructure")));
  }

  /** It goes last. */
  addSheet(name: string, path: string, visibility?: { state: "hidden" }): void {
    const sheetId = Math.max(0, ...this.sheets().map((sheet) => Number(sheet.getAttribute("sheetId")))) + 1;
    append(children(this.root, "sheets")[0], "sheet", {
      name: toStoredText(name),
      sheetId,
      ...visibility,
    }).setAttributeNS(RELATIONSHIPS, "r:id", this.parts.link(this.path, "worksheet", path));
    dropSheetTitles(this.parts);
  }

  /** For a sheet that has just been added. Local names and the active tab go by index, and follow their sheets. */
  moveLastSheet(to: number): void {
    const sheets = this.sheets();
    const last = sheets.length - 1;
    if (to === last) return;
    sheets[last].parentNode?.insertBefore(sheets[last], sheets[to]);
    const follow = (element: Element, attribute: string): void => {
      const index = Number(element.getAttribute(attribute));
      if (index >= to && index < last) element.setAttribute(attribute, String(index + 1));
    };
    for (const name of entriesOf(this.root, "definedNames")) {
      if (name.hasAttribute("localSheetId")) follow(name, "localSheetId");
    }
    for (const view of entriesOf(this.root, "bookViews")) follow(view, "activeTab");
  }

  /** Empty for a sheet that has no part. */
  pathOf(name: string): string {
    return this.linkOfSheet(name)?.path ?? "";
  }

  /** Points a sheet at a new part. Formulas that name the sheet follow, and are recalculated on opening. */
  repoint(name: string, path: string): void {
    this.linkOfSheet(name)!.element.setAttribute("Target", relativePath(this.path, path));
    this.recalculateOnOpening();
  }

  recalculateOnOpening(): void {
    section(this.root, "calcPr", [...BEFORE_NAMES, "definedNames"]).setAttribute("fullCalcOnLoad", "1");
    // The calculation chain may list cells that are gone. Excel rebuilds a missing one.
    const chain = this.linkOfKind("calcChain");
    if (!chain) return;
    chain.element.parentNode?.removeChild(chain.element);
    this.parts.remove(chain.path);
  }

  mark(name: string, area: Area): void {
    const names = section(this.root, "definedNames", BEFORE_NAMES);
    const existing = children(names).find(
      (entry) => entry.getAttribute("name") === name && !entry.hasAttribute("localSheetId"),
    );
    const definedName = existing ?? append(names, "definedName", { name, hidden: 1 });
    definedName.textContent = toStoredText(referenceTo(area));
  }

  /** In the defined names. */
  moveFormulas(moves: TableMove[]): void {
    for (const name of entriesOf(this.root, "definedNames")) {
      const moved = movedStoredFormula(name.textContent ?? "", moves);
      if (moved !== undefined) name.textContent = moved;
    }
  }

  /** Undefined if the sheet has no print titles, and -1 if they are only columns. */
  firstRepeatedRow(sheet: string): number | undefined {
    const titles = this.localName(sheet, PRINT_TITLES);
    return titles && Number(REPEATED_ROWS.exec(titles.textContent ?? "")?.[1] ?? 0) - 1;
  }

  /** Repeats these rows, such as "$1:$4", on every printed page. Repeated columns stay. */
  repeatRows(sheet: string, rows: string): void {
    const standing = this.localName(sheet, PRINT_TITLES);
    if (standing) {
      standing.textContent = (standing.textContent ?? "").replace(REPEATED_ROWS, () => `!${rows}`);
      return;
    }
    this.setLocalName(sheet, PRINT_TITLES, rows);
  }

  /** Prints only these columns, such as "$A:$G". */
  printOnly(sheet: string, columns: string): void {
    this.setLocalName(sheet, PRINT_AREA, columns);
  }

  savedXml(): string[] {
    return this.savedPaths().map((path) => this.parts.text(path));
  }

  store(savedXml: string): void {
    const existing = this.savedPaths();
    for (const path of existing) this.parts.replace(path, savedXml);
    if (existing.length > 0) return;
    const item = this.parts.add("customXml/item#.xml", "application/xml", savedXml);
    const properties = this.parts.add(
      "customXml/itemProps#.xml",
      `${OFFICE_TYPE}.customXmlProperties+xml`,
      `<ds:datastoreItem ds:itemID="{${crypto.randomUUID().toUpperCase()}}" xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml">` +
        `<ds:schemaRefs><ds:schemaRef ds:uri="${SAVED_NAMESPACE}"/></ds:schemaRefs></ds:datastoreItem>`,
    );
    this.parts.link(item, "customXmlProps", properties);
    this.parts.link(this.path, "customXml", item);
  }

  private setLocalName(sheet: string, name: string, range: string): void {
    const attributes = { name, localSheetId: this.sheetNames().indexOf(sheet) };
    const entry =
      this.localName(sheet, name) ??
      append(section(this.root, "definedNames", BEFORE_NAMES), "definedName", attributes);
    entry.textContent = toStoredText(`${quoteSheet(sheet)}!${range}`);
  }

  private localName(sheet: string, name: string): Element | undefined {
    const localSheetId = String(this.sheetNames().indexOf(sheet));
    return entriesOf(this.root, "definedNames").find(
      (entry) => entry.getAttribute("name") === name && entry.getAttribute("localSheetId") === localSheetId,
    );
  }

  private savedPaths(): string[] {
    const items = this.parts.paths().filter((path) => /^customXml\/item\d+\.xml$/i.test(path));
    return items.filter((path) => this.parts.text(path).includes(`"${SAVED_NAMESPACE}"`));
  }

  private stylesPath(): string {
    const linked = this.linkOfKind("styles")?.path;
    if (linked !== undefined && this.parts.has(linked)) return linked;
    const pattern = linked ?? (this.parts.has("xl/styles.xml") ? "xl/styles#.xml" : "xl/styles.xml");
    const path = this.parts.add(pattern, `${OFFICE_TYPE}.spreadsheetml.styles+xml`, EMPTY_STYLES);
    if (linked === undefined) this.parts.link(this.path, "styles", path);
    return path;
  }

  /** The view of each sheet of ours refers to this one. */
  private firstView(): Element {
    return section(section(this.root, "bookViews", BEFORE_VIEWS), "workbookView", []);
  }

  private selectActiveTab(): void {
    const view = this.firstView();
    const visible = this.sheets().map((sheet) => (sheet.getAttribute("state") ?? "visible") === "visible");
    const stated = Number(view.getAttribute("activeTab"));
    const active = visible[stated] ? stated : visible.indexOf(true);
    if (active < 0) return;
    if (active !== stated) view.setAttribute("activeTab", String(active));
    const paths = this.sheetNames().map((name) => this.pathOf(name));
    selectOnly(this.parts, paths[active], paths);
  }

  private startEmpty(): string {
    const xml = `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets/></workbook>`;
    const path = this.parts.add("xl/workbook.xml", WORKBOOK_TYPE, xml);
    this.parts.link("", "officeDocument", path);
    return path;
  }

  private sheets(): Element[] {
    return children(children(this.root, "sheets")[0]);
  }

  private linkOfKind(kind: string): Link | undefined {
    return this.parts.links(this.path, true).find((link) => link.kind === kind);
  }

  private linkOfSheet(name: string): Link | undefined {
    const id = this.sheets()[this.sheetNames().indexOf(name)].getAttributeNS(RELATIONSHIPS, "id");
    return this.parts.links(this.path, true).find((link) => link.id === id);
  }
}
