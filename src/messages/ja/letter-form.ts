import type { letterForm as english } from "../en/letter-form.ts";
import { figure } from "../shapes.ts";

export const letterForm: typeof english = {
  yourWords: "文面",
  gift: "選考の対象",
  giftHint: "「助成金」「手術の予約」など、文中に入る言葉で入力します。",
  texts: { opening: "前文", closing: "結び", signature: "署名" },
  openingExample: "{氏名} 様",
  fieldsHint:
    "氏名は {氏名}、期限は {回答期限} と入力します。期限のない方の通知文では、{回答期限} を含む行を省きます。",
  working: "詳しい計算を含める",
  save: "文面を保存",
  unsaved: "文面の変更は保存されていないため、通知文にはまだ反映されていません。",
  saved: "保存しました。通知文にこの文面を使います。",

  whom: "宛先",
  name: "宛名の列",
  email: "宛先メールの列",
  byHeader: "見出しから判断する",
  useColumns: "この列を使う",
  example: ({ id, name, email }) =>
    `例：${id} の通知文の宛先は、${name || "（氏名なし）"}、${email || "（メールなし）"}です。`,
  noColumns: "順位のリストにはIDしかないため、選べる列はありません。",

  document: "Word 文書",
  documentHint: "すべての通知文を、1ページに1通ずつ、1つのファイルにまとめます。",
  download: "Word でダウンロード",
  onlyChanged: "直前の処理で結果が変わった人のみ",
  since: "この回以降の変更",
  step: (number, time) => `第${number}回（${time} UTC）`,
  downloaded: (count) => `ファイルには${figure(count)}通の通知文があります。`,
};
