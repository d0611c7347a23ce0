import { InvalidArgumentError, Option, type Command } from "commander";
import { PROTOCOLS, STATISTICS, type Protocol, type Statistic } from "../../engine/problem.ts";
import {
  CATEGORY_SOURCES,
  CHOICE_SHAPES,
  LAYOUTS,
  PARTICIPATIONS,
  PROGRAMME_STATES,
  type CategorySource,
  type ChoiceShape,
  type Layout,
  type Participation,
  type ProgrammeState,
  type SortColumn,
} from "../../intake/setup.ts";
import { HELP } from "../../messages/en/help.ts";
import { LANGUAGES, type Language } from "../../messages/index.ts";
import { type Keepable, KEEPABLE } from "../../round/session/store-setup.ts";
import { addLetterFlags, type LetterFlags } from "./letter-flags.ts";
import { repeated } from "./repeated.ts";

/** The flags that describe a round. Each overrides what a workbook has saved. */
export interface RoundFlags extends LetterFlags {
  keep?: Keepable[];
  capacities?: string;
  groups?: string;
  protocol?: Protocol;
  layout?: Layout;
  roster?: string;
  addRoster?: string[];
  headerRows?: string;
  sameColumn?: string[];
  categoryFrom?: CategorySource;
  oneCategory?: boolean;
  unranked?: boolean;
  listRanks?: string;
  withdrawn?: string[];
  takingPart?: string[];
  leaveOut?: string[];
  block?: string[];
  struckRows?: Participation;
  struckProgrammes?: ProgrammeState;
  asMeant?: string[];
  keepLatest?: string;
  latestBy?: string;
  twoPeople?: string[];
  renamed?: string[];
  notRenamed?: string[];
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
  /** False turns a saved rule off, here and below. */
  budget?: string | false;
  cost?: string;
  tier?: string | false;
  threshold?: string | false;
  minimums?: string | false;
  maximums?: string | false;
  sizes?: string | false;
  speed?: string;
  tieBreaker?: string;
  programmes?: string;
  addProgrammes?: string[];
  sameProgrammeColumn?: string[];
  choices?: string;
  rankings?: string;
  replies?: string;
  replyId?: string;
  replyColumn?: string;
  programmeColumn?: string;
  places?: string;
  criterion?: string[];
  either?: string[];
  bothNeeded?: boolean;
  programmeHeaderRows?: string;
  choiceColumn?: string[];
  choiceShape?: ChoiceShape;
  choiceBest?: SortColumn["best"];
  choiceOrder?: string;
  choiceId?: string;
  choiceHeaderRows?: string;
  rankingProgramme?: string;
  rankingRank?: string;
  rankingId?: string;
  seatEveryone?: boolean;
  keepCut?: boolean;
  meanings?: string;
  confirm?: string[];
  ignore?: string[];
  orderBy?: string;
  placement?: boolean;
  explain?: boolean;
  encoding?: string;
  language?: Language;
}

export function languageOption(): Option {
  return new Option("--language <code>", HELP.language).choices(LANGUAGES);
}

export function keepOption(): Option {
  return new Option("--keep <copy>", HELP.keep).argParser((value, earlier: Keepable[] = []) => {
    const what = KEEPABLE.find((one) => one === value);
    if (!what) throw new InvalidArgumentError(`Allowed choices are ${KEEPABLE.join(", ")}.`);
    return [...earlier, what];
  });
}

function headerRowsOption(flag: string, help: string, counts = ["1", "2"]): Option {
  return new Option(`${flag} <count>`, help).choices(counts);
}

function addGroupFlags(command: Command): void {
  command
    .optionsGroup(HELP.groupsHeading)
    .option("--capacities <seats>", HELP.capacities)
    .option("--groups <count>", HELP.groups)
    .addOption(new Option("--seat-everyone", HELP.seatEveryone).conflicts("keepCut"))
    .option("--keep-cut", HELP.keepCut)
    .option("--as-meant <result>", HELP.asMeant, repeated)
    .addOption(new Option("--protocol <name>", HELP.protocol).choices(PROTOCOLS))
    .option("--weights <table>", HELP.weights)
    .addOption(new Option("--statistic <name>", HELP.statistic).choices(STATISTICS))
    .option("--statistic-weights <table>", HELP.statisticWeights);
}

function addRuleFlags(command: Command): void {
  command
    .optionsGroup(HELP.rulesHeading)
    .option("--tier <header>", HELP.tier)
    .option("--threshold <number>", HELP.threshold)
    .option("--minimums <table>", HELP.minimums)
    .option("--maximums <table>", HELP.maximums)
    .option("--sizes <table>", HELP.sizes)
    .option("--budget <amount>", HELP.budget)
    .option("--cost <header>", HELP.cost);
  for (const rule of ["tier", "threshold", "minimums", "maximums", "sizes", "budget"]) {
    command.option(`--no-${rule}`, HELP.ruleOff);
  }
}

