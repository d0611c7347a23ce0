import type { reason as english } from "../en/letter-reasons.ts";
import type { OwnRank, TurnFactors } from "../shapes.ts";

export function ofFirstResult(wasFirst: boolean, clause: string): string {
  return `${wasFirst ? "当初の結果では、" : ""}${clause}。`;
}

function named(names: string[]): string {
  return names.map((name) => `「${name}」`).join("");
}

function among({ category, tier }: OwnRank): string {
  const parts = [
    ...(category === undefined ? [] : [`「${category}」`]),
    ...(tier === undefined ? [] : [`優先区分「${tier}」`]),
  ];
  return parts.length > 0 ? `${parts.join("の")}での` : "";
}

function outOf({ first, last, size }: OwnRank): string {
  return `${size}人中${first === last ? `${first}位` : `${first}～${last}位（同順位）`}`;
}

export function everyApplicant(hasThreshold: boolean): string {
  return hasThreshold ? "基準値に達した応募者の全員" : "応募者の全員";
}

function rankAsFactor(rank: NonNullable<TurnFactors["rank"]>): string {
  if (rank === "speed") return "あなたに設定された速度";
  if (rank === "ranks") return "各区分での順位";
  const where = rank.category === undefined ? "" : `「${rank.category}」での`;
  return rank.size === 1 ? `${where}順位` : `${where}順位（${outOf(rank)}）`;
}

export const reason: typeof english = {
  rank: (rank) =>
    rank.size === 1 ? `${among(rank)}応募者は、あなたのみです。` : `${among(rank)}あなたの順位は、${outOf(rank)}です。`,
  ranksCombined: (categories) => `${categories}つの区分でのあなたの順位を総合しました。`,
  bySpeed: "あなたの順番は、あなたに設定された速度で決まりました。",
  belowThreshold(threshold) {
    if (!threshold) return "あなたの応募は、基準値に届きませんでした。";
    const { column, value, best } = threshold;
    return `あなたの応募は、基準（${column ? `「${column}」` : "順位"}が${value}${best === "lowest" ? "以下" : "以上"}）に届きませんでした。`;
  },
  beyondMaximum: (category, count) =>
    count === 0
      ? `今回の規則では、「${category}」からはどなたも選ばれません。`
      : `規則により「${category}」から選ばれるのは${count}人までで、あなたより先の方がいました。`,
  withinMinimum: (category, count) =>
    `規則により「${category}」の上位${count}人には枠が確保されており、あなたはこれに該当します。`,
  tier: (tier) => `あなたの優先区分は「${tier}」で、選考は優先区分の順に行います。`,
  tierTurn: (wasInTime, wasFirst) =>
    ofFirstResult(
      wasFirst,
      wasInTime ? "この優先区分の後にも枠が残っていました" : "この優先区分の番には枠が残っていませんでした",
    ),
  tie: (tieBreaker, wasFirst) =>
    ofFirstResult(
      wasFirst,
      `ほかの方と並んだため、${tieBreaker === undefined ? "抽選" : `「${tieBreaker}」`}で決定しました`,
    ),
  tieUndrawn: "あなたは、ほかの方と並んでいます。",
  allAlike: (hasThreshold, wasFirst) =>
    ofFirstResult(wasFirst, `${everyApplicant(hasThreshold)}がこのグループに入りました`),
  roomFor(count, size, wasFirst) {
    if (count === 0) return ofFirstResult(wasFirst, "この中からは、どなたも枠に入りませんでした");
    return ofFirstResult(
      wasFirst,
      count === size ? "その全員が枠に入りました" : `枠に入ったのは、そのうち上位${count}人でした`,
    );
  },
  groupTook: (group, from, to, wasFirst) =>
    ofFirstResult(wasFirst, `そのうち${from === to ? from : `${from}～${to}`}位の方が${group}に入りました`),
  inTurn: (isSeated, wasFirst) =>
    ofFirstResult(
      wasFirst,
      `応募者全員を一列に並べた${isSeated ? "ときの順番で、グループが決まりました" : "ところ、あなたの順番には枠が残っていませんでした"}`,
    ),

  roomForAllAt: (programme, wasFirst) =>
    ofFirstResult(wasFirst, `「${programme}」には十分な枠があり、応募条件を満たして入れなかった方はいませんでした`),
  inTimeAt: (programme, wasFirst) =>
    ofFirstResult(wasFirst, `あなたの順番が来たとき、「${programme}」にはまだ空きがありました`),
  highOnRanking: (programme, wasFirst) =>
    ofFirstResult(wasFirst, `あなたは「${programme}」の独自の順位で枠内に入りました`),
  choicesLost({ full, noPlaces, ineligible }, isPlaced, wasFirst) {
    const clauses = [
      ...(full.length > 0 ? [`${named(full)}は先の順番の方で定員に達したため`] : []),
      ...(noPlaces.length > 0 ? [`${named(noPlaces)}は枠がなかったため`] : []),
      ...(ineligible.length > 0 ? [`${named(ineligible)}は選考の対象とならなかったため`] : []),
    ];
    return ofFirstResult(
      wasFirst,
      `${isPlaced ? "上位の" : ""}ご志望のうち、${clauses.join("、")}、ご希望に添えませんでした`,
    );
  },
  turn({ hasTier, rank, scores, tie }) {
    const factors = [
      ...(hasTier ? ["優先区分"] : []),
      ...(rank ? [rankAsFactor(rank)] : []),
      ...scores.map((score) => `「${score}」`),
      ...(tie ? [tie.tieBreaker === undefined ? "抽選" : `「${tie.tieBreaker}」`] : []),
    ];
    return `あなたの順番は、${factors.join("、")}によって決まりました。`;
  },

  late: "あなたの応募は最初の内定の後のものであるため、先に応募していた方が優先されます。",
  noNewChoice: "志望の変更を受け付けましたが、いずれについても内定をお出しできませんでした。",
};
