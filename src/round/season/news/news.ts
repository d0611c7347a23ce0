import { cellLabel, type CellRef } from "../../../common/address.ts";
import type { Cause, Participant } from "../../../engine/offers/season.ts";
import { Findings } from "../../../intake/findings.ts";
import { type Fact, isFact, named } from "../known/facts.ts";
import type { LogEntry } from "../known/log.ts";
import type { OpenSeason } from "../open-season.ts";

/** What the step that is being made has found. Each takes effect at once, so the next sees it. */
export class News {
  readonly entries: LogEntry[] = [];
  /** The same for the Log sheet, with ids and programmes as they are called at that moment. */
  readonly forLog: LogEntry[] = [];
  readonly step: number;

  constructor(
    readonly open: OpenSeason,
    readonly findings: Findings,
  ) {
    this.step = open.log.steps.length + 1;
  }

  /** By her present or a former id. */
  find(id: string): Participant | undefined {
    const key = this.open.register.ids.find(id);
    return key === undefined ? undefined : this.open.season.participants.get(key);
  }

  add(event: Cause | Fact, at?: CellRef, replyTable?: number): void {
    if (!isFact(event)) this.open.season.apply(event, this.step);
    this.note({ event, cause: at && cellLabel(at), replyTable });
  }

  /** For what `Season` has taken already. */
  note(entry: LogEntry): void {
    const { register } = this.open;
    const { event } = entry;
    const shown = named(event, { id: register.idOf, programme: register.programmeName });
    register.take(entry, this.step);
    this.entries.push(entry);
    this.forLog.push({ ...entry, event: shown });
  }
}
