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
  /** Only of ids that are not in their canonical form. */
  private readonly idByKey = new Map<string, string>();

  constructor(
    readonly open: OpenSeason,
    readonly findings: Findings,
  ) {
    this.step = open.log.steps.length + 1;
    for (const id of open.season.participants.keys()) this.noteSpelling(id);
  }

  find(id: string): Participant | undefined {
    const { participants } = this.open.season;
    const asSpelt = participants.get(id);
    if (asSpelt) return asSpelt;
    const key = canonicalText(id);
    return key === undefined ? undefined : participants.get(this.idByKey.get(key) ?? key);
  }

  add(event: Cause, at?: CellRef, replyTable?: number): void {
    this.open.season.apply(event, this.step);
    if (event.kind === "late") this.noteSpelling(event.id);
    this.entries.push({ event, cause: at && cellLabel(at), replyTable });
  }

  private noteSpelling(id: string): void {
    const key = canonicalText(id) ?? id;
    if (key !== id) this.idByKey.set(key, id);
  }
}
