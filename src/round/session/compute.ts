import { Cancelled } from "../workbook/refusals.ts";
import { during } from "../workbook/unexpected.ts";
import type { OnProgress } from "../workbook/workbook.ts";
import type { JobInput, JobName, JobOutput } from "./jobs.ts";
import { send, unpacker, type Parcel } from "./parcels.ts";

// Desktop Excel restarts an add-in that blocks for five seconds, so the work is done in a worker where one can start.

let starting: Promise<Worker | undefined> | undefined;
let queue: Promise<unknown> = Promise.resolve();

function startWorker(): Promise<Worker | undefined> {
  return new Promise<Worker | undefined>((resolve, reject) => {
    const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  }).catch(() => undefined);
}

export async function hasWorker(): Promise<boolean> {
  starting ??= startWorker();
  return (await starting) !== undefined;
}

function inWorker(worker: Worker, request: unknown, signal?: AbortSignal): Promise<unknown> {
  const listening = new AbortController();
  const reply = new Promise((resolve, reject) => {
    const abandon = (reason: Error): void => {
      worker.terminate();
      starting = undefined;
      reject(reason);
    };
    const receive = unpacker((value) => {
      const { output, error } = value as { output?: unknown; error?: Pick<Error, "name" | "message" | "stack"> };
      if (error === undefined) resolve(output);
      else reject(Object.assign(new Error(), error));
    });
    signal?.addEventListener("abort", () => abandon(new Cancelled()), { signal: listening.signal });
    worker.onmessage = ({ data }: MessageEvent<Parcel>) => receive(data);
    worker.onerror = ({ message }) => abandon(new Error(message));
    send(worker, request).catch(abandon);
  });
  return reply.finally(() => listening.abort());
}

/** Jobs run one at a time, in the order asked. One in a worker tells no progress. */
export function compute<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  signal?: AbortSignal,
  onProgress?: OnProgress,
): Promise<JobOutput<Name>> {
  const run = async (): Promise<JobOutput<Name>> => {
    starting ??= startWorker();
    const worker = await starting;
    if (signal?.aborted) throw new Cancelled();
    if (worker) return (await inWorker(worker, { name, input }, signal)) as JobOutput<Name>;
    const { doJob } = await import(/* webpackChunkName: "jobs" */ "./jobs.ts");
    return doJob(name, { ...input, onProgress });
  };
  const result = during("computing", () => queue.then(run));
  queue = result.catch(() => undefined);
  return result;
}
