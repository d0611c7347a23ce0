import type * as english from "../en/explain.ts";
import { figure, type OwnBound } from "../shapes.ts";
import { toldByHand } from "./season.ts";

export const explain: typeof english.explain = {
  betweenSentences: "",
};

export const explainFindings: typeof english.explainFindings = {
  severalMatches: ({ count, shown }) =>
    `${figure(count)}人が該当します${shown < count ? `（最初の${shown}人を表示）` : ""}。通知文を送る前にIDを確認してください。`,
  explainsOtherDraw: ({ drawn, given }) =>
    `このブックはシード「${drawn}」で抽選されています。この通知文は「${given}」によるもので、実際の結果ではありません。送らないでください。`,
  seedAfterOffers: ({ given }) =>
    `内定はシード「${given}」によるものではありません。この通知文はそのシードを使わず、実際の内定を説明しています。`,
  explainsWithoutTrial: () =>
    "シートには試しの抽選の結果があります。この通知文はそれを使わず、本番の抽選前の状況を説明しています。",
  reasonLeftOut: ({ id, byHand }) =>
    `理由にはほかの人の名前が含まれうるため、${id} への通知文には載せていません。${toldByHand(byHand)}`,
};

const having = (value: OwnBound["value"]): string => `（本人は${value === undefined ? "空欄" : ` ${value}`}）`;

export const reasons: typeof english.reasons = {
  at: (programme, reason) => `${programme} は${reason}`,
  noPlaces: "募集枠なし",
  full: (cutOff, ownRanking) => `${ownRanking ? "独自順位" : "全体の順番"}の${cutOff}番で満員`,
  excluded: "この応募を除外",
  category: "この区分が対象外",
  unranked: "この応募に独自順位なし",
  needs: (minimums) => ` ${minimums.join("または ")}が必要`,
  minimum: ({ column, bound, value }) => `${column} ${bound} 以上${having(value)}`,
  maximum: ({ column, bound, value }) => `${column} ${bound} 以下${having(value)}`,
  oneOf: ({ column, wanted, own }) =>
    ` ${column} が ${wanted.join("・")} の人のみ${having(own.join("・") || undefined)}`,
  noneOf: (column, own) => ` ${column} が ${own.join("・")} の人は対象外`,
  within: (column, list) => (column ? `${column}：${list}` : list),
  either: (options) => options.join(" または "),
  only: (categories) => `${categories.join("・")}のみ`,
  ruledOut: (ids) => `${ids.join("・")} を除外`,
  ownRanking: (length) => `独自順位（${length}人）`,
};
