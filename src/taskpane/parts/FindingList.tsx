import { Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cellLabel } from "../../common/address.ts";
import { mayBeAccepted } from "../../intake/accepted.ts";
import { labelOf } from "../../intake/answer-labels.ts";
import type { Decision } from "../../intake/decisions.ts";
import type { Finding, FindingGroup } from "../../intake/findings.ts";
import { answersTo, sentenceOf, type Telling } from "../../intake/wording.ts";
import { useSession, useWords } from "../hooks.ts";
import { Details } from "./Details.tsx";
import { Fold } from "./Fold.tsx";
import { Notice } from "./Notice.tsx";
import { ShowMore } from "./ShowMore.tsx";
import { countOf, toneOf } from "./tones.tsx";

/** What an action reported, with anything about the inputs replaced by what they say now. */
export function stillStanding(reported: FindingGroup[], current: FindingGroup[]): FindingGroup[] {
  return [
    ...reported.filter(({ code, ofInputs }) => !ofInputs && current.every((group) => group.code !== code)),
    ...current,
  ];
}

interface Props {
  groups: FindingGroup[];
  /** The messages of a catalogue that is loaded with the screen. */
  more?: Telling["more"];
  /** Without it, findings are shown with no answers. */
  onAnswer?: (decision: Decision) => void;
  /** Without it, no warning can be accepted. */
  onAccept?: (group: FindingGroup) => void;
}

function Item({ finding, more, onAnswer }: { finding: Finding } & Pick<Props, "more" | "onAnswer">): ReactElement {
  const session = useSession();
  const words = useWords();
  const { cell, report } = finding;
  const answers = answersTo(finding, words);
  return (
    <li className="stack tight">
      <p>
        {cell && (
          <Link as="button" inline onClick={() => void session.attempt(() => session.workbook.goTo(cell))}>
            {cellLabel(cell)}
          </Link>
        )}{" "}
        {sentenceOf(finding, words, { more })}
      </p>
      {report !== undefined && <Details report={report} platform={session.workbook.platform()} />}
      {onAnswer && answers.length > 0 && (
        <div className="row answers">
          {answers.map((answer, index) => (
            <Button key={index} size="small" onClick={() => onAnswer(answer)}>
              {labelOf(answer, words)}
            </Button>
          ))}
        </div>
      )}
    </li>
  );
}

function Group({ group, more, onAnswer, onAccept }: { group: FindingGroup } & Omit<Props, "groups">): ReactElement {
  const { severities, pane, guide } = useWords();
  const { items, total } = group;
  const tone = toneOf(group);
  return (
    <Notice tone={tone} title={total > 1 ? pane.counted(severities[tone], total) : severities[tone]}>
      <ShowMore items={items} first={3} total={total}>
        {(shown) => (
          <ul className="stack tight">
            {shown.map((finding, index) => (
              <Item key={index} finding={finding} more={more} onAnswer={onAnswer} />
            ))}
          </ul>
        )}
      </ShowMore>
      {onAccept && mayBeAccepted(group) && (
        <div className="row">
          <Button size="small" onClick={() => onAccept(group)}>
            {guide.accept(total)}
          </Button>
        </div>
      )}
    </Notice>
  );
}

/** Notes about the inputs say only what was done, so they wait in a fold. */
export function FindingList({ groups, ...actions }: Props): ReactElement {
  const { guide } = useWords();
  const notes = groups.filter(({ severity, ofInputs }) => severity === "note" && ofInputs);
  const shown = (some: FindingGroup[]): ReactElement[] =>
    some.map((group) => <Group key={group.code} group={group} {...actions} />);
  return (
    <>
      {shown(groups.filter((group) => !notes.includes(group)))}
      {notes.length > 0 && <Fold title={guide.count.note(countOf(notes, "note"))}>{shown(notes)}</Fold>}
    </>
  );
}
