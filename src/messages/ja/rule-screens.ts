import type { ruleScreens as english } from "../en/rule-screens.ts";
import { figure } from "../shapes.ts";

const WHOLE_NUMBER = "33 のような整数を入力してください。";
const WHOLE_OR_BLANK = "整数を入力するか、空欄にしてください。";

export const ruleScreens: typeof english = {
  title: "予算・優先区分・区分ごとの枠",
  budget: "定員の代わりに予算を使う",
  costColumn: "金額の列",
  budgetHint: "次の人の金額が収まらなくなるまで、順に採択します。金額の小さい人を先に繰り上げることはありません。",
  tiers: "優先区分（緊急を先にするなど）",
  tierColumn: "優先区分の列",
  tiersHint: "順位にかかわらず、数の小さい優先区分が先です。列の値が言葉の場合は、「応募者」で順番を決めてください。",
  threshold: "基準値を設ける",
  thresholdField: (column, best) => `選考の対象になる「${column}」の${best === "highest" ? "最小値" : "最大値"}`,
  thresholdHint: "満たさない人も区分の人数には数えますが、選外となり、補欠にもなりません。",
  thresholdMistyped: "3.5 や 80% のような数値か、順序を決めた評価を入力してください。",
  quotas: "区分ごとの下限・上限・規模",
  quotaCells: "重みと枠の表",
  quotasHint:
    "各区分の上位者は、下限の人数まで誰よりも先になります。上限を超えては選びません。規模（在籍者数など）は応募者数の代わりに使います。空欄は指定なしです。",
  boundColumns: { minimum: "下限の列", maximum: "上限の列", size: "規模の列" },
  protocols: "同等とみなす方式を増やす",
  protocolsHint:
    "助成機関などで使われる2つの方式を下に追加します。この手法の元になった論文の方式は、比例方式と均一方式だけです。",
  thresholdAfterOffers: "基準値を満たさない人も「内定なし」に数えますが、補欠にはなりません。",

  unfinished: {
    rule: (label) =>
      `「${label}」にチェックがありますが、入力が済んでいません。下で入力するか、チェックを外してください。`,
    untick: "チェックを外す",
    numbers: (label) =>
      `「${label}」の数値は、まだセルに書かれていません。入力欄の下のボタンを押すか、入力を破棄してください。`,
    discard: "入力を破棄する",
  },

  type: { capacities: "定員を入力", budget: "予算を入力", weights: "数値を入力", programmes: "枠を入力" },
  addGroup: "グループを追加",
  removeGroup: "最後のグループを削除",
  changeCells: "セルを書き換える",
  changesCells: "変更した数値で、そのセルの内容（数式を含む）を置き換えます。",
  writeCells: "新しいシートに書く",
  createsCells: "選考には新しいシートを使います。今あるセルは変更しません。",
  nothingToType: "この数値のセルが見つかりません。先に設定を確認してください。",
  needs: {
    capacity: WHOLE_NUMBER,
    places: WHOLE_NUMBER,
    minimum: WHOLE_OR_BLANK,
    maximum: WHOLE_OR_BLANK,
    size: WHOLE_OR_BLANK,
    budget: "250000 や 25万円 のように金額を入力してください。",
    weight: "2、1.5、3/2 のように、0より大きい重みを入力してください。",
  },
  afterOffers: { capacities: "定員を変更する", budget: "予算を変更する", programmes: "枠を変更する" },
  afterOffersHint: "増やした分は、次の再計算で繰り上げます。減らしても内定は取り消しません。",

  money: {
    awards: "採択",
    unfunded: "不採択",
    certain: "採択が確定",
    mustMiss: "不採択になる件数",
    used: "使用額",
    left: "残額",
    over: "予算超過",
    onAverage: (label) => `${label}（平均）`,
    budget: (amount, awards) => `予算は ${amount}、採択は${figure(awards)}件です。`,
    expected: "抽選までは平均の金額です。どの抽選結果でも予算は超えません。",
    chart: "使用額の多い区分",
    next: (who, cost) => `次点は${who}で、必要額は ${cost} です。`,
    person: (id, name) => (name ? `${name}（${id}）` : id),
    lacking: (amount) => `予算が ${amount} 足りません。`,
    fits: "残額に収まるため、内定を出すときに繰り上げます。",
    nextUndrawn: "次点は、同順位の決着がつくまで決まりません。",
    nobodyNext: "ほかに採択できる人はいません。",
  },
};
