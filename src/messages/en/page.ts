import { files, type RefusedFile } from "./files.ts";
import { listed } from "./grammar.ts";

type Refused = (RefusedFile & { reason: keyof typeof files }) | { reason: "severalWorkbooks" };

export const page = {
  purpose: "Run a round, or check one, without installing anything.",
  privacy: "Nothing is uploaded. Your file is read in this browser, and stays on this computer.",
  dropHere: "Drop a workbook (.xlsx) or CSV files here",
  open: "Open a file",
  openAnother: "Open another",
  addReplies: "Add replies",
  repliesWaiting: (file: string) => `The replies in "${file}" are not in the workbook yet.`,
  dropReplies: "Leave them out",
  outline: [
    "A workbook with a result is verified as soon as you open it.",
    "With a roster, you set up and draw here. Then download the workbook with its new sheets.",
    "Seats, places and a budget can be typed here. To change another cell, edit the file in your spreadsheet program and open it again.",
  ],
  sampleName: "Sample.xlsx",
  opening: "Opening the file…",
  preparing: "Preparing the download…",
  download: "Download",
  drawUnsaved: "The draw exists only in this page. Download the workbook to keep it.",
  resultUnsaved: "These results exist only in this page. Download the workbook to keep them.",
  wouldLose: {
    results: "You have not downloaded this workbook. If you open another, its new results and any draw are lost.",
    setup: "You are in the middle of a setup. If you open another workbook, your answers so far are lost.",
  },
  addTitle: (names: string[]) => `Add ${listed(names)} to this workbook?`,
  add: "Add to this workbook",
  leaveOut: "Cancel",
  openInstead: "Open instead",
  discard: "Discard them and open",
  keep: "Keep this one",
  verifyTitle: "Verify this round",
  carryOn: "Go on with this round",
  sheets: "Sheets",
  hiddenSheet: (name: string) => `${name} (hidden)`,
  selection: "Selected cells",
  readOnly: "Read only. Type seats, places or a budget in the setup. For other cells, edit the file and open it again.",
  noSheets: "This workbook has no sheets yet.",
  findings: {
    severalReplyFiles: () => "Choose one file of replies at a time. You can add the next once the workbook is open.",
    fileRefused: (refused: Refused) =>
      refused.reason === "severalWorkbooks"
        ? "Choose one workbook at a time. CSV files may come with it."
        : files[refused.reason](refused),
  },
};
