import { cellName } from "../../src/common/address.ts";
import { decide } from "../../src/intake/decide.ts";
import { Findings } from "../../src/intake/findings.ts";
import { readReplyTables, repliesOf } from "../../src/intake/replies/replies.ts";
import { EMPTY_SETUP } from "../../src/intake/setup.ts";
import { wordsFor } from "../../src/messages/index.ts";

const IDS = ["1", "2", "11", "13", "100", "S7", "S8", "ada@example.org", "bo@example.org"];
const applicantOf = (text) => IDS.find((id) => id.toUpperCase() === text.toUpperCase());
const offerOf = (text) => ["Thule", "Oz"].find((name) => name === text);

function read(cells, decisions = []) {
  const { setup } = decisions.reduce(decide, { setup: EMPTY_SETUP, areas: {}, lost: [] });
  const findings = new Findings();
  const grid = { sheet: "Form", top: 0, left: 0, cells };
  const tables = readReplyTables(grid, { setup, applicantOf, offerOf }, wordsFor("en"), findings);
  const problems = findings.list().flatMap(({ severity, items }) => (severity === "problem" ? items : []));
  return { replies: repliesOf(tables).map(({ id, reply }) => `${applicantOf(id) ?? id} ${reply}`), problems };
}

/** Answers as someone who knows her form would, using only what each problem offers. */
function answering(cells, { id, reply, means = {} }) {
  const decisions = [];
  const asked = [];
  for (let turn = 0; turn < 4; turn++) {
    const { replies, problems } = read(cells, decisions);
    if (problems.length === 0) return { replies, asked };
    const [{ code, answers = [], unread }] = problems;
    asked.push(code);
    const column = answers.find(({ slot, header }) => header === (slot === "replyId" ? id : reply));
    const meanings = unread?.texts.map(({ text }) => ({ column: unread.columns[0], text, means: means[text] }));
    if (!column) expect(unread.wanted.options).toEqual(expect.arrayContaining(meanings.map((one) => one.means)));
    decisions.push(column ?? { kind: "means", meanings });
  }
  throw new Error(`A dead end after ${asked}`);
}

