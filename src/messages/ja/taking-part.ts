import type * as en from "../en/taking-part.ts";
import { figure, type Ground } from "../shapes.ts";
import { remarkWanted } from "../text-patterns.ts";
import { asking, quoted } from "./grammar.ts";

const some = ({ names, count }: { names: string[]; count: number }): string =>
  quoted(names) + (count > names.length ? `ほか${figure(count - names.length)}件` : "");

function holding(column: string, text: string): string {
  const remark = remarkWanted(text);
  if (remark !== undefined) return `「${column}」が「${remark}」付き`;
  return `「${column}」が${text === "" ? "空欄" : `「${text}」`}`;
}

function ground({ by, header, text }: Ground): string {
  if (by === "column") return holding(header, text);
  return by === "title" ? `見出し「${text}」の下` : "取り消し線";
}

export const takingPart: typeof en.takingPart = {
  leaveOut: (column, text) => `${holding(column, text)}の行を対象外にする`,
  parts: { "taking-part": "対象に含める", "not-eligible": "応募資格なし", withdrawn: "辞退" },
  programmes: { open: "募集する", closed: "募集しない" },
  leavePart: (title) => `「${title}」の応募者を対象外にする`,
  closePart: (title) => `「${title}」のプログラムを募集なしにする`,
  groupCount: (groups) => `${figure(groups)}グループにする`,
  meant: "このままでよい",
  ground,
  notEligible: (why) => `応募資格なし：${ground(why)}`,
  closed: (why) => `募集なし：${ground(why)}`,
  leftOut: (count) => `ほかに応募資格なし${figure(count)}人`,
};

export const takingPartFindings: typeof en.takingPartFindings = {
  leaveOutColumnMissing: ({ header }) =>
    `「${header}」で対象外の行を決める設定ですが、名簿にもプログラムの表にもその列がありません。`,
  leaveOutUnmatched: ({ header, text }) =>
    `${holding(header, text)}の行がないため、何も対象外になりません。表記を確認してください。`,
  partUnmatched: ({ title, role }) =>
    `「${title}」という見出しやシートに${role === "roster" ? "応募者" : "プログラム"}がないため、この指定では何も変わりません。`,
  smallCategories: ({ sizes, count }) =>
    `人数の少ない区分も、それぞれ別に順位を付けます: ${sizes.map(([name, size]) => `「${name}」（${figure(size)}人）`).join("、")}${count > sizes.length ? `ほか${figure(count - sizes.length)}件` : ""}。`,
  hiddenTableRows: ({ role }) =>
    `このシートには非表示やフィルターで隠れた行があり、それらも読んでいます。${role === "programmes" ? "隠れたプログラムにも配属します。募集しない場合は、定員を0にするか、名前を指定して対象外にしてください。" : ""}`,
  mergedPlaces: ({ programme }) =>
    `「${programme}」の定員が上のセルと結合されています。定員は共有できません。結合を解除し、それぞれに人数を入力してください。`,
  mergedAcross: ({ column }) =>
    `左のセルと結合されているため、ここの「${column}」は空欄として読みます。同じ内容が当てはまる場合は、結合を解除して入力してください。`,
  mergeInFirstRow: ({ column }) =>
    `「${column}」のこのセルは上と結合されていますが、以前の版で設定した選考のため、空欄として読みます。同じ内容が当てはまる場合は、結合を解除して入力してください。`,
  mergesUnknown: () =>
    "このシートの結合セルを Excel から取得できなかったため、先頭の行だけに当てはめます。結合を解除し、各行に入力してください。",
  leaveOutInBoth: ({ header, text }) =>
    `${holding(header, text)}の行が応募者にもプログラムにもあり、どちらも対象外になります。片方だけにするには、もう一方の列名を変えてください。`,
  notEligible: ({ why, ...who }) => `${some(who)}を、応募資格なしとして対象外にしました（${ground(why)}）。`,
  closed: ({ why, ...which }) => `${some(which)}は募集なしとし、枠を0にしました（${ground(why)}）。`,
  leftOutAndActive: (who) =>
    `${some(who)}は、対象外の行がありますが、別の行で選考に参加しています。完全に外すには、すべての行に記入してください。`,
  notEligibleAfterOffers: ({ why, ...who }) =>
    `${some(who)}は現在、応募資格なしとされています（${ground(why)}）。資格は内定時に確定しているため、内定と補欠の順番はそのままです。変更するには、理由を付けて内定を取り消すか、選考をやり直してください。`,
  titledBlock: ({ title, count }) =>
    asking(
      `見出し「${title}」の下に${figure(count)}行あります。この応募者は選考の対象ですか？`,
      "現在は対象に含めています。",
    ),
  titleOrApplicant: ({ title, count }) =>
    `「${title}」だけの行の下に${figure(count)}行あります。見出しなら、その応募者が選考の対象かどうかを指定してください。応募者なら、行の残りを入力してください。`,
  struckRows: (who) => asking(`${some(who)}に取り消し線があります。選考の対象ですか？`, "現在は対象に含めています。"),
  struckTakePart: (who) => `${some(who)}には取り消し線がありますが、指定どおり対象に含めています。`,
  struckProgrammes: (which) =>
    asking(`${some(which)}に取り消し線があります。募集しますか？`, "現在は枠を配分しています。"),
  struckCells: ({ count }) =>
    `このセル${count > 1 ? `とほか${figure(count - 1)}件` : ""}には取り消し線がありますが、そのまま読み取ります。不要な内容は削除するか、行全体に取り消し線を引いてください。`,
  oneGroup: (lone) =>
    asking(
      `${some(lone)}の応募者が1人だけのため、グループが1つになり、区分内の順位が結果に影響しません。グループを増やしますか？`,
      "現在は全員が同じグループです。",
    ),
  manySeats: ({ seats, applicants }) =>
    asking(
      `応募者${figure(applicants)}人に対して、定員${figure(seats)}のグループがあります。定員は金額ではなく人数です。このままでよいですか？`,
      "現在は全員がグループに入ります。",
    ),
  groupsNamedAsCategories: (shared) =>
    asking(
      `グループ名${some(shared)}が区分名と同じです。優先グループには全区分の上位者が入るため、区分ごとの定員にはなりません。このままでよいですか？`,
      "現在は、先頭を最上位とする優先グループとして読み取っています。",
    ),
};
