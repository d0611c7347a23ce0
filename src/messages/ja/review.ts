import type * as english from "../en/review.ts";
import { figure } from "../shapes.ts";
import { asking, quoted } from "./grammar.ts";

const LOOKS_LIKE = {
  roster: "名簿",
  capacities: "定員",
  weights: "重み",
  statisticWeights: "重み",
  programmes: "プログラムの一覧",
  choices: "応募者の志望",
  rankings: "プログラムの独自順位",
  withdrawals: "辞退者の一覧",
};

const forRows = (count: number) => (count > 1 ? `（${figure(count)}人）` : "");

export const doubts: typeof english.doubts = {
  whichDirection: ({ column, best }) =>
    asking(
      `「${column}」は大きい値と小さい値のどちらが上位ですか。`,
      `今は${best === "highest" ? "大きい" : "小さい"}値を上位としています。`,
    ),
  whichOrder: ({ used, others }) =>
    asking(
      `${quoted([used, ...others])}では応募者の順番が違います。どれを使いますか。`,
      `今は「${used}」を使っています。`,
    ),
  whichCategory: ({ used, others }) =>
    asking(`順位は${quoted([used, ...others])}のどれごとに付いていますか。`, `今は「${used}」を使っています。`),
  whichPlaces: ({ used, others }) =>
    asking(`今回の定員は${quoted([used, ...others])}のどれですか。`, `今は「${used}」を使っています。`),
  isList: ({ column }) =>
    asking(`「${column}」はほかの列と様子が違います。区分ですか。`, "今は区分として読んでいます。"),
  oddEntry: ({ id }) =>
    `「${id}」はほかのIDと形が違いますが、応募者として読んでいます。違う場合は列から離してください。`,
  isRankColumn: ({ column }) =>
    asking(`「${column}」は順位には見えません。小さい値が上位の区分ですか。`, "今は区分として読んでいます。"),
  isChoice: ({ column, number }) =>
    asking(
      `「${column}」にはプログラム名がありますが、番号がありません。志望ですか。`,
      `今は第${number}志望として読んでいます。`,
    ),
  tickBoxes: ({ column }) =>
    asking(
      `「${column}」では、チェックボックスの回答のように全員が同じ順でプログラムを挙げています。志望順ですか。`,
      "今は志望順として読んでいます。違う場合は応募者に順番を尋ねてください。",
    ),
  isMinimum: ({ column }) =>
    asking(
      `「${column}」はプログラムの表と名簿の両方にあります。応募者が満たすべき最低基準ですか。`,
      "今は最低基準として読んでいます。",
    ),
  isAllowed: ({ column }) =>
    asking(`「${column}」には区分名があります。その区分だけが応募できますか。`, "今はそのように読んでいます。"),
  notACriterion: ({ column }) => `「${column}」は条件のようですが、使っていません。応募者が満たすべき条件ですか。`,
  looksClosed: ({ text }) =>
    `「${text}」とありますが、このプログラムにも配属します。募集しない場合は定員を0にしてください。`,
  choicesUnused: ({ column }) => `「${column}」は志望のようですが、使っていません。使いますか。`,
  choicesWithoutProgrammes: ({ column }) =>
    `「${column}」は志望のようですが、プログラムの表が選ばれていないため、配属は行いません。配属する場合は表を選んでください。`,
  statusUnused: ({ column, text, count }) =>
    `「${column}」の「${text}」${forRows(count)}は辞退のようですが、対象に含めています。辞退ですか。`,
  statusUnclear: ({ column, text, count }) =>
    asking(`「${column}」の「${text}」${forRows(count)}は辞退という意味ですか。`, "今は対象に含めています。"),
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
  tableUnused: ({ sheet, role }) =>
    `「${sheet}」の表は${LOOKS_LIKE[role]}のようですが、使っていません。今回の選考に使いますか。`,
  programmesWithoutChoices: ({ sheet }) =>
    `「${sheet}」にプログラムの一覧がありますが、志望が見つからないため、配属は行いません。配属しますか。`,
  withdrawalsUnused: ({ sheet }) =>
    `「${sheet}」には応募者と辞退の記載がありますが、使っていません。対象から外すには、名簿に「辞退」と入力してください。`,
  unusedTable: ({ role }) => `${LOOKS_LIKE[role]}のようですが、使っていません。`,
  unmeantCut: ({ applicants, seats }) =>
    `この定員は全員が入れるように作りましたが、今は定員${figure(seats)}人に対して応募者が${figure(applicants)}人いるため、${figure(applicants - seats)}人が選外になります。よろしいですか。`,
};

export const answers: typeof english.answers = {
  use: (column) => `「${column}」を使う`,
  order: (column, best) => `「${column}」の${best === "highest" ? "大きい" : "小さい"}順`,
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
  choiceBest: (best) => `最も${best === "highest" ? "大きい" : "小さい"}数が第1志望`,
  criterion: (use) => `${use}として使う`,
  either: "どれか1つでよい",
  bothNeeded: "すべて必要",
  groupsOnly: "グループ分けだけ行う",
  seatEveryone: "全員が入れるようにする",
  keepCut: "選外のままにする",
  confirm: "はい",
  twoPeople: "別の人",
  ignore: "使わない",
};
