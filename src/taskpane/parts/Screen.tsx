import { Button, Link, ProgressBar } from "@fluentui/react-components";
import { createContext, useContext, useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { LANGUAGES, wordsFor, type Language } from "../../messages/index.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";

export const LanguageContext = createContext<(language: Language) => void>(() => undefined);

interface Props {
  title: string;
  /** Stays in view at the foot. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Screen({ title, actions, children }: Props): ReactElement {
  const session = useSession();
  const words = useWords();
  const chooseLanguage = useContext(LanguageContext);
  const { busy, findings, finished } = useSessionState();
  const heading = useRef<HTMLHeadingElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The control that led here is gone. Focus is never taken from the sheet, though.
    if (document.hasFocus()) heading.current?.focus();
  }, []);
  const failed = findings.some(({ severity }) => severity === "problem");
  useEffect(() => {
    if (failed || finished) scroller.current?.scrollTo(0, 0);
  }, [failed, findings, finished]);
  const other = LANGUAGES.find((language) => wordsFor(language) !== words)!;
  return (
    <main className="pane">
      <div className="scroll stack" ref={scroller}>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {children}
        <p className="fold">
          <Link as="button" lang={other} onClick={() => chooseLanguage(other)}>
            {wordsFor(other).languageName}
          </Link>
        </p>
      </div>
      <div role="status" className="unseen">
        {busy && words.steps[busy.step]}
      </div>
      {(actions || busy) && (
        <div className="bar stack tight">
          {busy && (
            <>
              <span className="quiet" aria-hidden>
                {words.steps[busy.step]}
              </span>
              <ProgressBar value={busy.fraction} aria-label={words.steps[busy.step]} />
            </>
          )}
          <div className="row">
            {actions}
            {busy && busy.step !== "writing" && <Button onClick={() => session.cancel()}>{words.pane.stop}</Button>}
          </div>
        </div>
      )}
    </main>
  );
}
