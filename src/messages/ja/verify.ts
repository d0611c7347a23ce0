import type * as english from "../en/verify.ts";
import type { verify as en } from "../en/verify.ts";
import { byKind, type NotAsShown, type Sentences, type Unchecked } from "../kinds.ts";
import { figure, someOf } from "../shapes.ts";
import { season } from "./season.ts";
import { record } from "./sheets.ts";

const MOST_LISTED = 8;

const likewise = (cells: string[]): string =>
  cells.length > 0 ? `${someOf(cells, MOST_LISTED, "、")} も同様です。` : "";

const notAsShown: Sentences<NotAsShown> = {
  hiddenSheet: ({ sheet }) => `シート「${sheet}」は検証しましたが、非表示です。再表示して内容を確かめてください。`,
  rows: ({ rows }) =>
    `非表示、フィルター、または高さの不足で見えない行が${rows.length}行あります：${someOf(rows, MOST_LISTED, "、")}。`,
  columns: ({ columns }) =>
    `非表示、または幅の不足で見えない列が${columns.length}列あります：${someOf(columns, MOST_LISTED, "、")}。`,
  numberFormat: ({ value, format, alike }) =>
    `表示形式のため、別の内容が表示されるか、何も表示されません。セルの値は「${value}」、表示形式は ${format} です。${likewise(alike)}`,
  colour: ({ value, alike }) => `文字が背景と同じ色で見えません。セルの値は「${value}」です。${likewise(alike)}`,
  tinyText: ({ value, alike }) => `文字が小さすぎて読めません。セルの値は「${value}」です。${likewise(alike)}`,
  conditional: ({ value, alike }) =>
    `条件付き書式かシートの設定のため、別の内容が表示されるか、何も表示されないことがあります。セルの値は「${value}」です。${likewise(alike)}`,
  merged: ({ range }) => `結合セル ${range} に隠れて、値が見えません。`,
  covered: ({ name }) =>
    `画像、図形、テキストボックスまたはグラフ（「${name}」）が重なり、このセルを隠しているおそれがあります。`,
  rewritten: ({ line }) => `この行は書き換えられています。本来の内容：${line}`,
  renamed: ({ whose }) =>
    `最後の計算の後、${record.renamed[whose]}が変わっています。名前はフィンガープリントに含まれず、この変更は記録にもありません。`,
};

const unchecked: Sentences<Unchecked> = {
  drawing: ({ name }) =>
    `画像、図形、テキストボックスまたはグラフ（「${name}」）が追加されています。検証していません。`,
  addedColumn: ({ header }) => `列「${header}」は結果の一部ではないため、検証していません。`,
  outside: ({ alike }) => `表の外に入力された内容です。検証していません。${likewise(alike)}`,
  takesName: ({ sheet, real }) =>
    `シート「${sheet}」は結果シートの名前ですが、検証していません。検証したのは「${real}」です。`,
  looksLikeResult: ({ sheet, real }) =>
    `シート「${sheet}」は結果のように見えますが、結果としては検証していません。${real ? `検証したのは「${real}」です。` : ""}`,
  otherSheet: ({ sheet }) => `シート「${sheet}」は検証していません。`,
  stylesNotRead: () =>
    "この行から下は、値は検証しましたが、表示形式と色は調べていません。コマンド priority-groups verify はすべて調べます。",
  sizesNotRead: () =>
    "このシートの行の高さや列の幅を Excel から取得できなかったため、非表示の行や列を見落としている可能性があります。",
  overlaysNotRead: () =>
    "このシートの条件付き書式の一部を Excel から取得できなかったため、その分は調べていません。コマンド priority-groups verify はすべて調べます。",
  drawingsNotRead: () => "このシートの画像、図形、グラフを Excel から取得できなかったため、調べていません。",
  mergesNotRead: () => "このシートの結合セルを Excel から取得できなかったため、調べていません。",
};

const changesAt = (times: string[]): string =>
  `その後の入力の変更は${times.length}件記録されています${times.length > 0 ? `（${times.join("、")}）` : ""}。`;

const verdictFindings: typeof english.verdictFindings = {
  notDrawn: () => "シードが公表されていますが、このブックは抽選されていません。",
  notFingerprint: () => "公表されたフィンガープリントが不完全です。0～9とa～fからなる64文字です。",
  fingerprintOfResult: ({ inputs }) =>
    `これは結果のフィンガープリントで、一致しています。入力の確認にはなりません。入力のフィンガープリントは ${inputs} です。`,
  fingerprintOfDraw: ({ isDraw, time, changes }) =>
    `公表されたフィンガープリントは、${time} の${isDraw ? "抽選" : "告知"}について記録されたもので、現在の入力のものではありません。${changesAt(changes)}変更の内容は担当窓口に確認してください。`,
  otherBeaconRound: ({ recorded }) =>
    recorded === undefined
      ? "このブックの抽選はビーコンによるものではありません。"
      : `このブックのビーコンのラウンドは${recorded}で、公表されたものと違います。`,
  drawNotGenuine: () => "シードはビーコンによると記録されていますが、署名またはシードがビーコンのものではありません。",
  announcementNotKept: ({ round, reason }) =>
    `ビーコンのラウンド${round}が告知されましたが、抽選には使われていません。${reason && `理由: ${reason}`}`,
  notAnnouncedInputs: ({ round, changes }) =>
    `入力は、ビーコンのラウンド${round}を告知したときのものと違います。${changesAt(changes)}`,
  placesNotTakenIn: ({ programme, before = 0, after }) =>
    `入力シートでは「${programme}」の定員は${after}ですが、結果は定員${before}のものです。この変更は未反映です。`,
  notTakenIn: ({ whom, what }) => `「${whom}」について、シートにある内容（${season.events[what]}）が未反映です。`,
};

export const verify: typeof en = {
  findings: {
    notAsShown: byKind(notAsShown),
    notChecked: byKind(unchecked),
    leftOutOfCheck: byKind(unchecked),
    ...verdictFindings,
  },
  release1: {
    assignmentWaiting: (count) => `未確定: ${figure(count)}人が抽選待ちです。`,
    assignmentFinal: "全員のグループが確定しました。位置の小さい順に枠を割り当てています。",
    summaryStatus: "抽選待ちの応募者は、抽選が済むまで別に数えます。",
    outcomesStatus: "各行が、抽選で起こりうる割当の1つです。抽選に関わる応募者だけを載せています。",
    placementStatus: "グループ、点数、抽選番号の順で並んでいます。",
    programmesStatus: "合格ラインは、最後に配属された人の全体の順番、または独自順位での順位です。",
    waitingStatus: "条件を満たし、現在の配属先よりそのプログラムを希望する応募者を、順番に並べています。",
  },
};
