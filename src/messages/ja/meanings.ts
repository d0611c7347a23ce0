import type * as english from "../en/meanings.ts";
import { CELL_ABOVE } from "../text-patterns.ts";
import { asking, quoted } from "./grammar.ts";

function meant(means: string): string {
  if (means === CELL_ABOVE) return "上のセルと同じ内容";
  return means === "" ? "空欄" : `「${means}」`;
}

export const meanings: typeof english.meanings = {
  merge: (text, means) => `「${text}」を「${means}」と読む`,
  ditto: (text) => `「${text}」を上のセルと同じと読む`,
  asWritten: (names) => `今回は${quoted(names)}の応募者がいない`,
  given: (count) => `${count}件を指定した意味で読む`,
  item: (number) => `読み替え ${number}`,
  sentence: ({ columns, text, means }) =>
    `${columns.length > 0 ? quoted(columns) : "すべての列"}の「${text}」は${meant(means)}として読みます。`,
};

export const meaningFindings: typeof english.meaningFindings = {
  dittoMark: ({ column, text }) =>
    asking(`「${column}」の「${text}」は、上のセルと同じという意味ですか。`, "今は書かれたとおりに読んでいます。"),
  rangeAsBound: ({ text, requirement }) =>
    `「${text}」は範囲ですが、この列には数値を1つ書きます。両端を条件にするには、意味を「${requirement}」と指定してください。`,
  boundMayBeValues: ({ text, column, value }) =>
    asking(`「${text}」は「${column}」の値を2つ並べたものですか。`, `今は1つの数値 ${value} として読んでいます。`),
  boundOnOtherScale: ({ text, column, value, highest }) =>
    asking(
      `「${text}」は、最高が ${highest} の「${column}」とは尺度が違うようです。名簿の尺度ではいくつですか。`,
      `今は ${value} として読んでいます。`,
    ),
  severalMarks: ({ column, marks }) =>
    asking(`「${column}」の${quoted(marks)}は同じ意味ですか。`, "今はどれも応募できるものとして読んでいます。"),
  ticksMeanBlank: ({ column }) =>
    `「${column}」の印をすべて空欄として読むため、この区分はどのプログラムにも応募できません。読み替えを確認してください。`,
  asksNothing: ({ column }) =>
    `「${column}」は条件として使われていますが、今の読み方では誰にも何も求めません。条件にする列ですか。`,
  requiredOfNobody: ({ name, column }) =>
    `「${column}」が「${name}」の応募者はいないため、誰にも当てはまりません。表記を確認してください。`,
  notNames: ({ text }) =>
    `「${text}」は名簿にある名前の一覧として読めません。名前を並べるか、条件がなければ空欄にしてください。`,
  nobodyHas: ({ name, nearest }) =>
    `「${name}」に当たる応募者はいません。${nearest === "" ? "" : `「${nearest}」のことなら直してください。`}意味を指定するまでは、誰にも当てはまらないものとして読みます。`,
};
