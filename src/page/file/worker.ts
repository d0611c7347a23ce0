// Holds the open workbook, so that unzipping, parsing and writing it never block the page.

import { pack, unpacker, type Parcel } from "../../round/session/parcels.ts";
import { describeFailure, Refusal } from "../../round/workbook/refusals.ts";
import { CALLS } from "./calls.ts";
import type { Answered, Asked } from "./protocol.ts";

async function answerTo({ name, given }: Asked): Promise<Answered> {
  try {
    return { value: await (CALLS[name] as (...values: unknown[]) => unknown)(...given) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: describeFailure(error) };
    const { name: kind, message, stack } = error as Error;
    return { error: { name: kind, message, stack } };
  }
}

let queue = Promise.resolve();
const receive = unpacker((asked) => {
  queue = queue.then(async () => {
    for (const parcel of pack(await answerTo(asked as Asked))) postMessage(parcel);
  });
});

addEventListener("message", ({ data }: MessageEvent<Parcel>) => receive(data));
