import type * as english from "../en/rule-letters.ts";
import { type Among, figure } from "../shapes.ts";

function amongFirst(among: Among, count: number): string {
  if (among === "shared") return "あなたの同順位の範囲はその境目にかかっています";
  return `あなたは上位${count}人に入って${among === "yes" ? "います" : "いません"}`;
}

export const ruleLetters: typeof english.ruleLetters = {
  tier: (tier) =>
    `選考は優先区分の順に行います。あなたの優先区分は「${tier}」で、以下の順位と人数はその中だけで数えたものです。`,
  overtaken: (category) =>
    `優先区分は順位より優先されるため、「${category}」であなたより順位が下でも、先になる方がいます。`,
  overtakes: (category) =>
    `優先区分は順位より優先されるため、「${category}」であなたより順位が上でも、後になる方がいます。`,
  givenSize: (category, size) => `「${category}」では、応募者数の代わりに、定められた規模（${size}）を使います。`,
  onlyApplicant: "区分の応募者が1人だけの場合は0とします。",
  belowThreshold: "あなたの応募は基準値に届かなかったため、規則により選ばれず、補欠の登録もありません。",
  threshold: ({ column, value, best }) =>
    `基準は、${column ? `「${column}」` : "順位"}が${value}${best === "lowest" ? "以下" : "以上"}であることです。`,
  minimumsFirst: "区分の下限の枠内の方は、ほかのどの方よりも先になります。",
  tiersFirst: (afterMinimums) => `${afterMinimums ? "次に、" : ""}優先区分が先の方は、位置にかかわらず先になります。`,
  passedOver: (byMaximum, byThreshold) =>
    `${[...(byMaximum ? ["区分の上限を超える方"] : []), ...(byThreshold ? ["基準値に届かない方"] : [])].join("と")}は、対象になりません。`,
  otherwise: "それ以外は、位置の小さい方が先になります。",
  minimum: (category, count, among) => `「${category}」の下限は${count}人で、${amongFirst(among, count)}。`,
  maximum: (category, count, among) =>
    count === 0
      ? `「${category}」の上限は0人です。`
      : `「${category}」の上限は${count}人で、${amongFirst(among, count)}。`,
  countedAhead: (ahead) => `この人数は、同じ区分で優先区分が先の${figure(ahead)}人から数えます。`,
  beyondMaximum: "上限を超える方は、位置にかかわらず選ばれません。",
  heat(tier, isWithinMinimum) {
    const parts = [...(tier === undefined ? [] : [`優先区分「${tier}」`]), ...(isWithinMinimum ? ["下限の枠内"] : [])];
    return parts.length > 0 ? `（${parts.join("、")}）` : "";
  },
  cost: (cost) => `あなたの応募の金額は${cost}です。`,
  budget: (budget, awards) =>
    `予算${budget}で、同順位の結果にかかわらず賄えるのは、この順番で先頭から${awards}件でした。`,
  budgetTooSmall: (budget) => `予算${budget}では、この順番で先頭の応募を確実には賄えませんでした。`,
  noSkipping: "金額の小さい応募を先にするために、順番を飛ばすことはありません。",
  lateMissed: "期限内の応募にも枠に入らなかった方がいるため、追加の応募にも枠はありません。",
  queueByTier: "補欠でも、優先区分が先の方が先になります。",
  queueMinimums: "内定のない方の中では、内定数が下限に満たない区分の方が優先されます。",
  queueMaximums: "内定数が上限に達している区分には、新たな内定は出ません。",
  queueMayChange: "そのため、ほかの方の回答によって、補欠順位は前にも後にも変わることがあります。",
  heldBack: (category, count) =>
    `「${category}」の上限は${count}人で、内定者と先にお待ちの方を数えると余地がないため、現時点では補欠順位は付いていません。`,
  queueBudget:
    "補欠の先頭の方には、予算の残額でその金額の全額を賄える場合に限り内定をお出しします。それまでは、後の方もお待ちいただきます。",
};
