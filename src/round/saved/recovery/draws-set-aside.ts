import type { DrawSetAside } from "../../../report/record.ts";
import type { Saved } from "../saved.ts";

// Choosing between two copies of the setup must not be a way to make a draw vanish.

function everyDrawIn({ history, notYetOnRecord = [] }: Saved): DrawSetAside[] {
  return [...notYetOnRecord, ...history].flatMap((entry) =>
    "seed" in entry ? { event: "setAside" as const, time: entry.time, inputs: entry.inputs, seed: entry.seed } : [],
  );
}

/** The copy that is kept, with the draws that only the other has. A sample's or an earlier round's is no loss. */
export function withDrawsOf(other: Saved | undefined, kept: Saved): Saved {
  if (!other || other.sample) return kept;
  const known = [...everyDrawIn(kept).map(({ seed }) => seed), ...(kept.earlierSeeds ?? [])];
  const setAside = everyDrawIn(other).filter(({ seed }) => !known.includes(seed));
  return setAside.length > 0 ? { ...kept, notYetOnRecord: [...(kept.notYetOnRecord ?? []), ...setAside] } : kept;
}

/** For a job that writes Record. They go first, since the latest entry tells what the inputs last were. */
export function withAllOnRecord<Round extends Saved>(saved: Round): Round {
  const { notYetOnRecord = [], history } = saved;
  return { ...saved, history: [...notYetOnRecord, ...history], notYetOnRecord: undefined };
}
