import * as v from "valibot";
import { isRound } from "../../common/beacon.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { READING_STATES } from "../../intake/review/reading-state.ts";
import { isRangeName, type RangeName } from "../../intake/setup.ts";
import { LANGUAGES } from "../../messages/index.ts";
import { PAPER_KINDS, SHEET_KINDS } from "../../report/sheet.ts";
import { asciiJson } from "../workbook/backup/backup-cells.ts";
import { contentOfPart } from "../workbook/backup/copies.ts";
import { OWN_COLUMNS } from "../workbook/own-columns/own-columns-schema.ts";
import { Refusal } from "../workbook/refusals.ts";
import { migrated } from "./migrations.ts";
import { KEPT_CHANGES } from "./schema/changes-schema.ts";
import { LOG_STEPS, SEASON } from "./schema/season-schema.ts";
import { SETUP } from "./schema/setup-schema.ts";
import { TALLY } from "./schema/tally-schema.ts";

// What a workbook keeps. Every released format must open for ever: add a migration, never reshape this one.
export const FORMAT = 3;
export const SAVED_NAMESPACE = "urn:priority-groups:round";

const text = v.string();
const BEACON_ROUND = v.pipe(v.number(), v.check(isRound));
const NAME_PARTS = v.array(v.tuple([text, text]));
const SHEET_DIGESTS = v.array(v.object({ sheet: text, digest: text }));
const DRAW_SET_ASIDE = v.object({ event: v.literal("setAside"), time: text, inputs: text, seed: text });

const SAVED = v.object({
  format: v.literal(FORMAT),
  setup: SETUP,
  /** The ranges in use. Their addresses are defined names, which Excel keeps up to date. */
  roles: v.array(v.custom<RangeName>(isRangeName)),
  history: v.array(
    v.variant("event", [
      v.object({
        event: v.literal("draw"),
        time: text,
        inputs: text,
        seed: v.pipe(
          text,
          v.check((seed) => canonicalText(seed) !== undefined),
        ),
        reason: text,
        beacon: v.optional(v.object({ round: BEACON_ROUND, signature: text })),
      }),
      v.object({
        event: v.picklist(["edit", "offers"]),
        time: text,
        inputs: text,
        renamed: v.optional(v.picklist(["applicants", "groups", "unknown"])),
      }),
      v.object({ event: v.literal("announce"), time: text, inputs: text, round: BEACON_ROUND, reason: text }),
      v.object({ event: v.literal("reopen"), time: text, inputs: text, reason: text }),
      DRAW_SET_ASIDE,
    ]),
  ),
  /** They join the history when Record is next written, so that the two always agree. */
  notYetOnRecord: v.optional(v.array(DRAW_SET_ASIDE)),
  /** Of the rounds that this workbook held before. */
  earlierSeeds: v.optional(v.array(text)),
  /** Of the round before, which the command goes on in until this one has a result. */
  earlierLanguage: v.optional(v.picklist(LANGUAGES)),
  /** Once drawn: for each part of the applicants and of the groups, a digest of who is in it and one of their names. */
  names: v.optional(v.object({ applicants: NAME_PARTS, groups: NAME_PARTS })),
  /** The history and the latest run are a sample's, and end when a real roster takes its place. */
  sample: v.optional(v.literal(true)),
  /** The latest run that finished. */
  last: v.optional(
    v.object({
      time: text,
      version: text,
      language: v.picklist(LANGUAGES),
      inputs: text,
      result: text,
      /** Covers the inputs and all else that the sheets show, such as names. */
      source: text,
      /** Formats 1 and 2 did not store it. */
      reading: v.optional(v.picklist(READING_STATES)),
      /** It drew the first lottery, which changes nobody's result but gives them one. */
      isFirstDraw: v.optional(v.literal(true)),
      /** Made with a seed that was kept nowhere. */
      isTrial: v.optional(v.literal(true)),
      /** Dates in text were counted from 1904. Earlier releases counted them from 1900 in every workbook. */
      isFrom1904: v.optional(v.literal(true)),
      tally: TALLY,
      /** Since the run before it. Missing if that cannot be told, and in formats 1 and 2. */
      changes: v.optional(KEPT_CHANGES),
    }),
  ),
  /** On each result sheet, the header of each column that has a subject and no key. */
  subjects: v.optional(v.record(v.picklist(SHEET_KINDS), v.record(text, text))),
  season: v.optional(SEASON),
  log: v.optional(LOG_STEPS),
  /** Those that the user has asked for. Each is kept current for as long as its sheet stands. */
  papers: v.optional(v.array(v.picklist(PAPER_KINDS))),
  /** A digest of the names and addresses on those papers. After offers they are frozen, and it is not used. */
  contacts: v.optional(text),
  /** What each result sheet may hold if nobody has typed into it. */
  digests: v.record(v.picklist(SHEET_KINDS), v.array(text)),
  /** Our headers on each result sheet. Any other column there is the user's. */
  headers: v.optional(v.record(v.picklist(SHEET_KINDS), v.array(text))),
  /** Her columns, for as long as their sheet is being written. */
  heldColumns: v.optional(v.record(v.picklist(SHEET_KINDS), OWN_COLUMNS)),
  /** The last few sheets that were read once and are no longer, as they stood then. */
  retired: v.optional(SHEET_DIGESTS),
  /** The sheets that the command made from files and flags, as it made them. */
  imported: v.optional(SHEET_DIGESTS),
  /** Present from the first write of a run until its last. */
  writing: v.optional(v.object({ by: text, since: text })),
});

export type Saved = v.InferOutput<typeof SAVED>;

/** The saved setup cannot be used, and must be left as it is. */
export class UnreadableSetup extends Refusal {
  constructor(readonly code: "setupDamaged" | "setupNewer") {
    super((findings) => findings.problem(code));
    this.message = code;
  }
}

export function timestamp(date: Date): string {
  return date.toISOString().replace(/\.\d+Z$/, "Z");
}

export function seedOf(saved: Pick<Saved, "history"> | undefined): string | undefined {
  return saved?.history.findLast((entry) => entry.event === "draw")?.seed;
}

/** JSON in one element. All that XML might escape or normalise is escaped in the JSON instead. */
export function savedToXml(saved: Saved): string {
  return `<round xmlns="${SAVED_NAMESPACE}">${asciiJson(saved)}</round>`;
}

/** From the custom XML parts in our namespace. */
export function savedFromXml(parts: readonly string[]): Saved | undefined {
  if (parts.length === 0) return undefined;
  const contents = new Set(parts.map(contentOfPart));
  const [content = ""] = contents;
  let data: unknown;
  try {
    data = JSON.parse(content);
  } catch {
    throw new UnreadableSetup("setupDamaged");
  }
  if (v.is(v.object({ format: v.pipe(v.number(), v.gtValue(FORMAT)) }), data)) throw new UnreadableSetup("setupNewer");
  const parsed = v.safeParse(SAVED, migrated(data));
  if (!parsed.success || contents.size > 1) throw new UnreadableSetup("setupDamaged");
  return parsed.output;
}
