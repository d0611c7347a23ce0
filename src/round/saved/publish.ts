import type { HeldColumns } from "../workbook/own-columns/own-columns-schema.ts";
import { randomText } from "../workbook/random-text.ts";
import type { Visit } from "../workbook/workbook.ts";
import {
  writeResults,
  type Delivery,
  type Memory,
  type WriteRequest,
  type Written,
} from "../workbook/write-results.ts";
import { savedIn } from "./in-workbook.ts";
import { savedFromXml, savedToXml, timestamp, type Saved } from "./saved.ts";

// Writes a job's sheets together with what the workbook is to remember of them.

/** Tells this user's unfinished run from a co-author's. */
export const AUTHOR = randomText(2);

export interface Publication extends Delivery {
  /** Stored before the first cell is written, so that no failure can lose a draw. */
  savedWhileWriting: Saved;
  saved: Saved;
}

function holding(saved: Saved, held: HeldColumns): Saved {
  return { ...saved, heldColumns: Object.keys(held).length > 0 ? held : undefined };
}

function memoryOf({ savedWhileWriting, saved }: Publication, before: Saved | undefined): Memory {
  return {
    held: before?.heldColumns ?? {},
    isSameLanguage: (before?.last ?? saved.last)?.language === saved.last?.language,
    whileWriting(held) {
      const writing = { by: AUTHOR, since: timestamp(new Date()) };
      return savedToXml({ ...holding(savedWhileWriting, held), writing });
    },
    isOurs: (stored) => savedFromXml([stored])?.writing?.by === AUTHOR,
    afterwards: (held) => savedToXml({ ...holding(saved, held), writing: undefined }),
  };
}

export function publish(
  visit: Visit,
  publication: Publication,
  request: Omit<WriteRequest, "delivery" | "memory">,
): Promise<Written> {
  return writeResults(visit, {
    ...request,
    delivery: publication,
    memory: memoryOf(publication, savedIn(visit.survey)),
  });
}
