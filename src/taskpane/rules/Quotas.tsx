import { useCallback, type ReactElement } from "react";
import { BOUNDS, namesBounds } from "../../intake/setup.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import { useAnswer, useRevision, useSession, useSessionState, useWords } from "../hooks.ts";
import { withAreaReplaced } from "../replanning.ts";
import { RangePicker } from "../setup/RangePicker.tsx";
import type { Draft } from "../setup/draft.ts";
import { ColumnChoice } from "../setup/fields.tsx";

/** The table stays in use only for the sake of its weights. */
export function dropQuotas({ plan, preview, edit, change }: Draft): void {
  if (!namesBounds(plan.setup)) return;
  const hasWeights = preview?.categories.some(({ weight = "1" }) => weight !== "1");
  if (!hasWeights) edit((before) => withAreaReplaced(before, "weights", undefined));
  change({ bounds: undefined });
}

function BoundColumnChoices({ draft: { plan, used, change } }: { draft: Draft }): ReactElement {
  const session = useSession();
  const words = useWords();
  const idle = !useSessionState().busy;
  const look = useCallback(
    (signal: AbortSignal) => session.ask("numberCells", { role: "weights" }, used, signal),
    [session, used],
  );
  const { value } = useAnswer(idle ? look : undefined, useRevision());
  const { bounds } = plan.setup;
  return (
    <>
      {BOUNDS.map((bound) => (
        <ColumnChoice
          key={bound}
          label={ruleScreenWords(words).boundColumns[bound]}
          headers={value?.headers ?? []}
          value={bounds?.[bound]}
          onChange={(header) => change({ bounds: { ...bounds, [bound]: header } })}
        />
      ))}
    </>
  );
}

/** The table of weights, with a minimum, a maximum and a size beside each. */
export function Quotas({ draft }: { draft: Draft }): ReactElement {
  const words = useWords();
  const text = ruleScreenWords(words);
  const { terms, headers } = words;
  const { plan, preview, change } = draft;
  const template = [
    [headers.category, terms.weight, ...BOUNDS.map((bound) => terms[bound])],
    ...(preview?.categories ?? []).map(({ name }) => [name, 1, ...BOUNDS.map(() => "")]),
  ];
  const nameOurColumns = (): void =>
    change({ bounds: Object.fromEntries(BOUNDS.map((bound) => [bound, terms[bound]])) });
  const onWritten = (isNew: boolean): void => {
    if (isNew) nameOurColumns();
  };
  return (
    <>
      <RangePicker
        draft={draft}
        role="weights"
        label={text.quotaCells}
        hint={text.quotasHint}
        template={template}
        onCreate={nameOurColumns}
        typing={{ withBounds: true, onWritten }}
        optional={!namesBounds(plan.setup)}
      />
      {plan.areas.weights && <BoundColumnChoices draft={draft} />}
    </>
  );
}
