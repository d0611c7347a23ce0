import { requireAmount } from "../../../engine/quantity.ts";
import { News } from "./news.ts";
import { type ProgrammeToday, Today } from "./today.ts";

/** Once a programme's terms are frozen, no answer can add a criterion to them. */
function requireSettledColumns({ findings }: News, { name, at }: ProgrammeToday): void {
  const questions = findings.list().flatMap(({ code, items }) => (code === "mayMatter" ? items : []));
  if (questions.some(({ topic, cell }) => topic === "programmes" && cell?.sheet === at?.sheet))
    findings.problem("answerBeforeFreezing", { at, name });
}

/** New places, new programmes with their terms, and programmes whose rows have gone. */
export function findProgrammeNews(news: News, today: Today): void {
  const { season, register } = news.open;
  const rows = today.programmes();
  if (!rows) return;
  for (const row of rows) {
    const { key: programme, places, criteria, at } = row;
    if (today.inputs.placement && !season.places.has(programme)) requireSettledColumns(news, row);
    if (season.places.get(programme) !== places || season.removed.has(programme))
      news.add({ kind: "places", programme, places }, at);
    if (today.inputs.placement && !register.criteriaOf(programme)) news.add({ kind: "terms", programme, criteria }, at);
  }
  const present = new Set(rows.map(({ key }) => key));
  for (const programme of season.places.keys()) {
    if (!present.has(programme) && !season.removed.has(programme)) news.add({ kind: "removed", programme });
  }
}

export function findChangedBudget(news: News, today: Today): void {
  const { purse, places } = news.open.season;
  const { budget: amount } = today.inputs.problem;
  if (!purse || amount === undefined || purse.budget.equals(requireAmount(amount, "The budget"))) return;
  const [programme] = places.keys();
  news.add({ kind: "budget", programme, amount });
}
