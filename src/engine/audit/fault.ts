import type { FollowUpViolation } from "./offers/follow-up.ts";
import type { MatchingViolation } from "./matching.ts";

/** What the audit of a placement or of a season can find. */
export interface Fault {
  rule:
    | MatchingViolation["rule"]
    | FollowUpViolation["rule"]
    /** Someone is out of turn in the overall order, or is missing from it. */
    | "order"
    /** Someone who missed the cut has a turn or a place. */
    | "missed-cut"
    /** A waiting list is not the one that the inputs and events give. */
    | "queue"
    /** An offer went to someone who was not waiting for it. */
    | "not-in-queue"
    /** She does not hold what the first result and the events give her. */
    | "holding"
    /** She does not hold what the bounds or the budget give her. */
    | "limits";
  programme?: string;
  id?: string;
}
