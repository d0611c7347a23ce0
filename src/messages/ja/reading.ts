import type * as english from "../en/reading.ts";
import type { CountedValue, Doubt, Guessed, SizedPart, Sign, TableLike, Unused } from "../reading-facts.ts";
import { figure, type Asked, type Teller } from "../shapes.ts";
import { asking, quoted } from "./grammar.ts";
import { terms } from "./terms.ts";

const LOOKS_LIKE: Record<TableLike, string> = {
  roster: "名簿",
  capacities: "定員",
  weights: "重み",
  statisticWeights: "重み",
  budget: "予算",
  programmes: "プログラムの一覧",
  choices: "応募者の志望",
  rankings: "プログラムの独自順位",
  withdrawals: "辞退者の一覧",
};

const BEST = { highest: "大きい", lowest: "小さい" };

const forRows = (count: number) => (count > 1 ? `（${figure(count)}人）` : "");

const sized = (parts: SizedPart[]) => parts.map(({ name, size }) => `「${name}」（${figure(size)}件）`).join("、");

function readAs(guess: Guessed): string {
  const columns = quoted(guess.columns);
  switch (guess.use) {
    case "id":
      return `IDは${columns}から読みます。`;
    case "category":
      return `順位は${columns}ごとに付いているものとします。`;
    case "categoryFrom":
      return `区分は${terms.categorySources[guess.source]}から読み、${sized(guess.parts)}とします。`;
    case "parts":
      return `${sized(guess.parts)}の${guess.role === "roster" ? "応募者をすべて対象にします" : "プログラムをすべて募集します"}。`;
    case "order":
      return `順位は${columns}で決め、${BEST[guess.best]}値を上位とします。`;
    case "list":
      return `${columns}は、それぞれの区分の応募者を上位から並べたものとして読みます。`;
    case "categoryRanks":
      return `${columns}は、それぞれの区分での順位として読み、小さい値を上位とします。`;
    case "status":
      return `辞退は${columns}から読みます。`;
    case "choices":
      return `志望は${columns}の順に読みます。`;
    case "grid":
      return `${columns}では、最も${BEST[guess.best]}数を第1志望とします。`;
    case "choiceOrder":
      return `志望の順番は${columns}で決め、小さい値を上位とします。`;
    case "programme":
      return `プログラム名は${columns}から読みます。`;
    case "places":
      return `定員は${columns}から読みます。`;
    case "ranking":
      return `プログラムの独自順位は${columns}から読み、小さい値を上位とします。`;
    case "criterion":
      return `${columns}は条件（${terms.uses[guess.as]}${guess.of ? `: ${quoted(guess.of)}` : ""}）として読みます。`;
  }
}

function doubtAbout(doubt: Doubt): Asked {
  if ("others" in doubt) {
    const columns = quoted([doubt.used, ...doubt.others]);
    const questions = {
      order: `${columns}では応募者の順番が違います。どれを使いますか。`,
      category: `順位は${columns}のどれごとに付いていますか。`,
      places: `今回の定員は${columns}のどれですか。`,
    };
    return asking(questions[doubt.kind], `今は「${doubt.used}」を使っています。`);
  }
  const column = `「${doubt.column}」`;
  switch (doubt.kind) {
    case "direction":
      return asking(
        `${column}は大きい値と小さい値のどちらが上位ですか。`,
        `今は${BEST[doubt.best]}値を上位としています。`,
      );
    case "list":
      return asking(`${column}はほかの列と様子が違います。区分ですか。`, "今は区分として読んでいます。");
    case "rankColumn":
      return asking(`${column}は順位には見えません。小さい値が上位の区分ですか。`, "今は区分として読んでいます。");
    case "choice":
      return asking(
        `${column}にはプログラム名がありますが、番号がありません。志望ですか。`,
        `今は第${doubt.number}志望として読んでいます。`,
      );
    case "tickBoxes":
      return asking(
        `${column}では、チェックボックスの回答のように全員が同じ順でプログラムを挙げています。志望順ですか。`,
        "今は志望順として読んでいます。違う場合は応募者に順番を尋ねてください。",
      );
    case "minimum":
      return asking(
        `${column}はプログラムの表と名簿の両方にあります。応募者が満たすべき最低基準ですか。`,
        "今は最低基準として読んでいます。",
      );
    case "lowMinimum":
      return asking(
        `「${doubt.of}」は小さい値が上位のようですが、${column}はその値以上を求めます。上限ではありませんか。`,
        "今は、値がそれより小さい応募者は条件を満たしません。",
      );
    case "allowed":
      return asking(`${column}には区分名があります。その区分だけが応募できますか。`, "今はそのように読んでいます。");
  }
}

