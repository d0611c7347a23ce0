import { Session } from "../round/session/session.ts";
import { excelWorkbook } from "./excel-workbook.ts";
import { excelLanguage } from "./language.ts";

/** The pane and the ribbon run in one runtime, and share this. */
export const excelSession = new Session(excelWorkbook, excelLanguage);
