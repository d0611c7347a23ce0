import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { listsSheet } from "../../report/papers/programme-lists.ts";
import type { Value } from "../../report/sheet.ts";
import { plainLists, programmesIn } from "../papers/plain-lists.ts";
import { publishedSource } from "../papers/published-source.ts";
import type { Request } from "../saved/book.ts";

export interface ProgrammeList {
  findings: FindingGroup[];
  /** All that have a list: the programmes, or else the groups. */
  programmes: string[];
  /** The header comes first. Empty if there was a problem. */
  rows: Value[][];
}

/** One programme's list, or everyone's if none is named, whether or not the workbook keeps the sheet of lists. */
export function programmeList(request: Request & { programme?: string }): ProgrammeList {
  const findings = new Findings();
  const published = publishedSource(request, findings);
  if (!published) return { findings: findings.list(), programmes: [], rows: [] };
  const sheet = listsSheet(published.source, published.words);
  const list = plainLists(sheet, request.programme, findings);
  const rows = list ? [list.columns.map(({ header }) => header), ...list.rows] : [];
  return { findings: findings.list(), programmes: programmesIn(sheet), rows };
}
