import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { PlacementSetup } from "../../intake/setup.ts";
import { useWords } from "../hooks.ts";
import { ChoiceColumns } from "./ChoiceColumns.tsx";
import { withItem, type Draft } from "./draft.ts";
import { ColumnChoice, RangePicker, SlotChoice, Tick } from "./fields.tsx";
import { ProgrammeColumns } from "./ProgrammeColumns.tsx";

function RankingColumns({ draft, placement: { rankings } }: { draft: Draft; placement: PlacementSetup }): ReactElement {
  const headers = draft.headersOf("rankings");
  return (
    <>
      <SlotChoice draft={draft} slot="rankingProgramme" headers={headers} value={rankings?.programme} />
      <SlotChoice draft={draft} slot="rankingRank" headers={headers} value={rankings?.rank} />
      <SlotChoice draft={draft} slot="rankingId" headers={headers} value={rankings?.id} />
    </>
  );
}

function Scores({ draft, placement }: { draft: Draft; placement: PlacementSetup }): ReactElement {
  const { pane } = useWords();
  const { scores } = placement;
  const set = (index: number, score: PlacementSetup["scores"][number] | undefined): void =>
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
  const { plan } = draft;
  const { placement } = plan.setup;
  const toggle = (on: boolean): void => {
    if (on) draft.setArea("programmes", plan.areas.programmes);
    else draft.decide({ kind: "groupsOnly" });
  };
  return (
    <>
      <Tick label={pane.placeThem} value={placement !== undefined} onChange={toggle} />
      {placement && (
        <>
          <RangePicker
            draft={draft}
            role="programmes"
            hint={pane.programmesHint}
            template={[[titles.programme, titles.places, ...sample.criteria.slice(1)]]}
          />
          {placement.programmes && (
            <ProgrammeColumns draft={draft} placement={placement} columns={placement.programmes} />
          )}
          <RangePicker draft={draft} role="choices" hint={pane.choicesHint} optional />
          <ChoiceColumns draft={draft} placement={placement} />
          <Scores draft={draft} placement={placement} />
          <RangePicker draft={draft} role="rankings" hint={pane.rankingsHint} optional />
          {plan.areas.rankings && <RankingColumns draft={draft} placement={placement} />}
        </>
      )}
    </>
  );
}
