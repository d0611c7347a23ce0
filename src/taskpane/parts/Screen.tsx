import { Button, Link, ProgressBar } from "@fluentui/react-components";
import {
  lazy,
  Suspense,
  createContext,
  useContext,
  useEffect,
  useRef,
  useSyncExternalStore,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { LANGUAGES, wordsFor, type Language } from "../../messages/index.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { MILESTONES, type Milestone } from "./stages.ts";

// A workbook has seldom lost anything, and the first screen must load fast.
const FindingList = lazy(async () => ({ default: (await import("./FindingList.tsx")).FindingList }));

export const LanguageContext = createContext<(language: Language) => void>(() => undefined);

/** The sections of the help pages. */
export type HelpTopic = Milestone | "start" | "letters" | "papers" | "tools";

interface Props {
  title: string;
  stage: Milestone;
  help: HelpTopic;
  /** Stays in view at the head. */
  tabs?: ReactNode;
  /** Stays in view at the foot. The first is the next step. */
  actions?: ReactNode;
  children: ReactNode;
}

function StageTrack({ stage }: { stage: Milestone }): ReactElement {
  const { guide } = useWords();
  const reached = MILESTONES.indexOf(stage);
  return (
    <ol className="stages" aria-label={guide.stage}>
      {MILESTONES.map((one, index) => (
        <li key={one} className={index <= reached ? "reached" : undefined} aria-current={one === stage && "step"}>
          {guide.stages[one]}
        </li>
      ))}
    </ol>
  );
}

export function LanguageLink(): ReactElement {
  const words = useWords();
  const chooseLanguage = useContext(LanguageContext);
  const others = LANGUAGES.filter((language) => language !== words.language);
  return (
    <p className="language">
      {others.map((other) => (
        <Link key={other} as="button" lang={other} onClick={() => chooseLanguage(other)}>
          {wordsFor(other).languageName}
        </Link>
      ))}
    </p>
  );
}

function StepProgress({ label }: { label: string }): ReactElement {
  const session = useSession();
  const fraction = useSyncExternalStore(session.subscribe, session.currentFraction);
  return <ProgressBar value={fraction} aria-label={label} />;
}

function ActionBar({ actions }: Pick<Props, "actions">): ReactElement {
  const session = useSession();
  const { steps, pane } = useWords();
  const { busy } = useSessionState();
  return (
    <div className="bar stack tight">
      {busy && (
        <>
          <span className="quiet" aria-hidden>
            {steps[busy.step]}
          </span>
          <StepProgress label={steps[busy.step]} />
        </>
      )}
      <div className="row">
        {actions}
        {busy && busy.step !== "writing" && <Button onClick={() => session.cancel()}>{pane.stop}</Button>}
      </div>
    </div>
  );
}

/** By the second click of a double click, a button may be another question's answer or the next screen's step. */
function ignoreRepeatedClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest(".fui-Button")) return;
  event.preventDefault();
  event.stopPropagation();
}

/** The frame of every screen. Only its middle scrolls, so the stage and the next step are always in view. */
export function Screen({ title, stage, help, tabs, actions, children }: Props): ReactElement {
  const { guide, steps } = useWords();
  const { busy, findings, finished, workbook } = useSessionState();
  const heading = useRef<HTMLHeadingElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The control that led here is gone. Focus is never taken from the sheet, though.
    if (document.hasFocus()) heading.current?.focus();
  }, [title]);
  useEffect(() => void scroller.current?.scrollTo(0, 0), [title, help]);
  const failed = findings.some(({ severity }) => severity === "problem");
  useEffect(() => {
    if (failed || finished) scroller.current?.scrollTo(0, 0);
  }, [failed, findings, finished]);
  const losses = <Suspense>{!!workbook?.losses.length && <FindingList groups={workbook.losses} />}</Suspense>;
  return (
    <main className="pane" onClickCapture={ignoreRepeatedClick}>
      <div className="head">
        <div className="title">
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          <Link href={`${guide.helpPage}#${help}`} target="_blank" rel="noopener">
            {guide.help}
          </Link>
        </div>
        <StageTrack stage={stage} />
        {tabs}
      </div>
      <div className="scroll stack" ref={scroller}>
        {/* In a small pane they would push a problem out of view. */}
        {!failed && losses}
        {children}
        {failed && losses}
        <LanguageLink />
      </div>
      <div role="status" className="unseen">
        {busy && steps[busy.step]}
      </div>
      {(actions || busy) && <ActionBar actions={actions} />}
    </main>
  );
}
