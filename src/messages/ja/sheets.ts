import type * as english from "../en/sheets.ts";
import { figure, someOf, type Seated, type Violated } from "../shapes.ts";

export const tabs: typeof english.tabs = {
  assignment: "割当",
  probabilities: "確率",
  summary: "集計",
  lottery: "抽選",
  outcomes: "起こりうる割当",
  placement: "配属",
  programmes: "プログラム別",
  waiting: "補欠",
  choices: "志望の達成",
  changes: "変更点",
  record: "記録",
  audit: "監査",
  speeds: "速度",
  report: "委員会報告",
  letters: "通知文",
  lists: "プログラム別名簿",
  public: "公表用一覧",
  offers: "内定",
  log: "経過記録",
  frozen: "確定時の入力",
};

export const titles: typeof english.titles = {
  assignment: "優先グループ",
  probabilities: "各グループに入る確率",
  summary: "区分・グループ別の人数",
  lottery: "抽選で決まる同順位",
  outcomes: "起こりうるすべての割当",
  placement: "配属",
  programmes: "プログラム別の状況",
  waiting: "補欠者一覧",
  choices: "志望の達成状況",
  changes: "入力の変更による違い",
  record: "この選考の記録",
  audit: "グループ列の監査",
  speeds: "監査したグループを再現する速度",
  report: "委員会への報告",
  letters: "応募者への通知文",
  lists: "プログラム別の応募者",
  public: "ID別の結果",
  offers: "現在の内定",
  log: "内定後の経過記録",
  frozen: "内定を出した時点の入力",
};

export const headers: typeof english.headers = {
  id: "ID",
  category: "区分",
  rank: "順位",
  position: "位置",
  group: "グループ",
  groupName: "グループ名",
  lottery: "抽選",
  ticket: "抽選番号",
  orderDecidedBy: "順番の決め方",
  rankTicket: "順位の抽選番号",
  placeDrawn: "抽選後の順位",
  explanation: "説明",
  exact: "正確な値",
  probability: "確率",
  applicants: "応募者数",
  total: "合計",
  tie: "組",
  tiedOn: "並んだ理由",
  atStake: "抽選で決まるもの",
  place: "区分内の順位",
  purpose: "用途",
  outcome: "番号",
  score: "点数",
  order: "全体の順番",
  result: "結果",
  programme: "プログラム",
  choice: "志望順位",
  whyNot: "上位の志望に入れなかった理由",
  places: "定員",
  filled: "配属数",
  vacant: "空き",
  demand: "志望者数",
  firstChoices: "第1志望者数",
  cutOff: "合格ライン",
  criteria: "読み取った条件",
  waitingList: "補欠",
  turn: "順番",
  placedAt: "現在の配属先",
  item: "項目",
  value: "値",
  detail: "詳細",
  change: "変更",
  before: "変更前",
  after: "変更後",
  placeFreed: "空いた枠",
  cell: "セル",
  rule: "規則",
  speed: "速度",
  tieBreaker: "同着時の順",
  capacity: "定員",
  weight: "重み",
  expectedSeats: "人数の期待値",
};

