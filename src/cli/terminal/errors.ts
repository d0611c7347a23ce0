import { getSystemErrorMap } from "node:util";

export const EXIT = { done: 0, problem: 1, usage: 2, differs: 3 } as const;

/** Ends the command with a message and no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.problem,
  ) {
    super(message);
  }
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

/** The system's own words, without the call and the path that Node adds to them. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** A reader such as `head` closes its pipe once it has enough, which is no failure. */
export function readerHasLeft(error: unknown): boolean {
  return ["EPIPE", "ECONNRESET", "EOF"].includes(codeOf(error));
}
