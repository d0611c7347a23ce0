import { figure } from "../shapes.ts";
import { counted, listed, quoted } from "./grammar.ts";
import { terms } from "./terms.ts";

/** A header or the name of the one category, unless categories come from elsewhere. */
export type CategorySource = string | { source: keyof typeof terms.categorySources };

const sourceOf = (category: CategorySource): string =>
  typeof category === "string" ? category : terms.categorySources[category.source];

export interface Money {
  awards: number;
  budget: string;
  used: string;
  left: string;
}

const CORRECTING = " To correct a reply, give --correct-reply ID --reason TEXT.";

export const command = {
  /** What the command adds to a finding. */
  flagsFor: {
    copiesDisagree: " Answer with: --keep stored; --keep backup.",
    rangeMoved: " Answer with: --keep ranges, or the flag for that range.",
    repliesSheetRenamed: " To take them from there, name that sheet with --replies.",
    roundLost: " To set it up again, use run with the flags of that round.",
    lostDrawStands: " To keep it, give that seed with --seed. To draw again, give --seed and --reason.",
    lostBeforeBeacon:
      " Use run with --out and no beacon flag, then give the beacon flags with the file that it writes.",
    lostInputsDiffer: " To draw again, give --seed and --reason.",
    encodingGuessed: " Or name its encoding with --encoding.",
    everyGroupOffered: " Give their number with --offered-groups.",
    replyChanged: CORRECTING,
    replyByNotRead: CORRECTING,
    backAfterWithdrawing: CORRECTING,
  },
  cannotRead: (path: string, reason: string) => `Cannot read ${path}: ${reason}.`,
  cannotWrite: (path: string, reason: string) => `Cannot write ${path}: ${reason}.`,
  isFolder: (path: string) => `Cannot write ${path}: it is a folder.`,
  isReadOnly: (path: string) => `Cannot write ${path}: it is read-only. Choose another --out, or make it writable.`,
  outputCutShort: (reason: string) => `Cannot write to standard output: ${reason}. The output is incomplete.`,
  replacedDraw: (path: string, seed: string, time: string) =>
    `${path} held another draw, made at ${time} with the seed "${seed}". It has been replaced.`,
  replacedRows: (path: string) =>
    `${path} held a different result, from another draw or other inputs. It has been replaced.`,
  unexpected:
    "The command failed unexpectedly, and did not finish. Tell whoever set up Priority Groups for you, with these details, which hold no applicant's data:",
  unknownEncoding: (name: string) => `There is no encoding "${name}". Try utf-8, utf-16, shift_jis or windows-1252.`,
  notFound: (flag: string, value: string) =>
    `${flag}: "${value}" is not a sheet, a range, a file or a list. See --help.`,
  capacitiesNeeded:
    "Give --capacities: the seats in each group, such as 3,3,3, or one of the rules equal, balanced and unit.",
  thresholdNeeded: (value: string) =>
    `--threshold: "${value}" is not a number such as 7 or 3.5, nor a grade that --meanings gives a number.`,
  boundColumnNeeded: (flag: string, value: string, header: string) =>
    `${flag}: "${value}" needs a column headed "${header}", or just two columns.`,
  money: {
    spent: ({ awards, budget, used, left }: Money) =>
      `${counted(awards, "award")}: ${used} of the budget of ${budget} is used, and ${left} is left.`,
    overspent: ({ awards, budget, used, left: excess }: Money) =>
      `${counted(awards, "award")}: ${used} is used, which is ${excess} over the budget of ${budget}.`,
    expected: ({ awards, budget, used, left }: Money) =>
      `${counted(awards, "award")}: on average over the lottery, ${used} of the budget of ${budget} is used, and ${left} is left.`,
    next: (id: string, cost: string) => `Next is ${id}, who needs ${cost}.`,
    nextUndrawn: "Who is next waits for a draw.",
    nobodyNext: "Nobody else can be funded.",
  },
  costNeedsBudget: "--cost counts only against a budget. Give --budget in place of the seats, or leave out --cost.",
  groupsNeedRule: "--groups goes with --capacities equal or balanced.",
  reasonNeeded: "This workbook already has a draw. Leave out --seed to keep it, or give --reason to draw again.",
  publish: "Publish this announcement:",
  workbookNeeded: "--out must be a workbook, because that is where a round is kept.",
  outputKind: "--out must end in .xlsx or .csv, or with --print letters in .docx.",
  changedNeedsLetters: "--changed-since goes with --print letters, to the screen or to a .csv or .docx file.",
  lettersUnsaved:
    "These letters would tell of changes that the workbook has not saved. Run it with --out FILE.xlsx first, and then ask that workbook for its letters.",
  wroteLetters: (count: number, path: string) => `Wrote ${counted(count, "letter")} to ${path}.`,
  outputExtension: (extension: string) => `--out must end in ${extension}, like the workbook it is made from.`,
  wouldOverwrite: (path: string) => `${path} is an input. Choose another --out, or give --overwrite.`,
  noSuchSheet: (kind: string) => `This round has no "${kind}" sheet.`,
  papersNeedWorkbook: "--papers adds sheets to the workbook that --out names. For one paper as CSV, use --print.",
  programmeNeedsLists:
    "--programme goes with --print lists, and gives one list as CSV. To name the table of programmes, use --programmes.",
  pairNeeded: (flag: string, value: string) => `${flag}: "${value}" must be two parts with = between them. See --help.`,
  notOneOf: (flag: string, value: string, names: readonly string[]) =>
    `${flag}: "${value}" is not one of ${names.join(", ")}.`,
  criterionTwice: (header: string) =>
    `--criterion: "${header}" is named twice, but a column has one use. To ask two things in a cell, use it as requirements.`,
  unknownUse: (use: string, uses: readonly string[]) => `--criterion: "${use}" is not one of ${uses.join(", ")}.`,
  answers: (options: string[]) => ` Answer with: ${options.join("; ")}.`,
  unreadTexts(columns: string[], texts: { text: string; count: number; cells: string[] }[], more: number) {
    const items = texts.map(
      ({ text, count, cells }) =>
        `"${text}" (${counted(count, "cell")}: ${cells.join(", ")}${count > cells.length ? ", …" : ""})`,
    );
    const where = columns.length > 0 ? ` in ${listed(quoted(columns))}` : "";
    return ` Such texts${where}: ${items.join("; ")}${more > 0 ? `; and ${counted(more, "more cell")}` : ""}.`;
  },
  meaningsFlag:
    " To say what a text means, give --meanings a table with the columns Column, Text and Means. A blank Means is a blank cell.",
  meaningsRow: (column: string, text: string, means: string) => ` For example: "${column}", "${text}", "${means}".`,
  checklistRemedy:
    "If one of these matters, give it a use, such as --score, --rank, --category, --tier, --cost, --minimums HEADER, --places, --criterion, --add-roster or --leave-out HEADER=TEXT. If it does not, name it with --ignore.",
  listItem: (flag: string, item: number) => `${flag}, item ${item}`,
  moreAlike: (count: number, cells: string[]) =>
    `${figure(count)} more of this kind${cells.length > 0 ? `: ${cells.join(", ")}` : ""}${cells.length > 0 && cells.length < count ? ", …" : "."}`,
  needsSeed: (fingerprint: string) => `Give --seed to draw. Input fingerprint to publish first: ${fingerprint}`,
  wrote: (path: string) => `Wrote ${path}.`,

  /** What the pane shows in its setup. */
  findings: {
    layoutGuessed: ({ layout }: { layout: keyof typeof terms.layouts }) =>
      `The roster was read as: ${terms.layouts[layout]}.`,
    columnsGuessed: ({
      id,
      category,
      order,
      best,
    }: {
      id: string;
      category: CategorySource;
      order: string;
      best: keyof typeof terms.directions;
    }) =>
      `Ids come from "${id}", categories from "${sourceOf(category)}", and the order from "${order}" (${terms.directions[best].toLowerCase()}).`,
    choicesGuessed: ({ shape, columns }: { shape: keyof typeof terms.choiceShapes; columns: string[] }) =>
      `Choices come from ${listed(quoted(columns))} (${terms.choiceShapes[shape].toLowerCase()}).`,
    noHeaderGuessed: () =>
      "This row looks like an applicant and not a header, so it is read as one, and columns go by their letters. If so, add --header-rows 0. If it is a header, add --header-rows 1.",
    rangeGuessed: ({ role }: { role: keyof typeof terms.roles }) => `This table is used for "${terms.roles[role]}".`,
    flagUnmatched: ({ flag, name }: { flag: string; name: string }) =>
      `${flag}: no cell or sheet reads "${name}", so this changes nothing. Check the spelling.`,
    criteriaRead: ({
      programme,
      asRead,
      qualified,
      applicants,
    }: {
      programme: string;
      asRead: string;
      qualified: number;
      applicants: number;
    }) =>
      `Criteria of "${programme}": ${asRead}. Of its ${counted(applicants, "applicant")}, ${figure(qualified)} qualified.`,
  },
};
