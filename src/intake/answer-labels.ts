import type { Words } from "../messages/index.ts";
import { CELL_ABOVE } from "../messages/text-patterns.ts";
import type { Decision } from "./decisions.ts";
import { BOUNDS, namesAColumn, type TextMeaning } from "./setup.ts";

function labelOfMeanings(meanings: TextMeaning[], words: Words["meanings"]): string {
  const texts = [...new Set(meanings.map(({ text }) => text))];
  if (meanings.every(({ text, means }) => text === means)) return words.asWritten(texts);
  const [{ text, means }] = meanings;
  if (texts.length === 1 && means === CELL_ABOVE) return words.ditto(text);
  return texts.length === 1 && means !== "" ? words.merge(text, means) : words.given(texts.length);
}

/** An answer in the user's words. */
export function labelOf(
  decision: Decision,
  { answers, meanings, uses, slots, categorySources, statistics, protocols, terms, takingPart }: Words,
): string {
  switch (decision.kind) {
    case "column":
      return answers.use(decision.header, slots[decision.slot]);
    case "order":
      return answers.order(decision.header, decision.best);
    case "categoryFrom":
      return categorySources[decision.source];
    case "sameColumn":
    case "sameProgrammeColumn":
      return answers.sameColumn(decision.header);
    case "range":
      return decision.role === "roster" ? answers.otherRoster : answers.range;
    case "meaning":
      return decision.withdrawn ? answers.withdrawn : answers.takingPart;
    case "leaveOut":
      return takingPart.leaveOut(decision.header, decision.text);
    case "statistic":
      return statistics[decision.statistic];
    case "protocol":
      return protocols[decision.protocol];
    case "bounds":
      return BOUNDS.flatMap((bound) => {
        const header = decision.bounds[bound];
        return header === undefined ? [] : answers.use(header, terms[bound]);
      }).join("; ");
    case "means":
      return labelOfMeanings(decision.meanings, meanings);
    case "block":
    case "struckRows":
      return takingPart.parts[decision.as];
    case "leavePart":
    case "closePart":
      return takingPart[decision.kind](decision.title);
    case "struckProgrammes":
      return takingPart.programmes[decision.as];
    case "groupCount":
      return takingPart.groupCount(decision.groups);
    case "meant":
      return takingPart.meant;
    case "latest":
      return answers.latest(decision.time);
    case "criterion":
      if (decision.use === "closed-if") return answers.closedIf(decision.header, decision.mark ?? "");
      return decision.of && namesAColumn(decision.use)
        ? answers[decision.use](decision.of)
        : answers.criterion(uses[decision.use]);
    case "choiceBest":
      return answers.choiceBest(decision.best);
    case "renamed":
      return answers.renamed(decision.from);
    default:
      return answers[decision.kind];
  }
}
