import * as fc from "fast-check";
import { prioritize } from "../../../src/engine/groups/prioritize.ts";
import { wordsFor } from "../../../src/messages/index.ts";
import { letterWriter } from "../../../src/report/letters/letter.ts";
import { roundResultOf } from "../../../src/report/round-result.ts";
import { lines, SEEDED } from "../../support/race.js";
import { rounds, seasons } from "../../support/random-rounds.js";
import { Facts } from "./facts.js";
import { STATEMENTS } from "./statements.js";

const SAMPLING = { ...SEEDED, numRuns: 300 };

function lettersOf(source) {
  const [en, ja] = ["en", "ja"].map((language) => letterWriter(source, wordsFor(language)));
  const ids = source.season ? [...source.season.participants.keys()] : source.round.ids;
  return ids.map((id) => ({ facts: new Facts(source, id), text: en(id), japanese: ja(id), ids }));
}

/** Checks each sentence, and notes what the letter has told her. */
function read({ facts, text }) {
  const notes = { ranks: [], positions: new Map(), unmet: {}, turns: {}, tickets: [], statements: [], untrue: [] };
  for (const sentence of text.split(/\.?\n\n|\. |\.$/).filter(Boolean)) {
    const statement = STATEMENTS.find(({ pattern }) => pattern.test(sentence));
    if (!statement?.check(facts, notes, ...statement.pattern.exec(sentence).slice(1))) notes.untrue.push(sentence);
    notes.statements.push(statement);
  }
  return notes;
}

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
      return [parts, [0, ...parts.filter((part) => part > 0).sort()]];
    });
  });

  test("the figures in her letter give her position", () => {
    expectOfEach(({ facts, notes }) => {
      if (facts.isLate || facts.isBelowThreshold()) return [notes.position, undefined];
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
      const hasLeft = ["declined", "lapsed", "withdrawn"].includes(facts.participant?.settled);
      const unmet = (hasLeft ? [] : facts.choicesAbove(facts.offer)).map((name) => [name, facts.unmet(name)]);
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

  test("she has a ticket for each lottery that she was in", () => {
    expectOfEach(({ facts, notes, text }) => {
      const isDrawn = facts.problem.seed !== undefined && facts.round.tieBreaker === undefined;
      if (!isDrawn) return [notes.tickets, []];
      if (facts.isLate) return [notes.tickets, ["order"]];
      const drawn = [
        text.includes("A lottery for these ranks") && "rank",
        facts.groupsAt(facts.finish()).length > 1 && "group",
        facts.placing && facts.equalScorers().length > 0 && "order",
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
      const isSurelyBarred = !facts.isLate && facts.finish(facts.id, facts.standings()[0].first).isBarred;
      return [
        {
          isBelowThreshold,
          isBarred: isSurelyBarred && (isBelowThreshold || isBeyondMaximum),
          mayChange,
          replyBy,
          correctedTo,
        },
        {
          isBelowThreshold: facts.isBelowThreshold(),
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
  const seen = new Set(letters.flatMap(({ notes }) => notes.statements));
  expect(STATEMENTS.filter((statement) => !seen.has(statement)).map(({ pattern }) => pattern)).toEqual([]);
});
