import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { offersWords } from "../../messages/offers.ts";
import type { Exception } from "../../round/season/news/exceptions.ts";
import type { StepDraft } from "../../round/session/step-draft.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Notice } from "../parts/Notice.tsx";
import { personLabel } from "./Decisions.tsx";
import { hasAnswers, type SeasonView } from "./season-look.ts";

/** What she has said for the next step, each with the way to take it back. */
export function Waiting({ view, onDropAnswers }: { view: SeasonView; onDropAnswers: () => void }): ReactElement | null {
  const words = useWords();
  const text = offersWords(words);
  const session = useSession();
  const state = useSessionState();
  const { exceptions = [], seed, lapse } = state.stepDraft ?? {};
  const labelOf = (exception: Exception): string => {
    const { kind, id } = exception;
    const who = personLabel(view.look?.people.find((person) => person.id === id) ?? { id, name: "" });
    return `${text.kinds[kind]}: ${who}${kind === "decision" ? ` → ${view.offerNamed(exception.programme)}` : ""}`;
  };
  const line = (label: string, without: StepDraft): { label: string; undo: () => void } => ({
    label,
    undo: () => session.draftStep(without),
  });
  const lines = [
    ...exceptions.map((one) => line(labelOf(one), { exceptions: exceptions.filter((other) => other !== one) })),
    ...(lapse ? [line(text.letLapse, { lapse: undefined })] : []),
    ...(seed ? [line(text.lateSeed(seed.seed), { seed: undefined })] : []),
    ...(hasAnswers(state) ? [{ label: text.yourAnswers, undo: onDropAnswers }] : []),
  ];
  if (lines.length === 0 || state.busy) return null;
  return (
    <Notice tone="note" title={text.waiting}>
      <ul className="stack tight">
        {lines.map(({ label, undo }) => (
          <li key={label}>
            {label}{" "}
            <Link as="button" inline onClick={undo}>
              {words.pane.undo}
            </Link>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
