import { counted } from "./grammar.ts";

export const letterForm = {
  yourWords: "Your words",
  gift: "What is given",
  giftHint: 'As a sentence would say it: "a grant", "an appointment".',
  texts: { opening: "Opening", closing: "Closing", signature: "Signature" },
  openingExample: "Dear {name},",
  fieldsHint:
    "Type {name} for the name, and {reply-by} for the date. A line with {reply-by} is left out for those who have no date.",
  working: "Include the full working",
  save: "Save the words",
  unsaved: "Your changes to the words are not saved, so the letters do not have them yet.",
  saved: "Saved. The letters now use your words.",

  whom: "Whom to write to",
  name: "Name to write to",
  email: "Email to write to",
  byHeader: "Find it by its header",
  useColumns: "Use these columns",
  example: ({ id, name, email }: { id: string; name: string; email: string }) =>
    `For example, the letter for ${id} goes to ${name || "(no name)"}, ${email || "(no email)"}.`,
  noColumns: "Ranked lists hold only IDs, so there is no column to choose.",

  document: "Word document",
  documentHint: "All letters in one file, a letter to a page.",
  download: "Download as Word",
  onlyChanged: "Only those whose outcome changed in the last step",
  since: "Count changes from",
  step: (number: number, time: string) => `Step ${number}, ${time} UTC`,
  downloaded: (count: number) => `The file has ${counted(count, "letter")}.`,
};
