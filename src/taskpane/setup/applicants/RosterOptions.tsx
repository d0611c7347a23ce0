import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { STATISTICS } from "../../../engine/problem.ts";
import type { SortColumn } from "../../../intake/setup.ts";
import { useWords } from "../../hooks.ts";
import { Choice } from "../../parts/Choice.tsx";
import { withItem, type Draft } from "../draft.ts";
import { ColumnChoice, ColumnTicks, SortColumnChoice } from "../fields.tsx";
import { ContactChoices } from "./ContactChoices.tsx";

function LatestResponse({ draft }: { draft: Draft }): ReactElement {
  const { pane } = useWords();
  const { plan, headers, change } = draft;
  const { latest } = plan.setup;
  return (
    <>
      <ColumnChoice
        label={pane.latestColumn}
        headers={headers}
        value={latest?.person}
        onChange={(person) => change({ latest: person === undefined ? undefined : { ...latest, person } })}
      />
      {latest && (
        <ColumnChoice
          label={pane.latestTime}
          none={pane.lastRow}
          headers={headers}
          value={latest.time}
          onChange={(time) => change({ latest: { ...latest, time } })}
        />
      )}
    </>
  );
}

export function RosterOptions({ draft }: { draft: Draft }): ReactElement {
  const { pane, statistics } = useWords();
  const { plan, headers, change } = draft;
  const { setup } = plan;
  const setOrder = (index: number, column: SortColumn | undefined): void =>
    change({ order: withItem(setup.order, index, column) });
  return (
    <>
      <Checkbox
        label={pane.explanations}
        checked={setup.explanations}
        onChange={(_, { checked }) => change({ explanations: checked === true })}
      />
      {setup.layout !== "columns" && (
        <>
          <ColumnTicks
            label={pane.carry}
            headers={headers.filter((header) => header !== setup.id && header !== setup.category)}
            value={setup.carry}
            onChange={(carry) => change({ carry })}
          />
          <ColumnChoice
            label={pane.status}
            hint={pane.statusHint}
            headers={headers}
            value={setup.status}
            onChange={(status) => change({ status })}
          />
          <ContactChoices headers={headers} value={setup.contacts} onChange={(contacts) => change({ contacts })} />
          <LatestResponse draft={draft} />
        </>
      )}
      {setup.layout === "rows" &&
        setup.order.map((_, index) => (
          <SortColumnChoice
            key={index}
            label={pane.tieBreak(index + 1)}
            headers={headers}
            value={setup.order[index + 1]}
            onChange={(column) => setOrder(index + 1, column)}
          />
        ))}
      <Choice
        label={pane.statistic}
        value={setup.statistic ?? ""}
        options={[["", pane.noOverlap], ...STATISTICS.map((name) => [name, statistics[name]] as const)]}
        onChange={(statistic) => change({ statistic: statistic || undefined })}
      />
    </>
  );
}
