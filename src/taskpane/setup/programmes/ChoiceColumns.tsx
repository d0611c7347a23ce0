import type { ReactElement } from "react";
import { inChoiceOrder } from "../../../intake/recognise/choices.ts";
import { CHOICE_SHAPES, type PlacementSetup } from "../../../intake/setup.ts";
import { useWords } from "../../hooks.ts";
import { Choice } from "../../parts/Choice.tsx";
import type { Draft } from "../draft.ts";
import { ColumnChoice, ColumnTicks, DirectionChoice, SlotChoice, Tick } from "../fields.tsx";

export function ChoiceColumns({ draft, placement }: { draft: Draft; placement: PlacementSetup }): ReactElement {
  const { pane, choiceShapes, slots } = useWords();
  const { plan, decide } = draft;
  const { choiceShape: shape = "columns", choiceColumns, choiceOrder, choiceTable } = placement;
  const all = draft.headersOf(plan.areas.choices ? "choices" : "roster");
  const taken = plan.areas.choices ? [choiceTable?.id] : [plan.setup.id, plan.setup.category];
  const headers = all.filter((header) => !taken.includes(header));
  const change = (update: Partial<PlacementSetup>): void => draft.change({ placement: { ...placement, ...update } });
  const choose = (chosen: string[]): void => decide({ kind: "choices", shape, headers: chosen });
  // Where headers have no numbers, the order of ticking is the order of choices.
  const tick = (ticked: string[]): void => {
    const kept = choiceColumns.filter((header) => ticked.includes(header));
    choose(inChoiceOrder([...kept, ...ticked.filter((header) => !kept.includes(header))]));
  };
  return (
    <>
      {plan.areas.choices && (
        <>
          <Tick
            label={pane.twoHeaderRows}
            value={choiceTable?.twoHeaderRows}
            onChange={(twoHeaderRows) => change({ choiceTable: { ...choiceTable, twoHeaderRows } })}
          />
          <SlotChoice draft={draft} slot="choiceId" headers={all} value={choiceTable?.id} />
        </>
      )}
      <Choice
        label={pane.choiceShape}
        value={shape}
        options={CHOICE_SHAPES.map((one) => [one, choiceShapes[one]])}
        onChange={(other) => decide({ kind: "choices", shape: other, headers: [] })}
      />
      {shape === "rows" ? (
        <div className="pair">
          <ColumnChoice
            label={pane.choiceColumn}
            headers={headers}
            value={choiceColumns[0]}
            onChange={(header) => choose(header === undefined ? [] : [header])}
          />
          <ColumnChoice
            label={slots.choiceOrder}
            headers={headers}
            value={choiceOrder}
            onChange={(header) => change({ choiceOrder: header })}
          />
        </div>
      ) : (
        <ColumnTicks label={pane.choiceColumns} headers={headers} value={choiceColumns} onChange={tick} />
      )}
      {shape === "programme-columns" && (
        <DirectionChoice
          label={pane.choiceBest}
          value={placement.choiceBest ?? "lowest"}
          onChange={(best) => decide({ kind: "choiceBest", best })}
        />
      )}
      {shape === "columns" && choiceColumns.length > 1 && <p className="quiet">{pane.choiceSequence(choiceColumns)}</p>}
    </>
  );
}
