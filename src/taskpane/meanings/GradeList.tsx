import { Button } from "@fluentui/react-components";
import { ArrowDown16Regular, ArrowUp16Regular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import type { UnreadText } from "../../intake/meanings/unread.ts";
import { meaningsFormWords } from "../../messages/meanings-form.ts";
import { useWords } from "../hooks.ts";
import { WhereItStands } from "./WhereItStands.tsx";

interface Props {
  /** Best first. */
  grades: string[];
  /** Those that have no number yet. */
  unread: UnreadText[];
  onChange: (grades: string[]) => void;
}

/** Buttons move a grade, since dragging serves neither a keyboard nor a screen reader. */
export function GradeList({ grades, unread, onChange }: Props): ReactElement {
  const text = meaningsFormWords(useWords());
  const [moved, setMoved] = useState<string>();
  const mover = (from: number, to: number, label: string, icon: ReactElement): ReactElement => (
    <Button
      size="small"
      icon={icon}
      aria-label={label}
      disabledFocusable={to < 0 || to >= grades.length}
      onClick={() => {
        onChange(grades.with(from, grades[to]).with(to, grades[from]));
        setMoved(grades[from]);
      }}
    />
  );
  return (
    <>
      <ol className="grades">
        {grades.map((grade, index) => {
          const cells = unread.find((other) => other.text === grade);
          return (
            <li key={grade}>
              <span className="stack-text">
                <strong>{grade}</strong>
                {cells && <WhereItStands unread={cells} />}
              </span>
              {mover(index, index - 1, text.moveUp(grade), <ArrowUp16Regular />)}
              {mover(index, index + 1, text.moveDown(grade), <ArrowDown16Regular />)}
            </li>
          );
        })}
      </ol>
      <span role="status" className="unseen">
        {moved !== undefined && text.moved(moved, grades.indexOf(moved) + 1, grades.length)}
      </span>
    </>
  );
}
