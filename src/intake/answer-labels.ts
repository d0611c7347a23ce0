import type { Words } from "../messages/index.ts";
import type { Decision } from "./decisions.ts";
import { namesAColumn } from "./setup.ts";

/** An answer in the user's words. */
export function labelOf(decision: Decision, { answers, uses, categorySources, statistics, takingPart }: Words): string {
  switch (decision.kind) {
    case "column":
      return answers.use(decision.header);
    case "order":
      return answers.order(decision.header, decision.best);
    case "categoryFrom":
      return categorySources[decision.source];
    case "sameColumn":
      return answers.sameColumn(decision.header);
    case "range":
      return decision.role === "roster" ? answers.otherRoster : answers.range;
    case "meaning":
      return decision.withdrawn ? answers.withdrawn : answers.takingPart;
    case "leaveOut":
      return takingPart.leaveOut(decision.header, decision.text);
    case "statistic":
      return statistics[decision.statistic];
    case "latest":
      return answers.latest(decision.time);
    case "criterion":
      return decision.of && namesAColumn(decision.use)
        ? answers[decision.use](decision.of)
        : answers.criterion(uses[decision.use]);
    case "choiceBest":
      return answers.choiceBest(decision.best);
    default:
      return answers[decision.kind];
  }
}
