import { fold } from "../values/spellings.ts";

// The only words that excuse a question. Each must be a column's whole header: "GPA (1 is best)" is none of them.

const PLAIN_NAMES = {
  id: /^(id|(student|applicant|candidate|employee|staff|patient|application|proposal)(id|no\.?|number)|(学籍|学生|受験|応募者|社員|職員)(番号|id))$/,
  category: /^(category|faculty|department|discipline|jobclass|区分|学部|所属学部|学科|研究科)$/,
  lowest: /^((category|faculty)?rank|順位|学部内順位)$/,
  highest: /^(gpa|score|得点|点数)$/,
  status: /^(status|withdrawn|状態|辞退)$/,
  choices:
    /^((choice|preference)\d+|(\d+(st|nd|rd|th)|first|second|third|fourth|fifth)choice|第[\d一二三四五](志望|希望)|志望\d+)$/,
  choiceOrder: /^(preference|志望順位?)$/,
  programme: /^(program(me)?|partner(university)?|hostuniversity|プログラム|協定校)$/,
  places: /^(places|seats|capacity|定員)$/,
  ranking: /^(rank|順位)$/,
  minimum: /^(min(imum|\.)?|最低)(gpa|toefl|ielts|toeic)$/,
  requirements: /^(requirements|条件)$/,
  allowed: /^(opento|allowed(categories|faculties)|対象学部)$/,
  excluded: /^(ruledout|除外者?)$/,
  ownRanking: /^(ownranking|独自順位)$/,
  /** A column that no round goes by. */
  harmless:
    /^((full|first|last|given|family|sur)?name|e-?mail(address)?|(tele)?phone(number)?|country|city|website|氏名|名前|姓|名|メール(アドレス)?|電話(番号)?|国名?|都市)$/,
} satisfies Record<string, RegExp>;

export type PlainUse = keyof typeof PLAIN_NAMES;

export function isPlainName(header: string, use: PlainUse): boolean {
  return PLAIN_NAMES[use].test(fold(header));
}