export const sheets: typeof english.sheets = {
  unfinished: "未完了: このシートは使わないでください。Priority Groups で再計算してください。",
  backup: "設定と抽選の控えです。このシートは編集・名前の変更・削除をしないでください。",
  unused: "直近の計算では使われていません。",
  inRoster: (header) => `名簿の${header}`,
  editsTab: (tab) => `${tab}（編集分）`,
  missed: "選外",
  groupLabel: (group, name) => (name ? `グループ${group}（${name}）` : `グループ${group}`),
  oneOf: (groups) => groups.join(" または "),
  between: (best, worst) => `${best}～${worst}`,
  andMore: (count) => `ほか${figure(count)}件`,
  certain: "なし",
  drawn: "抽選済み",
  waiting: "抽選待ち",
  byTieBreaker: "指定の列で決定",
  assignmentWaiting: (count) => `未確定: ${figure(count)}人が抽選待ちです。`,
  assignmentFinal: "全員のグループが確定しました。位置の小さい順に枠を割り当てています。",
  assignmentWithOrder:
    "グループは確定しました。「抽選」はグループについて、「順番の決め方」はグループ内で選ぶ順番についてです。",
  orderBy: { score: "点数", lottery: "抽選", scoreThenLottery: "点数と抽選", scoreThenTieBreaker: "点数と指定の列" },
  assignmentTieBreaker: (column) => `抽選ではなく「${column}」で決めたため、同等の応募者が同等には扱われていません。`,
  probabilitiesStatus: "抽選前の確率です。最後の列に正確な分数があります。",
  summaryStatus: (overlapping) =>
    overlapping
      ? "複数の区分に属する応募者は、それぞれの区分で数えています。"
      : "抽選待ちの応募者は、抽選が済むまで別に数えます。",
  summaryChart: "グループ別の人数",
  rankTie: (category) => `${category}で同順位`,
  groupTie: (position) => `位置 ${position}`,
  orderTie: (group) => `${group}で同点`,
  placesAtStake: (first, last, best, worst) => `${first}～${last}位: ${best}～${worst}`,
  orderAtStake: "選ぶ順番",
  holderUndrawn: "（この順位を引いた人）",
  lotteryStatus: (drawn, manyOutcomes) =>
    `${drawn ? "抽選済みです。" : "抽選前です。"}各組で抽選番号の小さい人が先になります。${manyOutcomes ? "起こりうる割当は100通りを超えるため、列挙していません。" : ""}`,
  outcomesStatus: (everyone) =>
    `各行が、抽選で起こりうる割当の1つです。${everyone ? "" : "抽選に関わる応募者だけを載せています。"}`,
  placementWaiting: "未確定: 抽選が済むまで配属は決まりません。",
  placementStatus: "グループ、点数の順に選びます。同点は抽選か指定の列で決めます。",
  programmesStatus: "合格ラインは、最後に配属された人の全体の順番、または独自順位での順位です。",
  waitingStatus: "条件を満たし、現在の配属先よりそのプログラムを希望する応募者を、順番に並べています。",
  choicesStatus: "空欄や重複した志望は数えません。選外の応募者は配属なしに含みます。",
  placed: "配属",
  notPlaced: "配属なし",
  noChoices: "志望なし",
  nthChoice: (choice) => `第${choice}志望`,
  choicesChart: "決まった志望順位別の人数",
  changesStatus: (since, until) => `${since} の計算と ${until} の計算の違いです。`,
};

