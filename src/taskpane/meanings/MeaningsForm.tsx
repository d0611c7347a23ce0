import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { labelOf } from "../../intake/answer-labels.ts";
import type { Decision } from "../../intake/decisions.ts";
import { gradeOrder } from "../../intake/meanings/decide-meanings.ts";
import type { Unread } from "../../intake/meanings/unread.ts";
import type { Topic } from "../../intake/topics.ts";
import { meaningsFormWords } from "../../messages/meanings-form.ts";
import { useWords } from "../hooks.ts";
import { Answers, idOf, type Given, type Option } from "../parts/Answers.tsx";
import { ShowMore } from "../parts/ShowMore.tsx";
import { GradeList } from "./GradeList.tsx";
import { decisionFrom, needsNumber, type Said } from "./said.ts";
import { TextMeaning } from "./TextMeaning.tsx";
import { inUsualOrder } from "./usual-order.ts";
import { WhereItStands } from "./WhereItStands.tsx";

const TEXTS_SHOWN = 10;
const MOST_LEFT_OUT = 3;
const UNSAID: Said = { way: "unsaid" };

interface Props {
  unread: Unread;
  topic?: Topic;
  /** The finding's other answers. */
  options: Option[];
  given?: Given;
  /** Without it, the texts are only listed. */
  onAnswer?: (decision: Decision) => void;
}

/** An applicant must have a rank and each score. One whose cell says "absent" may instead be left out. */
function leavingOut({ columns, wanted, texts }: Unread, topic: Topic | undefined): Decision[] {
  const isOfApplicants = (topic === "applicants" || topic === "order") && columns.length === 1;
  if (!isOfApplicants || !needsNumber(wanted)) return [];
  return texts.slice(0, MOST_LEFT_OUT).map(({ text }) => ({ kind: "leaveOut", header: columns[0], text }));
}

/** As she has `arranged` them, with any that are new since at the end. */
function gradesOf({ wanted, texts }: Unread, arranged: string[]): string[] {
  if (!wanted.grades) return [];
  const all = [...wanted.grades.ordered, ...inUsualOrder(texts.map(({ text }) => text))];
  return [...new Set([...arranged.filter((grade) => all.includes(grade)), ...all])];
}

function TextList({ unread: { texts } }: Pick<Props, "unread">): ReactElement {
  const text = meaningsFormWords(useWords());
  return (
    <ShowMore items={texts} first={TEXTS_SHOWN}>
      {(shown) =>
        shown.map((one) => (
          <p key={one.text}>
            {text.text(one.text)} <WhereItStands unread={one} />
          </p>
        ))
      }
    </ShowMore>
  );
}

/** Inside a finding: its column's unreadable texts, and the fields in which she says once what each means. */
export default function MeaningsForm({ unread, topic, options, given, onAnswer }: Props): ReactElement {
  const words = useWords();
  const text = meaningsFormWords(words);
  const [answers, setAnswers] = useState(new Map<string, Said>());
  const [arranged, setArranged] = useState<string[]>([]);
  const [prefersOrder, setPrefersOrder] = useState(true);
  const [wasPressed, setWasPressed] = useState(false);
  if (!onAnswer) return <TextList unread={unread} />;

  const { columns, wanted, texts, more } = unread;
  const grades = gradesOf(unread, arranged);
  const graded = wanted.grades && grades.length > 1 ? { header: columns[0], best: wanted.grades.best } : undefined;
  const isOrdering = graded !== undefined && prefersOrder;
  const decision = isOrdering ? gradeOrder(graded, grades) : decisionFrom(unread, answers);
  const apply: Option = {
    id: decision ? idOf(decision) : "",
    label: isOrdering ? text.applyOrder : text.apply,
    choose: () => (decision ? onAnswer(decision) : setWasPressed(true)),
  };
  const leaving = (isOrdering ? [] : leavingOut(unread, topic)).map((other): Option => ({
    id: idOf(other),
    label: labelOf(other, words),
    choose: () => onAnswer(other),
  }));
  const fields = (shown: Unread["texts"]): ReactElement => (
    <ul className="stack">
      {shown.map((one) => (
        <TextMeaning
          key={one.text}
          unread={one}
          wanted={wanted}
          said={answers.get(one.text) ?? UNSAID}
          onChange={(said) => setAnswers(new Map(answers).set(one.text, said))}
        />
      ))}
    </ul>
  );
  return (
    <>
      <fieldset className="meanings stack tight" disabled={given !== undefined}>
        <legend>{isOrdering ? text.gradesLegend(graded.header) : text.legend(columns)}</legend>
        <p className="quiet">{text.cellsStay}</p>
        {isOrdering ? (
          <GradeList grades={grades} unread={texts} onChange={setArranged} />
        ) : (
          <ShowMore items={texts} first={TEXTS_SHOWN}>
            {fields}
          </ShowMore>
        )}
        {more > 0 && <p>{text.moreCells(more)}</p>}
        {graded && (
          <Link as="button" inline onClick={() => setPrefersOrder(!prefersOrder)}>
            {isOrdering ? text.oneByOne : text.asGrades}
          </Link>
        )}
      </fieldset>
      <Answers options={[apply, ...leaving, ...options]} given={given} />
      {wasPressed && !decision && <p role="alert">{text.noneGiven}</p>}
    </>
  );
}
