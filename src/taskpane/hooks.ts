import { createContext, useContext, useEffect, useState, useSyncExternalStore } from "react";
import type { FindingGroup } from "../intake/findings.ts";
import { wordsFor, type Words } from "../messages/index.ts";
import type { SessionState } from "../round/session/session-state.ts";
import type { Session } from "../round/session/session.ts";
import { describeFailure, NotNow } from "../round/workbook/refusals.ts";

// How a screen gets its words, its session, and answers that stay current.

const QUIET_TIME = 400;

export const WordsContext = createContext(wordsFor("en"));
export const SessionContext = createContext<Session | undefined>(undefined);

export function useWords(): Words {
  return useContext(WordsContext);
}

/** The screens reach the workbook through this alone, and so work on any. */
export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("A screen needs a session.");
  return session;
}

export function useSessionState(): SessionState {
  const session = useSession();
  return useSyncExternalStore(session.subscribe, session.current);
}

/** Counts the times that the given sheets, or any, may have changed. Coming back to the pane counts too. */
export function useRevision(sheetIds?: string[]): number {
  const { workbook } = useSession();
  const [revision, setRevision] = useState(0);
  const watched = sheetIds?.join();
  useEffect(() => {
    let timer: number | undefined;
    const countIfShown = (): void => {
      if (!document.hidden) setRevision((count) => count + 1);
    };
    const onChange = (sheetId?: string): void => {
      if (sheetId && watched !== undefined && !watched.includes(sheetId)) return;
      clearTimeout(timer);
      timer = window.setTimeout(countIfShown, QUIET_TIME);
    };
    const onFocus = (): void => {
      void workbook.watch();
      onChange();
    };
    void workbook.watch();
    const stopListening = workbook.onEvent(({ kind, sheetId }) => onChange(kind === "deleted" ? undefined : sheetId));
    addEventListener("focus", onFocus);
    document.addEventListener("visibilitychange", onFocus);
    return () => {
      clearTimeout(timer);
      stopListening();
      removeEventListener("focus", onFocus);
      document.removeEventListener("visibilitychange", onFocus);
    };
  }, [workbook, watched]);
  return revision;
}

export interface Answer<Value> {
  /** The latest that arrived, which may be to an earlier question. */
  value?: Value;
  failure: FindingGroup[];
  pending: boolean;
}

/** Asks again whenever the question or the revision changes, and drops any answer that comes too late. */
export function useAnswer<Value>(
  question: ((signal: AbortSignal) => Promise<Value>) | undefined,
  revision?: number,
): Answer<Value> {
  const words = useWords();
  const [latest, setLatest] = useState<{ to?: unknown; value?: Value; failure?: FindingGroup[] }>({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    question?.(signal).then(
      (value) => {
        if (!signal.aborted) setLatest({ to: question, value });
      },
      (error: unknown) => {
        if (signal.aborted) return;
        // Looking again unasked must not scold her for working elsewhere. Her edit, or her return, brings the next look.
        const wasUnasked = revision !== undefined && error instanceof NotNow;
        setLatest((before) =>
          wasUnasked && before.value ? before : { to: question, failure: describeFailure(error) },
        );
      },
    );
    return () => controller.abort();
    // An answer may hold words, as a letter does, so another language asks again.
  }, [question, words, revision]);
  return { value: latest.value, failure: latest.failure ?? [], pending: latest.to !== question };
}

/** An answer that is asked for by a click. */
export function useRequest<Value>(): [Answer<Value>, (question: (signal: AbortSignal) => Promise<Value>) => void] {
  const [asked, setAsked] = useState<{ question?: (signal: AbortSignal) => Promise<Value> }>({});
  return [useAnswer(asked.question), (question) => setAsked({ question })];
}
