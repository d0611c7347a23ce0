import type * as english from "../en/rule-findings.ts";
import { figure, type ColumnName } from "../shapes.ts";
import { quoted } from "./grammar.ts";
import { terms } from "./terms.ts";

const RULES = { tier: "優先区分", threshold: "基準値", minimum: "下限", maximum: "上限", size: "規模", budget: "予算" };

const passing = (threshold: number | string, best: "lowest" | "highest"): string =>
  `${threshold} ${best === "lowest" ? "以下" : "以上"}`;

const named = (column: ColumnName): string => (typeof column === "string" ? column : terms.terms[column.term]);

export const ruleFindings: typeof english.ruleFindings = {
  blankTier: ({ column }) => `「${column}」が空欄です。優先区分は全員に必要ですので、入力してください。`,
  notAmount: ({ text, column }) =>
    `「${text}」は0以上の金額ではありません。「${named(column)}」には数値を入力してください。`,
  mixedCurrencies: ({ text, other }) =>
    `「${text}」は「${other}」と通貨が違います。金額と予算の通貨をそろえてください。`,
  budgetNotOneCell: () => "予算は1つの金額です（上か左に見出しがあってもかまいません）。そのセルを選んでください。",
  budgetWithGroups: () => "予算は定員の代わりに1つのグループを作ります。定員か予算のどちらかを外してください。",
  boundsWithoutCategory: () => "この表には区分名の列が必要です。列を追加してください。",
  boundsOfNobody: ({ name, nearest }) =>
    `区分「${name}」の応募者はいません。修正する（最も近いのは「${nearest}」）か、表から削除してください。`,
  nobodyApplied: ({ name }) => `区分「${name}」の応募者はいないため、この行は使いません。`,
  ruleNeedsRows: ({ rule }) =>
    `${RULES[rule]}を使うには、応募者ごとに1行の名簿が必要です。名簿の形を変えるか、この設定を外してください。`,
  thresholdWithoutRanks: () => "基準値には順位か点数が必要です。その列を選ぶか、基準値を外してください。",
  ruleWithSpeeds: ({ rule }) =>
    `${RULES[rule]}は個別の速度と併用できません。この設定を外すか、別の方式を選んでください。`,
  boundsWithOverlap: () =>
    "下限と上限は、区分が重ならない場合にだけ使えます。下限と上限を外すか、応募者の区分を1つにして位置のまとめ方を外してください。",
  minimumAboveMaximum: ({ category, minimum, maximum }) =>
    `「${category}」の下限 ${figure(minimum)} が上限 ${figure(maximum)} を超えています。どちらかを変更してください。`,
  sizeTooSmall: ({ category, size, applied }) =>
    `「${category}」の規模は ${figure(size)} ですが、応募者は${figure(applied)}人です。値を増やすか、空欄にしてください。`,
  minimumsBeyondSeats: ({ needed, seats }) =>
    `下限を満たすには${figure(needed)}枠が必要ですが、定員は${figure(seats)}枠です。下限を下げるか、定員を増やしてください。`,
  minimumsBeyondBudget: ({ needed }) =>
    `下限を満たすには${figure(needed)}枠が必要ですが、この予算では足りないおそれがあります。下限を下げるか、予算を増やしてください。`,
  minimumOutOfReach: ({ category, minimum, seatable }) =>
    `「${category}」の下限は ${figure(minimum)} ですが、上位${figure(minimum)}人のうち対象になれるのは${figure(seatable)}人だけです。残りの枠はどの区分にも開かれます。`,
  thresholdUnread: ({ text }) => `基準値「${text}」は、数値でも順序を決めた評価でもありません。指定し直してください。`,
  thresholdBarsNobody: ({ threshold, best }) =>
    `全員が ${passing(threshold, best)}のため、基準値で外れる人はいません。値と順序の向きを確認してください。`,
  thresholdBarsEverybody: ({ threshold, best }) =>
    `${passing(threshold, best)}の人がいないため、全員が基準値で外れます。値と順序の向きを確認してください。`,
  budgetPaysForNobody: () =>
    "予算が先頭の応募者の金額に届かないおそれがあり、安い応募者を繰り上げることはしないため、枠が0になります。予算と金額の単位が同じか確認してください。",
  tierOverrides: ({ ahead, behind, category, others }) =>
    `「${category}」では優先区分が順位に優先し、「${ahead}」が上位の「${behind}」より先になります。${others > 0 ? `ほかの${figure(others)}区分でも同様です。` : ""}`,
  smallLeftBehind({ names, count, areLone }) {
    const which = `${quoted(names)}${count > names.length ? `ほか${figure(count - names.length)}件` : ""}`;
    const cause = areLone
      ? `応募者が1人だけの区分（${which}）は成績にかかわらず最後になります`
      : `大きい区分が有利なため、小さい区分（${which}）は枠を得られないか最後になります`;
    return `比例方式では、${cause}。別の方式を選ぶか、区分ごとの下限を設けると改善できます。`;
  },
};
