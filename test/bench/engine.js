import { capacitiesFor, match, prioritize } from "../../dist/node/index.js";
import { generator, megabytes, ms, report, reportGrowth, retained, shuffled, sideBySide, times } from "./measure.js";

const LOOK_UPS = 10_000;

/** Laid out in memory as if just read from a file. */
const asIfRead = (rows) => JSON.parse(JSON.stringify(rows));

/** Shuffled, in categories of uneven size. */
function applicantsOf(count, categories) {
  const random = generator();
  const sizes = new Array(categories).fill(0);
  const rows = Array.from({ length: count }, (_, i) => {
    const category = Math.floor(categories * random() ** 1.5);
    return { id: `S${i}`, category: `C${category}`, rank: ++sizes[category] };
  });
  return asIfRead(shuffled(rows));
}

const problemOf = (count, categories = 50) => ({
  applicants: applicantsOf(count, categories),
  capacities: capacitiesFor([count], "equal", 20),
  protocol: "proportional",
  seed: "bench",
});

function sortByDoubles({ applicants }) {
  const size = new Map();
  for (const { category } of applicants) size.set(category, (size.get(category) ?? 0) + 1);
  return () => applicants.map((row) => ({ row, key: row.rank / size.get(row.category) })).sort((a, b) => a.key - b.key);
}

function withLookUps(problem) {
  const random = generator(3);
  const { applicants } = problem;
  const ids = Array.from({ length: LOOK_UPS }, () => applicants[Math.floor(applicants.length * random())].id);
  return () => {
    const result = prioritize(problem);
    return { result, groups: ids.map((id) => result.group(id)) };
  };
}

function million() {
  const problem = problemOf(1_000_000);
  const job = withLookUps(problem);
  const [ours, theirs] = sideBySide([job, sortByDoubles(problem)], 5, { warmUp: false });
  report(
    "`prioritize`, 1,000,000 applicants and 10,000 look-ups",
    `${ms(ours)}, ${times(ours / theirs)} a sort by doubles (${ms(theirs)})`,
    "1.2 ×",
    ours <= 1.2 * theirs,
  );
  const peak = process.resourceUsage().maxRSS * 1024;
  report("Peak memory of that process, with its inputs and the sort", megabytes(peak), "1 GB", peak < 1e9);

  const jobs = [withLookUps(problemOf(100_000)), job];
  const [small, large] = sideBySide(jobs, 5).map((time, index) => ({ time, memory: retained(jobs[index]) }));
  reportGrowth("From 100,000", small, large);
}

function rules() {
  const plain = problemOf(1_000_000);
  const random = generator(5);
  const priced = plain.applicants.map((one) => ({
    ...one,
    tier: 1 + Math.floor(3 * random()),
    cost: 1000 * (20 + Math.floor(480 * random())),
  }));
  const each = (count) => Object.fromEntries(Array.from({ length: 50 }, (_, c) => [`C${c}`, count]));
  const ruled = { ...plain, applicants: asIfRead(priced), minimums: each(1000), maximums: each(8000), budget: 5e10 };
  const [ours, without] = sideBySide([withLookUps(ruled), withLookUps(plain)], 5, { warmUp: false });
  report(
    "1,000,000 applicants with three tiers, bounds and a budget",
    `${ms(ours)}, ${times(ours / without)} the plain round (${ms(without)})`,
    "2 ×",
    ours <= 2 * without,
  );
}

const SHAPES = {
  "Unit capacities, uniform": (count) => ({
    ...problemOf(count),
    protocol: "uniform",
    capacities: new Array(count).fill(1),
  }),
  "Every score tied": (count, problem = problemOf(count)) => ({
    ...problem,
    applicants: problem.applicants.map((one) => ({ ...one, rank: 1 })),
  }),
  "A category per ten applicants": (count) => problemOf(count, count / 10),
  "Awkward weights": (count) => ({
    ...problemOf(count),
    protocol: "uniform",
    weights: Object.fromEntries(
      Array.from({ length: 50 }, (_, c) => [
        `C${c}`,
        [1.1, 3.3, 1 / 3, "2/7", "1.00000000000000000001", Math.PI][c % 6],
      ]),
    ),
  }),
  "Three categories each": (count, problem = problemOf(count)) => ({
    ...problem,
    statistic: "average",
    applicants: asIfRead(
      ["job", "age", "region"].flatMap((kind, k) =>
        shuffled(
          problem.applicants.map(({ id }) => id),
          generator(k),
        ).map((id, i) => ({ id, category: `${kind} ${i % (7 + k)}`, rank: i })),
      ),
    ),
  }),
};

function shapes() {
  for (const [name, make] of Object.entries(SHAPES)) {
    const jobs = [10_000, 100_000].map((count) => make(count)).map((problem) => () => prioritize(problem));
    const [small, large] = sideBySide(jobs, 21);
    const [little, much] = jobs.map(retained);
    report(
      `${name}, 10,000 to 100,000`,
      `${ms(small)} to ${ms(large)}: ${times(large / small)}; memory ${times(much / little)}`,
      "15 ×; 12 ×",
      large <= 15 * small && much <= 12 * little,
    );
  }
}

function matching() {
  for (const count of [10_000, 100_000]) {
    const random = generator();
    const programmes = Array.from({ length: 200 }, (_, p) => ({ id: `P${p}`, places: count / 250 }));
    const choices = () => Array.from({ length: 10 }, () => programmes[Math.floor(200 * random() ** 2)].id);
    const applicants = Array.from({ length: count }, (_, i) => ({ id: `S${i}`, choices: choices() }));
    const index = new Map(programmes.map(({ id }, p) => [id, p]));
    const onePass = () => {
      let sum = 0;
      for (const applicant of applicants) for (const choice of applicant.choices) sum += index.get(choice);
      return sum;
    };
    const [ours, pass] = sideBySide([() => match({ applicants, programmes }), onePass], 21);
    const [target, met] = count === 10_000 ? ["about 20 ms", ours <= 20] : ["3 ×", ours <= 3 * pass];
    report(
      `\`match\`, ${count.toLocaleString("en")} applicants`,
      `${ms(ours)}, ${times(ours / pass)} one pass of look-ups (${ms(pass)})`,
      target,
      met,
    );
  }
}

export const ENGINE = { million, rules, shapes, matching };
