import type { ReactElement } from "react";
import { usesSpeeds } from "../../engine/problem.ts";
import { useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import type { Draft } from "./draft.ts";
import { ColumnChoice, SortColumnChoice } from "./fields.tsx";
import { RangePicker } from "./RangePicker.tsx";

/** Few rounds need these, so they are folded away unless one is in use. */
export function GroupOptions({ draft, hasQuotas }: { draft: Draft; hasQuotas: boolean }): ReactElement {
  const { pane, guide, headers: titles } = useWords();
  const { plan, preview, headers, change } = draft;
  const { setup } = plan;
  const weights = [[titles.category, titles.weight], ...(preview?.categories ?? []).map(({ name }) => [name, 1])];
  const withoutSpeeds = usesSpeeds(setup.protocol) ? "proportional" : setup.protocol;
  const setSpeed = (speed: string | undefined): void =>
    change({ speed, protocol: speed === undefined ? withoutSpeeds : "speeds" });
  // With quotas, the weights stand in their table.
  const hasWeights = !hasQuotas && (plan.areas.weights !== undefined || plan.lost.includes("weights"));
  const inUse = [hasWeights, setup.speed, setup.tieBreaker].some(Boolean);
  return (
    <>
      {setup.statistic === "weighted" && <RangePicker draft={draft} role="statisticWeights" template={weights} />}
      <Fold title={guide.groupOptions} startOpen={inUse}>
        {!hasQuotas && (
          <RangePicker draft={draft} role="weights" hint={pane.weightsHint} template={weights} typing={{}} optional />
        )}
        {setup.layout !== "columns" && (
          <>
            <ColumnChoice
              label={pane.speed}
              hint={pane.speedHint}
              headers={headers}
              value={setup.speed}
              onChange={setSpeed}
            />
            <SortColumnChoice
              label={pane.tieBreaker}
              hint={pane.tieBreakerHint}
              headers={headers}
              value={setup.tieBreaker}
              onChange={(tieBreaker) => change({ tieBreaker })}
              lowestFirst
            />
          </>
        )}
      </Fold>
    </>
  );
}
