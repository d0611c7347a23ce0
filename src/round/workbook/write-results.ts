import { wholeSheet } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import { type Plan } from "../../intake/setup.ts";
import type { Words } from "../../messages/index.ts";
import { arranged } from "../../report/look/column-order.ts";
import { newTabs } from "../../report/look/tabs.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import { coAuthorChanged, RoundStore } from "./backup/round-store.ts";
import { sheetNamer } from "./free-names.ts";
import { REPLIES_MARKER, sheetMarker } from "./markers.ts";
import type { KeptColumns } from "./own-columns/keep-own-columns.ts";
import type { HeldColumns, StandingColumns } from "./own-columns/own-columns-schema.ts";
import { keepsItsSubject, summarised, type Uncarried, type UncarriedCell } from "./own-columns/uncarried.ts";
import type { ResultGrids } from "./read-sheets.ts";
import { checkWritable, Refusal } from "./refusals.ts";
import type { CellEntry, InputGrid, OnProgress, Survey, Target, Visit, Writer } from "./workbook.ts";

// The rules for putting a result into any workbook.

export interface ReplyEntries {
  entries: CellEntry[];
  /** They cannot wait for the next step, which would misread the sheet without them. */
  areUrgent: boolean;
}

/** What a job has made, to be put into the workbook. */
export interface Delivery {
  sheets: Sheet[];
  /** Sheets that the user has typed into. Each is copied before it is overwritten. */
  edited: SheetKind[];
  /** The columns now on each sheet to whose table she has added some. */
  standing?: StandingColumns;
  /** The columns now on each sheet that get another header, or go. */
  changedHeaders?: StandingColumns;
  /** Copies are named with this, when they are kept as a past round and not as edits. */
  copyLabel?: string;
  /** A sheet to add, from which replies are read from now on. */
  newRepliesSheet?: InputGrid;
  /** For the sheet of replies that stands. */
  replyEntries?: ReplyEntries;
}

/** What the workbook is to remember of a delivery, as the text that it stores. */
export interface Memory {
  /** The user's columns that an interrupted run was holding. */
  held: HeldColumns;
  /** Whether the sheets that stand are in the language of the new ones. */
  isSameLanguage: boolean;
  whileWriting: (held: HeldColumns) => string;
  /** Whether a stored text is still that of `whileWriting`, and not a co-author's. */
  isOurs: (stored: string) => boolean;
  afterwards: (held: HeldColumns) => string;
}

export interface WriteRequest {
  delivery: Delivery;
  memory: Memory;
  /** Given when its ranges are to be remembered. */
  plan?: Plan;
  /** The user's sheets as they were read for this job. */
  grids: Grid[];
  /** The result sheets as they were read for this job. */
  shown?: ResultGrids;
  /** The sheets that were typed into after they were read. It may still grow. */
  editedSheetIds?: ReadonlySet<string>;
  words: Words;
  onProgress?: OnProgress;
}

export interface Written {
  /** The sheets that keep the user's edits. */
  copies: string[];
  uncarried: Uncarried[];
  resultSheets: Map<SheetKind, string>;
}

class ResultWriting {
  private readonly freeName: (wanted: string) => string;
  private kept: KeptColumns;
  readonly store: RoundStore;

  constructor(
    private readonly survey: Survey,
    private readonly writer: Writer,
    private readonly request: WriteRequest,
  ) {
    this.store = new RoundStore(survey, writer);
    this.freeName = sheetNamer(survey.sheets.keys());
    this.kept = { sheets: request.delivery.sheets.map(arranged), lossy: [], held: {}, uncarried: [] };
  }

  async takeInOwnColumns(): Promise<void> {
    const { delivery, memory } = this.request;
    const { standing = {} } = delivery;
    if (Object.keys({ ...standing, ...memory.held }).length === 0) return;
    const { keepOwnColumns } = await import(/* webpackChunkName: "own-columns" */ "./own-columns/keep-own-columns.ts");
    this.kept = await keepOwnColumns(this.writer, this.survey, { standing, held: memory.held }, this.kept.sheets);
  }

  checkNoCoAuthorStored(): void {
    const now = this.writer.savedXml;
    const then = this.survey.savedXml;
    if (now.length !== then.length || now.some((xml, index) => xml !== then[index])) throw coAuthorChanged();
  }

