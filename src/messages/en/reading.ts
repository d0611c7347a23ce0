import type { CountedValue, Doubt, Guessed, SizedPart, Sign, TableLike, Unused } from "../reading-facts.ts";
import { figure, type Asked, type Teller } from "../shapes.ts";
import { asking, listed, quoted } from "./grammar.ts";
import { terms } from "./terms.ts";

// The findings of the one policy: guesses that are not settled, and what is not used.

const LOOKS_LIKE: Record<TableLike, string> = {
  roster: "a roster",
  capacities: "capacities",
  weights: "weights",
  statisticWeights: "weights",
  budget: "a budget",
  programmes: "a list of programmes",
  choices: "applicants' choices",
  rankings: "programmes' own rankings",
  withdrawals: "a list of withdrawals",
};

const forRows = (count: number) => (count > 1 ? ` (${figure(count)} applicants)` : "");

const sized = (parts: SizedPart[]) => listed(parts.map(({ name, size }) => `"${name}" (${figure(size)})`));

function readAs(guess: Guessed): string {
  const columns = listed(quoted(guess.columns));
  switch (guess.use) {
    case "id":
      return `Ids are read from ${columns}.`;
    case "category":
      return `Applicants are ranked within their ${columns}.`;
    case "categoryFrom":
      return `Categories come from: ${terms.categorySources[guess.source].toLowerCase()}. They are ${sized(guess.parts)}.`;
    case "parts":
      return `${guess.role === "roster" ? "Applicants take part" : "Programmes are offered"} from all of ${sized(guess.parts)}.`;
    case "order":
      return `Applicants are ranked by ${columns}, and the ${guess.best} is best.`;
    case "list":
      return `Each of these is read as a category's list of applicants, best first: ${columns}.`;
    case "categoryRanks":
      return `Each of these is read as a category's ranks, and the lowest is best: ${columns}.`;
    case "status":
      return `Withdrawals are read from ${columns}.`;
    case "choices":
      return `Choices are read from ${columns}, best first.`;
    case "grid":
      return `Under ${columns}, the ${guess.best} number marks an applicant's favourite.`;
    case "choiceOrder":
      return `Choices are put in order by ${columns}, and the lowest is best.`;
    case "programme":
      return `Programmes are named by ${columns}.`;
    case "places":
      return `Places are read from ${columns}.`;
    case "ranking":
      return `Programmes' own rankings are read from ${columns}, and the lowest is best.`;
    case "criterion":
      return `${columns} is a criterion: ${terms.uses[guess.as].toLowerCase()}${guess.of ? ` (${listed(quoted(guess.of), "or")})` : ""}.`;
  }
}

function doubtAbout(doubt: Doubt): Asked {
  if ("others" in doubt) {
    const columns = quoted([doubt.used, ...doubt.others]);
    const questions = {
      order: `${listed(columns)} put applicants in different orders. Which counts?`,
      category: `Are applicants ranked within their ${listed(columns, "or")}?`,
      places: `Which places are available in this round: ${listed(columns, "or")}?`,
    };
    return asking(questions[doubt.kind], `"${doubt.used}" is used.`);
  }
  const column = `"${doubt.column}"`;
  switch (doubt.kind) {
    case "direction":
      return asking(`Is a high or a low ${column} best?`, `The ${doubt.best} is read as best.`);
    case "list":
      return asking(`${column} is unlike the other lists. Is it a category?`, "It is read as one.");
    case "rankColumn":
      return asking(
        `${column} does not look like ranks. Is it a category, with the lowest number best?`,
        "It is read as one.",
      );
    case "choice":
      return asking(
        `${column} names programmes, but has no number. Is it a choice?`,
        `It is read as choice ${doubt.number}.`,
      );
    case "tickBoxes":
      return asking(
        `Everyone lists programmes in the same order under ${column}, as a form does with tick boxes. Is it their order of preference?`,
        "It is read that way. If it is not, ask applicants for an order.",
      );
    case "minimum":
      return asking(
        `${column} is in both the programmes table and the roster. Is it a minimum that applicants must meet?`,
        "It is read as one.",
      );
    case "lowMinimum":
      return asking(
        `A low "${doubt.of}" seems to be best, but ${column} asks for at least its number. Should it be at most?`,
        "Applicants with a lower number do not qualify.",
      );
    case "allowed":
      return asking(`${column} names categories. Is each programme open only to those?`, "It is read that way.");
  }
}

