import type * as english from "../en/one-group-letters.ts";
import type { ChanceOf } from "../shapes.ts";
import { everyApplicant, ofFirstResult } from "./letter-reasons.ts";
import { letters } from "./letters.ts";

function chancesOf(chances: ChanceOf[]): string {
  return chances
    .map(({ chance, group }) => `${group === undefined ? "選ばれない" : "選ばれる"}確率が${chance}`)
    .join("、");
}

export const oneGroupLetters: typeof english.oneGroupLetters = {
  ...letters,
  outcome: {
    ...letters.outcome,
    inGroup: (_group, _groups, gift) =>
      `選考の結果、あなたは${gift === undefined ? "" : `${gift}の`}対象者に選ばれましたので、お知らせします。`,
    groupUndrawn: "選考の結果は、まだ決まっていません。今後の抽選で決まります。",
  },
  reason: {
    ...letters.reason,
    allAlike: (hasThreshold, wasFirst) => ofFirstResult(wasFirst, `${everyApplicant(hasThreshold)}が枠に入りました`),
    inTurn: (isSeated, wasFirst) =>
      isSeated
        ? ofFirstResult(wasFirst, "応募者全員を一列に並べたところ、あなたの順番にはまだ枠が残っていました")
        : letters.reason.inTurn(isSeated, wasFirst),
  },
  offers: { ...letters.offers, seat: (_, gift) => `${gift === undefined ? "" : `${gift}の`}対象者` },
  rank: { ...letters.rank, sharedHarmless: "この範囲のどの順位でも、結果は変わりません。" },
  position: { ...letters.position, lead: "結果は「位置」という数値で決まります。" },
  group: {
    ...letters.group,
    rule: "位置の小さい方から順に選ばれます。",
    full: (_, position) => `最後に選ばれた方の位置は ${position} でした。`,
    lastSeat: (_, position) => `最後に選ばれた方の位置は ${position} でした。`,
    willBeFull: (_, position) => `最後に選ばれる方の位置は ${position} です。`,
    noSeats: "選ばれた方はいませんでした。",
    tie: (tieBreaker) =>
      `あなたと同じ位置の方がおり、全員を選ぶことはできなかったため、${tieBreaker === undefined ? "抽選" : `抽選ではなく「${tieBreaker}」`}で決定しました。`,
    tieUndrawn: "あなたと同じ位置の方がおり、全員を選ぶことはできません。",
    chancesNow: (chances) => `抽選では、${chancesOf(chances)}です。`,
    chancesBefore: (chances) => `抽選の前は、${chancesOf(chances)}でした。`,
    result: (group, mayHaveMoved) =>
      `以上により、${ofFirstResult(mayHaveMoved, group === undefined ? "あなたは選ばれませんでした" : "あなたが選ばれました")}`,
  },
  choices: { ...letters.choices, waitingForGroups: ([{ turn }]) => `あなたの補欠順位は${turn}番です。` },
};

export const awardLetters: typeof english.awardLetters = {
  ...oneGroupLetters,
  outcomes: { ...letters.outcomes, inGroup: "採択", missed: "不採択" },
  outcome: {
    ...oneGroupLetters.outcome,
    inGroup: (_group, _groups, gift) =>
      `${gift === undefined ? "" : `${gift}の`}選考の結果、あなたの応募は採択となりましたので、お知らせします。`,
    missed: (gift) =>
      `${gift === undefined ? "" : `${gift}の`}選考の結果、誠に残念ながら、あなたの応募は採択に至りませんでした。`,
  },
  reason: {
    ...oneGroupLetters.reason,
    allAlike: (hasThreshold, wasFirst) => ofFirstResult(wasFirst, `${everyApplicant(hasThreshold)}を予算で賄えました`),
    roomFor(count, size, wasFirst) {
      if (count === 0) return ofFirstResult(wasFirst, "この中には、予算で賄える応募がありませんでした");
      return ofFirstResult(
        wasFirst,
        count === size ? "その全員を予算で賄えました" : `予算で賄えたのは、そのうち上位${count}人でした`,
      );
    },
  },
  offers: { ...letters.offers, seat: (_, gift) => (gift === undefined ? "採択" : `${gift}の採択`) },
};
