import type { FindingGroup } from "../../intake/findings.ts";
import type { Calls } from "./calls.ts";

export interface Asked {
  name: keyof Calls;
  given: unknown[];
}

/** Calls are answered in the order asked. */
export type Answered =
  { value: unknown } | { refusal: FindingGroup[] } | { error: Pick<Error, "name" | "message" | "stack"> };
