import type { Decision } from "../decisions.ts";
import type { Findings } from "../findings.ts";
import type { Reading } from "../inputs.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { RosterTerms } from "../recognise/criterion-columns.ts";
import { profilesOf, type Profile } from "../recognise/profile.ts";
import type { Setup } from "../setup.ts";
import type { Sources } from "../sources.ts";
import { includesName } from "../values/spellings.ts";
import type { TableAccount, TableRole } from "./account.ts";

/** What each part of the review looks at. */
export interface Context extends Reading {
  setup: Setup;
  sources: Sources;
  tables: TableAccount[];
  /** From the table in use, if there is one. */
  programmes?: ProgrammeNames;
  /** The roster, as far as other tables can speak of it. */
  terms?: RosterTerms;
  findings: Findings;
}

/** The columns that decide nothing, less those that the user has said play no part. */
export function idleColumns({ sources, tables, setup }: Context, role: TableRole): Profile[] {
  const table = sources[role];
  if (!table) return [];
  const columns = tables.find((account) => account.role === role)?.columns ?? [];
  const idle = columns.filter(({ uses }) => uses.every((use) => use === "carried")).map(({ name }) => name);
  return profilesOf(table).filter(({ name }) => idle.includes(name) && !includesName(setup.ignored, name));
}

export function idleNames(context: Context, role: TableRole): string[] {
  return idleColumns(context, role).map(({ name }) => name);
}

export function confirmOrIgnore(header: string): Decision[] {
  return [
    { kind: "confirm", headers: [header] },
    { kind: "ignore", name: header },
  ];
}