const YES_NO = { Yes: "Accepted", No: "Declined" };
const FORMS = {
  "Microsoft Forms, whose counter could be ids": [
    [
      ["ID", "Start time", "Completion time", "Email", "Name", "Student number", "Your decision"],
      [1, "3/1/27 9:00", "3/1/27 9:01", "anonymous", "", "11", "I decline the offer"],
      [2, "3/1/27 9:05", "3/1/27 9:06", "anonymous", "", "2", "I accept the offer"],
    ],
    { id: "Student number", means: { "I decline the offer": "Declined", "I accept the offer": "Accepted" } },
    ["whichReplyIds", "unknownReply"],
    ["11 declined", "2 accepted"],
  ],
  "Microsoft Forms, by email address": [
    [
      ["ID", "Start time", "Email", "Name", "Do you accept the offer?"],
      [41, "3/1/27 9:00", "Ada@Example.org", "Ada Example", "No"],
      [42, "3/1/27 9:05", "bo@example.org", "Bo Example", "Yes"],
    ],
    { means: YES_NO },
    ["unknownReply"],
    ["ada@example.org declined", "bo@example.org accepted"],
  ],
  "Google Forms, with two questions of Yes and No": [
    [
      ["Timestamp", "Email Address", "Matriculation", "Do you need housing?", "Will you go?"],
      ["2027/03/01 9:00", "x@example.org", "S7", "Yes", "No"],
      ["2027/03/01 9:05", "y@example.org", "S8", "No", "Yes"],
    ],
    { reply: "Will you go?", means: YES_NO },
    ["whichReplies", "unknownReply"],
    ["S7 declined", "S8 accepted"],
  ],
  "a form whose terms are accepted too": [
    [
      ["Timestamp", "Student ID", "Privacy terms", "Will you go?"],
      ["2027/03/01 9:00", "S7", "I accept", "No"],
    ],
    { reply: "Will you go?", means: YES_NO },
    ["whichReplies", "unknownReply"],
    ["S7 declined"],
  ],
  "Qualtrics as CSV": [
    [
      ["StartDate", "Status", "Progress", "Finished", "ResponseId", "Q1", "Q2"],
      ["Start Date", "Response Type", "Progress", "Finished", "Response ID", "Student number", "Do you accept?"],
      ["startDate", "status", "progress", "finished", "_recordId", "QID1", "QID2"].map((id) => `{"ImportId":"${id}"}`),
      ["2027-03-01 09:00:00", "IP Address", 100, "True", "R_1a", "11", "No"],
      ["2027-03-01 09:05:00", "IP Address", 100, "True", "R_2b", "13", "Yes"],
    ],
    { id: "Student number", means: YES_NO },
    ["whichReplyIds", "unknownReply"],
    ["11 declined", "13 accepted"],
  ],
  "Qualtrics as a workbook, with coded answers": [
    [
      ["StartDate", "ResponseId", "Q1", "Q2"],
      ["Start Date", "Response ID", "Who are you?", "Your answer"],
      ["2027-03-01 09:00:00", "R_1a", "S7", 2],
      ["2027-03-01 09:05:00", "R_2b", "S8", 1],
    ],
    { means: { 1: "Accepted", 2: "Declined" } },
    ["unknownReply"],
    ["S7 declined", "S8 accepted"],
  ],
  "a Japanese Google form": [
    [
      ["タイムスタンプ", "学籍番号", "氏名", "派遣を希望しますか"],
      ["2027/03/01 9:00", "S7", "見本 花子", "いいえ"],
      ["2027/03/01 9:05", "S8", "見本 太郎", "はい"],
    ],
    { means: { はい: "Accepted", いいえ: "Declined" } },
    ["unknownReply"],
    ["S7 declined", "S8 accepted"],
  ],
  "a Japanese Microsoft form": [
    [
      ["ID", "開始時刻", "完了時刻", "メール", "学籍番号", "内定への回答"],
      [1, "2027/3/1 9:00", "2027/3/1 9:01", "anonymous", "13", "辞退"],
    ],
    { id: "学籍番号" },
    ["whichReplyIds"],
    ["13 declined"],
  ],
  "a titled list in unknown words": [
    [["Rückmeldungen"], [], ["Zusage", "Matrikel", "Fach"], ["Nein", "S7", "Jura"], ["Ja", "S8", "Kunst"]],
    { reply: "Zusage", means: { Ja: "Accepted", Nein: "Declined" } },
    ["whichReplies", "unknownReply"],
    ["S7 declined", "S8 accepted"],
  ],
};

test.each(Object.entries(FORMS))("%s is read after the answers that it asks for", (_, form) => {
  const [cells, known, asked, replies] = form;
  expect(answering(cells, known)).toEqual({ asked, replies });
});

const OURS = [
  ["ID", "Name", "Offer", "Reply", "Reply by"],
  ["S8", "Bo Example", "Oz", "", "2027-03-31"],
];

test.each([
  ["a plain table", "ID|Reply", "1|Declined"],
  ["columns in another order", "Answer|Student no.", "I decline|1"],
  ["a column of reasons", "ID|Your decision|Reason for your decision", "1|Declined|Too far"],
  ["a counter that is nobody's id", "ID|Start time|Student number|Do you accept?", "77|Monday|1|I decline"],
  ["a header that is no word of ours", "ID|Faculty|Outcome", "1|Law|Declined"],
  ["a programme of study", "ID|Programme|Reply", "1|Law|Declined"],
  ["our own sheet, with a column of hers", "ID|Name|Offer|Reply|Calls", "1|Ada Example|Thule|Declined|2"],
])("%s needs no question", (_, ...rows) => {
  expect(read(rows.map((row) => row.split("|")))).toEqual({ replies: ["1 declined"], problems: [] });
});

test.each([
  ["the student number is mistyped", ["ID", "Student number", "Reply"], [1, "99", "Declined"]],
  [
    "people go by addresses that we do not know",
    ["ID", "Start time", "Email", "Reply"],
    [1, "9:00", "x@y", "Declined"],
  ],
])("a form's counter is not taken for ids when %s", (_, ...cells) => {
  const { replies, problems } = read(cells);
  expect([replies, problems.map(({ code }) => code)]).toEqual([[], ["whichReplyIds"]]);
});