  /** Lost formulas join them once the sheets are finished. */
  uncarriedCells(): UncarriedCell[] {
    const { commented = [], lostFormulas = [] } = this.writer;
    const leftBehind = this.kept.sheets.flatMap((sheet) => {
      const onSheet = commented.filter((at) => at.sheet === this.survey.resultSheets.get(sheet.kind));
      return onSheet.filter(({ row }) => !keepsItsSubject(row, this.request.shown?.[sheet.kind], sheet));
    });
    const comments = leftBehind.map((at): UncarriedCell => ({ what: "comment", at }));
    return [...this.kept.uncarried, ...comments, ...lostFormulas];
  }

  /** The result sheets that hold something of the user's which this run cannot keep there. */
  editedKinds(): SheetKind[] {
    const { delivery, editedSheetIds } = this.request;
    const withUncarried = new Set(this.uncarriedCells().map(({ at }) => at.sheet));
    const isEdited = (kind: SheetKind): boolean => {
      const name = this.survey.resultSheets.get(kind) ?? "";
      const facts = this.survey.sheets.get(name);
      if (!facts) return false;
      const isKnown = delivery.edited.includes(kind) || this.kept.lossy.includes(kind) || withUncarried.has(name);
      return isKnown || editedSheetIds?.has(facts.id) === true || facts.wouldLoseExtras;
    };
    return delivery.sheets.map(({ kind }) => kind).filter(isEdited);
  }

  /** Only entering her formulas shows whether Excel keeps them apart, and by then it is too late for a copy. */
  kindsAtRisk(): SheetKind[] {
    if (!this.writer.lostFormulas) return [];
    const atRisk = this.kept.sheets.filter(({ columns }) => columns.some(({ own }) => own?.hasUnevenFormulas));
    return atRisk.map(({ kind }) => kind);
  }

  hasLostFormulas(kind: SheetKind): boolean {
    return this.writer.lostFormulas?.some(({ at }) => at.sheet === this.survey.resultSheets.get(kind)) ?? false;
  }

  async storeSetupAndDraw(): Promise<void> {
    const { plan, grids, memory } = this.request;
    this.store.markRestored();
    this.store.markInputs(plan?.areas ?? {}, grids);
    await this.store.replace(this.survey.savedXml.at(0), memory.whileWriting(this.heldColumns(this.kept.held)));
  }

  /** With no sheet to write, nothing can be left unfinished. */
  async storeSetupAlone(): Promise<void> {
    const { memory } = this.request;
    await this.store.replace(this.survey.savedXml.at(0), memory.afterwards(memory.held));
  }

  /** Whether the entries can be made now. If she may be typing there, or has protected the sheet, they wait if they can. */
  checkRepliesSheet(): boolean {
    const { delivery, editedSheetIds } = this.request;
    const { repliesSheet: sheet = "", sheets } = this.survey;
    const facts = sheets.get(sheet);
    if (!facts || !delivery.replyEntries?.entries.length) return false;
    const isBeingEdited = editedSheetIds?.has(facts.id) === true;
    if (!delivery.replyEntries.areUrgent) return !facts.isProtected && !isBeingEdited;
    checkWritable(this.survey, { adds: false, changes: [sheet] });
    if (isBeingEdited) throw new Refusal((findings) => findings.problem("repliesBeingEdited", { sheet }));
    return true;
  }

  async addRepliesSheet(visit: Visit): Promise<void> {
    const grid = this.request.delivery.newRepliesSheet;
    if (!grid) return;
    const sheet = grid.keepAs === undefined ? this.freeName(grid.sheet) : grid.sheet;
    await visit.addInputSheets([{ ...grid, sheet }]);
    this.store.mark(REPLIES_MARKER, wholeSheet(sheet));
  }

  enterReplies(): Promise<void> {
    return this.writer.enter(this.survey.repliesSheet!, this.request.delivery.replyEntries!.entries);
  }

  keepCopies(kinds: SheetKind[]): string[] {
    const { words, delivery } = this.request;
    const { copyLabel } = delivery;
    return kinds.map((kind) => {
      const tab = words.tabs[kind];
      const copy = this.freeName(copyLabel ? `${tab} ${copyLabel}` : words.sheets.editsTab(tab));
      this.writer.keepCopy(this.survey.resultSheets.get(kind)!, copy);
      return copy;
    });
  }

