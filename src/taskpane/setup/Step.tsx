import { Accordion, AccordionHeader, AccordionItem, AccordionPanel, Badge } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { ToneIcon } from "../parts/tones.tsx";
import { UnfinishedNotice } from "../rules/UnfinishedNotice.tsx";
import type { Draft } from "./draft.ts";
import type { StepState } from "./steps.ts";
import { SUMMARIES } from "./summaries.ts";

const BADGE_COLOURS = { problem: "danger", question: "brand", warning: "warning" } as const;

interface Props {
  step: StepState;
  draft: Draft;
  isOpen: boolean;
  /** She has opened or closed it, or used anything in it. */
  onHold: (open: boolean) => void;
  children: ReactNode;
}

/** One line when it is settled. When it is open, its findings come before its fields. */
export function Step({ step, draft, isOpen, onHold, children }: Props): ReactElement {
  const words = useWords();
  const { guide } = words;
  const { topic, findings, needs, isConfirmed } = step;
  const need = needs.at(0);
  const summary = SUMMARIES[topic](draft, words);
  const settled = isConfirmed && summary !== "" ? "success" : "note";
  const keepOpen = (): void => onHold(true);
  return (
    <Accordion
      id={`step-${topic}`}
      className="fold step"
      collapsible
      openItems={isOpen ? [topic] : []}
      onToggle={() => onHold(!isOpen)}
    >
      <AccordionItem value={topic}>
        <AccordionHeader as="h2" expandIconPosition="end" icon={<ToneIcon tone={need?.tone ?? settled} />}>
          <span className="stack-text">
            <span className="row">
              {guide.steps[topic]}{" "}
              {need && <Badge color={BADGE_COLOURS[need.tone]}>{guide.count[need.tone](need.count)}</Badge>}
            </span>{" "}
            <span className="quiet">{summary}</span>
          </span>
        </AccordionHeader>
        <AccordionPanel collapseMotion={null}>
          <div className="stack" onChange={keepOpen} onClick={keepOpen}>
            {step.unfinished.map((entry) => (
              <UnfinishedNotice key={"rule" in entry ? entry.rule : entry.role} entry={entry} />
            ))}
            <FindingList {...draft.log.listOf(topic, findings)} onAccept={draft.accept} />
            {children}
          </div>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
