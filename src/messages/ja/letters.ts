import type { letters as english } from "../en/letters.ts";
import type { ChanceOf } from "../shapes.ts";
import { reason } from "./letter-reasons.ts";

type Letters = typeof english;

const STATISTICS = { average: "平均", weighted: "加重平均", max: "最大値", min: "最小値", median: "中央値" };

const TICKET_USES = { rank: "同順位の抽選", group: "同じ位置の方との抽選", order: "グループ内の順番の抽選" };

function atChoice(programme: string, choice: number | undefined): string {
  return `${choice === undefined ? "" : `第${choice}志望の`}「${programme}」`;
}

function offerOf(gift: string | undefined): string {
  return gift === undefined ? "内定" : `${gift}の内定`;
}

function chancesOf(chances: ChanceOf[]): string {
  return chances.map(({ chance, group }) => `${group ?? "選外"}が${chance}`).join("、");
}

function decider(tieBreaker: string | undefined): string {
  return tieBreaker === undefined ? "抽選" : `「${tieBreaker}」`;
}

const outcome: Letters["outcome"] = {
  trial: "【試行】これは正式な結果ではありません。試しの抽選によるもので、本番の抽選では変わることがあります。",
  placed: (programme, choice, gift) =>
    `選考の結果、${atChoice(programme, choice)}${gift === undefined ? "への配属" : `での${gift}`}が決まりましたので、お知らせします。`,
  notPlaced: (gift) =>
    `選考の結果、誠に残念ながら、ご志望のいずれ${gift === undefined ? "のプログラムにも配属できませんでした" : `についても${gift}の対象となりませんでした`}。`,
  noChoices: (gift) =>
    `志望の登録がなかったため、誠に残念ながら、${gift === undefined ? "配属先はありません" : `${gift}の対象となりませんでした`}。`,
  missed: (gift) =>
    `選考の結果、誠に残念ながら、${gift === undefined ? "今回は選外となりました" : `${gift}の対象となりませんでした`}。`,
  inGroup: (group, groups, gift) =>
    `${gift === undefined ? "" : `${gift}の`}選考の結果、あなたは${group}に決まりました。優先グループは全部で${groups}個あり、番号が小さいほど優先されます。`,
  groupUndrawn: "あなたの優先グループは、まだ決まっていません。今後の抽選で決まります。",
  placeUndrawn: "選考の結果は、まだ決まっていません。抽選の後に決まります。",
  withdrawn: "あなたの応募は取り下げとして記録されているため、今回の選考の対象外となっています。",
  notEligible: "あなたの応募は応募資格を満たさないものとして記録されているため、今回の選考の対象外となっています。",
};

const next: Letters["next"] = {
  tellUsIfLeaving: "ご事情が変わった場合は、担当窓口までお知らせください。",
  questions: "この結果についてご不明な点があれば、担当窓口までお問い合わせください。",
  nothingYet: "現時点で必要なお手続きはありません。",
  reply: "承諾されるかどうかをご回答ください。",
  replyBy: (date) => `${date}までにご回答ください。`,
  acceptingEndsWaiting:
    "あなたは補欠にも登録されています。補欠の順番が来た場合は、この内定に代えて、そちらの内定をお出しします。この内定を承諾されると、補欠の登録はすべてなくなります。",
  keepWaiting: "補欠の登録を続けるためのお手続きは必要ありません。",
  waitsNoMore: "補欠としての登録はありません。",
  ifMistaken: "お心当たりのない場合は、担当窓口までご連絡ください。",
};

