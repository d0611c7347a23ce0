import { excelLanguage } from "../excel/language.ts";
import { wordsFor } from "../messages/index.ts";
import type * as Functions from "./functions.ts";

// Excel must learn of every function at once, but the pane needs none of their code. It loads with the first call.

type Name = keyof typeof Functions;
type Formula = (...values: unknown[]) => unknown;

/** As in each function's `@customfunction` tag. */
const IDS: Record<Name, string> = {
  priorityGroup: "PRIORITYGROUP",
  priorityGroupOf: "PRIORITYGROUPOF",
  priorityProbability: "PRIORITYPROBABILITY",
  priorityPosition: "PRIORITYPOSITION",
  priorityRank: "PRIORITYRANK",
  priorityCapacities: "PRIORITYCAPACITIES",
  priorityTicket: "PRIORITYTICKET",
  priorityTable: "PRIORITYTABLE",
  priorityMatch: "PRIORITYMATCH",
  priorityRoster: "PRIORITYROSTER",
  prioritySeats: "PRIORITYSEATS",
};

let loaded: typeof Functions | undefined;

async function load(): Promise<typeof Functions> {
  try {
    loaded = await import(/* webpackChunkName: "formulas" */ "./functions.ts");
    return loaded;
  } catch {
    const { notLoaded } = wordsFor(excelLanguage.current()).formulas;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel shows the message of no other kind
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, notLoaded);
  }
}

for (const name of Object.keys(IDS) as Name[]) {
  CustomFunctions.associate(IDS[name], (...values: unknown[]) => {
    const call = (functions: typeof Functions): unknown => (functions[name] as Formula)(...values);
    return loaded ? call(loaded) : load().then(call);
  });
}
