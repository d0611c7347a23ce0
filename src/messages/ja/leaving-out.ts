import type { leavingOut as english } from "../en/leaving-out.ts";

export const leavingOut: typeof english = {
  title: "対象外にする行",
  hint: "この値のある応募者は応募資格なしとなり、人数にも数えません。この値のあるプログラムは募集なしとなります。",
  column: "対象外を判定する列",
  text: "対象外にする値（空欄のセルなら入力しない）",
  add: "対象外にする",
  rule: (ground) => `${ground}の行は対象外です。`,
  block: (title, answer) => `見出し「${title}」の下の応募者：${answer}`,
  closedPart: (title) => `「${title}」のプログラムは募集しません。`,
  struckRows: (answer) => `取り消し線のある応募者：${answer}`,
  struckProgrammes: (answer) => `取り消し線のあるプログラム：${answer}`,
  meant: {
    "one-group": "グループは1つのままにします。",
    "ditto-marks": "「〃」などは書かれたとおりに読みます。",
    "many-seats": "定員は応募者数を大きく超えたままにします。",
    "group-names": "グループ名は区分名と同じままにします。",
  },
};
