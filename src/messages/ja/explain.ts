import type * as english from "../en/explain.ts";

const STATISTICS = { average: "平均", weighted: "加重平均", max: "最大値", min: "最小値", median: "中央値" };

export const explain: typeof english.explain = {
  betweenSentences: "",
  place: (category, first, last, size) =>
    `${category}の${size}人中${first === last ? `${first}位` : `${first}～${last}位（同順位）`}`,
  basis(protocol, statistic, weight, weighted) {
    if (protocol === "speeds") return "あなたと上位の人が、それぞれの速度でかかる時間の合計";
    if (protocol === "parallel-speeds") return "1をあなたの速度で割った値";
    const divisors = [
      ...(protocol === "proportional" ? ["区分の人数"] : []),
      ...(weighted ? [`区分の重み${weight ?? ""}`] : []),
    ];
    const own = divisors.length > 0 ? `順位を${divisors.join("と")}で割った値` : "順位";
    return statistic ? `各区分での${own}の${STATISTICS[statistic]}` : own;
  },
  standing: (places, positions, basis) =>
    `あなたは${places.join("、")}で、位置（${basis}）は ${positions.join("～")} となり、枠は位置の小さい順に割り当てられます。`,
  closed: (group, position) => `${group}は位置 ${position} で定員に達し`,
  inGroup: (group, cut, closed) =>
    `${closed ? `${closed}、` : ""}あなたは${group}（最後の枠は位置 ${cut}）に決まりました。`,
  missed: (closed) => `${closed ?? "枠がなく"}、あなたは選外となりました。`,
  atCut: (group, cut) =>
    `${group}の最後の枠は位置 ${cut} で、ほかの応募者と並んでいるため、あなたのグループは未確定です。`,
  chance: (probability, group) => `${group}が ${probability}`,
  ticket: (purpose, ticket) => `同じ${purpose === "rank" ? "順位" : "位置"}の人の間での抽選番号は ${ticket}`,
  undrawn: (chances) => `抽選で決まり、確率は${chances.join("、")} です。`,
  drawn: (chances, tickets, place) =>
    `番号の小さい順の抽選で決まり、確率は${chances.join("、")}、${tickets.map((text, i) => (i === 0 && place ? `${text}（${place}位に決定）` : text)).join("、")} でした。`,
  tieBreaker: (column) => `ほかの応募者と並んだため、抽選ではなく「${column}」で決まりました。`,
  placementWaits: "配属先は抽選の後に決まります。",
  placed: (turn, programme, choice) => `全体の順番は${turn}番で、第${choice}志望の ${programme} に配属されました。`,
  unplaced: (turn, chose) => `全体の順番は${turn}番で、${chose ? "" : "志望がないため"}配属先はありません。`,
  orderDrawn: (ticket) => `同じグループに同点の人がおり、順番を決める抽選番号は ${ticket} でした。`,
  whyNot: (reasons) => `かなわなかった志望: ${reasons.join("、")}。`,
};

export const reasons: typeof english.reasons = {
  at: (programme, reason) => `${programme} は${reason}`,
  noPlaces: "募集枠なし",
  full: (cutOff, ownRanking) => `${ownRanking ? "独自順位" : "全体の順番"}の${cutOff}番で満員`,
  excluded: "この応募を除外",
  category: "この区分が対象外",
  unranked: "この応募に独自順位なし",
  needs: (minimums) => ` ${minimums.join("または ")}が必要`,
  minimum: (column, minimum, value) =>
    `${column} ${minimum} 以上（本人は${value === undefined ? "空欄" : ` ${value}`}）`,
  either: (options) => options.join(" または "),
  only: (categories) => `${categories.join("・")}のみ`,
  ruledOut: (ids) => `${ids.join("・")} を除外`,
  ownRanking: (length) => `独自順位（${length}人）`,
};
