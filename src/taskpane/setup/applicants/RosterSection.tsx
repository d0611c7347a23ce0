import type { ReactElement } from "react";
import type { Given } from "../../../intake/recognise/roster-setup.ts";
import { LAYOUTS } from "../../../intake/setup.ts";
import { useWords } from "../../hooks.ts";
import { Choice } from "../../parts/Choice.tsx";
import { DataTable } from "../../parts/DataTable.tsx";
import { Fold } from "../../parts/Fold.tsx";
import type { Draft } from "../draft.ts";
import { Tick } from "../fields.tsx";
import { FurtherParts } from "../FurtherParts.tsx";
import { LeavingOut } from "./LeavingOut.tsx";
import { RangePicker } from "../RangePicker.tsx";
import { RosterColumns } from "./RosterColumns.tsx";
import { RosterOptions } from "./RosterOptions.tsx";

const MOST_NAMED = 2;

function HeaderRows({ draft }: { draft: Draft }): ReactElement {
  const { pane } = useWords();
  const { layout, noHeader, twoHeaderRows } = draft.plan.setup;
  const reshape = (shape: Given): void => draft.reshape({ layout, noHeader: false, ...shape });
  return (
    <>
      {layout !== "columns" && (
        <Tick label={pane.twoHeaderRows} value={twoHeaderRows} onChange={(on) => reshape({ twoHeaderRows: on })} />
      )}
      {(layout !== "columns" || noHeader) && (
        <Tick label={pane.noHeader} value={noHeader} onChange={(on) => reshape({ noHeader: on })} />
      )}
    </>
  );
}

export function RosterSection({ draft }: { draft: Draft }): ReactElement {
  const { pane, guide, layouts, headers: titles, sheets } = useWords();
  const { plan, preview } = draft;
  const { setup } = plan;
  const topOf = ({ top, topValue }: NonNullable<typeof preview>["categories"][number]): string => {
    const names = [
      ...top.slice(0, MOST_NAMED),
      ...(top.length > MOST_NAMED ? [sheets.andMore(top.length - MOST_NAMED)] : []),
    ].join(", ");
    return setup.layout === "rows" && Number.isFinite(topValue) ? `${names} (${topValue})` : names;
  };
  if (!plan.areas.roster) return <RangePicker draft={draft} role="roster" hint={guide.rosterHint} />;
  return (
    <>
      <RangePicker draft={draft} role="roster" />
      <FurtherParts draft={draft} role="roster" />
      <Choice
        label={pane.layout}
        value={setup.layout}
        options={LAYOUTS.map((layout) => [layout, layouts[layout]])}
        onChange={(layout) => draft.reshape({ layout })}
      />
      <HeaderRows draft={draft} />
      <RosterColumns draft={draft} />
      {!!preview?.categories.length && (
        <DataTable
          label={guide.steps.applicants}
          headers={[titles.category, titles.applicants, pane.top]}
          items={preview.categories}
          cells={(category) => [
            category.weight ? pane.weighted(category.name, category.weight) : category.name,
            category.size,
            topOf(category),
          ]}
        />
      )}
      <LeavingOut draft={draft} />
      <Fold title={pane.moreOptions}>
        <RosterOptions draft={draft} />
      </Fold>
    </>
  );
}
