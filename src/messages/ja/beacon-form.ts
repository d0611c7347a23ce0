import type * as en from "../en/beacon-form.ts";

export const beaconForm: typeof en.beaconForm = {
  title: "公開ビーコンで抽選する",
  hint: "将来の時刻を選び、表示される告知文を公表してください。その時刻に、誰にも予測も選択もできない数値を公開サービスが表示します。",
  time: "抽選の時刻（この端末の時刻）",
  timeNeeded: "告知文を公表する余裕のある時刻を選んでください。",
  reason: "理由（記録に残ります）",
  announce: "告知文を作る",
  publish: (time) => `1. この告知文を ${time} より前に公表します。`,
  open: "2. その時刻を過ぎたら、次のリンクをブラウザーで開きます。",
  link: (round) => `ビーコンのラウンド${round}`,
  paste: "3. 表示された内容をすべて貼り付けます",
  pasteNeeded: "先に、リンク先の内容を貼り付けてください。",
  draw: "この内容で抽選する",
  another: "別の時刻を告知する",
  otherwise: "別の方法で抽選する",
  announcedRound: "公表されたビーコンのラウンド（任意）",
  sameRound: "ビーコンのラウンドは公表されたものと一致します。",
};
