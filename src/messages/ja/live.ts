import type { live as english } from "../en/live.ts";
import { byKind, type Obstacle, type Sentences } from "../kinds.ts";

const obstacles: Sentences<Obstacle> = {
  parts: () => "複数の範囲に分かれた名簿。区分の列を付けて、1枚のシートにまとめてください。",
  noHeader: () => "見出しのない名簿。名簿の上に見出しの行を加えてください。",
  struck: () => "取り消し線で対象外にした行。代わりに列に記入してください。",
  speeds: () => "速度を使う方式。",
  budget: () => "予算。ご自分で数式を書く場合は、PRIORITY_SEATS で予算に収まる枠数を求められます。",
  threshold: () => "基準値。",
  tierWords: ({ column }) => `「${column}」の言葉による優先区分。最初を1とする整数を入力してください。`,
  boundsColumn: ({ column }) =>
    `列「${column}」の設定。数式は見出しに従って読みます。見出しを「区分」「重み」「下限」「上限」「規模」にし、使わない列は離してください。`,
  zeroBound: ({ column }) =>
    `「${column}」の0。数式には空欄が0として渡ることがあります。文字列として '0 と入力してください。`,
  tieBreaker: ({ column }) => `抽選の代わりに同点を決める列「${column}」。`,
  seatEveryone: () => "全員が入るまで広がる最後のグループ。この設定をやめて、定員を増やしてください。",
  ruleWithOverlap: () => "複数の区分に所属できる場合の、規則による定員。定員をセルに入力してください。",
  meaning: ({ text }) => `「${text}」の読み替え。読み替え後の内容をセルに入力してください。`,
  format: ({ shown }) => `「${shown}」。数式にはセルの表示形式が渡りません。文字列として入力してください。`,
  cell: ({ reason }, { sentenceOf }) => `このセル。数式にはセルの表示形式が渡りません。${sentenceOf(reason)}`,
};

export const live: typeof english = {
  insert: "数式として挿入",
  hint: "編集がすぐに反映される数式のシートを追加します。試算用であり、正式な記録は結果シートです。",
  insertNow: "シートを追加",
  inserted: (sheet) => `シート「${sheet}」を追加しました。`,
  groupsOnly: "グループと確率を表示します。プログラムへの配属は行いません。",

  tab: "グループ試算",
  title: "グループ試算（正式な記録ではありません）",
  status: "名簿の編集がすぐに反映されます。方式とシードが「記録」と同じなら、「割当」と一致します。",
  needsAddIn: "このシートの計算には Priority Groups アドインが必要です。ほかの方には結果シートを渡してください。",
  setting: "設定",
  value: "値",
  protocol: "方式",
  seed: "シード",
  statistic: "複数の区分",
  howRead: "名簿の読み方",

  instructions: {
    lists: "区分ごとの順位リスト",
    rankColumns: "区分ごとの順位列",
    twoHeaderRows: "見出しは2行",
    id: "ID",
    show: "表示",
    category: "区分",
    soleCategory: "区分は1つ",
    titles: "表題を区分とする",
    fillDown: "空欄の区分は上と同じ",
    overlap: "複数の区分に所属",
    highest: "大きい順",
    lowest: "小さい順",
    unranked: "順位なし",
    rankColumn: "順位の列",
    listRanks: "リスト横の順位",
    skip: "使わない列",
    sameColumn: "同じ列",
    status: "状態",
    tier: "優先区分",
    withdrawn: "辞退の意味",
    active: "辞退ではない",
    leaveOut: "応募資格なしの意味",
    blockTakesPart: "対象に含める見出し",
    blockNotEligible: "応募資格なしの見出し",
    blockWithdrawn: "辞退の見出し",
    latest: "最新の回答を使う",
    rowPerChoice: "志望ごとに1行",
    spareRow: "最終行は空欄",
    spareColumn: "最終列は空欄",
    picked: "選んだ行数と列数",
    sameCount: "一致すべき件数",
  },
  unknownInstruction: (text) => `「${text}」という指示はありません。指示の一覧はマニュアルにあります。`,
  needsHeader: (instruction) => `「${instruction}」の隣のセルに名前を入力してください。`,
  changedOutside:
    "このシートが読む範囲の外でセルが変わったため、漏れが生じるおそれがあります。もう一度「数式として挿入」を使ってください。",
  rangeFull: "名簿が範囲の端に達しました。範囲を広げるか、もう一度「数式として挿入」を使ってください。",
  zeroOrBlank:
    'Excel は空白セルを 0 として渡すことがあります。IF(ISBLANK(範囲),"",範囲) と書き、範囲に空白行を含めてください。',

  findings: { notAsFormulas: (obstacle, teller) => `数式では表せません：${byKind(obstacles)(obstacle, teller)}` },
};
