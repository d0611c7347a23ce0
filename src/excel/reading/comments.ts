import type { CellComment } from "../../common/grid.ts";

/** A sheet's threaded comments. Notes need a later Excel than the manifest asks for, and are not seen. */
export async function locateComments(
  context: Excel.RequestContext,
  sheet: string,
  { items }: Excel.CommentCollection,
): Promise<CellComment[] | undefined> {
  if (items.length === 0) return undefined;
  const cells = items.map((comment) => comment.getLocation().load("rowIndex,columnIndex"));
  await context.sync();
  return cells.map(({ rowIndex: row, columnIndex: column }, index) => ({
    at: { sheet, row, column },
    text: items[index].content,
  }));
}

export function askForComments(context: Excel.RequestContext, sheet: string): Excel.CommentCollection {
  return context.workbook.worksheets.getItem(sheet).comments.load("items/id,items/content");
}