function signOf(sign: Sign): string | Asked {
  switch (sign.kind) {
    case "ineligible":
      return `"${sign.text}" under "${sign.column}" may mean not eligible${forRows(sign.count)}, but is still counted. Does it?`;
    case "withdrawal":
      return `"${sign.text}" under "${sign.column}" looks like a withdrawal${forRows(sign.count)}, but is still counted. Is it one?`;
    case "status":
      return asking(
        `Does "${sign.text}" under "${sign.column}" mean withdrawn${forRows(sign.count)}?`,
        "It is counted as taking part.",
      );
    case "choices":
      return `"${sign.column}" looks like choices of programme, but is not used. Should it be?`;
    case "choicesAlone":
      return `"${sign.column}" looks like choices, but no programmes are chosen, so nobody is placed. Choose a table of programmes if they should be.`;
    case "criterion":
      return `"${sign.column}" looks like a criterion, but is not used. Should applicants meet it?`;
    case "categoryColumn":
      return `"${sign.column}" is a category, but its column in the programmes is not used. Which of its cells close a programme to that category?`;
    case "closed":
      return `"${sign.text}" under "${sign.column}" suggests that a programme is closed, but its places are still offered. Is it closed?`;
    case "table":
      return `A table on "${sign.sheet}" looks like ${LOOKS_LIKE[sign.role]}, but is not used. Is it part of this round?`;
    case "programmesAlone":
      return `"${sign.sheet}" lists programmes, but no columns of choices are in use, so nobody is placed. Should applicants be placed?`;
    case "withdrawals":
      return `"${sign.sheet}" names applicants and mentions withdrawing, but is not used. To leave someone out, mark them Withdrawn in the roster.`;
  }
}

function unusedThing(unused: Unused, { nameOf }: Teller): string {
  const inAll = "count" in unused && unused.count > 1 ? ` (${figure(unused.count)} cells)` : "";
  if (unused.what === "comment") return `The comment "${unused.name}" is not used${inAll}.`;
  if ("example" in unused) {
    const { what, name, column, example } = unused;
    return what === "remark"
      ? `"${name}" under "${column}"${inAll}, as in "${example}", leaves nothing out.`
      : `${name} under "${column}"${inAll} is far beyond the other ranks, but "${example}" takes part, ranked last.`;
  }
  if (unused.what !== "column") {
    const texts = quoted(unused.texts).join(", ");
    return unused.what === "sheet"
      ? `The sheet "${unused.name}" is not used. It begins ${texts}.`
      : `Not used: ${texts}.`;
  }
  const told = ({ text, count, cell }: CountedValue): string =>
    `${text === "" ? "blank" : `"${text}"`} (${count === 1 ? nameOf(cell) : `${figure(count)} rows`})`;
  const values = unused.values.map(told).join(", ") + (unused.hasMore ? " and others" : "");
  return `The column "${unused.name}" is not used. It ${unused.areNew ? "now also holds" : "holds"} ${values}.`;
}

export const readingFindings = {
  guessed: ({ guess }: { guess: Guessed }) => `${readAs(guess)} Is that right?`,
  inDoubt: ({ doubt }: { doubt: Doubt }) => doubtAbout(doubt),
  mayMatter: ({ sign }: { sign: Sign }) => signOf(sign),
  notUsed: ({ unused }: { unused: Unused }, teller: Teller) => unusedThing(unused, teller),
  unusedTable: ({ role }: { role: TableLike }) => `Not used. It looks like ${LOOKS_LIKE[role]}.`,
};
