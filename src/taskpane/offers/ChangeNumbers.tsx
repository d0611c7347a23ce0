import { useState, type ReactElement } from "react";
import { hasBudget, type Plan } from "../../intake/setup.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import type { NumberRole } from "../../round/jobs/number-cells.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { NumbersForm } from "../numbers/NumbersForm.tsx";
import { NOTHING_TYPED } from "../numbers/typed-numbers.ts";
import { Fold } from "../parts/Fold.tsx";

/** The numbers that still count after offers. Seats that follow the roster are frozen with it. */
function roleIn(plan: Plan): Exclude<NumberRole, "weights"> | undefined {
  const { placement, capacityRule, seatEveryone } = plan.setup;
  if (placement) return "programmes";
  if (hasBudget(plan)) return "budget";
  return capacityRule || seatEveryone ? undefined : "capacities";
}

/** A new budget, or new numbers of seats or places, for the next step to take in. */
export function ChangeNumbers({ onChanged }: { onChanged: () => void }): ReactElement | null {
  const session = useSession();
  const text = ruleScreenWords(useWords());
  const role = roleIn(useSessionState().workbook!.plan!);
  const [typed, setTyped] = useState(NOTHING_TYPED);
  if (!role) return null;
  const lookAgain = (): void => {
    session.tell([]);
    setTyped(NOTHING_TYPED);
    onChanged();
  };
  return (
    <Fold title={text.afterOffers[role]}>
      <p>{text.afterOffersHint}</p>
      <NumbersForm role={role} typed={typed} onType={setTyped} onChanged={lookAgain} />
    </Fold>
  );
}
