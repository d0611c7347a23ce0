import { command as enCommand } from "./en/command.ts";
import { letters as enLetters } from "./en/letters.ts";
import * as enOneGroup from "./en/one-group-letters.ts";
import { papers as enPapers } from "./en/papers.ts";
import * as enRuleLetters from "./en/rule-letters.ts";
import { rulePapers as enRulePapers } from "./en/rule-papers.ts";
import type { Language, Words } from "./index.ts";
import { command as jaCommand } from "./ja/command.ts";
import { letters as jaLetters } from "./ja/letters.ts";
import * as jaOneGroup from "./ja/one-group-letters.ts";
import { papers as jaPapers } from "./ja/papers.ts";
import * as jaRuleLetters from "./ja/rule-letters.ts";
import { rulePapers as jaRulePapers } from "./ja/rule-papers.ts";

// Words that only jobs and the command use. They stand apart from `Words`, which the pane must load before it shows.

export type LetterWords = typeof enLetters;
export type PaperWords = typeof enPapers;
export type RuleLetterWords = typeof enRuleLetters.ruleLetters;
export type RulePaperWords = typeof enRulePapers;
export type CommandWords = typeof enCommand;

const LETTERS: Record<Language, LetterWords> = { en: enLetters, ja: jaLetters };
const ONE_GROUP: Record<Language, typeof enOneGroup> = { en: enOneGroup, ja: jaOneGroup };
const PAPERS: Record<Language, PaperWords> = { en: enPapers, ja: jaPapers };
const RULE_LETTERS: Record<Language, typeof enRuleLetters> = { en: enRuleLetters, ja: jaRuleLetters };
const RULE_PAPERS: Record<Language, RulePaperWords> = { en: enRulePapers, ja: jaRulePapers };
const COMMAND: Record<Language, CommandWords> = { en: enCommand, ja: jaCommand };

export function letterWords({ language }: Words): LetterWords {
  return LETTERS[language];
}

export function paperWords({ language }: Words): PaperWords {
  return PAPERS[language];
}

export function commandWords({ language }: Words): CommandWords {
  return COMMAND[language];
}

/** In place of `letterWords`, where a budget is given out. */
export function awardLetterWords({ language }: Words): LetterWords {
  return ONE_GROUP[language].awardLetters;
}

/** The same, where one group of seats is. */
export function oneGroupLetterWords({ language }: Words): LetterWords {
  return ONE_GROUP[language].oneGroupLetters;
}

export function ruleLetterWords({ language }: Words): RuleLetterWords {
  return RULE_LETTERS[language].ruleLetters;
}

export function rulePaperWords({ language }: Words): RulePaperWords {
  return RULE_PAPERS[language];
}
