// The committee report: one page, with the outcome first and the means to check it last.

import { paperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { headsIn } from "../column-keys.ts";
import { givesAwards } from "../rules/in-force.ts";
import { moneyField } from "../rules/rule-fields.ts";
import { spendingOf } from "../rules/spending.ts";
import { tabulate, type Chart, type Sheet } from "../sheet.ts";
import { type Holdings, holdingsOf } from "./holdings.ts";
import { exceptionsSection } from "./report-exceptions.ts";
import { categoriesSection, choicesSection, groupsSection, resultSection, vacanciesSection } from "./report-figures.ts";
import type { Line, ReportSource, Section } from "./report-lines.ts";
import { awardsSection, effectsSection, moneySection } from "./report-rules.ts";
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

/** Who got what: choices, awards or seats. */
function spreadSection(counted: ReportSource & Holdings, words: Words): Section {
  if (counted.round.placement) return choicesSection(counted, words);
  return givesAwards(counted.round) ? awardsSection(counted, words) : groupsSection(counted, words);
}

export function reportSheet(source: ReportSource, words: Words): Sheet {
  const heads = headsIn(words);
  const text = paperWords(words).report;
  const { placement } = source.round;
  const counted = { ...source, ...holdingsOf(source, words) };
  const { awaitsDraw } = counted;
  const categories = categoriesSection(counted, words);
  const spending = spendingOf(source.round, source.season);
  const money = spending ? [moneySection(counted, spending, words)] : [];
  const hasAwards = givesAwards(source.round);
  const spread = spreadSection(counted, words);
  const checking = checkingSection(source, words);
  const decided = (): (Section | undefined)[] => [
    spread,
    categories,
    hasAwards ? undefined : vacanciesSection(counted, words),
    effectsSection(counted, words),
  ];
  const sections = [
    resultSection(counted, words),
    ...money,
    ...(awaitsDraw ? [categories] : decided().filter((section) => section !== undefined)),
    exceptionsSection(counted, words),
    settingsSection(source, words),
    checking,
  ];
  const rows = sections.flatMap(({ heading, lines }) => [heading, ...lines]);
  const spreadTitle = placement ? words.sheets.choicesChart : words.sheets.summaryChart;
  const spreadChart = hasAwards ? undefined : chartOf(spread, spreadTitle, rows);
  return {
    kind: "report",
    title: words.titles.report,
    status: text.status(toTheMinute(source.time)),
    isOnePage: true,
    headingRows: sections.map(({ heading }) => rows.indexOf(heading)),
    factRows: checking.lines.map(({ item }) => item),
    chart: awaitsDraw ? chartOf(categories, text.categoriesChart, rows) : spreadChart,
    ...tabulate<Line>(rows, [
      { ...heads.item, value: ({ item }) => item, width: 30, wrap: true },
      { ...heads.number, value: ({ number }) => number, align: "center" },
      { ...heads.outOf, value: ({ outOf }) => outOf, align: "center" },
      { ...heads.share, value: shareOf, width: 9, format: "0%", align: "center" },
      spending && moneyField(heads.amount, rows, ({ amount }) => amount),
      { ...heads.detail, value: ({ detail }) => detail, width: 72, wrap: true, isWording: true },
    ]),
  };
}
