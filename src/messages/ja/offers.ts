import type { offers as english } from "../en/offers.ts";
import { figure } from "../shapes.ts";

export const offers: typeof english = {
  figures: { offers: "内定あり", waiting: "内定なし", left: "辞退・取り下げ", chart: "現在の状況" },
  due: "再計算が必要です",
  dueHint: "最新の回答や変更が、まだ内定に反映されていません。",
  withheld: "それまでは内容が誤っているおそれがあるため、通知文と書類は表示しません。",
  waiting: "次の再計算で反映する内容",
  yourAnswers: "確認事項への答え",
  lateSeed: (seed) => `締切後の応募者のシード：${seed}`,
  returns: "再び枠を得る人",

  replies: "回答",
  enterReply: "回答を入力",
  repliesHint: "届いた回答をすべて入力してから、「再計算」を押します。シートに直接入力することもできます。",
  openReplies: "「回答」を開く",
  unanswered: "回答待ちの内定",
  noneUnanswered: "回答待ちの内定はありません。",
  replyBy: (date) => `回答期限 ${date}`,
  wasDue: (date) => `期限超過：回答期限 ${date}`,
  told: (what) => `次の再計算で「${what}」を反映します。`,

  replyByField: "回答期限（任意）",
  replyByHint: "今回の内定の期限です。「回答」シートと通知文に表示します。自動で期限切れになることはありません。",
  datePassed: "この日付は過ぎているため、今回の内定はすぐに期限超過になります。",
  overdue: (count) => `回答期限を過ぎた内定${figure(count)}件`,
  letLapse: "期限切れとして扱う",

  whichGroups: "内定とするグループ",
  whichGroupsHint: "それ以外のグループは補欠として、席が空くのを待ちます。",
  whichGroupsNeeded: "内定とするグループを選んでください。",
  onlyGroup: (name) => `${name}のみ`,
  groupsUpTo: (first, last, count) => (count === 2 ? `${first}と${last}` : `${first}から${last}まで`),
  reserves: (names) => `補欠として空きを待つグループ：${names}`,
  noReserves: "補欠のグループはありません。下位のグループで承諾した人は、上位の空きを待ちません。",

  decision: "決定の種類",
  kinds: {
    decision: "枠を与える",
    takenBack: "内定を取り消す",
    corrected: "内定を戻す",
    rejoined: "もう一度空きを待つ",
  },
  searchHint: "入力して検索",
  pickOne: "一覧から選んでください。",
  nothingFound: "該当なし",
  moreFound: (count) => `ほか${figure(count)}件。入力して絞り込んでください。`,
  correctReply: "回答を訂正する",
  correctHint: "誤って反映した回答や、期限切れを取り消します。ほかの人が内定を失うことはありません。",
  toUndo: (reply, offer) => `取り消す内容：${reply}（${offer}）`,
  placeGone: (offer) => `${offer}には現在空きがありません`,
  remedies: { corrected: "定員を超えて内定を戻す", rejoined: "元の順番でもう一度空きを待つ" },
};
