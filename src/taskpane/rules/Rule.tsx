import { useState, type ReactElement, type ReactNode } from "react";
import type { Draft } from "../setup/draft.ts";
import { Tick } from "../setup/fields.tsx";
import type { RuleName } from "./entering.ts";

export interface RuleSwitch {
  isOn: boolean;
  turn: (on: boolean) => void;
}

/** A rule is on from when she ticks it, or the setup uses it, until she unticks it. `drop` takes it out of the setup. */
export function useRule(isInUse: boolean, drop: () => void): RuleSwitch {
  const [isTicked, setIsTicked] = useState(isInUse);
  if (isInUse && !isTicked) setIsTicked(true);
  return {
    isOn: isTicked,
    turn(on) {
      setIsTicked(on);
      if (!on) drop();
    },
  };
}

/** The same for a rule that has fields to fill in, whose tick the draft keeps. */
export function switchOf({ entering }: Draft, rule: RuleName, drop: () => void): RuleSwitch {
  return {
    isOn: entering.ticked.includes(rule),
    turn(on) {
      entering.tick(rule, on);
      if (!on) drop();
    },
  };
}

/** Its fields are shown only while it is on. */
export function Rule({
  label,
  rule,
  children,
}: {
  label: string;
  rule: RuleSwitch;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="stack tight">
      <Tick label={label} value={rule.isOn} onChange={rule.turn} />
      {rule.isOn && <div className="stack rule">{children}</div>}
    </div>
  );
}
