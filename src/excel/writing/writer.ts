import type { Area, CellRef } from "../../common/address.ts";
import { positionOf, type Tab } from "../../report/look/tabs.ts";
import { headerRowOf, isBare, STATUS_ROW } from "../../report/sheet.ts";
import { SAVED_NAMESPACE } from "../../round/saved/saved.ts";
import type { UncarriedCell } from "../../round/workbook/own-columns/uncarried.ts";
import type { CellEntry, ColumnsRead, OnProgress, Target, Writer } from "../../round/workbook/workbook.ts";
import { rangeOf } from "../in-excel.ts";
import { Marking } from "../reading/markers.ts";
import { readColumns } from "../reading/own-columns.ts";
import { askWhereRemarksAre } from "../reading/remarks.ts";
import type { ExcelSurvey } from "../reading/survey.ts";
import { BackupWriter } from "./backup-writer.ts";
import { changedRows } from "./changed-rows.ts";
import { blocksOfEntries } from "./entry-blocks.ts";
import { addTable, emptySheet, formatNumbers, loadTable, type ExistingTable, type Span } from "./layout.ts";
import { enterOwnFormulas } from "./own-formulas.ts";
import { present, type NewTab } from "./presentation.ts";
import { guarded, writeBlocks, type Block } from "./write-cells.ts";

function blocksOf({ name, sheet }: Target, changed: Span[] | undefined): Block[] {
  const top = headerRowOf(sheet.kind);
  const header = { sheet: name, top, rows: [sheet.columns.map(({ header }) => header)] };
  const body = (from: number, to?: number): Block => ({
    sheet: name,
    top: top + 1 + from,
    rows: sheet.rows.slice(from, to),
  });
  // The label holds the place of a bare sheet's first row.
  if (isBare(sheet.kind)) return [header, body(1)];
  const bodies = changed?.map(({ from, to }) => body(from, to)) ?? [body(sheet.keptRows ?? 0)];
  return [{ sheet: name, top: 0, rows: [[sheet.title]] }, header, ...bodies];
}

/** Queues each change, and sends them with the next round trip that it needs anyway. */
export class ExcelWriter implements Writer {
  readonly isAllOrNothing = false;
  lostFormulas: UncarriedCell[] = [];
  private part: Excel.CustomXmlPart | undefined;
  private readonly marking: Marking;
  private readonly backup: BackupWriter;
  private readonly added = new Map<string, Excel.Worksheet>();
  private readonly newTabs: NewTab[] = [];
  /** The sheets that stood and the new result sheets. Any others are added to their right. */
  private readonly tabOrder: string[];
  private readonly labels = new Map<string, string>();
  /** By sheet: the columns in which links were found. */
  private readonly linked = new Map<string, Area[]>();

  private constructor(
    private readonly context: Excel.RequestContext,
    private readonly survey: ExcelSurvey,
    private readonly tables: Map<string, ExistingTable | undefined>,
    readonly savedXml: string[],
    readonly commented: CellRef[],
  ) {
    this.part = survey.savedParts.at(0);
    this.tabOrder = [...survey.found.sheets.keys()];
    this.marking = new Marking(context, new Map(survey.found.names), survey.twins);
    this.backup = new BackupWriter(context, survey.backupFacts);
  }

  static async start(context: Excel.RequestContext, survey: ExcelSurvey, existing: string[]): Promise<ExcelWriter> {
    const tables = new Map(existing.map((name) => [name, loadTable(survey.sheets.get(name)!.worksheet)]));
    const partCount = context.workbook.customXmlParts.getByNamespace(SAVED_NAMESPACE).getCount();
    const known = survey.savedParts.map((part) => part.getXml());
    const remarks = existing.map((name) => askWhereRemarksAre(name, survey.sheets.get(name)!.remarks));
    await context.sync();
    // A part that has appeared since the survey counts, though it has not been read.
    const savedXml = Array.from({ length: partCount.value }, (_, index) => known[index]?.value ?? "");
    const commented = remarks.flatMap((cells) => cells());
    return new ExcelWriter(context, survey, tables, savedXml, commented);
  }

  async readColumns(sheet: string, top: number, columns: number[]): Promise<ColumnsRead> {
    const { used } = this.survey.sheets.get(sheet)!;
    const bottom = used ? used.top + used.rows : 0;
    const { rows, uncarried } = await readColumns(this.context, { sheet, top, bottom }, columns);
    const withLinks = new Set(uncarried.filter(({ what }) => what === "link").map(({ at }) => at.column));
    const areas = Array.from(withLinks, (left) => ({ sheet, top, left, rows: bottom - top, columns: 1 }));
    this.linked.set(sheet, areas);
    return { table: this.tables.get(sheet)?.table.name ?? "", rows, uncarried };
  }

