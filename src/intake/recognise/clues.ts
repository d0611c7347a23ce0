import { withoutAccents } from "../values/ordinals.ts";

// Words that hint at what a column or sheet is for, anywhere in its name and in several languages.
// A clue only weighs in beside the content. Unlike the plain words of vocabulary.ts, these may grow in any release.

const PERSON = String.raw`students?|applicants?|candidat\w*|employees?|staff|patients?|person|pupil|member|etudiante?|estudiantes?|alumn[oa]s?|alun[oa]s?|student(e|en|in)|bewerber\w*`;
const NUMBER = String.raw`id|no|nr|num|number|code|nummer|numero|n°|no?º|codigo|codice|identifi\w+`;

const CLUES = {
  /** Names a person's number, where `number` could be anything's. */
  personId: new RegExp(
    String.raw`\b(${PERSON})\b.*\b(${NUMBER})\b|\b(${NUMBER})\b.*\b(${PERSON})\b|\b(matri[ck]\w*|student(en)?nummer|bewerbernummer|(enrol+ment|roll|registration) (no|number)|dni|nia|niu)|(学籍|学生|学生証|受験|応募者?|申請者?|社員|職員) ?(番号|id|no|コード)|学号|學號|학번`,
  ),
  number: new RegExp(String.raw`\b(${NUMBER}|ref|reference|kennung)\b|番号|编号|번호`),
  name: /\b((sur|first|last|vor|nach)?name|nom|prenom|nombre(?! de (pl|pos))|apellidos?|nome|cognome|naam)\b|氏名|名前|姓名|성명|이름/,
  email: /\b(e ?mail|mail|courriel|correo)|メール|邮箱|이메일/,
  faculty:
    /\b(categor\w+|kategorie|facult\w+|fakult\w+|facolta|faculdade|wydzial|fachbereich|ufr|composante)|学部|区分|学院|學院|단과대|학부|факультет/,
  department:
    /\b(dep(ar)?t\w*|dipartimento|abteilung|disciplin\w*|disziplin|school|college|division|field|major|subject|studiengang|studienfach|fach\w*|filiere|carrera|titulacion|grado|corso|curso|job|region|panel)\b|所属|学科|研究科|専攻|分野|部門|部署|職種|院系|专业|학과/,
  rank: /\b(rank\w*|rang\w*|position|posizione|posicion|posicao|puesto|platz(ierung)?|listenplatz|classement|graduatoria|classificacao|standing|miejsce)\b|順位|席次|排名|名次|순위|석차/,
  /** A measure of the whole applicant, of which more is better. */
  score:
    /\b(c?gpa|wam|scores?|points?|total|percent\w*|punkt\w*|gesamtpunkt\w*|puntuacion|puntos|punteggio|pontuacao)\b|成績|得点|点数|評点|評定|総合点|合計点|スコア|绩点|成绩|分数|학점|점수/,
  /** A measure of which less is better in some countries. */
  grade:
    /\b(grades?|marks?|average|avg|result|rating|\w*note|noten\w*|\w*schnitt|moyenne|nota|media|promedio|calificacion|voto|cijfer|gemiddelde|srednia|ocena|prumer)\b|評価|平均/,
  languageTest:
    /\b(toefl|ielts|toeic|duolingo|cambridge|jlpt|hsk|topik|del[fe]|dalf|testdaf|dsh|cefr|english)\b|英検|英語|語学/,
  choice:
    /\b(choices?|prefer\w*|pref|options?|wish\w*|picks?|\w*wunsch\w*|\w*wahl|praferenz\w*|prioritat|choix|v(oe|œ)ux?|opcion\w*|opcao|scelta|keuze|voorkeur)\b|志望|希望|志愿|지망/,
  firstChoice: /\b(top|main|preferred|favou?rite|dream|ideal|primary|haupt\w*|principale?)\b|本命/,
  laterChoice: /\b(back ?up|alternat\w+|reserve|fall ?back|other|ersatz\w*|secours)\b|予備|代替/,
  lastChoice: /\b(last|letzte\w*|dernier)\b|最後/,
  closed:
    /\b(suspend\w+|closed|paused|on hold|expired|terminated|(not |un)available|ausgesetzt|ferme)\b|停止|休止|中止|終了/,
  programme:
    /\b(program\w*|partner\w*|hosts?|universi\w+|uni|\w*hochschule\w*|institution\w*|destin\w+|etablissements?|partenaires?|sedi|sede|ateneo)\b|協定|派遣先|留学先|大学|プログラム|院校|대학/,
  places:
    /\b(places?|seats?|slots?|spots?|quotas?|capacit\w+|vacanc\w+|openings|remaining|available|nominations|intake|(no|number) of students|\w*platze|kontingent|kapazitat|plazas?|cupos?|posti|vagas?|plaatsen|miejsca?)\b|定員|枠|残り|人数|名额|정원|인원/,
  group: /\b(groups?|tiers?|gruppen?|groupes?|grupos?|gruppo|groep)\b|グループ|组/,
  weight: /\b(weight\w*|gewicht\w*|poids|ponderation|peso)\b|重み|权重/,
  minimum:
    /\b(min|minim\w+|mindest\w*|requir\w+|requis\w*|threshold|cut ?off|at least|needed|voraussetzung\w*|anforderung\w*|exig\w+|criteri\w+|conditions?|eligibility|prerequisit\w+)\b|[≥≧]|>=|要件|条件|基準|最低|下限|必要|資格|以上|要求/,
  allowed: /\b(open to|only|eligible|allowed|restricted|nur|offen|ouvert|reserve|solo)\b|対象(?!外)|限定/,
  excluded: /\b(exclu\w+|ruled out|barred|ineligible|not|except|ausgeschlossen)\b|除外|対象外|不可/,
  /** Stronger than `excluded`: it turns a list of categories round. */
  closedTo:
    /\b(exclu\w+|except\w*|ruled out|barred|ineligible|closed|non ?(eligible|admis\w*)|not (open|eligible|allowed|accepted|admitted|available|for)|ausge(schlossen|nommen)|nicht (fur|offen|zugelassen)|sauf)\b|除外|対象外|不可|以外/,
  maximum: /\b(max|maxim\w+|at most|up to|upper limit|hochst\w*)\b|[≤≦]|<=|上限|以下/,
  status:
    /\b(status|statut|state|stand|etat|estado|stato|situacao|situation|decision|outcome)\b|状態|状況|ステータス|状态/,
  /** A "No" beneath it may mean that she is out. */
  eligible: /\b(eligib\w+|qualified|approved|valid|zugelassen|admissible)\b|有効|適格|資格/,
  takesPart:
    /\b(eligible|active|valid|approved|confirmed|participat\w+|taking part|still|zugelassen|teilnahme)\b|有効|参加|適格/,
  withdrawn:
    /\b(withdr[ae]w\w*|cancel\w*|declin\w+|dropp?(ed)? ?out|pulled out|waived?|renounc\w+|resign\w*|forfeit\w*|disqualified|ineligible|rejected|no longer|not (going|applying|participating|taking part)|zuruckgezogen|zuruckgetreten|rucktritt|abgesagt|absage|storniert|verzicht\w*|desist\w+|retir(e|ee|ad[oa])|annul\w+|abandon\w*|renuncia\w*|baja|ritirat[oa]|rinuncia\w*|teruggetrokken|afgemeld|rezygn\w+|wycofa\w+|aterkall\w+|atertag\w+|avhopp\w*|avbok\w+|trukket|peruu?t\w+|iptal|vazgec\w*|feragat|geri cek\w+)\b|отказ|отозв|撤回|철회|辞退|取り?消|取り?下|キャンセル|失格|退出|放弃|포기|취소/,
  notes:
    /\b(notes|comment\w*|remarks?|bemerkung\w*|anmerkung\w*|remarques?|observa\w+|reasons?|why|motivation)\b|備考|メモ|理由|备注/,
  time: /\b(time\w*|date|submitted|completed|completion|zeit\w*|datum|horodat\w+|fecha|marca temporal)\b|日時|時刻|タイムスタンプ|时间/,
  /** Says something about a person or programme that no round goes by. */
  background:
    /\b(country|nation\w*|citizenship|city|continent|gender|sex|age|birth\w*|born|year|semester|term|months?|duration|credits|ects|\w*phone|mobile|tel|zip|post\w*code|address|url|web\w*|fees?|cost|language|progress|finished|land|stadt|geschlecht|alter|\w*jahr|pays|ville|sexe|annee|pais|ciudad|sexo|genero|edad|paese|anno)\b|国|都市|性別|年齢|学年|年度|期間|電話|住所|単位|性别/,
  /** Somebody else than the applicant. */
  otherPerson:
    /\b(supervisor|advis[oe]r|tutor|parent|guardian|coordinator|referee|emergency|contact|betreuer\w*)\b|指導|保護者|保証人|担当/,
  /** Names programmes, but not as wishes. */
  notWish:
    /\b(previous\w*|last year|past|former|prior|before|already|visited|assigned|allocat\w+|placed|placement|result|final|offered|nominated|home|current|not|exclu\w+|avoid|zugeteilt|bisher\w*|affectation)\b|前回|昨年|過去|決定|結果|出身/,
  /** A sheet that is no part of this round's roster, though it may look like one. */
  sideline:
    /\b(old|copy|backup|archiv\w*|example|sample|template|test|draft|last year|previous|kopie|copie|alt)\b|旧|コピー|例|昨年|前年/,
} satisfies Record<string, RegExp>;

export type Clue = keyof typeof CLUES;

/** Longer text is prose, in which any word may turn up. */
const LONGEST = 300;
/** Most headers, which need no taking apart. */
const PLAIN_WORDS = /^([A-Z]*|[A-Z]?[a-z ]*)$/;

export function hasClue(text: string, ...clues: Clue[]): boolean {
  if (text.length > LONGEST) return false;
  const words = PLAIN_WORDS.test(text) ? text.toLowerCase() : wordsOf(text);
  return clues.some((clue) => CLUES[clue].test(words));
}

function wordsOf(text: string): string {
  return withoutAccents(text)
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .replace(/[_.\-'’]+/g, " ")
    .toLowerCase();
}
