import type { ExcelSheet } from "../reading/survey.ts";

/** Queues the backup's cells, which travel with the part. */
export class BackupWriter {
  private worksheet?: Excel.Worksheet;
  /** As far as anything has stood on the sheet. */
  private rows: number;
  private readonly columns: number;

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly standing: ExcelSheet | undefined,
  ) {
    const { top = 0, left = 0, rows = 0, columns = 1 } = standing?.used ?? {};
    this.rows = top + rows;
    this.columns = left + columns;
  }

  /** One assignment both writes and clears, so that no failure leaves half of a backup. */
  write(sheet: string, texts: string[]): void {
    this.worksheet ??= this.standing?.worksheet ?? this.context.workbook.worksheets.add(sheet);
    if (this.rows === 0) this.worksheet.visibility = Excel.SheetVisibility.hidden;
    this.rows = Math.max(this.rows, texts.length);
    const blanks = new Array<string>(this.columns - 1).fill("");
    const values = Array.from({ length: this.rows }, (_, row) => [texts[row] ?? "", ...blanks]);
    this.worksheet.getRangeByIndexes(0, 0, this.rows, this.columns).values = values;
  }
}
