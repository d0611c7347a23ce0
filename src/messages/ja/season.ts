import type * as en from "../en/season.ts";
import { figure, type ByHand, type FrozenRule } from "../shapes.ts";
import { tabs } from "./sheets.ts";

const FROZEN_RULES: Record<FrozenRule, string> = {
  budget: "予算",
  cost: "金額の列の指定",
  tier: "優先区分の列の指定",
  threshold: "基準値",
  minimum: "区分の下限",
  maximum: "区分の上限",
  size: "区分の規模",
  speed: "速度の列の指定",
  tieBreaker: "抽選の代わりに使う列の指定",
};

const WITH_OLD_ID = {
  ranking: { now: "この順位は引き続き有効です", reopened: "ここでの順位がなくなり、内定を失うおそれがあります" },
  excluded: { now: "対象外の指定は引き続き有効です", reopened: "ここでの対象外の指定が効かなくなります" },
  choices: {
    now: "志望は以前のままで、変更は読み取りません",
    reopened: "この志望がなくなり、内定を失うおそれがあります",
  },
};

export const season: typeof en.season = {
  headers: {
    step: "回",
    line: "行番号",
    time: "日時",
    event: "内容",
    id: "ID",
    name: "氏名",
    programme: "プログラムまたはグループ",
    detail: "詳細",
    cause: "読み取り元",
    code: "コード",
    range: "範囲",
    sheet: "シート",
    row: "行",
    forms: "書式",
    offer: "内定先",
    reply: "回答",
    status: "状況",
    reserve: "補欠順位",
    waitsFor: "空き待ち",
    late: "追加応募",
    exception: "特例",
    replyBy: "回答期限",
  },
  events: {
    sent: "内定を確定",
    reopened: "選考をやり直し",
    accepted: "承諾",
    declined: "辞退",
    stillWaiting: "辞退して待機",
    withdrawn: "応募取り下げ",
    late: "追加応募",
    places: "定員の変更",
    choices: "希望の追加",
    decision: "委員会の決定",
    takenBack: "内定の取り消し",
    offered: "内定",
    gaveUp: "繰り上がりにより返上",
    lapsed: "期限切れ",
    corrected: "回答の訂正",
    rejoined: "回答の訂正（空き待ち）",
    listed: "希望の変更",
    terms: "応募条件を固定",
    removed: "募集終了",
    budget: "予算の変更",
    offeredGroups: "内定とするグループの数",
    deadline: "回答期限",
    row: "名簿の行を固定",
    values: "値を固定",
    newDeadline: "回答期限の変更",
    contact: "氏名・メールの訂正",
    renamed: "IDの訂正",
    programmeRenamed: "名称の訂正",
  },
  statuses: {
    accepted: "承諾",
    declined: "辞退",
    withdrawn: "取り下げ",
    lapsed: "期限切れ",
    noReply: "未回答",
    waiting: "空き待ち",
    noOffer: "内定なし",
  },
  yes: "はい",
  offersStatus: "現在の内定の一覧です。回答は回答用のシートに入力し、「再計算」を押してください。",
  logStatus: "内定後のすべての経過です。次の処理に使うため、編集しないでください。",
  frozenStatus: "内定後の処理はこのシートをもとに行います。編集しないでください。",
  exception: (what, subject, reason) => `${what}${subject && `（${subject}）`}：${reason}`,
  over: (count) => `定員を${figure(count)}名超過`,
  trial: {
    title: (title) => `TRIAL（試行）：${title}`,
    status: "TRIAL（試行）。正式な結果ではありません。本番の抽選では結果が変わります。",
    seed: "（非公開）",
  },
};

