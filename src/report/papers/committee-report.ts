// The committee report: one page, with the outcome first and the means to check it last.

import { paperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { headsIn } from "../column-keys.ts";
import { tabulate, type Chart, type Sheet } from "../sheet.ts";
import { holdingsOf } from "./holdings.ts";
import { exceptionsSection } from "./report-exceptions.ts";
import { categoriesSection, choicesSection, groupsSection, resultSection, vacanciesSection } from "./report-figures.ts";
import type { Line, ReportSource, Section } from "./report-lines.ts";
import { checkingSection, settingsSection } from "./report-settings.ts";

/** To the whole percent that is shown, which a CSV file would not do. */
function shareOf({ number, outOf }: Line): number | undefined {
  return number !== undefined && outOf ? Math.round((100 * number) / outOf) / 100 : undefined;
}

/** "2027-04-01T09:00:00Z" as "2027-04-01 09:00". */
function toTheMinute(time: string): string {
  return time.replace("T", " ").replace(/:\d\dZ$/, "");
}

function chartOf({ heading, lines }: Section, title: string, rows: Line[]): Chart {
  const from = rows.indexOf(heading) + 1;
  return { title, stacked: false, columns: 2, rows: [from, from + lines.length] };
}

export function reportSheet(source: ReportSource, words: Words): Sheet {
  const heads = headsIn(words);
  const text = paperWords(words).report;
  const { placement } = source.round;
  const counted = { ...source, ...holdingsOf(source, words) };
  const { awaitsDraw } = counted;
  const categories = categoriesSection(counted, words);
  const spread = placement ? choicesSection(counted, words) : groupsSection(counted, words);
  const checking = checkingSection(source, words);
  const sections = [
    resultSection(counted, words),
    ...(awaitsDraw ? [categories] : [spread, categories, vacanciesSection(counted, words)]),
    exceptionsSection(counted, words),
    settingsSection(source, words),
    checking,
  ];
  const rows = sections.flatMap(({ heading, lines }) => [heading, ...lines]);
  const spreadTitle = placement ? words.sheets.choicesChart : words.sheets.summaryChart;
  return {
    kind: "report",
    title: words.titles.report,
    status: text.status(toTheMinute(source.time)),
    isOnePage: true,
    headingRows: sections.map(({ heading }) => rows.indexOf(heading)),
    factRows: checking.lines.map(({ item }) => item),
    chart: awaitsDraw ? chartOf(categories, text.categoriesChart, rows) : chartOf(spread, spreadTitle, rows),
    ...tabulate<Line>(rows, [
      { ...heads.item, value: ({ item }) => item, width: 30, wrap: true },
      { ...heads.number, value: ({ number }) => number, align: "center" },
      { ...heads.outOf, value: ({ outOf }) => outOf, align: "center" },
      { ...heads.share, value: shareOf, width: 9, format: "0%", align: "center" },
      { ...heads.detail, value: ({ detail }) => detail, width: 72, wrap: true, isWording: true },
    ]),
  };
}
