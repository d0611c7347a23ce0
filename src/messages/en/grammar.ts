import { figure, type Asked } from "../shapes.ts";

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

export function listed(items: readonly (string | number)[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function quoted(names: readonly string[]): string[] {
  return names.map((name) => `"${name}"`);
}

export function asking(question: string, meanwhile: string): Asked {
  return { question, inFull: `${question} ${meanwhile}` };
}