export const seasonPane: typeof en.seasonPane = {
  title: "内定",
  tally: ({ offers, accepted, waiting, left, lapsed = 0, vacant, over }) =>
    `内定${figure(offers)}名（うち承諾${figure(accepted)}名）、内定なし${figure(waiting)}名、` +
    `辞退・取り下げ${figure(left)}名、${lapsed > 0 ? `期限切れ${figure(lapsed)}名、` : ""}空き${figure(vacant)}枠。` +
    (over > 0 ? `定員超過${figure(over)}件。` : ""),
  send: "内定を出す",
  sendHint:
    "グループと順番を固定し、その後の変更で内定が失われないようにします。メールは送信しません。応募者への連絡は別途行ってください。",
  confirmSend: "選考を固定する",
  sent: "選考を固定しました。メールは送信していません。",
  trial: "試しに抽選する",
  isTrial: "シートは試行（TRIAL）の結果です。この結果で内定は出せません。本番の抽選では結果が変わります。",
  wouldChange: "変更される内容",
  wouldLose: "現在の内定を失う人",
  nobodyLoses: "全員が同じ内定先になります。",
  who: "応募者",
  placesChange: (programme, before, after) => `${programme}の定員：${before ?? 0} → ${after}`,
  programmeChange: (programme, what, detail) => `${programme}　${what}${detail ? `：${detail}` : ""}`,
  overNumber: (programme, held, places) =>
    `${programme}は定員を超えます（内定${figure(held)}名、定員${figure(places)}名）。`,
  wouldReturn:
    "次の応募者は辞退または期限切れでしたが、再び枠を得ます。除外するには、名簿に取り下げと記入してください。",
  agree: "この内容で書き込む",
  isNextRound: "次回の選考ですか？",
  goOn: "この選考のまま続ける",
  cancel: "何も変更しない",
  exceptions: "委員会の決定",
  reason: "理由（記録に残ります）",
  show: "変更内容を表示",
  reopen: "選考をやり直す",
  reopenHint:
    "重大な誤りがあった場合に限ります。現在の入力と同じ抽選で選考をやり直します。これまでの回答と決定は無効になるため、辞退した人も再び枠を得ます。現在のシートは日付つきで保存され、やり直したことは記録に残り続けます。",
  confirmReopen: "これらの内定を取り消してやり直す",
  newRound: "新しい選考を始める",
  newRoundHint:
    "設定はそのまま残ります。結果と記録は日付つきの通常のシートとして保存され、次の選考では新たに抽選します。",
  confirmNewRound: "結果を保存して新しく始める",
  newRoundStarted: "これまでの結果を通常のシートとして保存しました。次の実行から新しい選考になります。",
};

export function toldByHand({ kind, id, programme, reason }: ByHand): string {
  const subject = [id, programme].filter((part) => part !== undefined).join(", ");
  return season.exception(season.events[kind], subject, reason);
}

