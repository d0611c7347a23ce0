import type { ReactElement } from "react";
import type { Words } from "../../messages/index.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import { yetToMiss } from "../../messages/shapes.ts";
import type { Tally } from "../../round/saved/schema/tally-schema.ts";
import { useWords } from "../hooks.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Bars, Figures, type Count } from "../parts/Figures.tsx";
import { Money, MoneyByCategory } from "./Money.tsx";

interface Labels {
  nth: (number: number) => string;
  later: string;
  without: string;
}

/** Everyone is in one bar: the first few, then all the rest who got something, then those who did not. */
function barsOf({ applicants, firstFew = [] }: Tally, served: number, labels: Labels): Count[] {
  const later = served - firstFew.reduce((sum, count) => sum + count, 0);
  return [
    ...firstFew.map((count, index) => ({ label: labels.nth(index + 1), count })),
    ...(later > 0 ? [{ label: labels.later, count: later }] : []),
    ...(served < applicants ? [{ label: labels.without, count: applicants - served, isLack: true }] : []),
  ];
}

function figuresOf({ applicants, vacant }: Tally, served: number, text: Words["guide"]["placed" | "seated"]): Count[] {
  return [
    { label: text.served, count: served },
    { label: text.without, count: applicants - served },
    ...(vacant === undefined ? [] : [{ label: text.vacant, count: vacant }]),
  ];
}

function Vacancies({ tally: { vacancies = [], vacant = 0 } }: { tally: Tally }): ReactElement | null {
  const { guide, headers } = useWords();
  if (vacancies.length === 0) return null;
  const elsewhere = vacant - vacancies.reduce((sum, listed) => sum + listed.vacant, 0);
  const rows = [...vacancies, ...(elsewhere > 0 ? [{ programme: guide.otherProgrammes, vacant: elsewhere }] : [])];
  return (
    <DataTable
      label={guide.placed.vacant}
      headers={[headers.programme, guide.placed.vacant]}
      items={rows}
      cells={(row) => [row.programme, row.vacant]}
    />
  );
}

function Places({ tally }: { tally: Tally }): ReactElement {
  const { guide } = useWords();
  const text = tally.placed === undefined ? guide.seated : guide.placed;
  const served = tally.placed ?? tally.applicants - tally.missed - yetToMiss(tally);
  return (
    <>
      <Figures counts={figuresOf(tally, served, text)} />
      {tally.firstFew && <Bars title={text.chart} counts={barsOf(tally, served, text)} />}
      <Vacancies tally={tally} />
    </>
  );
}

/** Who got what, in figures and a chart. With no placement, or none yet, it tells of seats in groups, or of awards. */
export function Outcome({ tally, nextName }: { tally: Tally; nextName?: string }): ReactElement {
  const text = ruleScreenWords(useWords()).money;
  const { money, applicants, placed } = tally;
  if (!money) return <Places tally={tally} />;
  const awards = [
    { label: text.awards, count: money.awards },
    { label: text.unfunded, count: applicants - money.awards },
  ];
  return (
    <>
      {placed === undefined ? <Figures counts={awards} /> : <Places tally={tally} />}
      <Money money={money} nextName={nextName} />
      <MoneyByCategory money={money} />
    </>
  );
}