export const record: typeof english.record = {
  status: "この記録と入力があれば、誰でも同じ結果を計算できます。時刻は UTC です。",
  protocol: "方式",
  statistic: "複数の区分",
  rankedBy: "順序の基準",
  thenBy: (index) => `同点時の基準${index}`,
  tieBreaker: "抽選の代わりの列",
  applicants: "応募者数",
  withdrawn: "辞退者数",
  seed: "シード",
  noSeed: "抽選は行われていません。",
  ticketRule: "抽選番号は、シード・用途・IDを3行に並べた文字列の SHA-256 です。",
  inputs: "入力のフィンガープリント",
  result: "結果のフィンガープリント",
  fingerprint: "SHA-256。行の順序を変えても変わりません。",
  time: "計算日時",
  version: "バージョン",
  reading: "入力の読み方",
  readings: {
    confirmed: { value: "確認済み", detail: "入力の読み方と、使っていない部分を利用者が確認しました。" },
    plain: { value: "確認事項なし", detail: "明確な見出しか利用者の指定で、すべての列が決まりました。" },
    open: { value: "未確認", detail: "推測した点か、使っていない部分が確認されていません。" },
  },
  groups: "グループ数",
  draw: (number) => `抽選${number}`,
  drawDetail: (time, inputs, reason) => `${time} に、入力 ${inputs} で抽選。${reason && `理由: ${reason}`}`,
  drawSetAside: "採用されなかった抽選",
  whySetAside: "残さなかったほうの設定にあった抽選のため",
  edit: (number) => `入力の変更${number}`,
  editDetail: (draw, inputs) => `抽選${draw}の後、入力が ${inputs} に変わりました。`,
  renaming: (number) => `名前の変更${number}`,
  renamingDetail: (draw, what) => `抽選${draw}の後、${what}が変わりました。名前はフィンガープリントに含まれません。`,
  renamed: { applicants: "応募者の氏名", groups: "グループ名", unknown: "名前などの表示内容" },
  weight: (category) => `${category}の重み`,
  statisticWeight: (category) => `加重平均での${category}の重み`,
  lowIsGood: "低いほどよいため、マイナスを付けて計算",
  scoreWeight: (column) => `点数「${column}」の重み`,
  capacity: (group) => `${group}の定員`,
  rules: {
    tiers: "優先区分の列",
    tiersDetail: "順位にかかわらず、番号の小さい優先区分が先になります。",
    tier: (tier) => `優先区分${tier}`,
    threshold: "基準値",
    thresholdDetail: (best) => `値がこれ${best === "lowest" ? "を超える" : "に満たない"}応募者には枠を割り当てません。`,
    budgetDetail: "抽選がどの結果になっても予算内に収まる数を枠とします。",
    costs: "金額の列",
    bound: (bound, category) => `${category}の${bound}`,
  },
};

const seated = ({ id, cell, group }: Seated): string => `${id}（${cell}、グループ${group}）`;

function violation(violated: Violated): string {
  switch (violated.rule) {
    case "capacity": {
      const { group, capacity, cells } = violated;
      return `グループ${group}は定員${capacity}人に対して${cells.length}人います: ${someOf(cells, 20)}。`;
    }
    case "waste": {
      const { group, vacant, later } = violated;
      return `グループ${group}に${vacant}人分の空きがあるのに、${seated(later)}が下位のグループにいます。`;
    }
    case "barred":
      return `${seated(violated.applicant)}は区分の上限を超えるか基準値に届かないのに、枠を得ています。`;
    case "over-budget":
      return `この人数（最後は${seated(violated.applicant)}）では、予算を超えるおそれがあります。`;
    case "under-budget":
      return `予算にはもう1枠分の余裕があり、枠のない人の先頭は${seated(violated.applicant)}です。`;
    case "priority": {
      const { ahead, behind } = violated;
      return `${seated(ahead)}は${seated(behind)}より上位なのに、グループは下位です。`;
    }
    case "position": {
      const { ahead, behind } = violated;
      return `この方式では${seated(ahead)}が${seated(behind)}より先なのに、グループは下位です。`;
    }
  }
}

export const audit: typeof english.audit = {
  rules: {
    capacity: "定員",
    waste: "枠を余らせない",
    priority: "順位の尊重",
    position: "位置の順序",
    "equal-treatment": "同等の扱い",
    chances: "確率",
    barred: "上限または基準",
    "over-budget": "予算の超過",
    "under-budget": "予算の使い残し",
  },
  violation,
  fairness: (column, fair) =>
    fair
      ? `「${column}」は定員を守り、枠を余らせず、順位を尊重しています。`
      : `「${column}」は基本的な規則に反しています。`,
  producible: (protocol, could) => `「${protocol}」では${could ? "起こりうる" : "起こりえない"}結果です。`,
  noSpeedsWith: (rules) => `${rules.join("、")}は速度だけでは表せないため、速度は求めません。`,
  reproducible: (protocol) =>
    protocol
      ? `「速度」シートの速度と同着時の順を使えば、「${protocol}」で再現できます。`
      : "定員超過か枠の余りがあるため、どの速度でも再現できません。",
};
