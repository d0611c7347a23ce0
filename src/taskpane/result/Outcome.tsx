import type { ReactElement } from "react";
import type { Tally } from "../../round/saved/schema/tally-schema.ts";
import type { Run } from "../../round/saved/stage.ts";
import { moneyChart } from "../figures/money.ts";
import { outcomeFigures, vacancyRows } from "../figures/outcome.ts";
import { useWords } from "../hooks.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Bars, Figures } from "../parts/Figures.tsx";
import { Money } from "./Money.tsx";

function Vacancies({ tally }: { tally: Tally }): ReactElement | null {
  const words = useWords();
  const { guide, headers } = words;
  const rows = vacancyRows(tally, words);
  if (rows.length === 0) return null;
  return (
    <DataTable
      label={guide.placed.vacant}
      headers={[headers.programme, guide.placed.vacant]}
      items={rows}
      cells={({ label, count }) => [label, count]}
    />
  );
}

/** Who got what, in figures and charts. */
export function Outcome({ last, nextName }: { last: Run; nextName?: string }): ReactElement | null {
  const words = useWords();
  const shown = outcomeFigures(last, words);
  if (!shown) return null;
  const { money } = last.tally;
  return (
    <>
      <Figures counts={shown.figures} />
      {shown.chart && <Bars {...shown.chart} />}
      <Vacancies tally={last.tally} />
      {money && <Money money={money} nextName={nextName} />}
      {money && <Bars {...moneyChart(money, words)} />}
    </>
  );
}
