import { Option, type Command } from "commander";
import { PROTOCOLS, STATISTICS, type Protocol, type Statistic } from "../engine/problem.ts";
import { LAYOUTS, type Layout } from "../intake/setup.ts";
import { LANGUAGES, type Language } from "../messages/index.ts";
import { HELP } from "../messages/en/help.ts";

/** The flags that describe a round. Each overrides what a workbook has saved. */
export interface RoundFlags {
  capacities?: string;
  groups?: string;
  protocol?: Protocol;
  layout?: Layout;
  roster?: string;
  id?: string;
  category?: string;
  rank?: string;
  score?: string;
  tieBreak?: string[];
  rankColumns?: string;
  carry?: string[];
  status?: string;
  weights?: string;
  statistic?: Statistic;
  statisticWeights?: string;
  speed?: string;
  tieBreaker?: string;
  programmes?: string;
  choices?: string;
  rankings?: string;
  orderBy?: string;
  placement?: boolean;
  explain?: boolean;
  encoding?: string;
  language?: Language;
}

export function languageOption(): Option {
  return new Option("--language <code>", HELP.language).choices(LANGUAGES);
}

export function withRoundFlags(command: Command): Command {
  const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .argument("<file>", HELP.file)
    .optionsGroup(HELP.groupsHeading)
    .option("--capacities <seats>", HELP.capacities)
    .option("--groups <count>", HELP.groups)
    .addOption(new Option("--protocol <name>", HELP.protocol).choices(PROTOCOLS))
    .option("--weights <table>", HELP.weights)
    .addOption(new Option("--statistic <name>", HELP.statistic).choices(STATISTICS))
    .option("--statistic-weights <table>", HELP.statisticWeights)
    .optionsGroup(HELP.rosterHeading)
    .addOption(new Option("--layout <shape>", HELP.layout).choices(LAYOUTS))
    .option("--roster <range>", HELP.roster)
    .option("--id <header>", HELP.id)
    .option("--category <header>", HELP.category)
    .addOption(new Option("--rank <header>", HELP.rank).conflicts("score"))
    .option("--score <header>", HELP.score)
    .option("--tie-break <header>", HELP.tieBreak, repeated)
    .option("--rank-columns <headers>", HELP.rankColumns)
    .option("--carry <header>", HELP.carry, repeated)
    .option("--status <header>", HELP.status)
    .option("--speed <header>", HELP.speed)
    .option("--tie-breaker <header>", HELP.tieBreaker)
    .option("--encoding <name>", HELP.encoding)
    .optionsGroup(HELP.placementHeading)
    .option("--programmes <table>", HELP.programmes)
    .option("--choices <table>", HELP.choices)
    .option("--rankings <table>", HELP.rankings)
    .option("--order-by <scores>", HELP.orderBy)
    .option("--no-placement", HELP.noPlacement)
    .optionsGroup(HELP.otherHeading)
    .addOption(languageOption());
}
