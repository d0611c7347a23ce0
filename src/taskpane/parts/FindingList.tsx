import { Button, Link } from "@fluentui/react-components";
import { lazy, Suspense, type ReactElement } from "react";
import { cellLabel } from "../../common/address.ts";
import { mayBeAccepted } from "../../intake/accepted.ts";
import { labelOf } from "../../intake/answer-labels.ts";
import type { Decision } from "../../intake/decisions.ts";
import type { Finding, FindingGroup } from "../../intake/findings.ts";
import { answersTo, sentenceOf, type Telling } from "../../intake/wording.ts";
import { recoveryWords } from "../../messages/recovery.ts";
import { useSession, useWords } from "../hooks.ts";
import { KeepButtons } from "../recovery/KeepButtons.tsx";
import { Answers, idOf, type Given } from "./Answers.tsx";
import { Details } from "./Details.tsx";
import { Fold } from "./Fold.tsx";
import { Notice } from "./Notice.tsx";
import { ShowMore } from "./ShowMore.tsx";
import { countOf, toneOf } from "./tones.tsx";

const MeaningsForm = lazy(() => import(/* webpackChunkName: "meanings" */ "../meanings/MeaningsForm.tsx"));

const FIRST_SHOWN = 3;

/** What an action reported, with anything about the inputs replaced by what they say now. */
export function stillStanding(reported: FindingGroup[], current: FindingGroup[]): FindingGroup[] {
  return [
    ...reported.filter(({ code, ofInputs }) => !ofInputs && current.every((group) => group.code !== code)),
    ...current,
  ];
}

/** Without its counts and lists, which another answer may change while the finding stays. */
export function keyOf({ code, cell, facts }: Finding): string {
  const names = JSON.stringify(facts, (_, value: unknown) =>
    typeof value === "number" || Array.isArray(value) ? undefined : value,
  );
  return JSON.stringify([code, cell, names]);
}

export interface Answerable {
  groups: FindingGroup[];
  /** Without it, findings are shown with no answers. */
  onAnswer?: (decision: Decision, finding: Finding) => void;
  /** Undefined while the finding stands. */
  givenTo?: (finding: Finding) => Given | undefined;
}

interface Props extends Answerable {
  /** The messages of a catalogue that is loaded with the screen. */
  more?: Telling["more"];
  /** Without it, no warning can be accepted. */
  onAccept?: (group: FindingGroup) => void;
}

interface ItemProps extends Omit<Props, "groups"> {
  finding: Finding;
  mostButtons?: number;
}

export function FindingItem({ finding, more, onAnswer, givenTo, mostButtons }: ItemProps): ReactElement {
  const session = useSession();
  const words = useWords();
  const { cell, report, unread, topic } = finding;
  const given = givenTo?.(finding);
  const options = answersTo(finding, words).map((answer) => ({
    id: idOf(answer),
    label: labelOf(answer, words),
    choose: () => onAnswer?.(answer, finding),
  }));
  return (
    <li className="stack tight">
      <p>
        {cell && (
          <Link as="button" inline onClick={() => void session.attempt(() => session.workbook.goTo(cell))}>
            {cellLabel(cell)}
          </Link>
        )}{" "}
        {sentenceOf(finding, words, { more: { ...recoveryWords(words).findings, ...more } })}
      </p>
      <KeepButtons finding={finding} />
      {report !== undefined && <Details report={report} platform={session.workbook.platform()} />}
      {unread && (
        <Suspense>
          <MeaningsForm
            {...{ unread, topic, options, given }}
            onAnswer={onAnswer && ((answer) => onAnswer(answer, finding))}
          />
        </Suspense>
      )}
      {onAnswer && !unread && (options.length > 0 || given) && (
        <Answers options={options} given={given} mostButtons={mostButtons} />
      )}
    </li>
  );
}

function Group({ group, onAccept, ...actions }: { group: FindingGroup } & Omit<Props, "groups">): ReactElement {
  const { severities, pane, guide } = useWords();
  const { items, total } = group;
  const tone = toneOf(group);
  const closed = items.filter((finding) => actions.givenTo?.(finding)).length;
  const open = total - closed;
  const title = open > 1 ? pane.counted(severities[tone], open) : severities[tone];
  return (
    <Notice tone={open > 0 ? tone : "success"} title={open > 0 ? title : guide.answered}>
      <ShowMore items={items} first={FIRST_SHOWN + closed} total={total}>
        {(shown) => (
          <ul className="stack tight">
            {shown.map((finding, index) => (
              <FindingItem key={`${index} ${keyOf(finding)}`} finding={finding} {...actions} />
            ))}
          </ul>
        )}
      </ShowMore>
      {onAccept && open > 0 && mayBeAccepted(group) && (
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
