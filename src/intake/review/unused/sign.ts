import type { CellRef } from "../../../common/address.ts";
import type { Sign } from "../../../messages/reading-facts.ts";
import type { Decision } from "../../decisions.ts";

/** Something unused whose words or content suggest that it decides results. Its answers propose how. */
export interface SignAt {
  sign: Sign;
  at: CellRef;
  answers: Decision[];
}