test("an answer about an earlier table's ID does not make ids of a form's counter", () => {
  const cells = [
    ["ID", "Start time", "Student number", "Reply"],
    [1, "9:00", "11", "Declined"],
  ];
  const { replies, problems } = read(cells, [{ kind: "column", slot: "replyId", header: "ID" }]);
  expect([replies, problems.map(({ code }) => code)]).toEqual([[], ["whichReplyIds"]]);
});

test("an answer about small numbers holds for its own table as it grows, and for no other", () => {
  const form = [
    ["ID", "Start time", "Reply"],
    [1, "9:00", "Declined"],
  ];
  const answer = read(form).problems[0].answers.find(({ header }) => header === "ID");
  expect(read([...form, [2, "9:05", "Accepted"]], [answer]).replies).toEqual(["1 declined", "2 accepted"]);
  const others = [
    ["ID|Start time|Email|Reply", "1|9:00|private@example.com|Declined"],
    ["ID|Email|Reply", "1|bo@example.org|Declined"],
  ];
  for (const other of others) {
    const { replies, problems } = read(
      other.map((row) => row.split("|")),
      [answer],
    );
    expect([replies, problems.map(({ code }) => code)]).toEqual([[], ["whichReplyIds"]]);
  }
});

test.each([
  ["could be ids", 1, "No"],
  ["is nobody's id", 77, "No"],
  ["stands beside replies that we know", 1, "Declined"],
])("an anonymous form whose counter %s may name nobody, and its replies are not offered as ids", (_, ...row) => {
  const [counter, reply] = row;
  const [{ code, facts, answers }] = read([
    ["ID", "Start time", "Do you accept the place?"],
    [counter, "9:00", reply],
  ]).problems;
  expect([code, facts, answers.map(({ header }) => header)]).toEqual([
    "whichReplyIds",
    { mayNameNobody: true },
    ["ID"],
  ]);
});

test("a form that has student numbers is not said to name nobody", () => {
  const [{ facts }] = read(FORMS["Microsoft Forms, whose counter could be ids"][0]).problems;
  expect(facts).toEqual({ mayNameNobody: false });
});

test("a lapse is a reply in both languages", () => {
  const cells = [
    ["ID", "Reply"],
    ["S7", "Lapsed"],
    ["S8", "期限切れ"],
  ];
  expect(read(cells).replies).toEqual(["S7 lapsed", "S8 lapsed"]);
});

test("unreadable texts are listed once for their column, and one may mean nothing", () => {
  const cells = [["ID", "Reply"], ...["1|Later", "2|later", "11|Oui"].map((row) => row.split("|"))];
  const [{ cell, unread }, ...others] = read(cells).problems;
  expect([cellName(cell), unread.texts.map(({ text, count }) => [text, count]), others]).toEqual([
    "B2",
    [
      ["Later", 2],
      ["Oui", 1],
    ],
    [],
  ]);
  const meanings = [
    { column: "Reply", text: "Later", means: "" },
    { text: "Oui", means: "Accepted" },
  ];
  expect(read(cells, [{ kind: "means", meanings }])).toEqual({ replies: ["11 accepted"], problems: [] });
});

test("a table in unknown words beneath ours is read, and a note between our rows is not", () => {
  const pasted = read([...OURS, ["Matrikel", "Zusage"], ["S7", "Nein"]]);
  expect(pasted.problems.map(({ code, cell }) => `${code} ${cellName(cell)}`)).toEqual(["unknownReply B4"]);
  const noted = read([...OURS, ["Phoned", "no luck", "try Monday", ""], ["S7", "Ada Example", "Thule", "Declined"]]);
  expect(noted).toEqual({ replies: ["S7 declined"], problems: [] });
});

test("each table on a sheet keeps the columns that were chosen for it", () => {
  const first = [
    ["ID", "Student number", "Reply"],
    [1, "11", "Declined"],
  ];
  const second = [
    ["ID", "Candidate no.", "Reply"],
    [2, "13", "Accepted"],
  ];
  const decisions = ["Student number", "Candidate no."].map((header) => ({ kind: "column", slot: "replyId", header }));
  expect(read([...OURS, ...first, ...second], decisions).replies).toEqual(["11 declined", "13 accepted"]);
});

test("replies with no header above them are a problem", () => {
  expect(
    read([
      ["S7", "Yes"],
      ["ID", "Reply"],
    ]).problems.map(({ code }) => code),
  ).toEqual(["replyWithoutHeader"]);
});
