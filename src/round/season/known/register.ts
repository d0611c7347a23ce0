import { once } from "../../../common/collections.ts";
import type { FrozenApplicants } from "../../../engine/audit/offers/season.ts";
import type { FirstOffers } from "../../../engine/offers/season.ts";
import type { Credentials, Criterion } from "../../../engine/placement/criteria.ts";
import { canonicalText } from "../../../engine/ticket.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { type PlainRow, RowReader } from "../../../intake/programmes/row-values.ts";
import { isAddress } from "../../../intake/roster/contact-columns.ts";
import { type Entry, rowsOf } from "../../../intake/roster/entries.ts";
import { entriesOf } from "../../../intake/roster/roster.ts";
import { fold, includesName } from "../../../intake/values/spellings.ts";
import { wordsFor } from "../../../messages/index.ts";
import { LANGUAGES } from "../../../messages/languages.ts";
import { applicationsById } from "../../../report/placement.ts";
import type { SeasonFacts } from "../../../report/season-facts.ts";
import { contactsIn, nameIn } from "../../pipeline/contacts.ts";
import { contactIndex, type ContactIndex } from "./contact-index.ts";
import type { Contact, LateRow, Logged } from "./facts.ts";
import { Names } from "./names.ts";
import { ReplyDates } from "./reply-dates.ts";

// All that a season knows of its applicants and programmes: the frozen inputs, and what its steps have frozen since.
// It never sees the sheets as they are now. Ids and programmes go by their keys.

export class Register implements SeasonFacts, FrozenApplicants {
  readonly ids: Names;
  readonly programmes: Names;
  readonly rows: RowReader;
  readonly replyDates: ReplyDates;
  private readonly criteria: Map<string, Criterion[]>;
  private readonly lateRows = new Map<string, LateRow>();
  private readonly laterValues = new Map<string, PlainRow>();
  private readonly contacts = new Map<string, Contact>();
  /** Release 2 kept only this of a late applicant. */
  private readonly lateLabels = new Map<string, string>();
  private readonly firstContacts = once(() => contactsIn(this.frozen));
  /** Each contact that a correction has replaced. */
  private readonly formerContacts: { id: string; contact: Partial<Contact> }[] = [];
  /** Made when first needed, and again after a correction. */
  private byContact?: { present: ContactIndex; former: ContactIndex };
  private readonly firstLabel: (id: string) => string;
  private readonly applications = once(() => this.frozen.placement && applicationsById(this.frozen.placement));
  private readonly firstProgrammes: string[];

  /** `offeredGroups` is missing if every group is an offer. */
  constructor(
    readonly frozen: Inputs,
    readonly first: FirstOffers,
    firstStep: number,
    readonly offeredGroups?: number,
  ) {
    this.firstProgrammes = first.programmes.map(({ id }) => id);
    this.ids = new Names(
      first.participants.map(({ id }) => id),
      (id) => canonicalText(id) ?? id,
    );
    this.programmes = new Names(this.firstProgrammes, fold);
    this.rows = new RowReader(frozen.roster);
    this.criteria = new Map(frozen.placement?.programmes.map(({ id, criteria }) => [id, criteria]));
    this.firstLabel = nameIn(frozen);
    const firstOffers = once(() => new Map(first.participants.map(({ id, offer }) => [id, offer])));
    this.replyDates = new ReplyDates(firstStep, (id) => firstOffers().get(id));
  }

  take({ event, name = "" }: { event: Logged; name?: string }, step: number): void {
    switch (event.kind) {
      case "late":
        this.ids.add(event.id);
        this.lateLabels.set(event.id, name);
        return;
      case "row":
        this.lateRows.set(event.id, event.row);
        return;
      case "values":
        this.laterValues.set(event.id, [...(this.laterValues.get(event.id) ?? []), ...event.cells]);
        return;
      case "contact":
        this.formerContacts.push({ id: event.id, contact: this.calledNow(event.id) });
        this.contacts.set(event.id, event.contact);
        this.byContact = undefined;
        return;
      case "places":
        this.programmes.add(event.programme);
        return;
      case "terms":
        this.criteria.set(event.programme, event.criteria);
        return;
      case "renamed":
        this.ids.correct(event.id, event.to);
        return;
      case "programmeRenamed":
        this.programmes.correct(event.programme, event.to);
        return;
      case "deadline":
        this.replyDates.setForStep(step, event.date);
        return;
      case "newDeadline":
        this.replyDates.change(event.id, event.date);
        return;
      case "offered":
      case "decision":
        this.replyDates.offer(event.id, event.programme, step);
        return;
      case "corrected":
        this.replyDates.giveBack(event.id, step);
    }
  }

