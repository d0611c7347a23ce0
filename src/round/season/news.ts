import { cellLabel, type CellRef } from "../../common/address.ts";
import type { Cause, Participant } from "../../engine/offers/season.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Findings } from "../../intake/findings.ts";
import type { LogEntry } from "./log.ts";
import type { OpenSeason } from "./open-season.ts";

/** The causes of the step that is being made. Each takes effect as it is found, so the next sees it. */
export class News {
  readonly entries: LogEntry[] = [];
  readonly step: number;
  private readonly idByKey = new Map<string, string>();

  constructor(
    readonly open: OpenSeason,
    readonly findings: Findings,
  ) {
    this.step = open.log.steps.length + 1;
    for (const id of open.season.participants.keys()) this.idByKey.set(canonicalText(id) ?? id, id);
  }

  find(id: string): Participant | undefined {
    const known = this.open.season.participants.has(id) ? id : this.idByKey.get(canonicalText(id) ?? "");
    return known === undefined ? undefined : this.open.season.participants.get(known);
  }

  add(event: Cause, at?: CellRef, replyTable?: number): void {
    this.open.season.apply(event, this.step);
    if (event.kind === "late") this.idByKey.set(canonicalText(event.id) ?? event.id, event.id);
    this.entries.push({ event, cause: at && cellLabel(at), replyTable });
  }
}