  /** Adds the sheets that are missing. */
  labelUnfinished(edited: SheetKind[]): Target[] {
    const { words, delivery, shown = {} } = this.request;
    const names = this.addMissingSheets();
    return this.kept.sheets.map((sheet) => {
      const name = names.get(sheet.kind)!;
      this.writer.labelUnfinished({ name, sheet }, words.sheets.unfinished);
      const changedHeaders = delivery.changedHeaders?.[sheet.kind];
      return { name, sheet, changedHeaders, shown: edited.includes(sheet.kind) ? undefined : shown[sheet.kind] };
    });
  }

  /** Returns the saved setup as it stands afterwards. */
  async fill(targets: Target[]): Promise<string> {
    const { memory, onProgress = () => undefined } = this.request;
    const savedXml = await this.writer.fill(targets, memory.isSameLanguage, onProgress);
    if (!memory.isOurs(savedXml)) throw coAuthorChanged();
    return savedXml;
  }

  async labelFinished(targets: Target[], savedXml: string): Promise<void> {
    await this.writer.labelFinished(targets);
    await this.store.replace(savedXml, this.request.memory.afterwards(this.heldColumns({})));
  }

  /** With those that an interrupted run held for sheets which this one does not write. */
  private heldColumns(ofThisRun: HeldColumns): HeldColumns {
    const held = { ...this.request.memory.held };
    for (const { kind } of this.kept.sheets) delete held[kind];
    return { ...held, ...ofThisRun };
  }

  /** Returns the name of every result sheet. */
  private addMissingSheets(): Map<SheetKind, string> {
    const names = new Map(this.survey.resultSheets);
    for (const { kind } of this.kept.sheets) {
      if (!names.has(kind)) names.set(kind, this.freeName(this.request.words.tabs[kind]));
    }
    for (const [name, tab] of newTabs(names, [...this.survey.sheets.keys()])) this.writer.addSheet(name, tab);
    for (const [kind, name] of names) {
      if (!this.survey.resultSheets.has(kind)) this.store.mark(sheetMarker(kind), wholeSheet(name));
    }
    return names;
  }
}

/**
 * Excel has no transactions, so the order is what protects the user: the seed is stored before any result shows,
 * her edits are copied before anything is overwritten, and sheets say "unfinished" until the last step.
 */
export async function writeResults(visit: Visit, request: WriteRequest): Promise<Written> {
  const { survey } = visit;
  const { sheets, newRepliesSheet, copyLabel } = request.delivery;
  const existing = sheets.flatMap(({ kind }) => survey.resultSheets.get(kind) ?? []);
  const writer = await visit.startWriting(existing);
  const steps = new ResultWriting(survey, writer, request);

  steps.checkNoCoAuthorStored();
  await steps.takeInOwnColumns();
  const edited = steps.editedKinds();
  const copied = [...new Set([...edited, ...steps.kindsAtRisk()])];
  const adds = existing.length < sheets.length || copied.length > 0 || newRepliesSheet !== undefined;
  checkWritable(survey, { adds, changes: existing });
  steps.store.checkWritable();
  if (sheets.length === 0) {
    await steps.storeSetupAlone();
    return { copies: [], uncarried: [], resultSheets: survey.resultSheets };
  }
  const canEnterReplies = steps.checkRepliesSheet();
  // The last moment at which the run can be stopped.
  request.onProgress?.(0);
  await steps.storeSetupAndDraw();
  await steps.addRepliesSheet(visit);
  if (canEnterReplies) await steps.enterReplies();
  const copies = steps.keepCopies(copied);
  const targets = steps.labelUnfinished(edited);
  const savedXml = await steps.fill(targets);
  await steps.labelFinished(targets, savedXml);
  const needless = copies.filter(
    (_, index) => !edited.includes(copied[index]) && !steps.hasLostFormulas(copied[index]),
  );
  await writer.present(targets, needless);

  const resultSheets = new Map(survey.resultSheets);
  for (const { sheet, name } of targets) resultSheets.set(sheet.kind, name);
  return {
    copies: copyLabel ? [] : copies.filter((copy) => !needless.includes(copy)),
    uncarried: summarised(steps.uncarriedCells()),
    resultSheets,
  };
}