  readonly idOf = (id: string): string => this.ids.nameOf(id);

  readonly programmeName = (programme: string): string => this.programmes.nameOf(programme);

  /** Those who have this name or address, or else had it before a correction: an export keeps its old rows. */
  peopleCalled(text: string): string[] {
    const { present, former } = this.contactIndexes();
    const now = present(text);
    return now.length > 0 ? now : former(text).filter((id) => this.ids.find(id) !== undefined);
  }

  /** Now or before a correction. */
  isCalled(id: string, text: string): boolean {
    const { present, former } = this.contactIndexes();
    return present(text).includes(id) || former(text).includes(id);
  }

  /** By her id, or by an address that is hers alone, since that is all that many forms record. */
  findReplier(text: string): string | undefined {
    const byId = this.ids.find(text);
    const byAddress = byId === undefined && isAddress(text) ? this.peopleCalled(text) : [];
    return byAddress.length === 1 ? byAddress[0] : byId;
  }

  private calledNow(id: string): Partial<Contact> {
    return { ...this.contactOf(id), label: this.labelOf(id) };
  }

  private contactIndexes(): { present: ContactIndex; former: ContactIndex } {
    this.byContact ??= {
      present: contactIndex(this.ids.everyKey().map((id) => ({ id, contact: this.calledNow(id) }))),
      former: contactIndex(this.formerContacts),
    };
    return this.byContact;
  }

  /** The programme or group that a text names. A group goes by its number, its name, or both as letters give them. */
  findOffer(text: string): string | undefined {
    const known = this.programmes.find(text);
    if (known !== undefined || this.frozen.placement) return known;
    const namesOf = (group: string): string[] => {
      const name = this.frozen.groupNames[Number(group) - 1] ?? "";
      const labels = LANGUAGES.map(wordsFor).flatMap(({ sheets }) => [
        sheets.groupLabel(Number(group), name),
        sheets.groupLabel(Number(group), ""),
      ]);
      return name === "" ? labels : [name, ...labels];
    };
    const groups = this.programmes.everyName().filter((group) => includesName(namesOf(group), text));
    return groups.length === 1 ? groups[0] : undefined;
  }

  /** Of her latest offer, whether or not she still holds it. One that is given back keeps its date, unless that step gives another. */
  replyByOf(id: string): string | undefined {
    return this.replyDates.latestOf(id);
  }

  /** Undefined for a programme that release 2 added, until a step freezes them. */
  criteriaOf(programme: string): Criterion[] | undefined {
    return this.criteria.get(programme);
  }

  /** The choices that were frozen, eligible or not. With no programmes everyone lists every group. */
  firstListOf(id: string): readonly string[] {
    if (this.lateLabels.has(id)) return [];
    return this.applications()?.get(id)?.choices ?? this.firstProgrammes;
  }

  lateMarksOf(id: string): LateRow | undefined {
    return this.lateRows.get(id);
  }

  /** Undefined for a late applicant of release 2, until a step freezes her row. */
  rowOf(id: string): Pick<LateRow, "categories" | "cells"> | undefined {
    const entries = this.lateLabels.has(id) ? undefined : entriesOf(this.frozen.roster, id);
    const row = entries ? rowIn(this.frozen, this.rows, entries) : this.lateRows.get(id);
    return row && { categories: row.categories, cells: [...row.cells, ...(this.laterValues.get(id) ?? [])] };
  }

  credentialsOf(id: string, criteria: Criterion[]): Credentials | undefined {
    const row = this.rowOf(id);
    return row && this.rows.credentials(id, row.categories, row.cells, criteria);
  }

  /** Undefined where `rowOf` is. */
  contactOf(id: string): Contact | undefined {
    const logged = this.loggedContactOf(id);
    if (logged || this.lateLabels.has(id)) return logged;
    const { nameOf, emailOf } = this.firstContacts();
    return { name: nameOf(id), email: emailOf(id), label: this.firstLabel(id) };
  }

  loggedContactOf(id: string): Contact | undefined {
    return this.contacts.get(id) ?? this.lateRows.get(id);
  }

  readonly labelOf = (id: string): string =>
    this.loggedContactOf(id)?.label ?? this.lateLabels.get(id) ?? this.firstLabel(id);
}

/** In ranked lists a row holds several applicants, and nothing about any. */
export function rowIn({ setup }: Inputs, reader: RowReader, entries: Entry[]): Pick<LateRow, "categories" | "cells"> {
  return {
    categories: entries.map(({ category }) => category),
    cells: setup.layout === "columns" ? [] : reader.plainRow(rowsOf(entries)),
  };
}
