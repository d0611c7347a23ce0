// How the command ends when something was thrown.

import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { describeFailure, Refusal } from "../../round/workbook/refusals.ts";
import { detailsOf } from "../../round/workbook/unexpected.ts";
import { CommandError, EXIT } from "./errors.ts";
import { say, toldOf } from "./terminal.ts";

/** Says what went wrong, and returns the exit code. */
export function reportFailure(error: unknown, words: Words): number {
  if (error instanceof CommandError) {
    say(error.message);
    return error.exitCode;
  }
  if (error instanceof Refusal) {
    for (const finding of describeFailure(error).flatMap(({ items }) => items)) say(toldOf(finding, words));
    return EXIT.problem;
  }
  say(commandWords(words).unexpected);
  for (const line of detailsOf(error).split("\n")) say(line);
  return EXIT.problem;
}
