import type * as en from "../en/beacon.ts";

const withReason = (reason: string): string => reason && `理由: ${reason}`;

export const beacon: typeof en.beacon = {
  title: "公開ビーコン",
  source: (round) => `シードは、公開乱数ビーコン drand（quicknet）のラウンド${round}によるものです。`,
  announced: "ビーコンのラウンドを告知",
  announcedLate: "公開済みのビーコンのラウンドを告知",
  announcedDetail: ({ time, due, inputs, reason }) =>
    `${time} に、入力 ${inputs} で告知。drand quicknet のこのラウンドは ${due} に公開。${due <= time ? "告知の時点で公開済みのため、公正さの証明にはなりません。" : ""}${withReason(reason)}`,
  editDetail: (inputs) => `告知の後、入力が ${inputs} に変わりました。`,
  signatureOf: (draw) => `抽選${draw}のビーコンの署名`,
  signatureDetail: (round) => `ラウンド${round}の署名です。シードは、その48バイトのSHA-256です。`,
  announcement: ({ round, due, inputs, address }) =>
    [
      `抽選は、公開乱数ビーコン drand（quicknet）のラウンド${round}で行います。このラウンドは ${due}（UTC）に公開され、それまでは誰にも分かりません。`,
      `シードは、次のページに表示される署名のSHA-256です: ${address}`,
      `入力のフィンガープリント: ${inputs}`,
    ].join("\n"),
  confirmed: ({ round, due, isDrawn, isNeeded, hasAnnouncedInputs }) =>
    (isDrawn
      ? `シードはビーコンのラウンド${round}（${due} 公開）によるもので、署名は正しいものです。`
      : `ビーコンのラウンド${round}（${due} 公開）が告知されて${isNeeded ? "おり、抽選はまだです" : "いますが、この結果に抽選は必要ありません"}。`) +
    (hasAnnouncedInputs ? "入力は告知のときと同じです。" : ""),
};

const FAULTS = {
  noSignature: "ビーコンの表示内容ではありません。リンクをブラウザーで開き、ページ全体をコピーしてください。",
  cutOff: "署名が途中で切れているか、別の値です（署名は96文字です）。ページ全体をもう一度コピーしてください。",
  notGenuine: "告知したラウンドに対するビーコンの署名ではありません。",
};

export const beaconFindings: typeof en.beaconFindings = {
  badBeaconRound: () => "ビーコンのラウンドは1以上の整数です。",
  announcingNeedsReason: () =>
    "この選考はすでに抽選または告知されています。改めて告知する理由を入力してください。記録に残ります。",
  leavingBeaconNeedsReason: ({ round }) =>
    `ビーコンのラウンド${round}を告知済みです。別の方法で抽選する理由を入力してください。記録に残ります。`,
  announcedBeforeOffers: ({ round }) =>
    `ビーコンのラウンド${round}を告知済みですが、この結果はそれより前の抽選によるものです。先にそのラウンドで抽選するか、理由を入力して別の方法で抽選してください。`,
  beaconNotNeeded: ({ round }) =>
    `抽選は必要ありません。この結果は抽選なしで確定しています。告知したビーコンのラウンド${round}を使うのは、内定を出すときに待機順を決めるシードを求められた場合だけです。`,
  sentWithoutBeacon: ({ round }) =>
    `ビーコンのラウンド${round}が告知されていますが、この内定に抽選は必要なかったため、使っていません。告知を公表済みであれば、その旨も知らせてください。`,
  announcementEnded: ({ round }) =>
    `告知したビーコンのラウンド${round}では抽選していません。このことは日付付きの記録に残ります。新しい選考には告知がないため、公表を取り下げるか、改めて告知してください。`,
  nothingAnnounced: () => "そのラウンドは告知されていないため、抽選しません。先に告知してください。",
  notBeaconSignature: (pasted) =>
    `${pasted.fault === "otherRound" ? `これはラウンド${pasted.other}ですが、告知したのはラウンド${pasted.round}です。` : FAULTS[pasted.fault]}抽選は行っていません。`,
  announcedLate: ({ round }) =>
    `ビーコンのラウンド${round}は告知の時点で公開済みだったため、公正さの証明にはなりません。このことは記録に残ります。`,
  changedSinceAnnouncing: () =>
    "入力が告知のときから変わっており、記録に残ります。変更を元に戻すか、新しいフィンガープリントで後の時刻を告知してください。",
  seedOfEarlierRound: ({ seed }) =>
    `シード「${seed}」は以前の選考で使われています。結果を予測でき、再応募者の抽選番号も同じになります。新しいシードで抽選し直してください。`,
};