const offers: Letters["offers"] = {
  place: (programme, choice, gift) => `${atChoice(programme, choice)}${gift === undefined ? "" : `での${gift}`}`,
  seat: (group, gift) => (gift === undefined ? group : `${group}の${gift}`),
  offered: (what) => `選考の結果、${what}に内定しましたので、お知らせします。`,
  accepted: (what) => `${what}の内定について、ご承諾を受け付けました。`,
  declined: "ご辞退を受け付けましたので、今回の選考での内定はありません。",
  lapsed: "期限までにご回答がなかったため、内定は失効しました。今回の選考での内定はありません。",
  firstOnReserve: (group) => `当初の結果は${group}でした。このグループは内定ではなく補欠です。`,
  withdrawalCorrected: "誤って記録されていた応募の取り下げを、取り消しました。",
  replyCorrected: (what) => `${what}の内定について、誤って記録されていた回答を取り消しました。`,
  waiting: (gift) =>
    `誠に残念ながら、現時点では${offerOf(gift)}をお出しできません。補欠として空きをお待ちいただいています。`,
  noOffer: (gift) => `誠に残念ながら、${offerOf(gift)}をお出しできません。`,
  first: (what) => `当初の結果では、${what === undefined ? "内定はありませんでした" : `${what}に内定していました`}。`,
  byTurn: "現在の内定は、その後あなたの順番が来たことによるものです。",
  declinedEarlier: (what) => `${what}の内定については、辞退して空きを待つとのご回答をいただいています。`,
  decision: (what) => `委員会の特別な決定により、${what}の内定をお出ししました。`,
  takenBack: (what) => `以前にお出しした${what}の内定は、取り消しとなりました。`,
  reasonOnRecord: "理由は記録されていますので、担当窓口にお問い合わせいただけます。",
  late: "あなたの応募は最初の内定の後に追加されたため、全体の順番は、それまでに応募していた方全員の後になります。",
  lateOrder: (hasScores, tieBreaker) =>
    `同時に追加された応募の順番は、${hasScores ? "点数の高い順とし、同点の場合は" : ""}${decider(tieBreaker)}で決まります。`,
  lateMissed: "優先グループはすでに定員に達しており、追加の応募のための枠は残っていませんでした。",
  lateChoices: "志望は、応募条件を満たすプログラムに限り有効です。",
};

const rank: Letters["rank"] = {
  own: reason.rank,
  basis: (values) =>
    `順位は、今回の応募者を${values.map(({ column, value }) => `「${column}」（あなたは${value}）`).join("、次いで")}によって並べたものです。`,
  sharedAsMean: "同順位の場合は、その範囲の順位の平均を使います。",
  sharedHarmless: "この範囲のどの順位でも、グループの結果は変わりません。",
  undrawn: "この範囲のどの順位になるかは、抽選で決まります。",
  drawn: (rank) => `同順位の方との抽選により、${rank}位となりました。`,
  byTieBreaker: (column, rank) => `同順位の方との順番は抽選ではなく「${column}」で決まり、${rank}位となりました。`,
};

const position: Letters["position"] = {
  lead: "グループは「位置」という数値で決まります。",
  rule({ headStart, divisor, byWeight }, inSeveral) {
    const size = divisor === "size" ? "区分の応募者数" : "区分の応募者数から1を引いた数";
    const divisors = [...(divisor === "none" ? [] : [size]), ...(byWeight ? ["区分の重み"] : [])];
    const rank = headStart > 0 ? `順位から${headStart}を引いた数` : "順位";
    const own = divisors.length > 0 ? `${rank}を${divisors.join("で割り、さらに")}で割った値` : "順位と同じ値";
    return `${inSeveral ? "各区分での" : ""}位置は、${own}です。`;
  },
  own: (sum) => `あなたの位置は ${sum} です。`,
  range: (best, worst) => `あなたの位置は ${best} から ${worst} までの範囲です。`,
  inCategory: (category, sum) => `「${category}」では ${sum} です。`,
  combined: (statistic, position) => `あなたの総合の位置は、これらの${STATISTICS[statistic]}で、${position} です。`,
  weights: (weights) =>
    `加重平均の重みは、${weights.map(({ category, weight }) => `「${category}」が${weight}`).join("、")}です。`,
  speedsRule: "位置は、1をあなたに設定された速度で割った値に、順位が1つ上の方がいればその方の位置を足したものです。",
  parallelRule: "位置は、1をあなたに設定された速度で割った値で、順位には左右されません。",
};

