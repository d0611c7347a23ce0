import type { findings as english } from "../en/findings.ts";
import { figure, type ColumnName } from "../shapes.ts";
import { quoted } from "./grammar.ts";
import { audit, tabs } from "./sheets.ts";
import { terms } from "./terms.ts";

const likeliest = (columns: string[]) => (columns.length === 0 ? "" : `候補は${quoted(columns)}です。`);

const named = (column: ColumnName): string => (typeof column === "string" ? column : terms.terms[column.term]);

export const findings: typeof english = {
  missingValue: ({ column }) => `「${named(column)}」が空欄です。入力するか、この行を除いてください。`,
  errorCell: ({ error }) => `セルがエラー ${error} になっています。数式を直すか、値を入力してください。`,
  notNumber: ({ text, column }) => `「${text}」は数値ではありません。「${named(column)}」には数値を入力してください。`,
  dateNotNumber: ({ text, column }) =>
    `「${text}」は日付か時刻ですが、「${named(column)}」には数値が必要です。表示形式を「標準」にして入力し直してください。`,
  dateNotName: ({ text, column }) =>
    `「${named(column)}」が日付 ${text} になっています。Excel が変換した可能性があります。表示形式を「文字列」にして入力し直してください。`,
  ambiguousNumber: ({ text }) =>
    `「${text}」は小数とも桁区切りとも読めます。桁区切りを外し、小数点をほかの値とそろえてください。`,
  mixedPercent: ({ text }) =>
    `「${text}」はパーセントですが、同じ列にそうでない値があります。書き方をそろえてください。`,
  rankNotPositive: ({ text }) =>
    `「${text}」は順位ではありません。最上位は1です。点数であれば、この列を点数として選んでください。`,
  notCount: ({ text, column }) => `「${named(column)}」が ${text} になっています。0以上の整数にしてください。`,
  notPositive: ({ text, column, digits }) =>
    `「${named(column)}」が ${text} になっています。1.5 や 2/3 のような、${digits}桁以内の正の数にしてください。`,
  textTooLong: ({ limit }) => `${figure(limit)}文字を超えています。短くしてください。`,
  lineBreak: ({ column }) => `「${named(column)}」に改行が含まれています。1行にしてください。`,
  idLostDigits: ({ id }) =>
    `${id} は数値として保存されており、Excel は15桁までしか保持しません。表示形式を「文字列」にして、元の資料から入力し直してください。`,
  idPadded: ({ shown, stored }) =>
    `セルの値は ${stored} ですが、表示どおり ${shown} をIDとして使います。数式には ${stored} が渡り抽選番号が変わるため、数式も使う場合はIDを文字列にしてください。`,

  garbled: ({ text }) => `「${text}」に、保存時に壊れた文字が含まれています。入力し直してください。`,
  idLikeTotal: ({ id }) => `「${id}」を応募者として読みました。合計の行であれば削除してください。`,
  notesColumn: () => "備考の列のため、読み飛ばしました。",
  columnMissing: ({ header, candidates }) =>
    `「${header}」という見出しの列がありません。見出しを戻すか、別の列を選んでください。${likeliest(candidates)}`,
  columnTwice: ({ header }) => `「${header}」という見出しの列が2つあります。使う列を選んでください。`,
  columnNotChosen: ({ slot, candidates }) =>
    `「${slot === "choices" ? terms.roles.choices : terms.slots[slot]}」の列を選んでください。${likeliest(candidates)}`,
  rankColumnsNotChosen: () => "区分ごとの順位の列を選んでください。",
  columnWithoutHeader: () => "この列には見出しがありません。上に区分名を入力するか、使わない列にしてください。",
  partWithoutHeader: () => "この部分には見出しがないため、最初の部分と同じ列の並びとして読みます。",
  partLacksColumn: ({ header }) =>
    `表のこの部分には「${header}」の列がありません。該当する列を選ぶか、この部分を外してください。`,
  blockWithoutTitle: () => "これらの行の上に区分名の表題がありません。表題を含めて名簿を選ぶか、表題を加えてください。",
  titleWithoutRows: () => "表題として読みましたが、下に応募者がいません。応募者の行であれば、残りを入力してください。",
  titleRow: ({ text }) => `「${text}」は表題のため、読み飛ばしました。`,
  headingRow: ({ text }) =>
    `「${text}」には定員がないため、小見出しとして読み飛ばしました。プログラムであれば定員を入力してください。`,
  surveyRow: () => "アンケートの項目コードの行のため、読み飛ばしました。",
  listRunsOn: () => "この列は別の表の横まで続いており、読み取れません。その表を離れた場所に移してください。",
  repeatedHeader: () => "見出しが繰り返されているため、読み飛ばしました。",
  totalsRow: () => "合計の行のため、読み飛ばしました。",
  rowSkipped: ({ text }) =>
    `「${text}」の行は応募者ではないとみなして読み飛ばしました。応募者であれば、ID・区分・順位を入力してください。`,
  rowsBelow: () => "これらの行は選んだ範囲の下にあり、対象に含めています。対象でなければ別のシートに移してください。",
  rowsBelowLeftOut: () =>
    "この行から下は選んだ範囲の外にあり、対象に含めていません。含める場合は範囲を選び直してください。",
  rowTooWide: () =>
    "この行は見出しより項目が多く、値がずれている可能性があります。区切り文字を含む値は引用符で囲んでください。",
  badQuotes: () => "引用符が正しく閉じられていません。引用符を閉じ、文字としての引用符は2つ重ねてください。",
  hiddenRows: () =>
    "このシートには非表示やフィルターで隠れた行があり、それらも対象に含めています。外すには、状態の列に「辞退」と入力してください。",
  filledDown: ({ category }) =>
    `区分が結合セルのように空欄のため、上の「${category}」とみなしました。違う場合は入力してください。`,
  gapInColumn: ({ category }) =>
    `「${category}」の列に空欄があり、下の応募者を繰り上げました。抜けがないか確認してください。`,
  noApplicants: () => "応募者がいません。名簿を見出し行ごと選んでください。",
  rangeEmpty: ({ role }) => `「${terms.roles[role]}」の範囲が空です。入力するか、別の範囲を選んでください。`,
  rangeNotChosen: ({ role }) => `「${terms.roles[role]}」の範囲が選ばれていません。範囲を選んでください。`,
  rangeDeleted: ({ role }) =>
    `「${terms.roles[role]}」の範囲が削除されています。削除を元に戻すか、設定を変更して選び直してください。`,
  sheetGone: ({ sheet }) =>
    `シート「${sheet}」がなくなっています。名前を変えた場合は元の名前に戻し、そうでなければ範囲を選び直してください。`,
  resultAsInput: ({ sheet }) =>
    `「${sheet}」は計算のたびに上書きされる結果シートです。セルを別のシートにコピーしてください。`,
  tooManyRows: ({ limit }) => `上限の${figure(limit)}行を超えています。選考を分けてください。`,
  tooManyCells: ({ sheet, limit }) =>
    `「${sheet}」は上限の${figure(limit)}セルを超えています。必要な列を新しいシートにコピーしてください。`,
  resultTooLong: ({ kind }) =>
    `「${tabs[kind]}」がシートの最大行数を超えます。グループを減らすか、先に同順位を解消してください。`,

  duplicateId: ({ id, other }, { nameOf }) =>
    `「${id}」は同じ区分の ${nameOf(other)} にもあります。一方の行を削除するか、IDを直してください。`,
  overlap: ({ id, other, first, second }, { nameOf }) =>
    `「${id}」はここでは「${second}」、${nameOf(other)} では「${first}」に属しています。一方を削除するか、複数の区分に属する応募者の扱いを選んでください。`,
  conflictingValues: ({ id, other }, { nameOf }) =>
    `「${id}」のこの行は ${nameOf(other)} の行と食い違っています。同じ値にしてください。`,
  noCategory: () => "この応募者はどの区分にも順位がありません。順位を入力するか、行を削除してください。",
  merged: ({ spelling, name }) => `「${spelling}」は「${name}」として読みました。`,
  nearMiss: ({ name, other }) =>
    `「${name}」と「${other}」は似ていますが、別のものとして扱いました。同じであれば表記をそろえてください。`,
  unknownStatus: ({ status, isError }) =>
    isError
      ? `「${status}」では参加するかどうかがわかりません。数式がエラーか未計算です。表計算ソフトで開いてセルを確認し、保存してください。`
      : `「${status}」では対象に含めるかどうか判断できません。意味を選んでください。`,
  earlierResponse: ({ person, latest }, { nameOf }) =>
    `「${person}」のこの回答の代わりに、${nameOf(latest)} の回答を使います。`,
  allEqual: ({ column, value }) =>
    `「${column}」が全員 ${value} のため、区分内の順番は抽選だけで決まります。値を入力するか、別の列を選ぶか、順位なしを選んでください。`,
  offScale: ({ value, column, lowest, highest }) =>
    `${value} は「${column}」のほかの値（${lowest}～${highest}）から大きく離れています。同じ尺度か確認してください。`,
  otherMaximum: ({ text, usual }) =>
    `「${text}」は、同じ列のほかの値（満点 ${usual}）と満点が違います。使うのは得点だけなので、比べる人どうしの尺度が同じか確認してください。`,
  textAmong1904Dates: ({ text }) =>
    `「${text}」は文字列ですが、同じ列の日付は 1904 年から数えているため、4 年後の日付として並びます。日付として入力し直してください。`,
  withdrawnAndActive: ({ id }) =>
    `「${id}」は別の行では辞退になっています。両方を辞退にするか、一方を削除してください。`,
  ranksAmongScores: ({ category, column }) =>
    `「${category}」の「${column}」だけが順位のように 1, 2, 3… と並んでいます。順位を点数として読むと最上位が最下位になります。確認してください。`,
  scoresAmongRanks: ({ category, column }) =>
    `「${category}」の「${column}」は点数のように見えますが、小さい値を上位としています。値と並び順を確認してください。`,
  allRanks: ({ column }) =>
    `「${column}」はどの区分でも順位のように 1, 2, 3… と並んでいますが、点数として読んでいます。並び順を確認してください。`,
  otherScale: ({ category, lowest, highest }) =>
    `「${category}」の値は ${lowest}～${highest} で、ほかの区分と大きく異なります。同じ種類の値か確認してください。`,
  tieUnderSpeeds: ({ id, other }) =>
    `「${id}」と「${other}」が同順位です。速度で順番に進む方式では同順位を扱えません。同点時に使う列を加えるか、順位を変えてください。`,
  tieBreakerUsed: ({ column }) => `抽選の代わりに「${column}」で決めるため、同等の応募者が同等には扱われません。`,
  sameTieBreaker: ({ id, other, cell }, { nameOf }) =>
    `「${id}」は「${other}」（${nameOf(cell)}）と並んでおり、抽選の代わりの値も同じです。値を変えるか、抽選を使ってください。`,

  noCapacities: () => "定員がありません。各グループの人数を入力してください。",
  notRowOrColumn: () =>
    "この範囲は、値の1行または1列とその名前という形ではありません。該当するセルだけを選んでください。",
  valueLeftOut: () => "この数値は選んだ範囲のすぐ外にあり、使われていません。含める場合は範囲を選び直してください。",
  capacityLooksLikeTotal: () =>
    "この定員はほかの定員の合計と同じです。合計であれば「合計」と書き添えるか、範囲から外してください。",
  groupOutOfOrder: ({ name, number }) =>
    `「${name}」は${number}番目にあるため、グループ${number}になります。違う場合は上位のグループから順に並べてください。`,
  badGroupCount: ({ limit }) => `グループ数は1から${figure(limit)}までの整数にするか、空欄にしてください。`,
  balancedOverlap: () =>
    "区分が重なっていると、どの区分からも同じ割合にはできません。同じ人数にするか、定員のセルを使ってください。",
  categoryAbsent: ({ category, groups, more, undrawn }) =>
    `グループ${groups.join("、")}${more > 0 ? `ほか${more}グループ` : ""}には「${category}」の${undrawn ? "確定した" : ""}応募者がいません。全グループに全区分を入れるには、同じ割合を選び、グループ数を最小の区分の人数以下にしてください。`,
  weightWithoutCategory: () => "この重みの隣に区分名がありません。区分名と重みを一緒に選んでください。",
  unknownCategory: ({ name, nearest }) =>
    `区分「${name}」の応募者はいません。名前を直す（最も近いのは「${nearest}」）か、この重みを削除してください。`,
  listedTwice: ({ name }) => `「${name}」が2回あります。一方を削除してください。`,
  speedsWithWeights: () =>
    "個別の速度は、重みや複数区分の扱いと併用できません。それらを外すか、別の方式を選んでください。",

  unknownProgramme: ({ name, nearest }) =>
    `「${name}」というプログラムはありません。名前を直す（最も近いのは「${nearest}」）か、プログラムの表に追加してください。`,
  badCriterion: ({ text }) =>
    `「${text}」を条件として読めません。「GPA >= 3; TOEFL >= 80 または IELTS >= 6.5; 学部 != 法学部」の形で書くか、見出しにある列ごとに数値を1つ書いてください。`,
  unknownCriterion: ({ name, nearest }) =>
    `名簿に「${name}」の列がありません。名前を直す（最も近いのは「${nearest}」）か、列を追加するか、この条件を外してください。`,
  listNeedsOneColumn: ({ header }) => `「${header}」と照合できる名簿の列は1つだけです。1つ選んでください。`,
  mixedScales: ({ text, column, levels }) =>
    `「${text}」は、${levels ? `${levels[0]}～${levels.at(-1)} のレベル` : "数値"}が入っている「${column}」と比べられません。尺度をそろえてください。`,
  zeroIsNoChoice: () =>
    "0以下の数が付いたプログラムは、志望しないものとして扱います。最下位の志望であれば、0より大きい数にしてください。",
  excludedUnknown: ({ id }) => `除外されている「${id}」は名簿にいません。IDを確認してください。`,
  rankedUnknown: ({ id }) => `順位が付いている「${id}」は対象者にいないため、読み飛ばしました。`,
  chooserUnknown: ({ id }) => `志望を出している「${id}」は名簿にいません。IDを確認してください。`,
  noScores: () =>
    "点数の列が選ばれていないため、グループ内で選ぶ順番に点数は使われません。使う場合は列を選んでください。",
  noChoices: ({ id }) => `「${id}」は志望がないため、配属されません。`,
  sameTurn: ({ owner, other }, { nameOf }) =>
    `「${owner}」の一覧では ${nameOf(other)} にも同じ番号があります。別々の番号にしてください。`,
  twoRankings: ({ programme }) =>
    `「${programme}」の独自順位が、プログラムの表と独自順位の表の両方にあります。一方を削除してください。`,
  swamps: ({ wide, narrow, times }) =>
    `この重みでは「${wide}」の差が「${narrow}」の約${times}倍になり、「${narrow}」はほとんど影響しません。意図と違えば重みを調整してください。`,

  answerFirst: () => "結果に関わるため、先に下の確認に答えてください。",
  unseenInSeed: ({ seed }) =>
    `シードに見えない文字があります（コードで示します）：「${seed}」。空白は続けずに、手で入力し直してください。`,
  drawnWithUnseen: ({ seed, codes }) =>
    `シード「${seed}」に見えない文字（${codes}）があります。この文字がなければ抽選結果は別のものになります。公表されたシードと比べてください。`,
  badSeed: () => "シードは1行の文字列です。入力するか、自動で作ってください。",
  reasonNeeded: () => "抽選はすでに行われています。やり直す理由を入力してください。",
  sampleDrawDropped: () => "サンプルで行った抽選は、この応募者には使いません。新しい選考として始めます。",
  auditFailed: ({ rules }) =>
    `結果が自己点検（${rules}）に通らなかったため、何も書き込んでいません。Priority Groups の不具合ですので、ご報告ください。`,
  notAGroup: ({ text, missed }) =>
    `「${text}」はグループではありません。1～${missed - 1}、選外は ${missed} と入力してください。`,
  violation: (violated) => audit.violation(violated),
  nothingPublished: () => "このブックには検証できる結果がありません。",
  unfinished: () => "前回の計算が終わっていません。先に再計算してください。",
  inputsChanged: () => "入力が、結果シートを作ったときと違います。元に戻すか、再計算してください。",
  otherSeed: ({ recorded, announced }) => `ブックのシードは「${recorded}」で、公表された「${announced}」と違います。`,
  otherFingerprint: ({ actual }) => `入力のフィンガープリントは ${actual} で、公表されたものと違います。`,
  cellDiffers: ({ key, column, found, expected }) =>
    `${key} の${column}: シートでは「${found}」ですが、再計算では「${expected}」です。`,
  rosterDiffers: ({ id, published }) => `「${id}」のこの入力からは、${published} の値になりません。`,
  rowUnexpected: ({ key }) => `再計算では「${key}」のこの行はありません。`,
  rowMissing: ({ key }) => `この表に「${key}」の行がありません。`,
  resultColumnMissing: ({ header }) => `この表に「${header}」の列がありません。`,
  sheetMissing: ({ sheet }) => `シート「${sheet}」がありません。`,

  notSetUp: () => "このブックはまだ設定されていません。「自分のシートを使う」から始めてください。",
  setupDamaged: () =>
    "このブックに保存された設定が壊れているため、手を加えていません。以前のコピーを開くか、名簿を新しいブックにコピーしてください。シードは「記録」シートにあります。",
  setupNewer: () =>
    "このブックは新しいバージョンの Priority Groups で設定されているため、手を加えていません。Priority Groups を更新してください。",
  editMode: () => "セルを編集中です。シートで Enter か Esc を押してから、もう一度お試しください。",
  readOnly: () => "ブックが読み取り専用のため、何も書き込んでいません。編集を有効にするか、コピーを保存してください。",
  cellTooLong: ({ cell, limit }) =>
    `${cell} は Excel のセルの上限である${figure(limit)}文字を超えています。短くするか、結果を CSV で出力してください。`,
  beyondSheet: ({ cell, rows, columns }) =>
    `${cell} は Excel のシートの範囲（${figure(rows)}行、${figure(columns)}列）の外にあります。不要な部分を削除するか、結果を CSV で出力してください。`,
  workbookTooLarge: ({ limit }) =>
    `ブックの展開後の大きさが ${figure(limit / 1e6)} MB を超え、読み込みも検証もできなくなるため、書き込みませんでした。書類や引き継ぐ列を減らすか、結果を CSV で出力してください。`,
  structureProtected: () =>
    "ブックの構成が保護されているため、シートを追加できません。［校閲］の［ブックの保護］で解除してください。",
  sheetProtected: ({ sheet }) =>
    `シート「${sheet}」が保護されているため、何も書き込んでいません。［校閲］の［シート保護の解除］を選んでください。`,
  accessDenied: () =>
    "Excel が変更を拒否しました。ブックが保護や読み取り専用になっていないか確認して、もう一度お試しください。",
  workbookInactive: () => "別のブックが前面にあります。このブックのセルをクリックして、もう一度お試しください。",
  cellsNotSelected: () => "グラフまたは図が選択されています。このブックのセルを選択して、もう一度お試しください。",
  copyIsActive: () =>
    "このシートは選考で使うシートのコピーで、Excel が両者を取り違えます。別のタブを選んで、もう一度お試しください。",
  markerNotKept: ({ sheet }) =>
    `「${sheet}」の範囲の目印を Excel が保存しなかったため、結果は書き込んでいません。設定で範囲を選び直してください。`,
  excelFailed: ({ activity }) =>
    `${terms.activities[activity].failed}${terms.activities[activity].safe}別のブックを操作していた場合は、このブックをクリックしてから、もう一度お試しください。繰り返す場合は、ブックを保存して開き直し、詳細をお知らせください。`,
  readBack: ({ written, stored }) =>
    `「${written}」と書き込んだセルが「${stored}」になったため、結果を未完了としています。もう一度試し、繰り返す場合はご報告ください。`,
  severalAreas: () => "離れた複数の範囲が選択されています。1つの範囲を選択してください。",
  alreadyRunning: () => "すでに計算中です。",
  cancelled: () => "中止しました。何も変更していません。",
  coAuthorRunning: ({ since }) =>
    `${since} に始まった別の計算が終わっていません。ほかに実行中の人がいなければ、もう一度お試しください。`,
  coAuthorChanged: () => "ほかの人が同時に計算しました。終わるのを待ってから再計算してください。",

  encodingGuessed: ({ file, encoding }) =>
    `${file} を ${encoding} として読みました。文字化けする場合は、CSV UTF-8 で保存し直してください。`,
};
