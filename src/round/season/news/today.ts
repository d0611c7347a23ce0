import type { CellRef } from "../../../common/address.ts";
import { once } from "../../../common/collections.ts";
import type { Participant } from "../../../engine/offers/season.ts";
import { criteriaNamed, type Criterion } from "../../../engine/placement/criteria.ts";
import type { Application } from "../../../engine/placement/placement.ts";
import { Findings } from "../../../intake/findings.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { RowReader } from "../../../intake/programmes/row-values.ts";
import { type Entry } from "../../../intake/roster/entries.ts";
import { entriesOf, idCell } from "../../../intake/roster/roster.ts";
import { ODD_RESULTS, type Plan } from "../../../intake/setup.ts";
import { applicationsById } from "../../../report/placement.ts";
import { contactsIn, nameIn } from "../../pipeline/contacts.ts";
import { readPlan } from "../../pipeline/read-plan.ts";
import type { Contact, LateRow } from "../known/facts.ts";
import { Register, rowIn } from "../known/register.ts";
import type { Request } from "../../saved/book.ts";
import type { OpenSeason } from "../open-season.ts";
import { changedSince } from "./changed-rows.ts";

// The inputs as they are now, by the register's keys. Nothing here decides an offer until a step has logged it.

export interface ProgrammeToday {
  /** Its own name if the register does not know it. */
  key: string;
  name: string;
  places: number;
  criteria: Criterion[];
  at?: CellRef;
  otherCells?: string;
}

/** How the inputs are read after offers. The groups are frozen, so what the settings would make of them is no question. */
export function planAfterOffers({ register }: OpenSeason, plan: Plan): Plan {
  const { placement } = plan.setup;
  const formerProgrammes = register.programmes.everyName();
  return {
    ...plan,
    setup: {
      ...plan.setup,
      isAfterOffers: true,
      meant: [...ODD_RESULTS],
      placement: placement && { ...placement, formerProgrammes },
    },
  };
}

/** Undefined if they cannot be read, which the next step will say. */
export function readQuietly(open: OpenSeason, { book, plan }: Request): Inputs | undefined {
  return readPlan(book, planAfterOffers(open, plan), new Findings()).inputs;
}

export class Today {
  readonly rows: RowReader;
  /** An entry of each applicant whose id was nobody's present one when this was first asked. */
  readonly strangers = once(() => {
    const { roster } = this.inputs;
    const unknown = roster.entries.filter(({ id }) => this.register.ids.findPresent(id) === undefined);
    return unknown.filter((entry) => entriesOf(roster, entry.id)![0] === entry);
  });
  private readonly applications = once(() => this.inputs.placement && applicationsById(this.inputs.placement));
  private readonly contacts = once(() => contactsIn(this.inputs));
  private readonly labelOf: (id: string) => string;
  private readonly changed = once(() => changedSince(this.register, this.inputs));
  private readonly unreadLists = new Set<string>();

  constructor(
    readonly inputs: Inputs,
    private readonly register: Register,
  ) {
    this.rows = new RowReader(inputs.roster);
    this.labelOf = nameIn(inputs);
  }

  entriesOf(key: string): Entry[] | undefined {
    return entriesOf(this.inputs.roster, this.register.idOf(key));
  }

  cellOf(key: string): CellRef | undefined {
    const entry = this.entriesOf(key)?.at(0);
    return entry && idCell(this.inputs.roster, entry);
  }

  applicationOf(key: string): Application | undefined {
    const entry = this.entriesOf(key)?.at(0);
    return entry && this.applications()?.get(entry.id);
  }

  /** For one whose choices stand under an old id, and would seem to have been cleared. */
  leaveListUnread(key: string): void {
    this.unreadLists.add(key);
  }

  /** Undefined if she is not on the roster, or her list is left unread. */
  listOf(key: string): string[] | undefined {
    if (this.unreadLists.has(key)) return undefined;
    const choices = this.applicationOf(key)?.choices;
    return choices && [...new Set(choices.map((name) => this.register.programmes.find(name) ?? name))];
  }

  rowOf(key: string): Pick<LateRow, "categories" | "cells"> | undefined {
    const entries = this.entriesOf(key);
    return entries && rowIn(this.inputs, this.rows, entries);
  }

  contactOf(key: string): Contact {
    const id = this.register.idOf(key);
    const { nameOf, emailOf } = this.contacts();
    return { name: nameOf(id), email: emailOf(id), label: this.labelOf(id) };
  }

  /** Whether her one row has every cell as it was frozen, and is read alike. That settles most applicants, and quickly. */
  isAsFrozen({ id, isLate }: Participant): boolean {
    return !isLate && !this.changed().has(id);
  }

  isOnRoster(participant: Participant): boolean {
    return this.isAsFrozen(participant) || this.entriesOf(participant.id) !== undefined;
  }

  /** With no programmes, the groups that are offered. Undefined where a rule or a budget makes them, as it would follow the roster. */
  programmes(): ProgrammeToday[] | undefined {
    const { placement, problem, setup } = this.inputs;
    const { ids, programmes, offeredGroups } = this.register;
    if (placement) {
      return placement.programmes.map(({ id: name, places, criteria }, index) => ({
        key: programmes.findPresent(name) ?? name,
        name,
        places,
        criteria: criteriaNamed(criteria, (id) => ids.find(id) ?? id),
        at: placement.programmeCells[index],
        otherCells: placement.programmeRows[index],
      }));
    }
    const isByBudget = [problem, this.register.frozen.problem].some(({ budget }) => budget !== undefined);
    if (setup.capacityRule || setup.seatEveryone || isByBudget) return undefined;
    return problem.capacities
      .slice(0, offeredGroups)
      .map((places, index) => ({ key: `${index + 1}`, name: `${index + 1}`, places, criteria: [] }));
  }
}
