import type { Area } from "../common/address.ts";
import type { Protocol, Statistic } from "../engine/problem.ts";
import type {
  CategorySource,
  ChoiceShape,
  CriterionColumn,
  LeaveOutRule,
  Meaning,
  OddResult,
  Participation,
  ProgrammeState,
  Role,
  Setup,
  SortColumn,
  TextMeaning,
} from "./setup.ts";

// What a user can answer to a finding. The pane offers each as a button, and the command as a flag.

/** The uses that take exactly one column. */
export type Slot =
  | "id"
  | "category"
  | "speed"
  | "tier"
  | "cost"
  | "programme"
  | "places"
  | "choiceId"
  | "choiceOrder"
  | "rankingProgramme"
  | "rankingRank"
  | "rankingId";

/** The same in a table of replies. */
export type ReplySlot = "replyId" | "reply";

export type Decision =
  /** `seenIn` is for ids of replies: the table that the answer is about, as `keyOfColumnIn` gives it. */
  | { kind: "column"; slot: Slot | ReplySlot; header: string; seenIn?: string }
  | ({ kind: "order" } & SortColumn)
  | { kind: "noRanks" }
  | { kind: "categoryFrom"; source: CategorySource }
  | { kind: "soleCategory"; name: string }
  | { kind: "sameColumn"; header: string; as: string }
  | { kind: "addRoster"; area: Area }
  | { kind: "sameProgrammeColumn"; header: string; as: string }
  | { kind: "addProgrammes"; area: Area }
  /** The table's columns must then be recognised. */
  | { kind: "range"; role: Role; area: Area }
  | ({ kind: "meaning" } & Meaning)
  | ({ kind: "leaveOut" } & LeaveOutRule)
  | { kind: "protocol"; protocol: Protocol }
  /** Columns of the range "weights", or of a table that is to become it. */
  | { kind: "bounds"; bounds: NonNullable<Setup["bounds"]>; area?: Area }
  | { kind: "statistic"; statistic: Statistic }
  /** `graded` is the column whose grades these put in order, with the end at which they put the best. */
  | { kind: "means"; meanings: TextMeaning[]; graded?: SortColumn }
  | { kind: "block"; title: string; as: Participation }
  /** The applicants, or the programmes, under a title or on a sheet. */
  | { kind: "leavePart" | "closePart"; title: string }
  | { kind: "struckRows"; as: Participation }
  | { kind: "struckProgrammes"; as: ProgrammeState }
  | { kind: "groupCount"; groups: number }
  | { kind: "meant"; result: OddResult }
  | { kind: "latest"; person: string; time?: string }
  | { kind: "choices"; shape: ChoiceShape; headers: string[] }
  | { kind: "choiceBest"; best: SortColumn["best"] }
  | ({ kind: "criterion" } & CriterionColumn)
  | { kind: "either"; headers: string[] }
  | { kind: "bothNeeded" }
  | { kind: "groupsOnly" }
  | { kind: "seatEveryone" }
  | { kind: "keepCut" }
  | { kind: "confirm"; headers: string[] }
  | { kind: "twoPeople"; id: string }
  | { kind: "renamed"; from: string; to: string }
  | { kind: "notRenamed"; name: string }
  | { kind: "ignore"; name: string };