function addRosterFlags(command: Command): void {
  command
    .optionsGroup(HELP.rosterHeading)
    .addOption(new Option("--layout <shape>", HELP.layout).choices(LAYOUTS))
    .option("--roster <range>", HELP.roster)
    .option("--add-roster <table>", HELP.addRoster, repeated)
    .addOption(headerRowsOption("--header-rows", HELP.headerRows, ["0", "1", "2"]))
    .option("--same-column <pair>", HELP.sameColumn, repeated)
    .option("--id <header>", HELP.id)
    .addOption(new Option("--category <header>", HELP.category).conflicts(["categoryFrom", "oneCategory"]))
    .addOption(new Option("--category-from <source>", HELP.categoryFrom).choices(CATEGORY_SOURCES))
    .addOption(new Option("--one-category", HELP.oneCategory).conflicts("categoryFrom"))
    .addOption(new Option("--rank <header>", HELP.rank).conflicts("score"))
    .option("--score <header>", HELP.score)
    .addOption(new Option("--unranked", HELP.unranked).conflicts(["rank", "score", "tieBreak"]))
    .option("--tie-break <header>", HELP.tieBreak, repeated)
    .option("--rank-columns <headers>", HELP.rankColumns)
    .option("--list-ranks <header>", HELP.listRanks)
    .option("--carry <header>", HELP.carry, repeated)
    .option("--status <header>", HELP.status)
    .option("--withdrawn <pair>", HELP.withdrawn, repeated)
    .option("--taking-part <pair>", HELP.takingPart, repeated)
    .option("--leave-out <pair>", HELP.leaveOut, repeated)
    .option("--block <pair>", HELP.block, repeated)
    .addOption(new Option("--struck-rows <part>", HELP.struckRows).choices(PARTICIPATIONS))
    .option("--keep-latest <header>", HELP.keepLatest)
    .option("--latest-by <header>", HELP.latestBy)
    .option("--two-people <id>", HELP.twoPeople, repeated)
    .option("--speed <header>", HELP.speed)
    .option("--tie-breaker <header>", HELP.tieBreaker)
    .option("--encoding <name>", HELP.encoding);
}

function addPlacementFlags(command: Command): void {
  command
    .optionsGroup(HELP.placementHeading)
    .option("--programmes <table>", HELP.programmes)
    .option("--add-programmes <table>", HELP.addProgrammes, repeated)
    .option("--same-programme-column <pair>", HELP.sameProgrammeColumn, repeated)
    .option("--programme-column <header>", HELP.programmeColumn)
    .option("--places <header>", HELP.places)
    .option("--criterion <pair>", HELP.criterion, repeated)
    .option("--either <header>", HELP.either, repeated)
    .addOption(new Option("--both-needed", HELP.bothNeeded).conflicts("either"))
    .addOption(headerRowsOption("--programme-header-rows", HELP.programmeHeaderRows))
    .addOption(new Option("--struck-programmes <state>", HELP.struckProgrammes).choices(PROGRAMME_STATES))
    .option("--choices <table>", HELP.choices)
    .option("--choice-column <header>", HELP.choiceColumn, repeated)
    .addOption(new Option("--choice-shape <shape>", HELP.choiceShape).choices(CHOICE_SHAPES))
    .addOption(new Option("--choice-best <end>", HELP.choiceBest).choices(["highest", "lowest"]))
    .option("--choice-order <header>", HELP.choiceOrder)
    .option("--choice-id <header>", HELP.choiceId)
    .addOption(headerRowsOption("--choice-header-rows", HELP.choiceHeaderRows))
    .option("--rankings <table>", HELP.rankings)
    .option("--ranking-programme <header>", HELP.rankingProgramme)
    .option("--ranking-rank <header>", HELP.rankingRank)
    .option("--ranking-id <header>", HELP.rankingId)
    .option("--order-by <scores>", HELP.orderBy)
    .option("--no-placement", HELP.noPlacement);
}

export function withRoundFlags(command: Command): Command {
  command.argument("<file>", HELP.file);
  addGroupFlags(command);
  addRuleFlags(command);
  addRosterFlags(command);
  addPlacementFlags(command);
  addLetterFlags(command);
  return command
    .optionsGroup(HELP.otherHeading)
    .option("--meanings <table>", HELP.meanings)
    .option("--confirm <header>", HELP.confirm, repeated)
    .option("--ignore <name>", HELP.ignore, repeated)
    .addOption(keepOption())
    .addOption(languageOption());
}
