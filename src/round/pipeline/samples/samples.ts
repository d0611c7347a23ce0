import type { Cell } from "../../../common/grid.ts";
import { sha256Hex } from "../../../common/sha256.ts";
import { capacitiesFor } from "../../../engine/groups/capacities.ts";
import { gradeOrder } from "../../../intake/meanings/decide-meanings.ts";
import { EMPTY_SETUP, type Role, type Setup } from "../../../intake/setup.ts";
import type { Words } from "../../../messages/index.ts";
import type { Value } from "../../../report/sheet.ts";
import type { InputSheet } from "../../workbook/add-inputs.ts";

// The invented rounds that the first screen offers.

export type SampleName = "exchange" | "grants" | "waiting" | "vaccines";

export interface Sample {
  setup: Setup;
  sheets: (InputSheet & { role: Role })[];
}

// Everyone here is invented: a colour and an animal.
const COLOURS =
  "Amber Azure Coral Ebony Indigo Ivory Jade Lilac Maroon Ochre Olive Russet Saffron Sepia Teal Umber Violet".split(
    " ",
  );
const ANIMALS =
  "Badger Crane Dingo Egret Ferret Gecko Heron Ibis Jackal Koala Lemur Marmot Newt Otter Puffin Quail Raven Stoat Tapir".split(
    " ",
  );
const nameOf = (index: number): string => `${COLOURS[index % COLOURS.length]} ${ANIMALS[index % ANIMALS.length]}`;
const numbered = (prefix: string, index: number): string => prefix + String(index + 1).padStart(3, "0");

/** Whether a roster row has the id and name of someone in a sample. */
export function isInvented(row: Cell[]): boolean {
  return row.some(
    (cell) => typeof cell === "string" && /^[SGVW]\d{3}$/.test(cell) && row.includes(nameOf(Number(cell.slice(1)) - 1)),
  );
}

/** A number in [0, 1) that is the same in every copy of the sample. */
function chance(...about: (string | number)[]): number {
  return parseInt(sha256Hex(about.join(" ")).slice(0, 8), 16) / 2 ** 32;
}

function bell(index: number, about: string, low: number, high: number, step: number): number {
  const value = low + ((high - low) * (chance(about, index, 1) + chance(about, index, 2))) / 2;
  return Number((Math.round(value / step) * step).toFixed(2));
}

function expand(sizes: number[], names: readonly string[]): string[] {
  return sizes.flatMap((size, index) => new Array<string>(size).fill(names[index]));
}

function exchange({ sample: text, headers }: Words): Sample {
  const sizes = [54, 48, 42, 36, 30, 24, 20, 18, 16, 12];
  const either = "TOEFL >= 80 or IELTS >= 6.5";
  const programmes: Value[][] = [
    ["Atlantis University", 14, 3.2, "TOEFL >= 95 or IELTS >= 7", "", ""],
    ["Avalon College", 20, 3, either, "", ""],
    ["Camelot School of Law", 12, "", either, text.faculties.slice(0, 2).join("; "), ""],
    ["El Dorado Business School", 22, 2.8, either, "", "S017"],
    ["Hyperborea Polytechnic", 24, "", "TOEFL >= 70 or IELTS >= 6", "", ""],
    ["Laputa Institute", 18, 2.5, "", "", ""],
    ["Lemuria University", 30, "", "", "", ""],
    ["Lilliput Academy", 8, "", "", "", ""],
    ["Shangri-La University", 26, 2.5, either, "", ""],
    ["Thule College", 30, "", "", "", ""],
    ["Utopia University", 28, "", "TOEFL >= 70 or IELTS >= 6", "", ""],
    ["Xanadu University", 30, "", "", "", ""],
  ];
  const choiceColumns = [1, 2, 3, 4].map(text.choice);
  const applicants = expand(sizes, text.faculties).map((faculty, i): Value[] => {
    const appeal = (row: Value[]): number => chance("choice", i, row[0]) + programmes.indexOf(row) / 30;
    const wanted = [...programmes].sort((a, b) => appeal(a) - appeal(b)).slice(0, chance("list", i) < 0.15 ? 2 : 4);
    const generosity = text.faculties.indexOf(faculty) * 0.03;
    const toefl = chance("test", i) < 0.6;
    return [
      numbered("S", i),
      nameOf(i),
      faculty,
      bell(i, "gpa", 2.1 + generosity, 3.73 + generosity, 0.01),
      bell(i, "essay", 1, 5, 0.1),
      toefl ? bell(i, "toefl", 62, 118, 1) : "",
      toefl ? "" : bell(i, "ielts", 5.5, 8.5, 0.5),
      ...choiceColumns.map((_, choice) => wanted[choice]?.[0] ?? ""),
      "",
    ];
  });
  const columns = [
    headers.id,
    text.name,
    text.faculty,
    "GPA",
    text.essay,
    "TOEFL",
    "IELTS",
    ...choiceColumns,
    text.status,
  ];
  return {
    setup: {
      ...EMPTY_SETUP,
      id: headers.id,
      category: text.faculty,
      order: [{ header: "GPA", best: "highest" }],
      carry: [text.name],
      status: text.status,
      placement: {
        scores: [
          { header: "GPA", weight: "2" },
          { header: text.essay, weight: "1" },
        ],
        choiceColumns,
        programmes: {
          name: headers.programme,
          places: headers.places,
          criteria: [
            { header: text.criteria[0], use: "minimum", of: ["GPA"] },
            { header: text.criteria[1], use: "requirements" },
            { header: text.criteria[2], use: "allowed" },
            { header: text.criteria[3], use: "excluded" },
          ],
        },
      },
    },
    sheets: [
      { role: "roster", name: text.tabs.roster, rows: [columns, ...applicants] },
      {
        role: "capacities",
        name: text.tabs.capacities,
        rows: [[headers.group, headers.capacity], ...capacitiesFor(sizes, "equal").map((seats, k) => [k + 1, seats])],
      },
      {
        role: "programmes",
        name: text.tabs.programmes,
        rows: [[headers.programme, headers.places, ...text.criteria], ...programmes],
      },
    ],
  };
}

