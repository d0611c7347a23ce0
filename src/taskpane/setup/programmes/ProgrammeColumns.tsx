import type { ReactElement } from "react";
import {
  CRITERION_USES,
  isList,
  namesAColumn,
  type CriterionColumn,
  type CriterionUse,
  type PlacementSetup,
  type ProgrammeColumns as Columns,
} from "../../../intake/setup.ts";
import { includesName } from "../../../intake/values/spellings.ts";
import { useWords } from "../../hooks.ts";
import { Choice } from "../../parts/Choice.tsx";
import type { Draft } from "../draft.ts";
import { ColumnChoice, ColumnTicks, SlotChoice, Tick } from "../fields.tsx";

function CriterionChoice({
  draft,
  header,
  criterion,
}: {
  draft: Draft;
  header: string;
  criterion?: CriterionColumn;
}): ReactElement {
  const { pane, uses, terms } = useWords();
  const choose = (use: CriterionUse | ""): void =>
    draft.decide(use === "" ? { kind: "ignore", name: header } : { kind: "criterion", header, use });
  const columnUse = criterion && namesAColumn(criterion.use) ? criterion.use : undefined;
  const categories = (use: CriterionUse): { label: string; chosen: boolean; choose: () => void } => ({
    label: terms.category,
    chosen: criterion?.of?.length === 0,
    choose: () => draft.decide({ kind: "criterion", header, use, of: [] }),
  });
  return (
    <div className={columnUse && "pair"}>
      <Choice
        label={header}
        value={criterion?.use ?? ""}
        options={[["", pane.notUsed], ...CRITERION_USES.map((use) => [use, uses[use]] as const)]}
        onChange={choose}
      />
      {columnUse && (
        <ColumnChoice
          label={pane.criterionOf(header)}
          headers={draft.headers}
          value={criterion?.of?.join(" / ") || undefined}
          otherwise={isList(columnUse) && draft.plan.setup.category === undefined ? [categories(columnUse)] : []}
          onChange={(column) =>
            draft.decide({ kind: "criterion", header, use: columnUse, of: column === undefined ? undefined : [column] })
          }
        />
      )}
    </div>
  );
}

/** Only minimums can stand in for each other. One that no criterion names has its bounds from requirements. */
function mayHaveMinimum(rosterColumn: string, criteria: CriterionColumn[]): boolean {
  const naming = criteria.filter(({ of }) => includesName(of, rosterColumn));
  return naming.length === 0 || naming.some(({ use }) => use === "minimum");
}

interface Props {
  draft: Draft;
  placement: PlacementSetup;
  columns: Columns;
}

export function ProgrammeColumns({ draft, placement, columns }: Props): ReactElement {
  const { pane } = useWords();
  const { name, places, criteria, twoHeaderRows } = columns;
  const headers = draft.headersOf("programmes");
  const others = [...new Set([...headers, ...criteria.map(({ header }) => header)])].filter(
    (header) => header !== name && header !== places,
  );
  const rosterColumns = draft.preview?.account.tables.find(({ role }) => role === "roster")?.columns ?? [];
  const measures = rosterColumns
    .filter((column) => column.uses.includes("criterion") && mayHaveMinimum(column.name, criteria))
    .map((column) => column.name);
  const change = (update: Partial<PlacementSetup>): void => draft.change({ placement: { ...placement, ...update } });
  return (
    <>
      <Tick
        label={pane.twoHeaderRows}
        value={twoHeaderRows}
        onChange={(on) => change({ programmes: { ...columns, twoHeaderRows: on } })}
      />
      <div className="pair">
        <SlotChoice draft={draft} slot="programme" headers={headers} value={name} />
        <SlotChoice draft={draft} slot="places" headers={headers} value={places} />
      </div>
      {others.length > 0 && (
        <div className="stack tight" role="group" aria-label={pane.otherColumns}>
          {others.map((header) => (
            <CriterionChoice
              key={header}
              draft={draft}
              header={header}
              criterion={criteria.find((one) => includesName([one.header], header))}
            />
          ))}
        </div>
      )}
      {measures.length > 1 && (
        <ColumnTicks
          label={pane.either}
          headers={measures}
          value={placement.either ?? []}
          onChange={(either) => change({ either })}
        />
      )}
    </>
  );
}