  mark(name: string, area: Area): void {
    this.marking.mark(name, area);
  }

  backUp(sheet: string, texts: string[]): void {
    this.backup.write(sheet, texts);
  }

  async store(xml: string): Promise<string | undefined> {
    if (!this.part) {
      this.part = this.context.workbook.customXmlParts.add(xml);
      return undefined;
    }
    const replaced = this.part.getXml();
    this.part.setXml(xml);
    await this.context.sync();
    return replaced.value;
  }

  keepCopy(sheet: string, copy: string): void {
    const kept = this.worksheet(sheet).copy(Excel.WorksheetPositionType.end);
    kept.name = copy;
    kept.tabColor = "";
  }

  addSheet(name: string, tab: Tab): void {
    const worksheet = this.context.workbook.worksheets.add(name);
    const position = positionOf(tab, this.tabOrder);
    this.added.set(name, worksheet);
    this.tabOrder.splice(position, 0, name);
    this.newTabs.push({ worksheet, colour: tab.colour, position });
  }

  enter(sheet: string, entries: CellEntry[]): Promise<void> {
    return writeBlocks(this.context, blocksOfEntries(sheet, entries, this.survey.sheets.get(sheet)!.hasHiddenRows));
  }

  labelUnfinished({ name, sheet }: Target, label: string): void {
    this.labels.set(name, label);
    // A bare sheet stays whole until it is emptied, or the next run would take the label for an edit.
    if (!isBare(sheet.kind) || this.added.has(name)) this.setStatus(name, label);
  }

  async labelFinished(targets: Target[]): Promise<void> {
    const bare = targets.filter(({ sheet }) => isBare(sheet.kind));
    const firstRows = bare.map(({ name, sheet }) => ({
      sheet: name,
      top: STATUS_ROW,
      rows: [sheet.rows.at(0) ?? [""]],
    }));
    await writeBlocks(this.context, firstRows);
    this.lostFormulas = await enterOwnFormulas(this.context, targets);
    // Last, or a batch that Excel refused could take them along.
    for (const { name, sheet } of targets) if (!isBare(sheet.kind)) this.setStatus(name, sheet.status);
  }

  async fill(targets: Target[], sameLanguage: boolean, onProgress: OnProgress): Promise<string> {
    for (const twin of this.survey.savedParts.slice(1)) twin.delete();
    const changed = targets.map((target) => changedRows(target, this.tables.get(target.name)));
    for (const [index, target] of targets.entries()) this.empty(target, sameLanguage, changed[index]);
    await this.context.sync();
    this.marking.check();

    let savedXml: OfficeExtension.ClientResult<string> | undefined;
    const blocks = targets.flatMap((target, index) => blocksOf(target, changed[index]));
    await writeBlocks(this.context, blocks, onProgress, () => {
      for (const target of targets) this.format(target);
      savedXml = this.part?.getXml();
    });
    return savedXml?.value ?? "";
  }

  present(targets: Target[], needlessCopies: string[]): Promise<void> {
    const written = targets.map(({ name, sheet }) => ({ worksheet: this.worksheet(name), sheet }));
    return present(this.context, written, this.newTabs, needlessCopies);
  }

  private worksheet(name: string): Excel.Worksheet {
    return this.added.get(name) ?? this.survey.sheets.get(name)!.worksheet;
  }

  private setStatus(sheet: string, status: string): void {
    this.worksheet(sheet).getCell(STATUS_ROW, 0).values = [[guarded(status)]];
  }

  private empty({ name, sheet }: Target, sameLanguage: boolean, changed: Span[] | undefined): void {
    const facts = this.survey.sheets.get(name);
    if (!facts) return;
    // They would stay in their cells, and lead from another applicant's row.
    for (const area of this.linked.get(name) ?? []) rangeOf(this.context, area).clear(Excel.ClearApplyTo.hyperlinks);
    emptySheet(facts, this.tables.get(name), sheet, { sameLanguage, changed });
    // Again, since emptying a bare sheet, or moving a displaced table, takes it away.
    this.setStatus(name, this.labels.get(name) ?? "");
  }

  private format({ name, sheet }: Target): void {
    const { tableNames, names } = this.survey;
    if (!this.tables.get(name)) addTable(this.worksheet(name), sheet, [...tableNames, ...names.keys()]);
    formatNumbers(this.worksheet(name), sheet);
  }
}
