import type { ReactElement } from "react";
import { ask } from "../../excel/queries.ts";
import { session } from "../../excel/session.ts";
import type { Area } from "../../intake/address.ts";
import { LAYOUTS, type Layout } from "../../intake/setup.ts";
import { useWords } from "../hooks.ts";
import { Choice } from "../parts/Choice.tsx";
import { DataTable } from "../parts/DataTable.tsx";
import { withArea, type Draft } from "./draft.ts";
import { ColumnChoice, ColumnTicks, RangePicker, SortColumnChoice } from "./fields.tsx";

const MOST_NAMED = 2;

export function RosterSection({ draft }: { draft: Draft }): ReactElement {
  const { pane, layouts, headers: titles, sheets } = useWords();
  const { plan, preview, headers, change } = draft;
  const { setup } = plan;
  const reguess = async (area: Area | undefined, layout?: Layout): Promise<void> => {
    const guessed = await session.attempt(() => ask("reguess", { layout }, withArea(plan, "roster", area)));
    if (!guessed) return;
    draft.setArea("roster", area);
    change(guessed);
  };
  const topOf = ({ top, topValue }: NonNullable<typeof preview>["categories"][number]): string => {
    const names = [
      ...top.slice(0, MOST_NAMED),
      ...(top.length > MOST_NAMED ? [sheets.andMore(top.length - MOST_NAMED)] : []),
    ].join(", ");
    return setup.layout === "rows" && Number.isFinite(topValue) ? `${names} (${topValue})` : names;
  };
  return (
    <section className="stack">
      <h2>{pane.applicantsHeading}</h2>
      <RangePicker draft={draft} role="roster" onPick={(area) => void reguess(area)} />
      <Choice
        label={pane.layout}
        value={setup.layout}
        options={LAYOUTS.map((layout) => [layout, layouts[layout]])}
        onChange={(layout) => void reguess(plan.areas.roster, layout)}
      />
      {setup.layout !== "columns" && (
        <div className="pair">
          <ColumnChoice label={titles.id} headers={headers} value={setup.id} onChange={(id) => change({ id })} />
          {setup.layout === "rows" && (
            <ColumnChoice
              label={titles.category}
              headers={headers}
              value={setup.category}
              onChange={(category) => change({ category })}
            />
          )}
        </div>
      )}
      {setup.layout === "rows" && (
        <SortColumnChoice
          label={pane.rankOrScore}
          headers={headers}
          value={setup.order[0]}
          onChange={(first) => change({ order: first ? [first, ...setup.order.slice(1)] : [] })}
        />
      )}
      {setup.layout === "rank-columns" && (
        <ColumnTicks
          label={pane.rankColumns}
          headers={headers.filter((header) => header !== setup.id)}
          value={setup.rankColumns}
          onChange={(rankColumns) => change({ rankColumns })}
        />
      )}
      {!!preview?.categories.length && (
        <div className="stack tight">
          <p role="status">{pane.understood(preview.applicants, preview.categories.length, preview.withdrawn)}</p>
          <DataTable
            label={pane.applicantsHeading}
            headers={[titles.category, titles.applicants, pane.top]}
            items={preview.categories}
            cells={(category) => [
              category.weight ? pane.weighted(category.name, category.weight) : category.name,
              category.size,
              topOf(category),
            ]}
          />
        </div>
      )}
    </section>
  );
}
