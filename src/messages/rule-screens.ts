import { ruleScreens as en } from "./en/rule-screens.ts";
import type { Language, Words } from "./index.ts";
import { ruleScreens as ja } from "./ja/rule-screens.ts";

// The words of the fields for rules and numbers, and of the money. They stand apart from `Words`, which the pane must load before it shows.

export type RuleScreenWords = typeof en;

const CATALOGUES: Record<Language, RuleScreenWords> = { en, ja };

export function ruleScreenWords({ language }: Words): RuleScreenWords {
  return CATALOGUES[language];
}
