import { labelOf } from "../../src/intake/answer-labels.ts";
import { wordsFor } from "../../src/messages/index.ts";
import { criteriaAsRead, useMySheet, withCriteria } from "../support/offices.js";

const SIGN = "mayMatter:categoryColumn";
const asked = ({ questions, checks }) =>
  questions.map(({ code }) => code).filter((code) => !checks.some((check) => check.startsWith(code)));
const closed = useMySheet(withCriteria({ "Not open to": ["Law", "Music", "", "Law; Music"] }));

test.each([
  ["a tick for open", "x", ""],
  ["a tick for closed", "", "x"],
  ["two words", "Ja", "Nein"],
  ["1 and 0", 1, 0],
])("a grid with %s is answered by one button for each column", (_, yes, no) => {
  const sheets = withCriteria({ Law: [no, yes, yes, no], Music: [yes, no, yes, no] });
  const answers = useMySheet(sheets)
    .items("mayMatter")
    .map((item) => item.answers.find(({ mark }) => mark === String(no)));
  const read = useMySheet(sheets, answers);
  expect([asked(read), read.result]).toEqual([[], closed.result]);
  expect(read.account.criteria.map(({ qualified }) => qualified)).toEqual(
    closed.account.criteria.map(({ qualified }) => qualified),
  );
});

test("each button says which cells close a programme", () => {
  const { answers } = useMySheet(withCriteria({ Law: ["x"] })).first(SIGN);
  expect(answers.map((answer) => labelOf(answer, wordsFor("en")))).toEqual([
    'Closed to "Law" where it is blank',
    'Closed to "Law" where it is "x"',
    "Do not use it",
  ]);
});

test("a third mark is asked about", () => {
  const read = useMySheet(withCriteria({ Law: ["x", "", "no"] }), [
    { kind: "criterion", header: "Law", use: "closed-if", mark: "" },
  ]);
  expect([asked(read), criteriaAsRead(read).map(Boolean)]).toEqual([["severalMarks"], [false, true, false, true]]);
});

describe("a criterion that asks nothing of anyone", () => {
  const blanking = [
    { kind: "criterion", header: "Law", use: "none-of", of: ["Faculty"] },
    { kind: "means", meanings: [{ column: "Law", text: "x", means: "" }] },
  ];

  test("is a question, and its first answer reads the ticks after all", () => {
    const open = useMySheet(withCriteria({ Law: ["x", "", "x", "x"] }), blanking);
    expect([open.problems, asked(open)]).toEqual([[], ["asksNothing"]]);
    const answered = open.answer("asksNothing");
    expect([asked(answered), criteriaAsRead(answered).map(Boolean)]).toEqual([[], [false, true, false, false]]);
  });

  test("is not silently turned into one that closes every programme", () => {
    const decisions = [{ kind: "criterion", header: "Law", use: "closed-if", mark: "" }, blanking[1]];
    expect(useMySheet(withCriteria({ Law: ["x"] }), decisions).alarms).toContain("ticksMeanBlank C1");
  });

  test("is a question if its marks are for no category", () => {
    const decision = { kind: "criterion", header: "Lwa", use: "closed-if", mark: "" };
    expect(asked(useMySheet(withCriteria({ Lwa: ["x"] }), [decision]))).toEqual(["asksNothing"]);
  });

  test("is no question if nothing is written in its column", () => {
    expect(asked(useMySheet(withCriteria({ "Min GPA": ["", "-"] })))).toEqual([]);
  });
});
