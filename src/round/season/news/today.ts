import type { CellRef } from "../../../common/address.ts";
import { once } from "../../../common/collections.ts";
import { textOf } from "../../../common/grid.ts";
import { criteriaNamed, type Criterion } from "../../../engine/placement/criteria.ts";
import type { Application } from "../../../engine/placement/placement.ts";
import { Findings } from "../../../intake/findings.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { RowReader } from "../../../intake/programmes/row-values.ts";
import { type Entry, rowsOf } from "../../../intake/roster/entries.ts";
import { entriesOf, idCell } from "../../../intake/roster/roster.ts";
import { ODD_RESULTS, type Plan } from "../../../intake/setup.ts";
import { applicationsById } from "../../../report/placement.ts";
import { contactsIn, nameIn } from "../../pipeline/contacts.ts";
import { readPlan } from "../../pipeline/read-plan.ts";
import type { Contact, LateRow } from "../known/facts.ts";
import { Register, rowIn } from "../known/register.ts";
import type { Request } from "../../saved/book.ts";
import type { OpenSeason } from "../open-season.ts";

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
  private readonly applications = once(() => this.inputs.placement && applicationsById(this.inputs.placement));
  private readonly contacts = once(() => contactsIn(this.inputs));
  private readonly labelOf: (id: string) => string;
  private readonly hasFrozenColumns: boolean;

  constructor(
    readonly inputs: Inputs,
    private readonly register: Register,
  ) {
    this.rows = new RowReader(inputs.roster);
    this.labelOf = nameIn(inputs);
    const columnsIn = ({ roster, carried }: Inputs): string => JSON.stringify([roster.table.names, carried]);
    this.hasFrozenColumns = columnsIn(inputs) === columnsIn(register.frozen);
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

  /** Undefined if she is not on the roster. */
  listOf(key: string): string[] | undefined {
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

  /** Whether her one row has every cell as it was frozen. That settles most applicants, and quickly. */
  isAsFrozen(key: string): boolean {
    const { roster } = this.register.frozen;
    const [then, now] = [roster.applicants.get(key), this.entriesOf(key)].map((entries) => entries && rowsOf(entries));
    if (!this.hasFrozenColumns || then?.length !== 1 || now?.length !== 1) return false;
    const { table } = this.inputs.roster;
    return table.names.every((_, column) => {
      const [before, after] = [roster.table.cell(then[0], column), table.cell(now[0], column)];
      return before === after || textOf(before) === textOf(after);
    });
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
