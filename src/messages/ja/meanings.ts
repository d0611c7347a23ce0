import type * as english from "../en/meanings.ts";
import { quoted } from "./grammar.ts";

export const meanings: typeof english.meanings = {
  merge: (text, means) => `「${text}」を「${means}」と読む`,
  asWritten: (names) => `今回は${quoted(names)}の応募者がいない`,
  given: (count) => `${count}件を指定した意味で読む`,
  item: (number) => `読み替え ${number}`,
  sentence: ({ columns, text, means }) =>
    `${columns.length > 0 ? quoted(columns) : "すべての列"}の「${text}」は${means === "" ? "空欄" : `「${means}」`}として読みます。`,
};

export const meaningFindings: typeof english.meaningFindings = {
  notNames: ({ text }) =>
    `「${text}」は名簿にある名前の一覧として読めません。名前を並べるか、条件がなければ空欄にしてください。`,
  nobodyHas: ({ name, nearest }) =>
    `「${name}」に当たる応募者はいません。${nearest === "" ? "" : `「${nearest}」のことなら直してください。`}意味を指定するまでは、誰にも当てはまらないものとして読みます。`,
};
