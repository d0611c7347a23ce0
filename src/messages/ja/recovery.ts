import type { CopyOutline, recovery as english } from "../en/recovery.ts";
import { figure } from "../shapes.ts";
import { terms } from "./terms.ts";

function outline(copy: CopyOutline | undefined): string {
  if (!copy) return "壊れているため、手を加えていません";
  const time = copy.time ? `最終計算 ${copy.time}` : "未計算";
  const draw = copy.seed === undefined ? "抽選なし" : `シード「${copy.seed}」`;
  return `${time}、${draw}、経過記録 ${figure(copy.steps)}回分です`;
}

export const recovery: typeof english = {
  keep: { stored: "保存された設定を残す", backup: "バックアップを残す", ranges: "この範囲で正しい" },
  keepDraw: "その抽選を引き継ぐ",
  reasonForReopening: "保存された設定が失われたため",
  findings: {
    setupRestored: ({ sheet, onlyMarkers }) =>
      onlyMarkers
        ? `範囲とシートの目印が別のプログラムによって削除されていたため、非表示のシート「${sheet}」から復元しました。`
        : `このブックに保存された設定が別のプログラムによって削除されていたため、抽選や内定も含めて、非表示のシート「${sheet}」から復元しました。`,
    rangeRestored: ({ role, cells }) =>
      `「${terms.roles[role]}」は、前回の計算時の位置 ${cells} として復元しました。今もこの範囲で正しいか確認してください。`,
    rangeMoved: ({ role, cells }) =>
      `「${terms.roles[role]}」は前回の計算時に ${cells} にありましたが、その先頭行の内容が変わっています。行や列が挿入された可能性があります。範囲を選び直すか、正しいことを確認してください。`,
    sheetUnfound: ({ sheet }) =>
      `この選考で使っていたシート「${sheet}」が見つかりません。名前を変えた場合は、元の名前に戻してください。`,
    repliesSheetRenamed: ({ sheet, renamed }) =>
      `回答のシート「${sheet}」が見つかりません。「${renamed}」に名前が変えられた可能性があります。その場合は、回答が読み込まれるよう元の名前に戻してください。そうでなければ、「${renamed}」から回答を取り込むか、そのシートを削除してください。`,
    backupDamaged: ({ sheet, hasSetup }) =>
      `非表示のシート「${sheet}」のバックアップが壊れていたため、${hasSetup ? "保存された設定を使います。バックアップは計算のたびに書き直されます。" : "設定を復元できませんでした。"}`,
    copiesDisagree({ sheet, stored, backup }) {
      const elsewhere = outline(stored) === outline(backup) ? "違いは、設定の内容などそれ以外の点にあります。" : "";
      return `このブックは設定を2か所に保存していますが、両者が一致しません。保存された設定は、${outline(stored)}。非表示のシート「${sheet}」のバックアップは、${outline(backup)}。${elsewhere}「記録」「経過記録」と見比べて、残すほうを選んでください。もう一方は上書きされますが、その抽選は採用されなかったものとして「記録」に残ります。`;
    },
    drawSetAside: ({ time, seed }) =>
      `${time} に、シード「${seed}」でも抽選が行われています。2か所の設定が一致せず、もう一方が残されたため、この抽選は採用されていません。理由は担当部署に確認してください。`,
    roundLost: ({ time, seed }) =>
      `このブックには ${time} の選考結果がありますが、設定が失われています。別のプログラムで保存すると起こることがあります。` +
      (seed === undefined
        ? "抽選は行われていません。以前のコピーを開くか、設定し直してください。"
        : `抽選のシードは「${seed}」でした。以前のコピーを開くか、元どおりに設定し直してください。入力が同じなら、その抽選を引き継げます。`),
    offersLost: () =>
      "内定は確定済みでした。回答、繰り上げ、個別の決定、期限は復元できません。設定し直すと内定前の結果に戻り、「内定」「経過記録」「確定時の入力」は日付付きのコピーとして残ります。内定の続きを行うには、以前のコピーを開いてください。",
    lostDrawStands: ({ seed }) =>
      `この選考はシード「${seed}」で抽選済みのため、今回は抽選していません。その抽選を引き継ぐか、やり直す理由を示してください。理由は「記録」に残ります。`,
    lostBeforeBeacon: () => "設定し直すまで、ビーコンは使えません。「記録」にある告知は、設定し直した後も有効です。",
    lostInputsDiffer: ({ seed }) =>
      `今の入力と設定は「記録」にある入力のフィンガープリントと一致しないため、シード「${seed}」の抽選は引き継げません。抽選は行っていません。「記録」のとおりに設定するか、やり直す理由を示してください。理由は「記録」に残ります。`,
  },
};
