import { useState } from "react";
import { type LetterWording, tidied } from "../../common/letter-wording.ts";
import type { Session } from "../../round/session/session.ts";
import { useSession, useSessionState } from "../hooks.ts";

export interface TypedWords {
  typed: LetterWording;
  isUnsaved: boolean;
  type: (part: LetterWording) => void;
}

/** Outside the tab, so that leaving it loses nothing. */
const drafts = new WeakMap<Session, LetterWording>();

export function useTypedWords(): TypedWords {
  const session = useSession();
  const saved = useSessionState().workbook?.saved?.setup.letters ?? {};
  const [draft, setDraft] = useState(drafts.get(session));
  const typed = draft ?? saved;
  const type = (part: LetterWording): void => {
    drafts.set(session, { ...typed, ...part });
    setDraft(drafts.get(session));
  };
  return { typed, type, isUnsaved: JSON.stringify(tidied(typed)) !== JSON.stringify(tidied(saved)) };
}
