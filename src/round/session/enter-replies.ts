import { hasSameCells } from "../../common/grid.ts";
import type { Language } from "../../messages/index.ts";
import { SEASON_RECORDS } from "../../report/sheet.ts";
import type { GivenReply } from "../jobs/reply-cells.ts";
import { readBook } from "../saved/book.ts";
import { planOf } from "../saved/in-workbook.ts";
import { checkWritable, Refusal, RelayedRefusal } from "../workbook/refusals.ts";
import { during } from "../workbook/unexpected.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { compute } from "./compute.ts";

/** Writes replies on their sheet, as the user would. It takes no step, and throws if it cannot write. */
export async function enterReplies(workbook: Workbook, replies: GivenReply[], language: Language): Promise<void> {
  const request = await workbook.visit(async (visit) => {
    const plan = planOf(visit.survey);
    return { book: await readBook(visit, plan, { results: SEASON_RECORDS }), plan, language };
  });
  const { findings, entries } = await compute("replyCells", { ...request, replies });
  if (!entries) throw new RelayedRefusal(findings);
  if (entries.length === 0) return;

  const then = request.book.grids.find(({ sheet }) => sheet === request.book.repliesSheet)!;
  const { sheet } = then;
  await workbook.visit(async (visit) => {
    checkWritable(visit.survey, { adds: false, changes: [sheet] });
    const writer = await visit.startWriting([]);
    // Sorting raises no event, and would put the reply beside someone else, so the cells are looked at last of all.
    const now = visit.survey.repliesSheet === sheet ? await visit.read([{ sheet }]) : [];
    if (!now.some((grid) => hasSameCells(then, grid)))
      throw new Refusal((found) => found.problem("repliesBeingEdited", { sheet }));
    await during("writing", () => writer.enter(sheet, entries));
  });
}