export const seasonFindings: typeof en.seasonFindings = {
  offersSent: () =>
    "内定を出した後は、抽選や選考方法を変更できません。理由を添えて選考をやり直すか、新しい選考を始めてください。",
  noOffersYet: () => "まだ内定を出していません。先に内定を出してください。",
  onlyTrial: () => "シートは試行の抽選結果です。先に本番の抽選を行ってください。",
  trialAfterDraw: () => "本番の抽選が済んでいるため、試行はできません。",
  drawBeforeOffers: () => "抽選がまだです。内定を出す前に、シードを指定して抽選してください。",
  queueNeedsSeed: () => "繰り上げの順番に同順位があります。内定を出す前に、シードを指定して抽選してください。",
  lateNeedSeed: () => "追加応募者に同順位がありますが、この選考にはシードがありません。シードを指定してください。",
  recomputeBeforeOffers: () =>
    "シートの作成後に入力が変わっています。再計算して結果を確認してから、内定を出してください。",
  tooManyGroupsToOffer: () => "グループが多すぎて、繰り上げの順番を管理できません。グループを減らしてください。",
  seasonSheetDamaged: ({ kind, sheet = tabs[kind] }) =>
    `内定の計算に使うシート「${sheet}」が変更または削除されています。変更を元に戻すか、ブックの以前の版を開いてください。`,
  stepDiffers: ({ step }) => `経過記録の第${step}回が、規則どおりの結果と一致しません。`,
  stepChanged: () => "確認中にブックが変更されたため、何も書き込んでいません。現在の変更内容を表示しています。",
  rowGoneAfterOffers: ({ id }) =>
    `「${id}」は名簿にありませんが、内定は残ります。枠を空けるには、回答を「辞退」にするか、行を戻して取り下げと記入してください。`,
  backAfterWithdrawing: ({ id }) =>
    `「${id}」は内定後に取り下げています。名簿の記載を戻しても、取り下げのままです。誤りであれば「回答を訂正する」を使ってください。`,
  editedAfterOffers: ({ name }) =>
    `「${name}」は内定後に編集されています。選考をやり直さない限り、結果には反映されません。`,
  ruleChangedAfterOffers: ({ rule }) =>
    `${FROZEN_RULES[rule]}が内定後に変更されています。選考をやり直さない限り、結果には反映されません。`,
  settingsEditedAfterOffers: () =>
    "方式、重み、またはグループが内定後に編集されています。選考をやり直さない限り、結果には反映されません。",
  unreadableAfterOffers: () => "入力を読み取れないため、内定後の編集を一覧にできません。",
  exceptionNeedsReason: () => "理由を入力してください。記録に残ります。",
  nothingToTakeBack: ({ id }) => `「${id}」には取り消す内定がありません。`,
  decisionForWithdrawn: ({ id }) => `「${id}」は応募を取り下げているため、枠を与えられません。`,
  decisionListed: ({ step, byHand }) => `第${step}回。${toldByHand(byHand)}`,
  correctionListed: ({ step, from, to }) => `第${step}回。「${from}」を「${to}」に訂正しました。`,
  mayBeCorrection: ({ what, name, likes }) =>
    `${what === "applicant" ? "ID" : "プログラム"}「${name}」は新規ですが、なくなった${likes.map((like) => `「${like}」`).join("または")}の行と似ています。訂正ですか？回答するまで内定は出しません。`,
  nameTaken: ({ name, owner }) =>
    `「${name}」は、この選考のこれまでの経過で「${owner}」を指しているため、ほかには使えません。文字を足すなどして区別してください。`,
  cannotRename: ({ from, to }) =>
    `「${from}」を「${to}」に訂正できません。元のIDまたはプログラムがこの選考のもので、シートからなくなっており、代わりに新しいものが記入されている必要があります。`,
  oldIdStands: ({ list, old, id }) =>
    `このセルには、「${id}」に訂正する前のID「${old}」が残っています。${WITH_OLD_ID[list].now}。ここも「${id}」に直してください。直すまで選考をやり直せません。`,
  oldIdBeforeReopening: ({ list, old, id }) =>
    `このセルには、「${id}」に訂正する前のID「${old}」が残っています。このまま選考をやり直すと、${WITH_OLD_ID[list].reopened}。先に「${id}」に直してください。`,
  removedButHeld: ({ programme, ids }) =>
    `「${programme}」は一覧にないため、新たな内定は出しません。次の応募者の内定は、取り消さない限り残ります：${ids.join("、")}。`,
  valueUnknown: ({ id, column }) =>
    `「${id}」の「${column}」は読み取れないため、新しい希望については空欄として扱います。`,
  valuesFrozenNow: ({ column }) =>
    `固定した行の一部で、「${column}」がないか読み取れません。必要になった応募者について、現在の値を今回固定します。`,
  nobodyNamed: ({ name }) => `IDまたは氏名が「${name}」の応募者はこの選考にいません。`,
  severalNamed: ({ name, ids }) => `「${name}」という応募者が複数います。IDで指定してください：${ids.join("、")}。`,
  unknownGroup: ({ name, groups }) =>
    `「${name}」は内定の対象のグループ（${groups.slice(0, 10).join("、")}${groups.length > 10 ? "など" : ""}）にありません。`,
  noReplyToCorrect: ({ id }) => `「${id}」には訂正できる回答がありません。`,
  notReplyByDate: ({ text }) => `「${text}」は日付として読み取れません。2027-03-31のように年、月、日を書いてください。`,
  replyByPassed: ({ date }) => `回答期限の${date}は過ぎているため、これらの内定はすぐに期限超過になります。`,
  offeredOnSending: ({ ids }) => `結果に余裕があったため、補欠の次の応募者にも内定を出します：${ids.join("、")}。`,
  lateNeedsCost: ({ id }) =>
    `内定は予算に基づいていますが、「${id}」の金額がありません。予算と金額の列をもう一度指定してください。`,
  stillMarkedWithdrawn: ({ id }) => `名簿では「${id}」が取り下げのままです。先にその記載を消してください。`,
  answerBeforeFreezing: ({ name }) =>
    `新しいプログラム「${name}」の応募条件を固定します。先に、プログラムの列についての質問に答えてください。`,
  contactListed: ({ step, id }) => `第${step}回。「${id}」の氏名またはメールを訂正しました。`,
  newDeadlineListed: ({ step, id, date }) => `第${step}回。「${id}」の回答期限を${date}に変更しました。`,
  replyByUnused: () => "今回は内定を出さないため、回答期限は使いません。",
  nothingOverdue: () => "回答期限を過ぎた内定はありません。",
  everyGroupOffered: ({ groups, last }) =>
    `${last && `「${last}」を含む`}${groups}グループすべてを内定とします。下位のグループを承諾した人は、上位への繰り上げを待ちません。下位のグループが補欠であれば、内定とするグループの数を指定して内定を出してください。`,
  offeredGroupsWithProgrammes: () => "この選考で内定の対象となるのは、グループではなくプログラムです。",
  badOfferedGroups: ({ groups }) => `内定とするグループの数は、1から${groups}までの整数にしてください。`,
  stepBeforeLetters: () => "未反映の回答や編集があるため、通知文が正しくないおそれがあります。先に再計算してください。",
  mostlyNew: ({ added, applicants }) =>
    `応募者${figure(applicants)}名のうち${figure(added)}名が新規です。次回の選考であれば、新しい選考を始めてください。このままでは前回の抽選と内定が使われます。`,
};
