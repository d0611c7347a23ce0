import { useCallback, useMemo, useRef, useState } from "react";
import type { Reply } from "../../engine/offers/season.ts";
import { decide } from "../../intake/decide.ts";
import { type FindingCode, type FindingGroup, problemsIn } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import type { Person, SeasonLook } from "../../round/jobs/look-at-season.ts";
import type { SessionState } from "../../round/session/session-state.ts";
import { useAnswer, useRevision, useSession, useSessionState } from "../hooks.ts";
import { stillStanding } from "../parts/FindingList.tsx";
import { type AnswerLog, useAnswerLog } from "../setup/answer-log.ts";
import { isSame } from "../setup/plan-changes.ts";

// Keeps the screen up with the workbook after offers.

/** What the screens know of the season. */
export interface SeasonView {
  /** Missing until the season has been looked at since its last step. */
  look?: SeasonLook;
  findings: FindingGroup[];
  isDue: boolean;
  offerNamed: (key: string) => string;
  /** What stands on Replies for the offer that is held, or is being written there. */
  replyOf: (person: Person) => Reply | undefined;
  enter: (person: Person, reply: Reply | undefined) => void;
}

/** Replies that were pressed since `look`, which knows nothing of them. */
interface Pressed {
  look?: SeasonLook;
  replies: Map<string, Reply | undefined>;
}

function useLook(isPaused: boolean): Pick<SeasonView, "look" | "findings"> {
  const session = useSession();
  const { workbook, busy, proposed, findings: reported, stepDraft, repliesFile } = useSessionState();
  const steps = workbook?.saved?.log?.length;
  const codesSeen = useRef(new Set<FindingCode>());
  const question = useCallback(
    async (signal: AbortSignal) => {
      const look = await session.lookAtSeason(signal);
      for (const { code } of look.findings) codesSeen.current.add(code);
      // What a look has ever found, a look can also tell to be gone.
      const onlyReported = reported.filter(({ code }) => !codesSeen.current.has(code));
      return { look, onlyReported, of: { steps, reported, stepDraft, repliesFile } };
    },
    [session, steps, reported, stepDraft, repliesFile],
  );
  // Stopping a look ends its worker, so an action never waits for one. That worker also holds what is proposed.
  const { value, failure } = useAnswer(busy || proposed || isPaused ? undefined : question, useRevision());
  const look = value?.of.steps === steps ? value?.look : undefined;
  if (proposed) return { look, findings: reported };
  if (failure.length > 0) return { findings: stillStanding(reported, failure) };
  if (!value || !look) return { findings: reported };
  if (value.of.reported === reported) return { look, findings: stillStanding(value.onlyReported, look.findings) };
  const lasting = look.findings.filter(({ code }) => reported.every((group) => group.code !== code));
  return { look, findings: [...reported, ...lasting] };
}

export function hasAnswers({ stepDraft, workbook }: SessionState): boolean {
  const plan = workbook?.plan;
  return plan !== undefined && stepDraft?.answers !== undefined && !isSame(stepDraft.answers(plan), plan);
}

export function useSeasonView(): SeasonView {
  const session = useSession();
  const state = useSessionState();
  const [writes, setWrites] = useState(0);
  const [pressed, setPressed] = useState<Pressed>({ replies: new Map() });
  const { look, findings } = useLook(writes > 0);
  const names = useMemo(() => new Map(look?.offers.map(({ key, name }) => [key, name])), [look]);
  const unseen = pressed.look === look ? pressed.replies : undefined;
  const replyOf = ({ id, entered }: Person): Reply | undefined => (unseen?.has(id) ? unseen.get(id) : entered);

  const show = (id: string, reply: Reply | undefined): void =>
    setPressed((before) => ({ look, replies: new Map(before.look === look ? before.replies : []).set(id, reply) }));
  const enter = async (person: Person, reply: Reply | undefined): Promise<void> => {
    const { id, offer } = person;
    const before = replyOf(person);
    // Why an earlier reply could not be written says nothing of this one.
    if (problemsIn(state.findings).some(({ ofInputs }) => !ofInputs)) session.tell([]);
    show(id, reply);
    setWrites((count) => count + 1);
    if (!(await session.enterReplies([{ id, offer: offer!, reply }]))) show(id, before);
    setWrites((count) => count - 1);
  };

  const { stepDraft, repliesFile, workbook, busy } = state;
  const signs = [
    look?.isDue,
    [...(unseen?.values() ?? [])].some(Boolean),
    stepDraft?.lapse,
    stepDraft?.exceptions?.length,
    hasAnswers(state),
    repliesFile,
    workbook?.saved?.writing && !busy,
  ];
  return {
    look,
    findings,
    isDue: signs.some(Boolean),
    offerNamed: (key) => names.get(key) ?? key,
    replyOf,
    enter: (person, reply) => void enter(person, reply),
  };
}

/** Answers to a step's questions. They wait in the session, and stay on the screen until a step has been written. */
export function useStepAnswers(look: SeasonLook | undefined): AnswerLog {
  const session = useSession();
  const { workbook, stepDraft, finished } = useSessionState();
  const { answers = (plan: Plan) => plan } = stepDraft ?? {};
  const log = useAnswerLog({
    plan: answers(workbook!.plan!),
    preview: look,
    edit: (update) => session.draftStep({ answers: (plan) => update(answers(plan)) }),
    withDecision: (decision, apply) => apply((plan) => decide(plan, decision)),
  });
  const [clearedAt, setClearedAt] = useState(finished);
  if (finished && finished !== clearedAt) {
    setClearedAt(finished);
    log.clear();
  }
  return log;
}
