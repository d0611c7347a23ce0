import { unpacker, send, type Parcel } from "../../round/session/parcels.ts";
import { RelayedRefusal } from "../../round/workbook/refusals.ts";
import type { Calls } from "./calls.ts";
import type { Answered, Asked } from "./protocol.ts";

type Returned<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

/** The page's end of the line to one worker. Each file gets its own, so one that fails takes no other with it. */
export class Connection {
  private readonly worker = new Worker(/* webpackChunkName: "file" */ new URL("./worker.ts", import.meta.url));
  private readonly waiting: ((answered: Answered) => void)[] = [];
  private sending = Promise.resolve();
  private ended?: Answered;

  constructor() {
    const receive = unpacker((answered) => this.waiting.shift()?.(answered as Answered));
    this.worker.onmessage = ({ data }: MessageEvent<Parcel>) => receive(data);
    this.worker.onerror = () => this.close();
  }

  async call<Name extends keyof Calls>(name: Name, ...given: Parameters<Calls[Name]>): Promise<Returned<Name>> {
    const asked: Asked = { name, given };
    const answered = this.ended ?? (await this.ask(asked));
    if ("refusal" in answered) throw new RelayedRefusal(answered.refusal);
    if ("error" in answered) throw Object.assign(new Error(), answered.error);
    return answered.value as Returned<Name>;
  }

  close(): void {
    const ended = { error: { name: "WorkerEnded", message: "" } };
    this.ended = ended;
    this.worker.terminate();
    for (const answer of this.waiting.splice(0)) answer(ended);
  }

  private ask(asked: Asked): Promise<Answered> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      // The parcels of two calls must not mix.
      this.sending = this.sending.then(() => send(this.worker, asked)).catch(() => this.close());
    });
  }
}
