// The sheet of replies, and sheets that are no longer read.

export const replies = {
  tab: "Replies",
  kinds: { accepted: "Accepted", declined: "Declined", stillWaiting: "Declined but still waiting", lapsed: "Lapsed" },
};

export const replyFindings = {
  whichReplyIds: ({ mayNameNobody }: { mayNameNobody: boolean }) =>
    "Which column of these replies holds the applicants' IDs? A form may number its responses in a column of its own." +
    (mayNameNobody
      ? " Apart from such numbers, no column has an ID or email from the roster, so these replies may identify nobody. If so, choose none: add a column with the roster's IDs."
      : ""),
  whichReplies: () => "Which column holds the replies to the offers?",
  unknownReply: ({ text }: { text: string }) =>
    `"${text}" is not a reply that we know. Say what it means, or use one of: ${Object.values(replies.kinds).join("; ")}.`,
  noteAmongReplies: () => "This is taken for a note, since it is no reply and its row has no ID.",
  replyWithoutHeader: () => 'Replies need a row of headers above them, such as "ID" and "Reply".',
  replyFromSeveral: ({ address, ids }: { address: string; ids: string[] }) =>
    `The address "${address}" is shared by ${ids.join(", ")}, so it does not tell whose reply this is. Put the ID in its place, or remove the row and enter the reply by name.`,
  replyFromUnknown: ({ id }: { id: string }) =>
    id === "" ? "This reply has no ID. Enter it." : `Nobody in this round has the ID "${id}". Correct it.`,
  unknownOffer: ({ offer }: { offer: string }) => `Nothing called "${offer}" is offered in this round.`,
  replyWithoutOffer: ({ id }: { id: string }) =>
    `"${id}" holds no offer to reply to. Clear this reply, or correct its ID.`,
  replyToOtherOffer: ({ id, offer, held }: { id: string; offer: string; held: string }) =>
    `This reply is about "${offer}", but "${id}" now holds "${held}". If it answers that offer, write "${held}" beside it. If not, clear it.`,
  replyChanged: ({ id, before }: { id: string; before: keyof typeof replies.kinds }) =>
    `The reply "${replies.kinds[before]}" has already been applied for "${id}", and typing another does not undo it. If it was a mistake, use "Correct a reply". If not, take this one out.`,
  replyNamesAnother: ({ id, name, other }: { id: string; name: string; other: string }) =>
    `This reply has the ID "${id}", but "${name}" on the same row is applicant "${other}". Correct the row, or use the column that holds the roster's IDs.`,
  repliesConflict: ({ id }: { id: string }) =>
    `"${id}" has given two different replies. Keep the one that counts, and take the other out.`,
  replyFromBeforeReopening: ({ id }: { id: string }) =>
    `"${id}" gave this reply before the round was reopened, so it is not applied. If it still holds, enter it on Replies.`,
  declinesAgain: ({ id, held }: { id: string; held: string }) =>
    `"${id}" declined an earlier offer in the same way. This row names no offer, so it declines "${held}". If it is the earlier reply again, take it out.`,
  replyCountedBefore: ({ id }: { id: string }) =>
    `This reply of "${id}" was applied to an earlier offer. If it answers the present one too, enter it on the sheet of replies.`,
  correctedReplyLeft: ({ id }: { id: string }) =>
    `This reply of "${id}" repeats one that was corrected, so it is skipped. If it has really been given since, enter it on the applicant's own row of the sheet of replies, under our headers.`,
  correctedReplyGivenAgain: ({ id }: { id: string }) =>
    `The same reply of "${id}" was corrected earlier. It has been entered again since, so it counts as a new one. If it is the old mistake, take it out or correct it again.`,
  replyByCutShort: ({ id, date }: { id: string; date: string }) =>
    `This reads as ${date}, which has passed, and would cut short the time that "${id}" has to reply. Correct the date. To end the offer now, enter the reply Lapsed.`,
  replyByStands: ({ id, date }: { id: string; date?: string }) =>
    `This cell is blank or out of date: the offer of "${id}" ${date ? `is to be answered by ${date}` : "has no reply-by date"}. To change that, type a new date here.`,
  replyByNotRead: ({ id }: { id: string }) =>
    `This date changes nothing, since no offer of "${id}" waits for a reply on this row. Type it on the latest row of the offer that the applicant holds. To give a lapsed offer back, use "Correct a reply".`,
  repliesSheetGone: () =>
    "The sheet of replies has been deleted, so this step adds a new one. Replies that were already applied still count. If another program only renamed it, copy its newer replies to the new one.",
  repliesSheetMissing: () =>
    "The sheet of replies has been deleted, or renamed by another program. Recompute adds a new one.",
  repliesBeingEdited: ({ sheet }: { sheet: string }) =>
    `"${sheet}" was being edited, so nothing was written. Finish typing there, and try again.`,
  formulaInTheWay: () =>
    "This cell must be written, but other cells share its formula. Replace them with their values.",
  repliesWithoutOffers: ({ sheet }: { sheet: string; digest: string }) =>
    `"${sheet}" has been edited, but no offers are out, so it is not read. Send offers, and enter replies on the new sheet that this makes.`,
  retiredSheetEdited: ({ sheet }: { sheet: string; digest: string }) =>
    `"${sheet}" has been edited, but it is no longer read, so that changes nothing. Make the edit on the sheet that took its place.`,
  replyOnOldSheet: ({ id, sheet }: { id: string; sheet: string }) =>
    `This reply of "${id}" was never applied, and its sheet is no longer read. If it still holds, enter it on "${sheet}".`,
};
