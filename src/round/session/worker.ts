import { doJob, type JobInput, type JobName } from "./jobs.ts";
import { pack, unpacker, type Parcel } from "./parcels.ts";

const receive = unpacker((value) => {
  const { name, input } = value as { name: JobName; input: JobInput<JobName> };
  let reply;
  try {
    reply = { output: doJob(name, input) };
  } catch (error) {
    const { name: kind, message, stack } = error as Error;
    reply = { error: { name: kind, message, stack } };
  }
  for (const parcel of pack(reply)) postMessage(parcel);
});

addEventListener("message", ({ data }: MessageEvent<Parcel>) => receive(data));
postMessage("ready");
