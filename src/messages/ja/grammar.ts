import type { Asked } from "../shapes.ts";

export function quoted(names: readonly string[]): string {
  return names.map((name) => `「${name}」`).join("");
}

export function asking(question: string, meanwhile: string): Asked {
  return { question, inFull: question + meanwhile };
}
