import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { meaningsFor } from "../../intake/meanings/decide-meanings.ts";
import { listedMeanings } from "../../intake/meanings/listed.ts";
import { withoutMeanings } from "../../intake/meanings/meanings.ts";
import { meaningsFormWords } from "../../messages/meanings-form.ts";
import type { ListedMeaning } from "../../messages/shapes.ts";
import { useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import type { Draft } from "../setup/draft.ts";

function keyOf({ columns, text, means }: ListedMeaning): string {
  return JSON.stringify([columns, text, means]);
}

/** The meanings that she has given. One that she removes keeps its line, so that the next does not slide under the pointer. */
export function MeaningsFold({ draft }: { draft: Draft }): ReactElement | null {
  const words = useWords();
  const text = meaningsFormWords(words);
  const { readAs } = draft.plan.setup;
  const current = listedMeanings(readAs);
  const [earlier, setEarlier] = useState<ListedMeaning[]>([]);
  const shown = [...new Map([...earlier, ...current].map((one) => [keyOf(one), one])).values()];
  if (shown.length === 0) return null;

  const inForce = new Set(current.map(keyOf));
  const toggle = (listed: ListedMeaning): void => {
    const meanings = meaningsFor(listed.columns, listed.text, listed.means);
    setEarlier(shown);
    if (inForce.has(keyOf(listed))) draft.change({ readAs: withoutMeanings(readAs, meanings) });
    else draft.decide({ kind: "means", meanings });
  };
  return (
    <Fold title={text.title(current.length)}>
      {shown.map((listed) => {
        const sentence = words.meanings.sentence(listed);
        const stands = inForce.has(keyOf(listed));
        const action = stands ? text.remove : words.pane.undo;
        return (
          <p key={keyOf(listed)}>
            {stands ? sentence : <s>{sentence}</s>}{" "}
            <Link as="button" inline aria-label={`${action}: ${sentence}`} onClick={() => toggle(listed)}>
              {action}
            </Link>
          </p>
        );
      })}
    </Fold>
  );
}
