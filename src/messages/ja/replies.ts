import type * as en from "../en/replies.ts";

export const replies: typeof en.replies = {
  tab: "回答",
  kinds: { accepted: "承諾", declined: "辞退", stillWaiting: "辞退して待機", lapsed: "期限切れ" },
};

export const replyFindings: typeof en.replyFindings = {
  whichReplyIds: ({ mayNameNobody }) =>
    "この回答の表で、応募者のIDが入っている列はどれですか？フォームが独自の連番の列を付けることがあります。" +
    (mayNameNobody
      ? "連番らしい数字のほかに、名簿のIDやメールが入った列がないため、誰の回答か分からない可能性があります。その場合はどの列も選ばず、名簿のIDの列を追加してください。"
      : ""),
  whichReplies: () => "内定への回答が入っている列はどれですか？",
  unknownReply: ({ text }) =>
    `「${text}」は回答として読み取れません。意味を指定するか、${Object.values(replies.kinds).join("、")}のいずれかにしてください。`,
  noteAmongReplies: () => "回答の語ではなく、行にIDもないため、メモとして扱います。",
  replyWithoutHeader: () => "回答の上に、「ID」「回答」などの見出し行が必要です。",
  replyFromSeveral: ({ address, ids }) =>
    `アドレス「${address}」は ${ids.join("、")} に共通のため、どなたの回答かわかりません。代わりにIDを入力するか、この行を消して氏名から回答を入力してください。`,
  replyFromUnknown: ({ id }) =>
    id === ""
      ? "この回答にはIDがありません。入力してください。"
      : `ID「${id}」の応募者はこの選考にいません。修正してください。`,
  unknownOffer: ({ offer }) => `この選考に「${offer}」という内定先はありません。`,
  replyWithoutOffer: ({ id }) => `「${id}」には回答の対象となる内定がありません。回答を消すか、IDを修正してください。`,
  replyToOtherOffer: ({ id, offer, held }) =>
    `この回答は「${offer}」に対するものですが、「${id}」の現在の内定先は「${held}」です。現在の内定への回答であれば内定先を「${held}」に直し、そうでなければ回答を消してください。`,
  replyChanged: ({ id, before }) =>
    `「${id}」の回答「${replies.kinds[before]}」は反映済みで、別の回答を入力しても取り消されません。誤りであれば「回答を訂正する」を使い、そうでなければこの回答を消してください。`,
  replyNamesAnother: ({ id, name, other }) =>
    `この回答のIDは「${id}」ですが、同じ行の「${name}」は応募者「${other}」です。行を修正するか、名簿のIDが入っている列を使ってください。`,
  repliesConflict: ({ id }) => `「${id}」から異なる回答が2件あります。有効な方を残し、もう一方を消してください。`,
  replyFromBeforeReopening: ({ id }) =>
    `「${id}」のこの回答は選考をやり直す前のものなので、反映しません。現在も有効であれば「回答」シートに入力してください。`,
  declinesAgain: ({ id, held }) =>
    `「${id}」は以前の内定にも同じ回答をしています。この行には内定先がないため、「${held}」の辞退として扱います。以前の回答の重複であれば消してください。`,
  replyCountedBefore: ({ id }) =>
    `「${id}」のこの回答は、以前の内定に反映済みです。現在の内定への回答でもある場合は、回答のシートに入力してください。`,
  correctedReplyLeft: ({ id }) =>
    `「${id}」のこの回答は訂正済みの回答と同じため、反映しません。その後に実際に回答があった場合は、回答のシートで、フォームの表ではなく本人の内定の行に入力してください。`,
  correctedReplyGivenAgain: ({ id }) =>
    `「${id}」の同じ回答は以前に訂正されています。その後に再び入力されたため、新しい回答として扱います。以前の誤りのままであれば、消すか、もう一度訂正してください。`,
  replyByCutShort: ({ id, date }) =>
    `この日付は${date}と読めますが、すでに過ぎており、「${id}」の回答期間を縮めることになります。日付を修正してください。今すぐ内定を終了するには、回答に「期限切れ」と入力してください。`,
  replyByStands: ({ id, date }) =>
    `このセルは空欄か、以前の日付です。「${id}」の内定${date ? `の回答期限は${date}です` : "に回答期限はありません"}。変更するには、ここに新しい日付を入力してください。`,
  replyByNotRead: ({ id }) =>
    `この行には「${id}」の回答待ちの内定がないため、この日付は反映されません。現在の内定の最新の行に入力してください。期限切れの内定を戻すには「回答を訂正する」を使ってください。`,
  repliesSheetGone: () =>
    "回答のシートが削除されているため、新しく追加します。反映済みの回答は有効なままです。別のプログラムで名前を変えただけなら、未反映の回答を新しいシートにコピーしてください。",
  repliesSheetMissing: () =>
    "回答のシートが削除されたか、別のプログラムで名前が変えられています。再計算すると新しく作ります。",
  repliesBeingEdited: ({ sheet }) =>
    `「${sheet}」が編集中だったため、何も書き込んでいません。入力を終えてから、もう一度実行してください。`,
  formulaInTheWay: () =>
    "このセルに書き込む必要がありますが、数式がほかのセルと共有されています。値に置き換えてください。",
  repliesWithoutOffers: ({ sheet }) =>
    `「${sheet}」が編集されていますが、内定を出していないため読み取りません。内定を出してから、新しく作られるシートに回答を入力してください。`,
  retiredSheetEdited: ({ sheet }) =>
    `「${sheet}」が編集されていますが、このシートはもう読み取らないため、結果は変わりません。現在使っているシートを編集してください。`,
  replyOnOldSheet: ({ id, sheet }) =>
    `「${id}」のこの回答は未反映で、このシートはもう読み取りません。有効な回答であれば「${sheet}」に入力してください。`,
};
