import { dateSerial, DAYS_1900_TO_1904 } from "../../common/grid.ts";

/** No released API names the calendar, but DATE counts in it. Office.js sends that call as a write, so a survey must not make it. */
export async function countsFrom1904(context: Excel.RequestContext): Promise<boolean> {
  const firstDayOf2000 = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return firstDayOf2000.value === dateSerial(Date.UTC(2000, 0, 1)) - DAYS_1900_TO_1904;
}
