import { figure } from "../shapes.ts";

export interface RefusedFile {
  file: string;
  mostBytes: number;
  mostCells: number;
}

const SAVE_AS_XLSX = "Open it and save it as Excel Workbook (.xlsx).";

export const files = {
  tooLarge: ({ file, mostBytes }: RefusedFile) =>
    `${file} holds more than ${figure(mostBytes / 1e6)} MB when unzipped, which is the limit.`,
  tooManyCells: ({ file, mostCells }: RefusedFile) =>
    `${file} uses more than ${figure(mostCells)} cells, which is the limit. Delete the unused columns to the right of its tables.`,
  password: ({ file }: RefusedFile) =>
    `${file} is encrypted, by a password or a sensitivity label. Open it and save a copy without that protection.`,
  xls: ({ file }: RefusedFile) => `${file} is an Excel 97-2003 workbook (.xls). ${SAVE_AS_XLSX}`,
  xlsb: ({ file }: RefusedFile) => `${file} is a binary workbook (.xlsb). ${SAVE_AS_XLSX}`,
  ods: ({ file }: RefusedFile) =>
    `${file} is an OpenDocument spreadsheet (.ods). ${SAVE_AS_XLSX} A round in it is then restored from its hidden backup sheet. One last run before version 1.2.0 has none and must be set up again, so use its original .xlsx if you have it.`,
  strict: ({ file }: RefusedFile) => `${file} is a Strict Open XML spreadsheet. ${SAVE_AS_XLSX}`,
  truncated: ({ file }: RefusedFile) => `${file} is cut short: its end is missing. Copy or download it again.`,
  damaged: ({ file }: RefusedFile) =>
    `${file} is damaged, so its cells cannot be trusted. Use another copy, or open it in Excel, check it and save it again.`,
  empty: ({ file }: RefusedFile) => `${file} is empty.`,
  locked: ({ file }: RefusedFile) =>
    `${file} could not be read. It may be a folder, or another program may have locked it. Close it there, and try again.`,
  notWorkbook: ({ file }: RefusedFile) => `${file} is not a text table or a workbook. Save it as .xlsx or as CSV.`,
};
