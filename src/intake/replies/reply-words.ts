import { textOf, type Cell } from "../../common/grid.ts";
import type { Reply } from "../../engine/offers/season.ts";
import { fold } from "../values/spellings.ts";

// The words of replies and of their headers. Any other text is a reply only once the user has said what it means.

const REPLIES: [Reply, RegExp][] = [
  ["stillWaiting", /^(declined?(but|and)?(still|keep)waiting|辞退して待つ|辞退待機|辞退して待機)$/],
  ["accepted", /^(i?accept(ed)?|承諾|受諾|受け入れ|承諾する)$/],
  ["declined", /^(i?declined?|辞退|辞退する)$/],
  ["lapsed", /^(lapsed?|失効|期限切れ)$/],
];

const HEADERS = {
  id: /^id$|(student|applicant|candidate).*(id|no|number)|番号/,
  /** No form calls its own counter so. */
  applicantId: /(student|applicant|candidate).*(id|no|number)|(学籍|学生|受験|応募者)番号/,
  reply: /reply|answer|response$|decision|doyouaccept|回答$|返答|返事|意思/,
  onlyReply: /^(your)?(reply|answer|response|decision)$|^(回答|返答|返事)$/,
  /** "I accept" beneath it is about the offer, and not about a form's terms. */
  aboutOffer: /reply|answer|response$|decision|status|offer|place|回答$|返答|返事|意思|内定/,
  offer: /^(offer(ed)?|内定先?|オファー)$/,
  mentionsOffer: /offer|allocat|assigned|placedat|angebot|offre|oferta|内定|派遣先|配属先/,
  /** It may also be the one that the applicant studies. */
  programme: /^(programme|program|プログラム)$/,
  formTime: /^(starttime|completiontime|submittedat|datesubmitted|開始時刻|完了時刻)$/,
  harmless: /^((full|first|last)?name|e?mail(address)?|comments?|notes?|氏名|名前|メール(アドレス)?|備考)$/,
};

function keyOf(cell: Cell | undefined): string {
  return fold(textOf(cell)).replace(/[,.;:!?、。()\-–・]/g, "");
}

export function replyIn(cell: Cell | undefined): Reply | undefined {
  const key = keyOf(cell);
  return REPLIES.find(([, words]) => words.test(key))?.[0];
}

export function isHeaderOf(kind: keyof typeof HEADERS, cell: Cell | undefined): boolean {
  return HEADERS[kind].test(keyOf(cell));
}