const group: Letters["group"] = {
  rule: "グループの枠は、位置の小さい方から順に割り当てられます。",
  full: (group, position) => `${group}は、位置 ${position} で定員に達しました。`,
  lastSeat: (group, position) => `${group}に最後に入った方の位置は ${position} でした。`,
  willBeFull: (group, position) => `${group}は、位置 ${position} で定員に達します。`,
  noSeats: "どのグループにも枠がありませんでした。",
  tie: (tieBreaker) =>
    `あなたと同じ位置の方がおり、全員が同じグループに入ることはできなかったため、${tieBreaker === undefined ? "" : "抽選ではなく"}${decider(tieBreaker)}で決定しました。`,
  tieUndrawn: "あなたと同じ位置の方がおり、全員が同じグループに入ることはできません。",
  chancesNow: (chances) => `抽選での確率は、${chancesOf(chances)}です。`,
  chancesBefore: (chances) => `抽選前の確率は、${chancesOf(chances)}でした。`,
  worstCase: (group) => (group === undefined ? "選外となる可能性もあります。" : `最も後ろの場合は${group}となります。`),
  result: (group, mayHaveMoved) =>
    `以上により、${mayHaveMoved ? "当初の結果では、" : ""}あなたは${group ?? "選外"}となりました。`,
};

const order: Letters["order"] = {
  rule: "配属にあたっては、応募者をグループの順に並べて、全体の順番を決めます。",
  byLottery: "グループ内の順番は、順位や点数ではなく抽選で決まります。",
  byTieBreaker: (column) => `グループ内の順番は、「${column}」で決まります。`,
  byScore: ({ column, value, best }) =>
    `グループ内の順番は「${column}」の${best === "lowest" ? "低い" : "高い"}順で、あなたの値は${value}です。`,
  byAverage(scores, isWeighted) {
    const parts = scores.map(
      ({ column, value, weight }) => `「${column}」（${isWeighted ? `重み${weight}、` : ""}あなたは${value}）`,
    );
    return `グループ内の順番は点数の高い順です。点数は、${parts.join("、")}の${isWeighted ? "加重" : ""}平均です。`;
  },
  negated: (columns) =>
    `${columns.map((column) => `「${column}」`).join("")}は低いほどよいため、マイナスを付けて計算します。`,
  score: (score) => `あなたの点数は${score}です。`,
  tie: (others, tieBreaker) =>
    `同じグループに同点の方がほかに${others}人いたため、その中での順番は${decider(tieBreaker)}で決定しました。`,
  turn: (inGroup, groupSize, overall, everyone) =>
    `あなたの順番は、グループ内で${groupSize}人中${inGroup}番、全体で${everyone}人中${overall}番です。`,
  turnOverall: (overall, everyone) => `あなたの順番は、全体で${everyone}人中${overall}番です。`,
};

