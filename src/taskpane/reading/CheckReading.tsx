import { Link } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import type { FindingGroup } from "../../intake/findings.ts";
import { readBackWords } from "../../messages/read-back.ts";
import { useWords } from "../hooks.ts";
import { FindingItem, keyOf, type Answerable } from "../parts/FindingList.tsx";
import { Notice } from "../parts/Notice.tsx";
import { ShowMore } from "../parts/ShowMore.tsx";
import type { Draft } from "../setup/draft.ts";
import { Part, RoundAsRead } from "./RoundAsRead.tsx";

/** One press confirms them all, so none is folded away unless there are very many. */
const FIRST_SHOWN = 100;
const MOST_BUTTONS = 2;

function Checklist({ group, ...actions }: { group: FindingGroup } & Omit<Answerable, "groups">): ReactElement {
  const text = readBackWords(useWords());
  const isGuesses = group.code === "guessed";
  return (
    <Part title={isGuesses ? text.guesses : text.notUsed}>
      {!isGuesses && <p className="quiet">{text.checklistHint}</p>}
      <ShowMore items={group.items} first={FIRST_SHOWN} total={group.total}>
        {(shown) => (
          <ul className="entries">
            {shown.map((finding, index) => (
              <FindingItem
                key={`${index} ${keyOf(finding)}`}
                finding={finding}
                mostButtons={MOST_BUTTONS}
                {...actions}
              />
            ))}
          </ul>
        )}
      </ShowMore>
    </Part>
  );
}

interface Props {
  draft: Draft;
  /** The findings that await this check. */
  unchecked: FindingGroup[];
}

/** What one press confirms: the round as it was read, the guesses behind it, and all that is not used. */
export function CheckReading({ draft, unchecked }: Props): ReactElement {
  const words = useWords();
  const text = readBackWords(words);
  const lists = useRef<HTMLDivElement>(null);
  const { preview } = draft;
  if (!preview) return <p>{words.steps.reading}</p>;
  const { groups, ...actions } = draft.log.listOf("reading", unchecked);
  const [guesses, unused] = (["guessed", "notUsed"] as const).map((code) => groups.find((one) => one.code === code));
  return (
    <>
      <p>
        {text.lead}{" "}
        {groups.length > 0 && (
          <Link as="button" inline onClick={() => lists.current?.scrollIntoView({ block: "start" })}>
            {text.beneath(guesses?.total ?? 0, unused?.total ?? 0)}
          </Link>
        )}
      </p>
      {preview.readBack ? (
        <RoundAsRead draft={draft} readBack={preview.readBack} />
      ) : (
        <Notice tone="problem" title={text.cannotRead} />
      )}
      <div className="stack" ref={lists}>
        {guesses && <Checklist group={guesses} {...actions} />}
        {unused && <Checklist group={unused} {...actions} />}
      </div>
    </>
  );
}
