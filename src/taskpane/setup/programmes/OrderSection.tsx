import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { PlacementSetup, Setup } from "../../../intake/setup.ts";
import { sameName } from "../../../intake/values/spellings.ts";
import { useWords } from "../../hooks.ts";
import { Answers, type Option } from "../../parts/Answers.tsx";
import { Notice } from "../../parts/Notice.tsx";
import { withItem, type Draft } from "../draft.ts";
import { ColumnChoice, DirectionChoice } from "../fields.tsx";
import { isOrderOpen } from "../steps.ts";

type Score = PlacementSetup["scores"][number];

interface Props {
  draft: Draft;
  placement: PlacementSetup;
}

const QUESTION = "whoChoosesFirst";

function OrderQuestion({ draft, placement }: Props): ReactElement | null {
  const { guide } = useWords();
  const { setup } = draft.plan;
  const { layout, order, tieBreaker } = setup;
  const given = draft.log.givenTo(QUESTION);
  if (!given && !isOrderOpen(setup)) return null;
  // A rank is no score: it means something only inside its category.
  const scores = layout === "rows" ? order.slice(0, 1).filter(({ best }) => best === "highest") : [];
  const option = (id: string, label: string, change: Partial<PlacementSetup>): Option => ({
    id,
    label,
    choose: () => draft.answer(QUESTION, id, { placement: { ...placement, ...change } }),
  });
  const options = [
    ...scores.map(({ header }) => option("score", guide.highestFirst(header), { scores: [{ header, weight: "1" }] })),
    option("noScore", guide.useNoScore(tieBreaker?.header), { withoutScores: true }),
  ];
  return (
    <Notice tone={given ? "success" : "question"} title={guide.whoChoosesFirst}>
      <p>{guide.orderHint(tieBreaker?.header)}</p>
      <Answers options={options} given={given} />
    </Notice>
  );
}

/** A column that also ranks the roster starts with the direction that it has there. */
function newScore(header: string, weight: string, { order }: Setup): Score {
  const isLowGood = order.some((column) => sameName(column.header, header) && column.best === "lowest");
  return isLowGood ? { header, weight, best: "lowest" } : { header, weight };
}

/** With no `score`, the field that adds one. */
function ScoreFields({ draft, placement, index }: Props & { index: number }): ReactElement {
  const { pane } = useWords();
  const { scores } = placement;
  const score = scores.at(index);
  const set = (changed: Score | undefined): void =>
    draft.change({ placement: { ...placement, scores: withItem(scores, index, changed), withoutScores: undefined } });
  const taken = scores.filter((other) => other !== score).map(({ header }) => header);
  const range = draft.preview?.scoreRanges.find(({ header }) => header === score?.header);
  return (
    <div className="stack tight">
      <div className={score && "pair"}>
        <ColumnChoice
          label={pane.score(index + 1)}
          headers={draft.headers.filter((header) => !taken.includes(header))}
          value={score?.header}
          onChange={(header) =>
            set(header === undefined ? undefined : newScore(header, score?.weight ?? "1", draft.plan.setup))
          }
        />
        {score && (
          <Field label={pane.scoreWeight(score.header)}>
            <Input value={score.weight} onChange={(_, { value }) => set({ ...score, weight: value })} />
          </Field>
        )}
      </div>
      {score && (
        <DirectionChoice
          label={pane.scoreDirection(score.header)}
          value={score.best ?? "highest"}
          onChange={(best) => set({ ...score, best })}
        />
      )}
      {range && <p className="quiet">{pane.scoreRange(range.header, range.lowest, range.highest)}</p>}
    </div>
  );
}

export function OrderSection({ draft }: { draft: Draft }): ReactElement | null {
  const { pane } = useWords();
  const { setup } = draft.plan;
  const { placement } = setup;
  if (!placement) return null;
  return (
    <>
      <OrderQuestion draft={draft} placement={placement} />
      <p>{pane.scoresHint}</p>
      {Array.from({ length: placement.scores.length + 1 }, (_, index) => (
        <ScoreFields key={index} draft={draft} placement={placement} index={index} />
      ))}
    </>
  );
}
