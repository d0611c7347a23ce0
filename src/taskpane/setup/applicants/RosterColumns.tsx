import type { ReactElement } from "react";
import { CATEGORY_SOURCES } from "../../../intake/setup.ts";
import { includesName } from "../../../intake/values/spellings.ts";
import { useWords } from "../../hooks.ts";
import type { Draft } from "../draft.ts";
import { ColumnChoice, ColumnTicks, SlotChoice, SortColumnChoice } from "../fields.tsx";

function ListColumns({ draft }: { draft: Draft }): ReactElement {
  const { pane } = useWords();
  const { plan, headers, preview, change } = draft;
  const columns = preview?.account.tables.find(({ role }) => role === "roster")?.columns ?? [];
  const ranks = plan.setup.listRanks ?? columns.find(({ uses }) => uses.includes("order"))?.name;
  const { ignored } = plan.setup;
  const offered = columns
    .filter(({ name, uses }) => uses.includes("list") || includesName(ignored, name))
    .map(({ name }) => name);
  const tick = (lists: string[]): void => {
    const others = (ignored ?? []).filter((name) => !includesName(offered, name));
    change({ ignored: [...others, ...offered.filter((name) => !lists.includes(name))] });
  };
  return (
    <>
      <ColumnTicks
        label={pane.lists}
        headers={offered}
        value={offered.filter((name) => !includesName(ignored, name))}
        onChange={tick}
      />
      <ColumnChoice
        label={pane.listRanks}
        headers={headers}
        value={ranks}
        onChange={(listRanks) => change({ listRanks })}
      />
    </>
  );
}

function CategoryChoice({ draft }: { draft: Draft }): ReactElement {
  const { slots, categorySources, answers, terms } = useWords();
  const { plan, headers, decide } = draft;
  const { category, categoryFrom, soleCategory } = plan.setup;
  const otherwise = [
    ...CATEGORY_SOURCES.map((source) => ({
      label: categorySources[source],
      chosen: categoryFrom === source,
      choose: () => decide({ kind: "categoryFrom", source }),
    })),
    {
      label: answers.soleCategory,
      chosen: soleCategory !== undefined,
      choose: () => decide({ kind: "soleCategory", name: terms.everyone }),
    },
  ];
  const choose = (header: string | undefined): void => {
    if (header !== undefined) decide({ kind: "column", slot: "category", header });
  };
  return (
    <ColumnChoice label={slots.category} headers={headers} otherwise={otherwise} value={category} onChange={choose} />
  );
}

/** The columns that the roster's layout needs. */
export function RosterColumns({ draft }: { draft: Draft }): ReactElement {
  const { pane, answers } = useWords();
  const { plan, headers, change, decide } = draft;
  const { setup } = plan;
  if (setup.layout === "columns") return <ListColumns draft={draft} />;
  const id = <SlotChoice draft={draft} slot="id" headers={headers} value={setup.id} />;
  if (setup.layout === "rank-columns") {
    return (
      <>
        {id}
        <ColumnTicks
          label={pane.rankColumns}
          headers={headers.filter((header) => header !== setup.id)}
          value={setup.rankColumns}
          onChange={(rankColumns) => change({ rankColumns })}
        />
      </>
    );
  }
  return (
    <>
      <div className="pair">
        {id}
        <CategoryChoice draft={draft} />
      </div>
      <SortColumnChoice
        label={pane.rankOrScore}
        headers={headers}
        otherwise={[
          { label: answers.noRanks, chosen: setup.unranked === true, choose: () => decide({ kind: "noRanks" }) },
        ]}
        value={setup.order[0]}
        onChange={(first) => (first ? decide({ kind: "order", ...first }) : change({ order: [], unranked: undefined }))}
      />
    </>
  );
}
