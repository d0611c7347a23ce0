import type { page as english } from "../en/page.ts";
import { files } from "./files.ts";

export const page: typeof english = {
  purpose: "何もインストールせずに、選考の実施と検証ができます。",
  privacy: "アップロードは行いません。ファイルはこのブラウザーの中で読み取り、このコンピューターから出ません。",
  dropHere: "ブック（.xlsx）または CSV ファイルをここにドロップ",
  open: "ファイルを開く",
  openAnother: "別のファイル",
  addReplies: "回答を追加",
  repliesWaiting: (file) => `「${file}」の回答は、まだブックに反映されていません。`,
  dropReplies: "取り込まない",
  outline: [
    "結果のあるブックは、開くとすぐに検証します。",
    "名簿を開いた場合は、ここで設定と抽選を行い、シートを追加したブックをダウンロードします。",
    "定員、枠、予算はここで入力できます。ほかのセルを変更するには、表計算ソフトでファイルを編集して、もう一度開いてください。",
  ],
  sampleName: "サンプル.xlsx",
  opening: "ファイルを開いています…",
  preparing: "ダウンロードを準備しています…",
  download: "ダウンロード",
  drawUnsaved: "抽選の結果はこのページにしかありません。ブックをダウンロードして保存してください。",
  resultUnsaved: "結果はこのページにしかありません。ブックをダウンロードして保存してください。",
  wouldLose: {
    results: "このブックはまだダウンロードされていません。別のファイルを開くと、新しい結果と抽選は失われます。",
    setup: "設定の途中です。別のファイルとして開くと、ここまでの回答は失われます。",
  },
  addTitle: (names) => `「${names.join("」「")}」をこのブックに追加しますか`,
  add: "このブックに追加",
  leaveOut: "キャンセル",
  openInstead: "代わりに開く",
  discard: "破棄して開く",
  keep: "このブックを続ける",
  verifyTitle: "この選考を検証する",
  carryOn: "この選考を続ける",
  sheets: "シート",
  hiddenSheet: (name) => `${name}（非表示）`,
  selection: "選択範囲",
  readOnly: "閲覧専用です。定員、枠、予算は設定で入力できます。ほかのセルは、ファイルを編集して開き直してください。",
  noSheets: "このブックにはまだシートがありません。",
  findings: {
    severalReplyFiles: () => "回答のファイルは1つずつ選んでください。ブックを開いた後で、次のファイルを追加できます。",
    fileRefused: (refused) =>
      refused.reason === "severalWorkbooks"
        ? "ブックは1つずつ選んでください。CSV ファイルは一緒に開けます。"
        : files[refused.reason](refused),
  },
};
