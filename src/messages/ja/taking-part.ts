import type * as en from "../en/taking-part.ts";

export const takingPart: typeof en.takingPart = {
  leaveOut: (column, text) => `「${column}」が${text === "" ? "空欄" : `「${text}」`}の行を対象外にする`,
};

export const takingPartFindings: typeof en.takingPartFindings = {
  leaveOutColumnMissing: ({ header }) =>
    `「${header}」で対象外の行を決める設定ですが、名簿にもプログラムの表にもその列がありません。`,
};
