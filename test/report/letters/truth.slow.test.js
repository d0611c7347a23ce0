import * as fc from "fast-check";
import { prioritize } from "../../../src/engine/groups/prioritize.ts";
import { match } from "../../../src/index.ts";
import { wordsFor } from "../../../src/messages/index.ts";
import { lettersFrom, textOfLetter } from "../../../src/report/letters/letter.ts";
import { roundResultOf } from "../../../src/report/round-result.ts";
import { lines, SEEDED } from "../../support/race.js";
import { rounds, seasons } from "../../support/random-rounds.js";
import { Facts } from "./facts.js";
import { SHORT_STATEMENTS } from "./short-statements.js";
import { STATEMENTS } from "./statements.js";

const SAMPLING = { ...SEEDED, numRuns: 300 };

/** Every third round has the office's own word for what it gives. */
function lettersOf(plain, index) {
  const source = { ...plain, wording: index % 3 === 0 ? { gift: "a prize" } : undefined };
  const [en, ja] = ["en", "ja"].map((language) => lettersFrom(source, wordsFor(language)));
  const ids = source.season ? [...source.season.participants.keys()] : source.round.ids;
  return ids.map((id) => {
    const parts = en(id);
    return { facts: new Facts(source, id), parts, text: textOfLetter(parts), japanese: textOfLetter(ja(id)), ids };
  });
}

const sentencesIn = (text) => text.split(/\.?\n\n|\. |\.$/).filter(Boolean);

/** Checks each sentence, and notes what the letter has told her. `statements` are those of the working. */
function read({ facts, parts }) {
  const notes = { ranks: [], positions: new Map(), unmet: {}, turns: {}, tickets: [], untrue: [] };
  Object.assign(notes, { short: [], statements: [] });
  for (const [part, known] of Object.entries({ ...SHORT_STATEMENTS, working: STATEMENTS })) {
    for (const sentence of sentencesIn(parts[part])) {
      const statement = known.find(({ pattern }) => pattern.test(sentence));
      if (!statement?.check(facts, notes, ...statement.pattern.exec(sentence).slice(1))) notes.untrue.push(sentence);
      (part === "working" ? notes.statements : notes.short).push(statement);
    }
  }
  return notes;
}

/** Where she would be placed with that turn, and nothing else changed. */
function placeWithTurn(facts, turn) {
  const order = facts.order().filter((id) => id !== facts.id);
  order.splice(turn, 0, facts.id);
  const applicants = order.map((id) => ({ id, choices: facts.eligibleChoices(id) }));
  const programmes = facts.placing.programmes.map(({ id, places }) => {
    return { id, places, ranking: facts.terms(id).ranking && facts.orderAt(id).filter((one) => order.includes(one)) };
  });
  return match({ applicants, programmes }).programme(facts.id);
}

const tellsRank = ({ notes }) => notes.ranks.length > 0;
const tellsOrder = ({ text }) => text.includes("To give out places");

/** Chance seldom gives an undrawn tie across so many groups that their chances are not listed. */
const WIDE_TIES = [5, 6].map((groups) => {
  const applicants = lines("Law: zqa=zqb=zqc=zqd=zqe=zqf");
  const problem = { applicants, capacities: Array(groups).fill(1), protocol: "uniform" };
  return { round: roundResultOf(problem, prioritize(problem)) };
});

const lettersIn = (sources) => sources.flatMap(lettersOf).map((letter) => ({ ...letter, notes: read(letter) }));
const LETTERS = { "before offers": [], "after offers": [] };
beforeAll(async () => {
  LETTERS["before offers"].push(...lettersIn([...(await fc.sample(rounds, SAMPLING)), ...WIDE_TIES]));
  LETTERS["after offers"].push(...lettersIn(await fc.sample(seasons, SAMPLING)));
});