function signOf(sign: Sign): string | Asked {
  switch (sign.kind) {
    case "ineligible":
      return `「${sign.column}」の「${sign.text}」${forRows(sign.count)}は対象外の意味かもしれませんが、対象に含めています。対象外ですか。`;
    case "withdrawal":
      return `「${sign.column}」の「${sign.text}」${forRows(sign.count)}は辞退のようですが、対象に含めています。辞退ですか。`;
    case "status":
      return asking(
        `「${sign.column}」の「${sign.text}」${forRows(sign.count)}は辞退という意味ですか。`,
        "今は対象に含めています。",
      );
    case "choices":
      return `「${sign.column}」は志望のようですが、使っていません。使いますか。`;
    case "choicesAlone":
      return `「${sign.column}」は志望のようですが、プログラムの表が選ばれていないため、配属は行いません。配属する場合は表を選んでください。`;
    case "criterion":
      return `「${sign.column}」は条件のようですが、使っていません。応募者が満たすべき条件ですか。`;
    case "categoryColumn":
      return `「${sign.column}」は区分名ですが、プログラムの表のこの列は使っていません。この区分が応募できないことを表すのは、どのセルですか。`;
    case "closed":
      return `「${sign.column}」に「${sign.text}」とありますが、このプログラムにも配属します。募集しないプログラムですか。`;
    case "table":
      return `「${sign.sheet}」の表は${LOOKS_LIKE[sign.role]}のようですが、使っていません。今回の選考に使いますか。`;
    case "programmesAlone":
      return `「${sign.sheet}」にプログラムの一覧がありますが、志望の列を使っていないため、配属は行いません。配属しますか。`;
    case "withdrawals":
      return `「${sign.sheet}」には応募者と辞退の記載がありますが、使っていません。対象から外すには、名簿に「辞退」と入力してください。`;
  }
}

function unusedThing(unused: Unused, { nameOf }: Teller): string {
  const inAll = "count" in unused && unused.count > 1 ? `（${figure(unused.count)}件）` : "";
  if (unused.what === "comment") return `コメント「${unused.name}」${inAll}は使っていません。`;
  if ("example" in unused) {
    const { what, name, column, example } = unused;
    return what === "remark"
      ? `「${column}」の「${example}」などに「${name}」${inAll}とありますが、対象に含めています。`
      : `「${column}」の ${name}${inAll}はほかの順位からかけ離れていますが、「${example}」は最下位として対象に含めています。`;
  }
  if (unused.what !== "column") {
    const texts = quoted(unused.texts);
    return unused.what === "sheet"
      ? `シート「${unused.name}」は使っていません。先頭は${texts}です。`
      : `${texts}は使っていません。`;
  }
  const told = ({ text, count, cell }: CountedValue): string =>
    `${text === "" ? "空欄" : `「${text}」`}（${count === 1 ? nameOf(cell) : `${figure(count)}行`}）`;
  const values = unused.values.map(told).join("、") + (unused.hasMore ? "など" : "");
  return `列「${unused.name}」は使っていません。${unused.areNew ? "新しい値" : "値"}は${values}です。`;
}

export const readingFindings: typeof english.readingFindings = {
  guessed: ({ guess }) => `${readAs(guess)}よろしいですか。`,
  inDoubt: ({ doubt }) => doubtAbout(doubt),
  mayMatter: ({ sign }) => signOf(sign),
  notUsed: ({ unused }, teller) => unusedThing(unused, teller),
  unusedTable: ({ role }) => `${LOOKS_LIKE[role]}のようですが、使っていません。`,
};
