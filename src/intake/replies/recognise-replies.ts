import { textOf, type Grid } from "../../common/grid.ts";
import { GLANCE } from "../limits.ts";
import type { Setup } from "../setup.ts";
import { includesName } from "../values/spellings.ts";
import { isHeaderOf, replyIn } from "./reply-words.ts";

/** Whether a file that came without a word of what it is for holds replies, and not a newer copy of an input. */
export function looksLikeReplies({ cells }: Grid, setup: Setup): boolean {
  const texts = cells.slice(0, GLANCE.rows).flatMap((row) => row.map(textOf));
  const { order, placement, replyColumns } = setup;
  const ofInputs = [
    ...order.map(({ header }) => header),
    ...(placement?.choiceColumns ?? []),
    placement?.programmes?.places,
  ];
  if (texts.some((text) => includesName(ofInputs, text))) return false;
  return texts.some(
    (text) => replyIn(text) !== undefined || isHeaderOf("reply", text) || includesName(replyColumns, text),
  );
}