describe.each(Object.entries(LETTERS))("in random rounds %s", (_, letters) => {
  /** The first letter for which the two differ is shown whole. */
  function expectOfEach(statedAndTrue) {
    for (const letter of letters) {
      const [stated, truth] = statedAndTrue(letter);
      expect({ letter: letter.text, stated }).toEqual({ letter: letter.text, stated: truth });
    }
  }

  test("every sentence is true", () => {
    expectOfEach(({ notes }) => [notes.untrue, []]);
  });

  test("the outcome comes first, the tickets last, and the rest in the order of the method", () => {
    expectOfEach(({ notes }) => {
      const parts = notes.statements.map(({ part }) => part);
      return [
        [notes.short[0].isOutcome, ...parts],
        [true, ...parts.toSorted()],
      ];
    });
  });

  test("she is told what to do next, and in one or two sentences with no sums what decided", () => {
    expectOfEach(({ facts, parts: { result, next, reason } }) => {
      const hasNewList = facts.happened("listed") || facts.happened("choices");
      const needsNone = facts.hasLeft() || /no choices from you|after the lottery/.test(result) || hasNewList;
      const count = sentencesIn(reason).length;
      const isShort = count <= 2 && (count > 0 || needsNone || (facts.list.length === 0) === Boolean(facts.placing));
      const jargon = `${result} ${next} ${reason}`.match(/position|SHA|ticket|seed|\b1 (out )?of 1\b|[÷≈]/);
      return [
        { hasNext: next !== "", isShort, jargon },
        { hasNext: true, isShort: true, jargon: null },
      ];
    });
  });

  test("a step is left out only if it decided nothing for her", () => {
    expectOfEach((letter) => {
      const { facts } = letter;
      if (facts.isLate || facts.hasLeft()) return [[], []];
      const groups = facts.round.ids.filter((id) => !facts.isBelowThreshold(id)).map(facts.round.result.group);
      const groupsDiffer = new Set(groups).size > 1 || groups.includes(undefined);
      const madeTheCut = facts.settled?.turnOf.has(facts.id) === true;
      const turns = madeTheCut ? [0, facts.order().length] : [];
      const turnMatters = turns.some((turn) => placeWithTurn(facts, turn) !== facts.firstOffer);
      const cutMatters = groups.includes(facts.missed) && facts.firstOffer !== undefined;
      const rankMatters = groupsDiffer && (!madeTheCut || turnMatters || cutMatters);
      const untold = [turnMatters && !tellsOrder(letter) && "order", rankMatters && !tellsRank(letter) && "rank"];
      return [untold.filter(Boolean), []];
    });
  });

  test("nobody is number 1 of 1, or told of an order where every choice had room for all", () => {
    expectOfEach((letter) => {
      const { facts, text } = letter;
      const isIdle = !facts.season && text.includes("no eligible applicant was turned away") && tellsOrder(letter);
      return [
        [isIdle, /\b1 (out )?of 1\b/.test(text)],
        [false, false],
      ];
    });
  });

  test("the figures in her letter give her position", () => {
    expectOfEach(({ facts, notes }) => {
      if (!tellsRank({ notes }) || facts.isBelowThreshold()) return [notes.position, undefined];
      // Under algorithm A she starts from a rounded figure.
      const tolerance = facts.problem.protocol === "speeds" ? 0.001 : 0;
      const isRight = notes.position.sub(facts.position()).abs() <= tolerance * facts.position();
      const categories = facts.standings().map(({ category }) => category);
      return [
        { isRight, ranks: notes.ranks },
        { isRight: true, ranks: categories.sort() },
      ];
    });
  });

  test("every unmet requirement of each better choice is told", () => {
    expectOfEach(({ facts, notes }) => {
      const unmet = (facts.hasLeft() ? [] : facts.choicesAbove(facts.offer)).map((name) => [name, facts.unmet(name)]);
      return [notes.unmet, Object.fromEntries(unmet.filter(([, requirements]) => requirements.length > 0))];
    });
  });

  test("her turn on every waiting list is told", () => {
    expectOfEach(({ facts, notes }) => [
      notes.turns,
      Object.fromEntries(
        facts
          .waitsFor()
          .map((programme) => [programme, facts.turnAt(programme)])
          .filter(([, turn]) => turn > 0),
      ),
    ]);
  });

  test("she has a ticket for each lottery of a step that she is told", () => {
    expectOfEach(({ facts, notes, text }) => {
      const isDrawn = facts.problem.seed !== undefined && facts.round.tieBreaker === undefined;
      if (!isDrawn || facts.hasLeft()) return [notes.tickets, []];
      if (facts.isLate) return [notes.tickets, ["order"]];
      const drawn = [
        text.includes("A lottery for these ranks") && "rank",
        tellsRank({ notes }) && facts.groupsAt(facts.finish()).length > 1 && "group",
        tellsOrder({ text }) && facts.equalScorers().length > 0 && "order",
      ].filter(Boolean);
      // The queue for groups may have drawn more.
      const hasQueue = facts.season && !facts.placing;
      return [notes.tickets, hasQueue ? expect.arrayContaining(drawn) : drawn];
    });
  });

  test("each rule that holds her back is told, and so are her date and her corrected id", () => {
    expectOfEach(({ facts, notes }) => {
      const { isBelowThreshold = false, isBeyondMaximum = false, mayChange = false, replyBy, correctedTo } = notes;
      const { minimums = {}, maximums } = facts.problem;
      const isBounded = !facts.placing && (maximums !== undefined || Object.values(minimums).some(Boolean));
      const isUnanswered = facts.offer !== undefined && facts.participant?.settled !== "accepted";
      const isCorrected = notes.tickets.length > 0 && facts.known && facts.known.idOf(facts.id) !== facts.id;
      const isSurelyBarred =
        !facts.isLate && !facts.hasLeft() && facts.finish(facts.id, facts.standings()[0].first).isBarred;
      return [
        {
          isBelowThreshold,
          isBarred: isSurelyBarred && (isBelowThreshold || isBeyondMaximum),
          mayChange,
          replyBy,
          correctedTo,
        },
        {
          isBelowThreshold: facts.isBelowThreshold() && !facts.hasLeft(),
          isBarred: isSurelyBarred,
          mayChange: isBounded && Object.values(notes.turns).some(Boolean),
          replyBy: isUnanswered ? facts.known?.replyByOf(facts.id) : undefined,
          correctedTo: isCorrected ? facts.known.idOf(facts.id) : undefined,
        },
      ];
    });
  });

  test("nobody else's cost is told", () => {
    expectOfEach(({ facts, text, japanese, ids }) => {
      const others = facts.givesAwards ? ids.filter((id) => id !== facts.id) : [];
      const costs = others.map((id) => facts.entry(id).cost.toLocaleString("en"));
      return [costs.filter((cost) => `${text} ${japanese}`.includes(cost)), []];
    });
  });

  test("nobody else is named", () => {
    expectOfEach(({ facts, text, japanese, ids }) => {
      const words = `${text} ${japanese}`.split(/\W+/);
      return [ids.filter((id) => id !== facts.id && words.includes(id)), []];
    });
  });

  test("Japanese gives the same figures, paragraph by paragraph", () => {
    // English has words for some figures, as in "its only place" and "three lines".
    const figuresIn = (text) =>
      text
        .replace("3行", "")
        .split("\n\n")
        .map((paragraph) => (paragraph.match(/\d+(\.\d+)?/g) ?? []).filter((figure) => figure !== "1").sort());
    expectOfEach(({ text, japanese }) => [figuresIn(japanese), figuresIn(text)]);
  });
});

test("the random rounds give rise to every sentence", () => {
  const letters = Object.values(LETTERS).flat();
  const seen = new Set(letters.flatMap(({ notes }) => [...notes.short, ...notes.statements].map((one) => one?.check)));
  const all = [...Object.values(SHORT_STATEMENTS).flat(), ...STATEMENTS];
  expect(all.filter(({ check }) => !seen.has(check)).map(({ pattern }) => pattern)).toEqual([]);
});