const choices: Letters["choices"] = {
  numbered: (programme, choice) => `【第${choice}志望：${programme}】`,
  added: (programme) => `【追加の志望：${programme}】最初の内定の後の志望のため、先に志望していた方が優先されます。`,
  ineligible: "次の理由により、選考の対象となりませんでした。",
  excluded: "あなたの応募は、このプログラムの対象外とされています。",
  category: (own) => `${own.map((name) => `「${name}」`).join("")}の方は、募集の対象に含まれていません。`,
  unranked: "このプログラムは独自の順位表に載っている方のみを受け入れますが、あなたは載っていません。",
  bounds(kind, options, isFurther) {
    const parts = options.map(
      ({ column, bound, value }) =>
        `「${column}」${bound}${kind === "minimum" ? "以上" : "以下"}（あなたは${value ?? "登録なし"}）`,
    );
    const need = kind === "minimum" ? "が必要です" : "である必要があります";
    return `${isFurther ? "また" : "応募条件として"}、${parts.join("または")}${need}。`;
  },
  oneOf: ({ column, wanted, own }) =>
    `募集の対象は、「${column}」が${wanted.join("または")}の方のみです（あなたは${own.join("、") || "登録なし"}）。`,
  noneOf: (column, own) => `「${column}」が${own.join("または")}の方は、募集の対象に含まれていません。`,
  closed: (wasFirst) =>
    wasFirst
      ? "当初の結果の時点では募集を行っておらず、枠がありませんでした。"
      : "今回は募集を行っていないため、枠がありません。",
  noPlaces: (wasFirst) =>
    wasFirst ? "当初の結果の時点では、募集枠がありませんでした。" : "今回は募集枠がありません。",
  full(places, cutOff, ownTurn, wasFirst) {
    const when = wasFirst ? "当初の結果では、" : "";
    if (ownTurn === undefined) return `${when}全体の順番が${cutOff}番の方で定員（${places}人）に達しました。`;
    return `このプログラムは、全体の順番ではなく独自の順位を使います。${when}その${cutOff}位の方で定員（${places}人）に達しました。あなたは${ownTurn}位です。`;
  },
  removed: "このプログラムは今回の募集を終了しました。",
  noVacancy: "現在、空きはありません。",
  waiting: (turn) => `あなたの補欠順位は${turn}番です。`,
  waitingForGroups: (turns) =>
    `あなたの補欠順位は、${turns.map(({ group, turn }) => `${group}で${turn}番`).join("、")}です。`,
  waitingForMore: "これらより前のすべてのグループでも、補欠となっています。",
  queueRule: (tieBreaker) => `補欠の順番は位置の小さい順で、並んだ場合は${decider(tieBreaker)}で決まります。`,
};

const tickets: Letters["tickets"] = {
  own: (purpose, ticket) => `${TICKET_USES[purpose]}（キーワード「${purpose}」）でのあなたの抽選番号：${ticket}`,
  late: (ticket) => `追加の応募どうしで並んだ場合の抽選（キーワード「order」）でのあなたの抽選番号：${ticket}`,
  drawnAs: (first, corrected) =>
    `あなたのIDは抽選の後に「${corrected}」に訂正されました。抽選番号は「${first}」のものです。`,
  check: (seed, id) =>
    `抽選番号は、小さい方が先になります（左の桁から、0～9、a～f の順で比べます）。抽選のシードは「${seed}」です。シード、キーワード、あなたのID「${id}」をこの順に3行で書き（最後の行は改行しません）、その SHA-256 ハッシュ値を計算すると、抽選番号をご自身で確認できます。`,
};

export const letters: Letters = {
  headers: { name: "氏名", email: "メール", outcome: "結果", letter: "通知文" },
  parts: {
    opening: "前文",
    result: "結果の文",
    next: "お願い",
    reason: "理由",
    closing: "結び",
    signature: "署名",
    working: "選考の詳細",
  },
  changedIn: "結果が変わった回",
  fields: { name: "氏名", replyBy: "回答期限" },
  workingHeading: "選考の詳細",
  outcomes: {
    placed: "配属",
    inGroup: "グループ決定",
    notPlaced: "配属なし",
    noChoices: "志望なし",
    missed: "選外",
    undrawn: "抽選待ち",
    offered: "内定",
    accepted: "承諾",
    waiting: "補欠",
    noOffer: "内定なし",
    declined: "辞退",
    lapsed: "期限切れ",
    withdrawn: "取り下げ",
    notEligible: "応募資格なし",
  },
  about: (number) => `約${number}`,
  outcome,
  next,
  reason,
  offers,
  rank,
  position,
  group,
  order,
  choices,
  tickets,
};
