import { textOf, type Cell } from "../common/grid.ts";
import { fold } from "./values/spellings.ts";

// The plain words that reading relies on. Saved rounds are read by them, so they never change:
// to recognise more, add to recognise/clues.ts.

// Within a kind, earlier patterns are stronger evidence.
const HEADERS = {
  id: [
    /^((student|applicant|candidate|employee|staff|patient|person|application|proposal|matric(ulation)?|registration|ref(erence)?)s?(id|no|number|code)|id|identifier|(学籍|学生|受験|応募者?|申請者?|社員|職員|受付)(番号|id))$/,
    /^(applicant|student|candidate|応募者|申請者|学生)$/,
    /^(e?mail(address)?|メール(アドレス)?)$/,
    /^((full|student|applicant|candidate)?name|氏名|名前)$/,
    /^(no|number|番号|code)$/,
  ],
  name: [/^((full|student|applicant|candidate|first|last|given|family|sur)?name|氏名|名前|姓|名)$/],
  category: [
    /^(category|カテゴリー?|区分|分類)$/,
    /^((home)?faculty(name)?|(所属)?学部名?)$/,
    /^(department|dept|discipline|field|school|college|division|job(class|category)?|region|panel|major|所属|学科|研究科|分野|部門|部署|職種|地域|専攻)$/,
    /^(class|type|unit|team|course|subject|special(i?ty)|sector|occupation|クラス|コース|診療科)$/,
  ],
  rank: [
    /^((category|faculty|class|department)?rank(ing)?((in|within)\w+)?|(学部内|学科内|区分内)?順位|ランク|席次)$/,
    /^(position|place|order|priority|順番|優先順位)$/,
    /^(gpa|merit|overall|final|dept)rank$|^(成績|総合|選考|学内)順位$/,
  ],
  score: [
    /^((cumulative|c)?gpa|成績|評定(平均)?)$/,
    /^((total|final|overall|merit)?(score|points?|marks?)|grade|average|result|percent(age)?|(合計|総合)?(得点|点数)|スコア|評点|総合点|合計点)$/,
    /(gpa|score)$/,
  ],
  status: [/^((application)?status|withdrawn|状態|状況|ステータス|辞退)$/],
  notes: [/^(notes?|comments?|remarks?|備考|メモ)$/],
  speed: [/^(speed|速度|速さ)$/],
  group: [/^((priority)?groups?(name)?|tier|(優先)?グループ名?)$/],
  capacity: [/^(capacity|capacities|seats|(group)?size|places|quota|slots|定員|人数|枠数?|(受入|募集)(人数|枠))$/],
  weight: [/^((favou?ring)?weights?|重み|ウェイト|ウエイト)$/],
  programme: [
    /^(program(me)?s?(name)?|(partner|host)(university|institution)?|university|destination|プログラム名?|(協定|派遣|留学)(校|先|大学)|大学名?)$/,
  ],
  preference: [/^(preference|choice|(preference|choice)(no|number|rank|order)|(志望|希望)(順位?|度))$/],
  allowed: [
    /^((allowed|eligible|only)?(categories|faculties|departments)|(allowed|eligible)(category|faculty)|opento|対象(学部|区分|カテゴリー?))$/,
  ],
  excluded: [/^((excluded?|ruledout|ineligible|barred)(applicants|ids|students)?|除外者?|対象外)$/],
  ranking: [/^((own|programme|program)?ranking|独自順位|順位表)$/],
  criteria: [/^((entry)?(criteria|requirements?|conditions)|(応募|出願)?(条件|要件|資格))$/],
} satisfies Record<string, RegExp[]>;

export type HeaderKind = keyof typeof HEADERS;

const TOTAL = /^\s*((grand |sub ?-?)?totals?|sum|count|average|mean|合計|総計|小計|計|平均)[:：]?\s*$|^\s*total\b/i;
const SUBTOTAL = /(\s(sub)?total|合計|小計|集計)[:：]?\s*$/i;

/** A header without its units, hints in brackets, second name and punctuation. */
export function bare(header: string): string {
  return fold(header).replace(/\(.*\)|\[.*\]|\/.*|[_\-.:*#%]/g, "");
}

/** The columns whose headers are of a kind, the likeliest first. */
export function columnsOfKind(row: readonly Cell[], kind: HeaderKind): number[] {
  const headers = row.map((cell) => (typeof cell === "string" && cell.length < 200 ? bare(cell) : ""));
  const matches = new Set<number>();
  for (const pattern of HEADERS[kind]) {
    for (const [column, header] of headers.entries()) if (pattern.test(header)) matches.add(column);
  }
  return [...matches];
}

/** Whether a header is of the strongest pattern of its kind: "Student number" for an id, but not "Name". */
export function isPlainest(header: string, kind: HeaderKind): boolean {
  return HEADERS[kind][0].test(bare(header));
}

export function isKind(cell: Cell, kind: HeaderKind): boolean {
  return columnsOfKind([cell], kind).length > 0;
}

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === "string" && (TOTAL.test(cell) || SUBTOTAL.test(cell));
}

const WITHDRAWN =
  /^(withdrawn?|withdrew|withdrawal|cancell?ed|declined|dropped(out)?|removed|inactive|ineligible|disqualified|辞退|取消し?|取り消し|取下げ?|取り下げ|キャンセル|無効|失格)$/;
/** Those of the words above that are a verdict on the applicant, and not her own act. */
const INELIGIBLE = /^(ineligible|disqualified|失格)$/;
const TAKING_PART =
  /^(|-|active|applied|applying|ok|confirmed|submitted|eligible|valid|enrolled|current|complete|registered|received|pending|accepted|approved|在籍|出願済?|受理|有効|応募中?|申請[中済]?|提出済み?|受付済み?|継続)$/;
const YES = /^(yes|y|true|1|x|✓|○|〇|はい)$/;
const NO = /^(no|n|false|0|いいえ)$/;

export function meansIneligible(status: Cell, header: string): boolean {
  const word = fold(textOf(status));
  return INELIGIBLE.test(word) || (YES.test(word) && INELIGIBLE.test(bare(header).replace("?", "")));
}

/** Whether a status means withdrawn; undefined if it cannot be told. "Yes" has a meaning only under "Withdrawn". */
export function meansWithdrawn(status: Cell, header: string): boolean | undefined {
  const word = fold(textOf(status));
  const asksWithdrawn = WITHDRAWN.test(bare(header).replace("?", ""));
  if (WITHDRAWN.test(word) || (asksWithdrawn && YES.test(word))) return true;
  return TAKING_PART.test(word) || (asksWithdrawn && NO.test(word)) ? false : undefined;
}
