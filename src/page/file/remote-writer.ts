import type { Writer } from "../../round/workbook/workbook.ts";
import type { Connection } from "./connection.ts";

/** The worker's writer. A change that returns nothing is sent at once, and a failure of it surfaces with the next answer. */
export async function remoteWriter(connection: Connection, visit: number, existing: string[]): Promise<Writer> {
  const unanswered: Promise<unknown>[] = [];
  const tell = (method: keyof Writer, ...given: unknown[]): void => {
    const answer = connection.call("onWriter", visit, method, given);
    answer.catch(() => undefined);
    unanswered.push(answer);
  };
  const ask = async <Value>(method: keyof Writer, ...given: unknown[]): Promise<Value> => {
    await Promise.all(unanswered.splice(0));
    return (await connection.call("onWriter", visit, method, given)) as Value;
  };
  return {
    savedXml: await connection.call("startWriting", visit, existing),
    isAllOrNothing: true,
    readColumns: (...given) => ask("readColumns", ...given),
    mark: (...given) => tell("mark", ...given),
    backUp: (...given) => tell("backUp", ...given),
    store: (xml) => ask("store", xml),
    keepCopy: (...given) => tell("keepCopy", ...given),
    addSheet: (...given) => tell("addSheet", ...given),
    enter: (...given) => ask("enter", ...given),
    fill: (targets, sameLanguage) => ask("fill", targets, sameLanguage),
    // A file's sheets appear whole, look and all, so these need not send every row again.
    labelUnfinished: () => undefined,
    labelFinished: () => Promise.resolve(),
    present: () => Promise.resolve(),
  };
}
