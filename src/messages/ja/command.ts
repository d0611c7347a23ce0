import type { CategorySource, command as english } from "../en/command.ts";
import { figure } from "../shapes.ts";
import { quoted } from "./grammar.ts";
import { terms } from "./terms.ts";

const sourceOf = (category: CategorySource): string =>
  typeof category === "string" ? category : terms.categorySources[category.source];

const CORRECTING = "回答を訂正するには、--correct-reply ID --reason 理由 を指定します。";

export const command: typeof english = {
  flagsFor: {
    copiesDisagree: "--keep stored または --keep backup を指定してください。",
    rangeMoved: "--keep ranges か、その範囲のフラグを指定してください。",
    repliesSheetRenamed: "取り込むには、--replies にそのシートを指定してください。",
    roundLost: "設定し直すには、その選考と同じフラグで run を実行してください。",
    lostDrawStands: "引き継ぐなら --seed にそのシードを、やり直すなら --seed と --reason を指定してください。",
    lostBeforeBeacon:
      "ビーコンのフラグなしで run を --out 付きで実行し、できたファイルにビーコンのフラグを指定してください。",
    lostInputsDiffer: "やり直すなら --seed と --reason を指定してください。",
    encodingGuessed: "--encoding で文字コードを指定することもできます。",
    everyGroupOffered: "その数は --offered-groups で指定します。",
    replyChanged: CORRECTING,
    replyByNotRead: CORRECTING,
    backAfterWithdrawing: CORRECTING,
  },
  cannotRead: (path, reason) => `${path} を読めません: ${reason}`,
  cannotWrite: (path, reason) => `${path} に書き込めません: ${reason}`,
  isFolder: (path) => `${path} はフォルダーのため、書き込めません。`,
  isReadOnly: (path) => `${path} は読み取り専用のため、書き込めません。--out を変えるか、書き込みを許可してください。`,
  outputCutShort: (reason) => `標準出力に書き込めず、出力が途中で切れています: ${reason}`,
  replacedDraw: (path, seed, time) => `${path} にあった別の抽選（${time}、シード「${seed}」）を上書きしました。`,
  replacedRows: (path) => `${path} にあった、別の抽選または別の入力による結果を上書きしました。`,
  unexpected:
    "予期しないエラーのため、完了しませんでした。次の詳細を添えて、Priority Groups を導入した担当者にお知らせください。応募者のデータは含まれません:",
  unknownEncoding: (name) =>
    `「${name}」という文字コードはありません。utf-8、utf-16、shift_jis、windows-1252 などを指定してください。`,
  notFound: (flag, value) =>
    `${flag}: 「${value}」はシート、範囲、ファイル、一覧のどれでもありません。--help を参照してください。`,
  capacitiesNeeded: "--capacities に、3,3,3 のような定員か、equal、balanced、unit のいずれかを指定してください。",
  thresholdNeeded: (value) =>
    `--threshold: 「${value}」は 7 や 3.5 のような数値でも、--meanings で数値を指定した評価でもありません。`,
  boundColumnNeeded: (flag, value, header) =>
    `${flag}: 「${value}」には「${header}」の列が必要です（2列だけの表でもかまいません）。`,
  money: {
    spent: ({ awards, budget, used, left }) =>
      `採択${figure(awards)}件。予算 ${budget} のうち ${used} を使い、残りは ${left} です。`,
    overspent: ({ awards, budget, used, left: excess }) =>
      `採択${figure(awards)}件。使用額は ${used} で、予算 ${budget} を ${excess} 超過しています。`,
    expected: ({ awards, budget, used, left }) =>
      `採択${figure(awards)}件。抽選の平均では、予算 ${budget} のうち ${used} を使い、残りは ${left} です。`,
    next: (id, cost) => `次は ${id} で、必要額は ${cost} です。`,
    nextUndrawn: "次が誰かは抽選で決まります。",
    nobodyNext: "ほかに採択できる応募者はいません。",
  },
  costNeedsBudget: "--cost は予算と一緒に使います。定員の代わりに --budget を指定するか、--cost を外してください。",
  groupsNeedRule: "--groups は --capacities equal または balanced と一緒に使います。",
  reasonNeeded: "このブックは抽選済みです。そのまま使うなら --seed を外し、やり直すなら --reason を指定してください。",
  publish: "次の告知文を公表してください:",
  workbookNeeded: "選考の記録はブックに保存されるため、--out にはブックを指定してください。",
  outputKind: "--out の拡張子は .xlsx か .csv に（--print letters では .docx も可）してください。",
  changedNeedsLetters: "--changed-since は --print letters と一緒に使い、画面か .csv、.docx に出力します。",
  lettersUnsaved:
    "この通知文には、ブックに保存されていない変更が含まれます。先に --out FILE.xlsx で保存し、そのブックから通知文を出してください。",
  wroteLetters: (count, path) => `${count}通の通知文を ${path} に書き込みました。`,
  outputExtension: (extension) => `--out の拡張子は、元のブックと同じ ${extension} にしてください。`,
  wouldOverwrite: (path) => `${path} は入力ファイルです。--out を変えるか、--overwrite を指定してください。`,
  noSuchSheet: (kind) => `この選考に「${kind}」のシートはありません。`,
  papersNeedWorkbook:
    "--papers は --out のブックにシートを追加します。CSV で1つだけ出すには --print を使ってください。",
  programmeNeedsLists:
    "--programme は --print lists と一緒に使い、1つの名簿を CSV で出します。プログラムの表は --programmes で指定してください。",
  pairNeeded: (flag, value) => `${flag}: 「${value}」は = で2つに区切ってください。--help を参照してください。`,
  notOneOf: (flag, value, names) =>
    `${flag}：「${value}」は使えません。${names.join("、")}のいずれかを指定してください。`,
  criterionTwice: (header) =>
    `--criterion: 「${header}」が2回指定されていますが、列の用途は1つです。1つのセルで2つの条件を課すには、requirements を使ってください。`,
  unknownUse: (use, uses) => `--criterion: 「${use}」ではなく、${uses.join("、")} のいずれかを指定してください。`,
  answers: (options) => ` 指定方法: ${options.join("、")}`,
  unreadTexts(columns, texts, more) {
    const items = texts.map(
      ({ text, count, cells }) => `「${text}」（${count}件: ${cells.join("、")}${count > cells.length ? "、…" : ""}）`,
    );
    const where = columns.length > 0 ? `${quoted(columns)}で` : "";
    return `${where}該当する内容: ${items.join("、")}${more > 0 ? `、ほか${more}件` : ""}。`;
  },
  meaningsFlag:
    "意味を指定するには、Column・Text・Means の3列の表を --meanings に渡します。Means が空欄なら空欄として読みます。",
  meaningsRow: (column, text, means) => `例: ${quoted([column, text, means])}。`,
  checklistRemedy:
    "必要なものには --score、--rank、--category、--tier、--cost、--minimums 見出し、--places、--criterion、--add-roster、--leave-out 見出し=値 などで用途を指定してください。不要なものは --ignore で指定してください。",
  listItem: (flag, item) => `${flag} の${item}番目`,
  moreAlike: (count, cells) => `同じ種類がほかに${figure(count)}件${cells.length > 0 ? `: ${cells.join(", ")}` : ""}`,
  needsSeed: (fingerprint) => `--seed で抽選します。先に公表する入力のフィンガープリント: ${fingerprint}`,
  wrote: (path) => `${path} に書き込みました。`,

  findings: {
    layoutGuessed: ({ layout }) => `名簿を「${terms.layouts[layout]}」として読みました。`,
    columnsGuessed: ({ id, category, order, best }) =>
      `IDは「${id}」、区分は「${sourceOf(category)}」、順序は「${order}」（${terms.directions[best]}）から読みました。`,
    choicesGuessed: ({ shape, columns }) => `志望は${quoted(columns)}（${terms.choiceShapes[shape]}）から読みました。`,
    noHeaderGuessed: () =>
      "この行は見出しではなく応募者のようなので、応募者として読み、列は列記号で呼びます。それでよければ --header-rows 0 を、見出しであれば --header-rows 1 を付けてください。",
    rangeGuessed: ({ role }) => `この表を「${terms.roles[role]}」として使います。`,
    flagUnmatched: ({ flag, name }) =>
      `${flag}: 「${name}」というセルもシートもないため、何も変わりません。表記を確認してください。`,
    criteriaRead: ({ programme, asRead, qualified, applicants }) =>
      `「${programme}」の条件: ${asRead}。志望者${figure(applicants)}人のうち${figure(qualified)}人が満たします。`,
  },
};
