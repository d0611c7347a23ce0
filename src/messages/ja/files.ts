import type { files as english } from "../en/files.ts";
import { figure } from "../shapes.ts";

const SAVE_AS_XLSX = "開いて「Excel ブック (.xlsx)」として保存してください。";

export const files: typeof english = {
  tooLarge: ({ file, mostBytes }) => `${file} は展開後の大きさが上限の ${figure(mostBytes / 1e6)} MB を超えています。`,
  tooManyCells: ({ file, mostCells }) =>
    `${file} は使用中のセルが上限の${figure(mostCells)}個を超えています。表の右側の使っていない列を削除してください。`,
  password: ({ file }) =>
    `${file} はパスワードか秘密度ラベルで暗号化されています。開いて、保護のないコピーを保存してください。`,
  xls: ({ file }) => `${file} は Excel 97-2003 ブック (.xls) です。${SAVE_AS_XLSX}`,
  xlsb: ({ file }) => `${file} はバイナリ ブック (.xlsb) です。${SAVE_AS_XLSX}`,
  ods: ({ file }) =>
    `${file} は OpenDocument スプレッドシート (.ods) です。${SAVE_AS_XLSX}選考は非表示のバックアップ用シートから復元されます。最後の計算がバージョン 1.2.0 より前のものにはこのシートがなく、設定し直す必要があるため、元の .xlsx があればそちらを使ってください。`,
  strict: ({ file }) => `${file} は Strict Open XML スプレッドシートです。${SAVE_AS_XLSX}`,
  truncated: ({ file }) => `${file} は途中で切れています。もう一度コピーするか、ダウンロードしてください。`,
  damaged: ({ file }) =>
    `${file} は破損しているため、セルの内容を信頼できません。別のコピーを使うか、Excel で開いて内容を確かめ、保存し直してください。`,
  empty: ({ file }) => `${file} は空です。`,
  locked: ({ file }) =>
    `${file} を読み取れません。フォルダーであるか、ほかのプログラムが使用中の可能性があります。閉じてから、もう一度お試しください。`,
  notWorkbook: ({ file }) => `${file} はテキストの表でもブックでもありません。.xlsx か CSV で保存してください。`,
};
