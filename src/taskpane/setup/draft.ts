import { useCallback, useMemo, useState } from "react";
import type { Area } from "../../common/address.ts";
import { accepting } from "../../intake/accepted.ts";
import { decide } from "../../intake/decide.ts";
import type { Decision } from "../../intake/decisions.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import { inUse, withArea } from "../../intake/plans.ts";
import type { Given } from "../../intake/recognise/roster-setup.ts";
import type { TableRole } from "../../intake/review/account.ts";
import type { Plan, RangeName, Role, Setup } from "../../intake/setup.ts";
import type { Preview } from "../../round/jobs/preview.ts";
import { useAnswer, useRevision, useSession } from "../hooks.ts";
import { answered, TABLE_ROLES, withColumnsAsRead, withTable } from "../replanning.ts";
import { useEntering, type Entering } from "../rules/entering.ts";
import { useAnswerLog, type AnswerLog, type Update } from "./answer-log.ts";
import { isSame } from "./plan-changes.ts";

/** The plan being edited, as every section of the setup gets it. */
export interface Draft {
  plan: Plan;
  /** The plan as it would be run. */
  used: Plan;
  preview?: Preview;
  /** The roster's columns. */
  headers: string[];
  headersOf: (role: TableRole) => string[];
  edit: (update: Update) => void;
  change: (setup: Partial<Setup>) => void;
  decide: (decision: Decision) => void;
  /** Like `change`, for a question that stays on show with its answer. */
  answer: (question: string, chosen: string, setup: Partial<Setup>) => void;
  log: AnswerLog;
  entering: Entering;
  accept: (warning: FindingGroup) => void;
  /** Chooses a range, and has its columns recognised. */
  setArea: (role: Role, area: Area | undefined) => void;
  dropRange: (range: RangeName) => void;
  /** Has the roster recognised again, in the given shape. */
  reshape: (given: Given) => void;
  restart: (from: Plan) => void;
}

export interface Drafting {
  draft: Draft;
  failure: FindingGroup[];
  /** The preview is still of an earlier plan. */
  pending: boolean;
  revision: number;
}

function changing(setup: Partial<Setup>): Update {
  return (before) => ({ ...before, setup: { ...before.setup, ...setup } });
}

export function useDraft(initial: Plan, idle: boolean): Drafting {
  const session = useSession();
  const [edited, setPlan] = useState(initial);
  const used = useMemo(() => inUse(edited), [edited]);
  const revision = useRevision();
  const question = useCallback((signal: AbortSignal) => session.ask("preview", {}, used, signal), [session, used]);
  const { value: preview, failure, pending } = useAnswer(idle ? question : undefined, revision);
  const plan = withColumnsAsRead(edited, preview);
  const entering = useEntering(plan);

  const edit = (update: Update): void => {
    session.tell([]);
    setPlan((before) => update(withColumnsAsRead(before, preview)));
  };
  const withFound = (find: () => Promise<Plan>, apply: (update: Update) => void): void => {
    void session.attempt(find).then((found) => {
      if (found) apply(() => found);
    });
  };
  const withDecision = (decision: Decision, apply: (update: Update) => void): void => {
    if (decision.kind === "range") withFound(() => answered(session, plan, decision), apply);
    else apply((before) => decide(before, decision));
  };
  const log = useAnswerLog({ plan, preview, edit, withDecision });
  const startOver = (update: Update): void => {
    if (!isSame(update(plan), plan)) log.clear();
    edit(update);
  };
  const replace = (find: () => Promise<Plan>): void => withFound(find, startOver);
  const draft: Draft = {
    plan,
    used,
    preview,
    edit,
    headers: preview?.headers ?? [],
    headersOf: (role) =>
      preview?.account.tables.find((table) => table.role === role)?.columns.map(({ name }) => name) ?? [],
    change: (setup) => edit(changing(setup)),
    decide: (decision) => withDecision(decision, edit),
    answer: (question, chosen, setup) => log.give(question, chosen, changing(setup)),
    log,
    entering,
    accept: (warning) => edit((before) => ({ ...before, setup: accepting(before.setup, warning) })),
    setArea(role, area) {
      if (TABLE_ROLES.includes(role)) replace(() => withTable(session, plan, role, area));
      else edit((before) => withArea(before, role, area));
    },
    dropRange: (range) => edit((before) => withArea(before, range, undefined)),
    reshape: (given) => replace(() => session.ask("reguess", { role: "roster", ...given }, plan)),
    restart: (from) =>
      withFound(
        () => Promise.resolve(from),
        (update) => {
          entering.clear();
          startOver(update);
        },
      ),
  };
  return { draft, failure, pending, revision };
}

/** The list with one item replaced, added at its end, or taken out if `item` is undefined. */
export function withItem<Item>(list: Item[], index: number, item: Item | undefined): Item[] {
  return [...list.slice(0, index), ...(item ? [item] : []), ...list.slice(index + 1)];
}