/** The budget ends at a tie, so that the sample has a lottery. */
function grants({ sample: text, headers, terms }: Words): Sample {
  const disciplines = expand([16, 12, 8, 4], text.disciplines);
  const proposals = disciplines.map((name, i) => {
    const [ahead, size] = [i - disciplines.indexOf(name), disciplines.filter((other) => other === name).length];
    const score = 4.9 - (2 * (ahead + chance("score", i) / 2)) / size;
    return [numbered("G", i), nameOf(i), name, Number(score.toFixed(2)), bell(i, "cost", 20_000, 140_000, 1000)];
  });
  return {
    setup: {
      ...EMPTY_SETUP,
      id: headers.id,
      category: text.discipline,
      order: [{ header: text.score, best: "highest" }],
      carry: [text.name],
      protocol: "percent-rank",
      cost: text.requested,
      threshold: 3.5,
      confirmed: [text.discipline, text.score],
    },
    sheets: [
      {
        role: "roster",
        name: text.tabs.roster,
        rows: [[headers.id, text.name, text.discipline, text.score, text.requested], ...proposals],
      },
      { role: "budget", name: text.tabs.budget, rows: [[terms.budget], [1_100_000]] },
    ],
  };
}

function waiting({ sample: text, headers }: Words): Sample {
  const urgencyOf = (i: number): string =>
    text.urgencies[[0.15, 0.45, 1].findIndex((upTo) => chance("urgency", i) < upTo)];
  const patients = expand([18, 13, 9], text.clinics).map((clinic, i) => [
    numbered("W", i),
    nameOf(i),
    clinic,
    urgencyOf(i),
    10 + ((i * 73) % 211),
  ]);
  return {
    setup: {
      ...EMPTY_SETUP,
      id: headers.id,
      category: text.clinic,
      order: [{ header: text.daysWaited, best: "highest" }],
      carry: [text.name],
      tier: text.urgency,
      confirmed: [text.clinic, text.daysWaited],
      readAs: gradeOrder({ header: text.urgency, best: "lowest" }, text.urgencies).meanings,
    },
    sheets: [
      {
        role: "roster",
        name: text.tabs.roster,
        rows: [[headers.id, text.name, text.clinic, text.urgency, text.daysWaited], ...patients],
      },
      {
        role: "capacities",
        name: text.tabs.capacities,
        rows: [[headers.group, headers.capacity], ...[1, 2, 3].map((week) => [text.week(week), 8])],
      },
    ],
  };
}

function vaccines({ sample: text, headers }: Words): Sample {
  const people = Array.from({ length: 30 }, (_, index) => index);
  const lines = text.riskGroups.map((_, category) =>
    people
      .filter((i) => i % 3 === category || chance("also", i, category) < 0.2)
      .sort((a, b) => chance("need", a, category) - chance("need", b, category)),
  );
  const rows = people.map((i) => [numbered("V", i), nameOf(i), ...lines.map((line) => line.indexOf(i) + 1 || "")]);
  return {
    setup: {
      ...EMPTY_SETUP,
      layout: "rank-columns",
      id: headers.id,
      rankColumns: [...text.riskGroups],
      carry: [text.name],
      statistic: "min",
    },
    sheets: [
      { role: "roster", name: text.tabs.roster, rows: [[headers.id, text.name, ...text.riskGroups], ...rows] },
      {
        role: "capacities",
        name: text.tabs.capacities,
        rows: [[headers.group, headers.capacity], ...[1, 2, 3].map((week) => [text.week(week), 8])],
      },
    ],
  };
}

export function sampleOf(name: SampleName, words: Words): Sample {
  return { exchange, grants, waiting, vaccines }[name](words);
}
