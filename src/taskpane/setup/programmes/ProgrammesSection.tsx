import type { ReactElement } from "react";
import type { PlacementSetup } from "../../../intake/setup.ts";
import { useWords } from "../../hooks.ts";
import { CriteriaTable } from "../../parts/CriteriaTable.tsx";
import { ChoiceColumns } from "./ChoiceColumns.tsx";
import type { Draft } from "../draft.ts";
import { SlotChoice, Tick } from "../fields.tsx";
import { FurtherParts } from "../FurtherParts.tsx";
import { ProgrammeColumns } from "./ProgrammeColumns.tsx";
import { RangePicker } from "../RangePicker.tsx";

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

export function ProgrammesSection({ draft }: { draft: Draft }): ReactElement {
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
            typing={plan.areas.programmes && {}}
            template={[[titles.programme, titles.places, ...sample.criteria.slice(1)]]}
          />
          {plan.areas.programmes && <FurtherParts draft={draft} role="programmes" />}
          <CriteriaTable criteria={draft.preview?.account.criteria ?? []} startOpen />
          {placement.programmes && (
            <ProgrammeColumns draft={draft} placement={placement} columns={placement.programmes} />
          )}
          <RangePicker draft={draft} role="choices" hint={pane.choicesHint} optional />
          <ChoiceColumns draft={draft} placement={placement} />
          <RangePicker draft={draft} role="rankings" hint={pane.rankingsHint} optional />
          {plan.areas.rankings && <RankingColumns draft={draft} placement={placement} />}
        </>
      )}
    </>
  );
}
