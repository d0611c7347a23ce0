import type { Command } from "commander";
import { tidied } from "../../common/letter-wording.ts";
import type { Setup } from "../../intake/setup.ts";
import { HELP } from "../../messages/en/help.ts";
import { repeated } from "./repeated.ts";

/** A blank value goes back to how it is without one. */
export interface LetterFlags {
  gives?: string;
  /** Each time that one of these three is given, it adds a line. */
  opening?: string[];
  closing?: string[];
  signature?: string[];
  working?: boolean;
  nameColumn?: string;
  emailColumn?: string;
}

export function addLetterFlags(command: Command): void {
  command
    .optionsGroup(HELP.lettersHeading)
    .option("--gives <words>", HELP.gives)
    .option("--opening <line>", HELP.opening, repeated)
    .option("--closing <line>", HELP.closing, repeated)
    .option("--signature <line>", HELP.signature, repeated)
    .option("--working", HELP.working)
    .option("--no-working", HELP.noWorking)
    .option("--name-column <header>", HELP.nameColumn)
    .option("--email-column <header>", HELP.emailColumn);
}

export function withLetterFlags(setup: Setup, flags: LetterFlags): Setup {
  const { letters: saved = {}, contacts } = setup;
  const letters = tidied({
    gift: flags.gives ?? saved.gift,
    opening: flags.opening?.join("\n") ?? saved.opening,
    closing: flags.closing?.join("\n") ?? saved.closing,
    signature: flags.signature?.join("\n") ?? saved.signature,
    withoutWorking: flags.working === undefined ? saved.withoutWorking : !flags.working,
  });
  const name = (flags.nameColumn ?? contacts?.name) || undefined;
  const email = (flags.emailColumn ?? contacts?.email) || undefined;
  return { ...setup, letters, contacts: (name ?? email) ? { name, email } : undefined };
}
