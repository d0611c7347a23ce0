import { Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cellLabel } from "../../common/address.ts";
import { labelOf } from "../../intake/answer-labels.ts";
import type { Decision } from "../../intake/decisions.ts";
import type { Finding, FindingGroup } from "../../intake/findings.ts";
import { useSession, useWords } from "../hooks.ts";
import { Notice } from "./Notice.tsx";
import { ShowMore } from "./ShowMore.tsx";

/** What an action reported, with anything about the inputs replaced by what they say now. */
export function stillStanding(reported: FindingGroup[], current: FindingGroup[]): FindingGroup[] {
  return [
    ...reported.filter(({ code, ofInputs }) => !ofInputs && current.every((group) => group.code !== code)),
    ...current,
  ];
}

interface Props {
  groups: FindingGroup[];
  /** Without it, findings are shown with no answers. */
  onAnswer?: (decision: Decision) => void;
}

function Item({ finding, onAnswer }: { finding: Finding } & Pick<Props, "onAnswer">): ReactElement {
  const session = useSession();
  const words = useWords();
  const { cell, text, answers = [] } = finding;
  return (
    <li className="stack tight">
      <p>
        {cell && (
          <Link as="button" inline onClick={() => void session.attempt(() => session.workbook.goTo(cell))}>
            {cellLabel(cell)}
          </Link>
        )}{" "}
        {text}
      </p>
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

export function FindingList({ groups, onAnswer }: Props): ReactElement {
  const { severities, pane } = useWords();
  return (
    <>
      {groups.map(({ severity, isQuestion, code, items, total }) => {
        const tone = isQuestion ? "question" : severity;
        return (
          <Notice key={code} tone={tone} title={total > 1 ? pane.counted(severities[tone], total) : severities[tone]}>
            <ShowMore items={items} first={3} total={total}>
              {(shown) => (
                <ul className="stack tight">
                  {shown.map((finding, index) => (
                    <Item key={index} finding={finding} onAnswer={onAnswer} />
                  ))}
                </ul>
              )}
            </ShowMore>
          </Notice>
        );
      })}
    </>
  );
}
