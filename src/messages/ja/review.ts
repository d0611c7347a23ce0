import type * as english from "../en/review.ts";
import { figure } from "../shapes.ts";
import { asking, quoted } from "./grammar.ts";

export const doubts: typeof english.doubts = {
  oddEntry: ({ id }) =>
    `「${id}」はほかのIDと形が違いますが、応募者として読んでいます。違う場合は列から離してください。`,
  lookalikeId: ({ id, other, cell }, { nameOf }) =>
    asking(
      `「${id}」と「${other}」（${nameOf(cell)}）は、大文字・小文字、空白、見えない文字だけが違います。同じ人ですか。`,
      "今は2人として数えています。",
    ),
  invisibleInId: ({ id }) =>
    `このIDには見えない文字があります（コードで示すと ${id}）。このままでは抽選番号を確かめられないため、入力し直してください。`,
  samePerson: ({ column, text, cell }, { nameOf }) =>
    asking(
      `「${column}」の「${text}」は、別のIDで ${nameOf(cell)} にもあります。同じ人ですか。`,
      "今は2人として数えています。",
    ),
  bothOrEither: ({ columns }) =>
    `${quoted(columns)}がすべて必要になっていますが、多くの応募者は1つしかなく、条件を満たせません。どれか1つでよいですか。`,
  shutsOut: ({ programme, qualified, applicants, columns }) =>
    `「${programme}」の志望者${figure(applicants)}人のうち、条件${columns.length > 0 ? `（${columns.join("、")}）` : ""}を満たすのは${figure(qualified)}人です。条件と、名簿と尺度が同じかを確認してください。`,
  unmeantCut: ({ applicants, seats }) =>
    `この定員は全員が入れるように作りましたが、今は定員${figure(seats)}人に対して応募者が${figure(applicants)}人いるため、${figure(applicants - seats)}人が選外になります。よろしいですか。`,
};

export const answers: typeof english.answers = {
  use: (column, as) => `「${column}」を${as}として使う`,
  order: (column, best) => `「${column}」の${best === "highest" ? "大きい" : "小さい"}順に順位を付ける`,
  noRanks: "順位はない",
  soleCategory: "全員が同じ区分",
  sameColumn: (column) => `ここでは「${column}」`,
  addRoster: "名簿に加える",
  addProgrammes: "プログラムに加える",
  otherRoster: "代わりに名簿として使う",
  range: "使う",
  withdrawn: "辞退（対象から外す）",
  takingPart: "対象に含める",
  latest: (time) => (time === undefined ? "各人の最後の行を使う" : "各人の最新の回答を使う"),
  choices: "志望として使う",
  minimum: (columns) => `${quoted(columns)}の最低基準`,
  maximum: (columns) => `${quoted(columns)}の上限`,
  "one-of": (columns) => `${quoted(columns) || "区分"}がこれらの人のみ`,
  "none-of": (columns) => `${quoted(columns) || "区分"}がこれらの人は対象外`,
  closedIf: (category, mark) => `${mark === "" ? "空欄" : `「${mark}」`}なら「${category}」は対象外`,
  choiceBest: (best) => `最も${best === "highest" ? "大きい" : "小さい"}数が第1志望`,
  criterion: (use) => `${use}として使う`,
  either: "どれか1つでよい",
  bothNeeded: "すべて必要",
  groupsOnly: "グループ分けだけ行う",
  seatEveryone: "全員が入れるようにする",
  keepCut: "選外のままにする",
  confirm: "はい",
  twoPeople: "別の人",
  renamed: (from) => `「${from}」の訂正`,
  notRenamed: "新規",
  ignore: "使わない",
};
