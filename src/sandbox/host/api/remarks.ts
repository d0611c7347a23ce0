// A sheet's threaded comments, and its notes.

import type { Sheet } from "../sheet.ts";
import type { Workbook } from "../workbook.ts";
import { Collection, type Members } from "./building-blocks.ts";
import { Range } from "./range.ts";

export function remarksOf(book: Workbook, sheet: Sheet, kind: "comments" | "notes"): object {
  const items = (): Members[] =>
    sheet[kind].map(({ box, content }, index) => ({
      Id: `${kind}-${index}`,
      Content: content,
      GetLocation: () => new Range(book, sheet, box),
    }));
  const Add = ({ box }: Range, content: string): Members | undefined => {
    book.allowChange(sheet);
    sheet[kind].push({ box, content });
    return items().at(-1);
  };
  return Object.assign(new Collection(items), { Add });
}
