import { Checkbox, Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { choiceColumnsIn, inChoiceOrder } from "../../intake/recognise/propose.ts";
import type { Setup } from "../../intake/setup.ts";
import { useWords } from "../hooks.ts";
import { withItem, type Draft } from "./draft.ts";
import { ColumnChoice, ColumnTicks, RangePicker } from "./fields.tsx";

type Placement = NonNullable<Setup["placement"]>;

function Scores({ draft, placement }: { draft: Draft; placement: Placement }): ReactElement {
  const { pane } = useWords();
  const { scores } = placement;
  const set = (index: number, score: Placement["scores"][number] | undefined): void =>
    draft.change({ placement: { ...placement, scores: withItem(scores, index, score) } });
  return (
    <>
      <p>{pane.scoresHint}</p>
      {[...scores, undefined].map((score, index) => {
        const range = draft.preview?.scoreRanges.find(({ header }) => header === score?.header);
        return (
          <div key={index} className="stack tight">
            <div className={score && "pair"}>
              <ColumnChoice
                label={pane.score(index + 1)}
                headers={draft.headers.filter((header) =>
                  scores.every((other) => other === score || other.header !== header),
                )}
                value={score?.header}
                onChange={(header) =>
                  set(index, header === undefined ? undefined : { header, weight: score?.weight ?? "1" })
                }
              />
              {score && (
                <Field label={pane.scoreWeight(score.header)}>
                  <Input value={score.weight} onChange={(_, { value }) => set(index, { ...score, weight: value })} />
                </Field>
              )}
            </div>
            {range && <p className="quiet">{pane.scoreRange(range.header, range.lowest, range.highest)}</p>}
          </div>
        );
      })}
    </>
  );
}

export function PlacementOptions({ draft }: { draft: Draft }): ReactElement {
  const { pane, headers: titles, sample } = useWords();
  const { plan, headers, change } = draft;
  const { placement } = plan.setup;
  const toggle = (on: boolean): void =>
    change({ placement: on ? { scores: [], choiceColumns: choiceColumnsIn(headers) } : undefined });
  return (
    <>
      <Checkbox
        label={pane.placeThem}
        checked={placement !== undefined}
        onChange={(_, { checked }) => toggle(checked === true)}
      />
      {placement && (
        <>
          <RangePicker
            draft={draft}
            role="programmes"
            hint={pane.programmesHint}
            template={[[titles.programme, titles.places, ...sample.criteria.slice(1)]]}
          />
          {!plan.areas.choices && (
            <ColumnTicks
              label={pane.choiceColumns}
              headers={headers.filter((header) => header !== plan.setup.id && header !== plan.setup.category)}
              value={placement.choiceColumns}
              onChange={(ticked) => change({ placement: { ...placement, choiceColumns: inChoiceOrder(ticked) } })}
            />
          )}
          <RangePicker draft={draft} role="choices" hint={pane.choicesHint} optional />
          <Scores draft={draft} placement={placement} />
          <RangePicker draft={draft} role="rankings" hint={pane.rankingsHint} optional />
        </>
      )}
    </>
  );
}
