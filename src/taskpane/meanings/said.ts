import { meaningsFor, type MeansDecision } from "../../intake/meanings/decide-meanings.ts";
import type { Unread, Wanted } from "../../intake/meanings/unread.ts";
import { looksNumeric } from "../../intake/values/numbers.ts";
import { CELL_ABOVE } from "../../messages/text-patterns.ts";

/** What she has said of one text so far. */
export type Said =
  | { way: "unsaid" | "blank" | "above" | "asWritten" }
  | { way: "name" | "number" | "requirement"; value: string }
  | { way: "names"; names: string[] };

/** Where nothing but a number will do, there is no way to choose. */
export function needsNumber({ kind, mayBeBlank }: Wanted): boolean {
  return kind === "number" && !mayBeBlank;
}

export function isMistyped(said: Said): boolean {
  return said.way === "number" && said.value.trim() !== "" && !looksNumeric(said.value);
}

/** Undefined until it is complete. */
function meansOf(text: string, said: Said): string | undefined {
  switch (said.way) {
    case "unsaid":
      return undefined;
    case "blank":
      return "";
    case "above":
      return CELL_ABOVE;
    case "asWritten":
      return text;
    case "names":
      return said.names.join("; ") || undefined;
    default:
      return said.value.trim() || undefined;
  }
}

/** Texts that she has passed over are asked about again. Undefined if there is nothing to take, or a slip to correct. */
export function decisionFrom({ columns, texts }: Unread, answers: Map<string, Said>): MeansDecision | undefined {
  const said = texts.map(({ text }) => ({ text, answer: answers.get(text) ?? { way: "unsaid" as const } }));
  if (said.some(({ answer }) => isMistyped(answer))) return undefined;
  const meanings = said.flatMap(({ text, answer }) => {
    const means = meansOf(text, answer);
    return means === undefined ? [] : meaningsFor(columns, text, means);
  });
  return meanings.length > 0 ? { kind: "means", meanings } : undefined;
}
