import type * as english from "../en/papers.ts";
import { figure, someOf } from "../shapes.ts";

const report: typeof english.papers.report = {
  headers: { number: "数", outOf: "全体", share: "割合" },
  status: (time) => `${time}（UTC）時点の状況です。`,
  seeSheet: (tab) => `詳しくは「${tab}」シートをご覧ください。`,
  sentences: (sentences) => sentences.join(""),

  result: "結果",
  stages: {
    trial: "TRIAL（試行）。正式な結果ではありません。本番の抽選では結果が変わります。",
    undrawn: "未確定：抽選はまだ行われていません。",
    final: "結果は確定しています。内定はまだ出していません。",
    offers: "内定を出した後の、現在の人数です。",
  },
  seated: "グループ決定",
  notSeated: "グループなし",
  undrawn: "抽選待ち",
  left: "辞退・取り下げ",
  lapsed: "期限切れ",
  accepted: (accepted, others) => `承諾${figure(accepted)}名、未回答${figure(others)}名。`,
  whyUnplaced: (reason, count) => `${reason}${figure(count)}名。`,
  unplacedReasons: {
    notPlaced: "どの志望にも入れなかった人",
    noChoices: "志望なし",
    missed: "選外",
    waiting: "空き待ち",
    noOffer: "空き待ちのない人",
  },

  choices: "志望の達成状況",
  choiceOrLower: (choice) => `第${choice}志望以下`,
  otherProgramme: "当初の志望以外",
  otherProgrammeDetail: "内定後に追加した志望、または委員会の決定によるものです。",
  groups: "グループ別の人数",
  laterGroups: (first, last) => `グループ${first}～${last}`,

  placedByCategory: "区分別の配属数",
  seatedByCategory: "区分別のグループ決定者数",
  byCategory: "区分別の人数",
  categoriesChart: "区分別の応募者数",
  overlap: "複数の区分に属する応募者は、それぞれの区分で数えています。",
  otherCategories: (count) => `その他の${figure(count)}区分`,
  firstChoices: (count) => `第1志望${figure(count)}名。`,
  inGroups: (counts) =>
    `${counts.length > 1 ? `グループ1～${counts.length}の順に` : "グループ1に"}${counts.map(figure).join("、")}名。`,

  vacancies: "空き状況",
  vacantPlaces: "空き枠の合計",
  vacantSeats: "グループの空き枠",
  otherProgrammes: (count) => `その他の${figure(count)}プログラム`,

  exceptions: "特記事項",
  noExceptions: "なし",
  decisions: "委員会の決定",
  takenBack: "内定の取り消し",
  correctedReplies: "回答の訂正",
  removed: "募集終了",
  correctedIds: "IDの訂正",
  overfull: "定員超過",
  redraws: "再抽選",
  edits: "抽選後の入力変更",
  reopenings: "選考のやり直し",
  tieBreaker: "抽選によらない決定",
  notEligible: "応募資格なし（対象外）",
  closed: "内定前に募集なしとしたプログラム",
  withdrewBefore: "内定前の取り下げ",
  withdrewAfter: "内定後の取り下げ",
  late: "追加応募",
  placesChanged: "内定後の定員変更",
  case: (id, programme, reason) => `${id}（${programme}）：${reason}`,
  cases: (cases) => `${cases.join("、").replace(/。$/, "")}。`,
  more: (count, tab) => `ほか${figure(count)}件は「${tab}」シートにあります。`,

  settings: "選考の設定",
  method: "方式",
  rankedBy: "区分内の順位",
  order: (columns) =>
    `${columns.map(({ header, best }) => `「${header}」の${best === "highest" ? "大きい" : "小さい"}順`).join("、同点なら")}。`,
  groupCount: "グループ数",
  seats: (seats, most) => `定員は${someOf(seats.map(figure), most, "、")}。`,
  weights: "優遇の重み",
  weight: (name, weight) => `${name} × ${weight}`,
  insideGroup: "グループ内の順番",
  byScores: (columns, tieBreaker) => {
    const ties = tieBreaker === undefined ? "抽選" : `「${tieBreaker}」`;
    if (columns.length === 0) return `${ties}だけで決めます。`;
    return `${columns.map((column) => `「${column}」`).join("")}${columns.length > 1 ? "の加重平均" : ""}の高い順。同点は${ties}で決めます。`;
  },
  negated: (columns) =>
    `${columns.map((column) => `「${column}」`).join("")}は低いほどよいため、マイナスを付けて計算します。`,
  ownRankings: (count) => `${figure(count)}件のプログラムは独自順位を使います。`,

  checking: "検証用の情報",
  lateSeed: "追加応募者用のシード",
};

const lists: typeof english.papers.lists = {
  titleOfGroups: "グループ別の応募者",
  note: "備考",
  status: "個人情報を含みます。取り扱いにご注意ください。",
  undrawn: "未確定：抽選はまだ行われていません。",
  filled: (filled, places) => `${figure(filled)}名（定員${figure(places)}名）`,
  seatsFilled: (filled, seats) => `${figure(filled)}名（定員${figure(seats)}名）`,
  nobody: "該当者はいません。",
};

const publicList: typeof english.papers.public = {
  orderTicket: "順番の抽選番号",
  left: "辞退・取り下げ",
  lapsed: "内定失効",
  drawnAs: "抽選時のID",
  howToCheck: "抽選番号は、シード・用途（group、rank、order）・IDの3行の SHA-256 です。同順位では小さい人が先です。",
  noLottery: "抽選は必要ありませんでした。",
  idsIdentify: "IDから個人が特定されることがあります。",
  idsArePersonal: "公表しないでください：IDが氏名かメールアドレスのようです。",
};

export const papers: typeof english.papers = { report, lists, public: publicList };

export const paperFindings: typeof english.paperFindings = {
  recomputeBeforePapers: () =>
    "シートの作成後に入力が変わっています。書類と結果が一致するよう、先に再計算してください。",
  stepBeforePapers: () => "内定にまだ反映されていない回答や変更があります。先に再計算してください。",
  noResultForPapers: () => "書類のもとになる結果がまだありません。先に再計算してください。",
  idsIdentify: () =>
    "公表用一覧に氏名はありませんが、IDから個人が特定されることがあります。公表の前に、個人情報の取り扱い規程を確認してください。",
  idsArePersonal: ({ id }) =>
    `IDが「${id}」のように氏名またはメールアドレスと思われるため、公表用一覧から本人がわかります。本人の同意がない限り公表しないでください。次回は応募者番号をIDにしてください。`,
  unknownField: ({ typed }) =>
    `${typed} は差し込み項目ではないため、通知文にそのまま表示されます。使える項目は {氏名} と {回答期限} です。`,
  lettersLackNames: ({ id }) =>
    `「${id}」のように氏名のない方は、{氏名} にはIDが入ります。氏名の列を選ぶか、氏名を入力してください。`,
  changesNeedOffers: () => "内定をまだ出していないため、結果が変わる処理はありません。",
  noSuchStep: ({ first, last }) => `その回はありません。今回の内定の処理は、第${first}回から第${last}回までです。`,
  nobodyChanged: ({ step }) =>
    `第${step}回以降に結果が変わった方はいないため、通知文はありません。それより前の回の通知がまだであれば、その回を選んでください。`,
  noSuchList: ({ name, names }) => `「${name}」の名簿はありません。次から選んでください：${someOf(names, 20, "、")}。`,
};
