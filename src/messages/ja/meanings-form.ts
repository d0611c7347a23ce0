import type { meaningsForm as english } from "../en/meanings-form.ts";
import { figure } from "../shapes.ts";
import { quoted } from "./grammar.ts";

export const meaningsForm: typeof english = {
  legend: (columns) => `または、${columns.length > 0 ? `${quoted(columns)}の` : ""}内容ごとに意味を指定`,
  cellsStay: "セルは書き換えません。",
  text: (text) => `「${text}」`,
  textMeans: (text) => `「${text}」の意味`,
  where: (count) => (count === 1 ? "場所:" : `${figure(count)}件。最初の場所:`),
  moreCells: (count) => `ほかの内容のセル${figure(count)}件は、このあとに表示します。`,
  ways: {
    blank: "なし（空欄として読む）",
    above: "上のセルと同じ",
    asWritten: "そのまま（今回は該当者なし）",
    number: "数値",
    requirement: "応募条件",
    names: "次の名前",
  },
  numberFor: (text) => `「${text}」が表す数値`,
  requirementFor: (text) => `「${text}」が表す応募条件`,
  namesFor: (text) => `「${text}」に当たるものをすべて選択`,
  requirementHint: "例: GPA >= 3; TOEFL >= 80 または IELTS >= 6.5; 学部 != 法学部",
  notNumber: "数値を入力してください。",
  noneGiven: "少なくとも1つの意味を指定してください。",
  apply: "この意味で読む",

  gradesLegend: (column) => `または、「${column}」の評価を良い順に並べる`,
  moveUp: (grade) => `${grade} を上へ`,
  moveDown: (grade) => `${grade} を下へ`,
  moved: (grade, place, of) => `${grade} は${of}件中${place}番目です。`,
  applyOrder: "この順序を使う",
  oneByOne: "内容ごとに意味を指定する",
  asGrades: "良い順に並べる",

  title: (count) => `読み替え（${count}件）`,
  remove: "削除",
};
