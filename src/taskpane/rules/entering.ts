import { useState } from "react";
import { hasBudget, namesBounds, type Plan } from "../../intake/setup.ts";
import { TOPIC_OF, type Topic } from "../../intake/topics.ts";
import type { NumberRole } from "../../round/jobs/number-cells.ts";
import { NOTHING_TYPED, type Typed } from "../numbers/typed-numbers.ts";

// What is ticked or typed in the setup, and may not be in the plan yet. It outlasts a step that is closed, and no run passes it over.

const IS_IN_USE = {
  budget: hasBudget,
  tiers: ({ setup }: Plan) => setup.tier !== undefined,
  threshold: ({ setup }: Plan) => setup.threshold !== undefined,
  quotas: ({ setup }: Plan) => namesBounds(setup),
};

export type RuleName = keyof typeof IS_IN_USE;

/** A rule that is ticked and asks nothing yet, or numbers that are in no cell yet. */
export type Unfinished = { topic: Topic; drop: () => void } & ({ rule: RuleName } | { role: NumberRole });

export interface Entering {
  /** A rule is on from when it is ticked, or the plan uses it, until it is unticked. */
  ticked: RuleName[];
  tick: (rule: RuleName, on: boolean) => void;
  typedFor: (role: NumberRole) => Typed;
  type: (role: NumberRole, typed: Typed) => void;
  unfinished: Unfinished[];
  clear: () => void;
}

const NUMBERS_OF: Partial<Record<RuleName, NumberRole>> = { budget: "budget", quotas: "weights" };

export function useEntering(plan: Plan): Entering {
  const [ticked, setTicked] = useState<RuleName[]>([]);
  const [typed, setTyped] = useState(new Map<NumberRole, Typed>());
  const inUse = (Object.keys(IS_IN_USE) as RuleName[]).filter((rule) => IS_IN_USE[rule](plan));
  if (inUse.some((rule) => !ticked.includes(rule))) setTicked([...new Set([...ticked, ...inUse])]);

  const type: Entering["type"] = (role, fields) => setTyped((before) => new Map(before).set(role, fields));
  const tick: Entering["tick"] = (rule, on) => {
    setTicked((before) => [...before.filter((other) => other !== rule), ...(on ? [rule] : [])]);
    const role = NUMBERS_OF[rule];
    if (role && !on) type(role, NOTHING_TYPED);
  };
  const unwritten = [...typed].flatMap(([role, fields]) => (fields.size > 0 ? role : []));
  // Of a rule whose numbers are typed, it is enough to say that.
  const idle = ticked.filter((rule) => !inUse.includes(rule) && !unwritten.some((role) => role === NUMBERS_OF[rule]));
  return {
    ticked,
    tick,
    typedFor: (role) => typed.get(role) ?? NOTHING_TYPED,
    type,
    unfinished: [
      ...idle.map((rule): Unfinished => ({ rule, topic: "groups", drop: () => tick(rule, false) })),
      ...unwritten.map((role) => ({ role, topic: TOPIC_OF[role], drop: () => type(role, NOTHING_TYPED) })),
    ],
    clear() {
      setTicked([]);
      setTyped(new Map());
    },
  };
}
