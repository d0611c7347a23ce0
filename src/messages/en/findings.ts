import { figure, type ColumnName, type OtherCell, type Teller, type Violated } from "../shapes.ts";
import { listed, quoted } from "./grammar.ts";
import { audit, tabs } from "./sheets.ts";
import { terms } from "./terms.ts";

type Role = keyof typeof terms.roles;
type Slot = keyof typeof terms.slots;

const mostLikely = (columns: string[]) =>
  columns.length === 0 ? "" : ` It is probably ${listed(quoted(columns), "or")}.`;

const named = (column: ColumnName): string => (typeof column === "string" ? column : terms.terms[column.term]);

/** Each gives the cause, then the remedy. Its cell is shown beside it. */
export const findings = {
  // Cells
  missingValue: ({ column }: { column: ColumnName }) =>
    `"${named(column)}" is blank here. Fill it in, or leave the row out.`,
  errorCell: ({ error }: { error: string }) => `The cell shows the error ${error}. Fix its formula, or type the value.`,
  notNumber: ({ text, column }: { text: string; column: ColumnName }) =>
    `"${text}" is not a number, and "${named(column)}" needs one. Type a number.`,
  dateNotNumber: ({ text, column }: { text: string; column: ColumnName }) =>
    `"${text}" is a date or time, and "${named(column)}" needs a number. Format the cell as General and type it again.`,
  dateNotName: ({ text, column }: { text: string; column: ColumnName }) =>
    `"${named(column)}" holds the date ${text}, which Excel may have made from what was typed. Format the cell as Text and type it again.`,
  ambiguousNumber: ({ text }: { text: string }) =>
    `"${text}" could be a decimal or a number in the thousands. Write it without a thousands separator, with the same decimal mark as the rest.`,
  mixedPercent: ({ text }: { text: string }) =>
    `"${text}" is a percentage, but others in its column are not. Write them all one way.`,
  rankNotPositive: ({ text }: { text: string }) =>
    `"${text}" is not a rank: the best rank is 1. If this is a score, choose the column as a score.`,
  notCount: ({ text, column }: { text: string; column: ColumnName }) =>
    `"${named(column)}" must be a whole number, 0 or more, not ${text}. Correct the cell.`,
  notPositive: ({ text, column, digits }: { text: string; column: ColumnName; digits: number }) =>
    `"${named(column)}" must be above 0, with at most ${digits} digits, not ${text}. Type a number such as 1.5 or 2/3.`,
  textTooLong: ({ limit }: { limit: number }) => `The text is longer than ${figure(limit)} characters. Shorten it.`,
  lineBreak: ({ column }: { column: ColumnName }) => `"${named(column)}" holds a line break. Put it on one line.`,
  idLostDigits: ({ id }: { id: string }) =>
    `${id} was stored as a number, and Excel keeps only 15 digits of one. Format the cells as Text and enter them again from the source.`,
  idPadded: ({ shown, stored }: { shown: string; stored: string }) =>
    `The cell holds ${stored} but shows ${shown}, which is the id used. Formulas see ${stored} and would draw another ticket, so store ids as text if you use both.`,

  garbled: ({ text }: { text: string }) =>
    `"${text}" holds a character that was damaged when the file was saved. Type it again.`,
  idLikeTotal: ({ id }: { id: string }) => `"${id}" was read as an applicant. If this row is a total, remove it.`,

  // Tables
  notesColumn: () => "This column holds notes, and was skipped.",
  columnMissing: ({ header, candidates }: { header: string; candidates: string[] }) =>
    `There is no column headed "${header}". Restore the header, or choose another column.${mostLikely(candidates)}`,
  columnTwice: ({ header }: { header: string }) => `Two columns are headed "${header}". Choose which one counts.`,
  columnNotChosen: ({ slot, candidates }: { slot: Slot | "choices"; candidates: string[] }) =>
    `Choose the column for "${slot === "choices" ? terms.roles.choices : terms.slots[slot]}".${mostLikely(candidates)}`,
  rankColumnsNotChosen: () => "Choose the columns that each rank a category.",
  columnWithoutHeader: () => "This column has entries but no header. Type its category above it, or do not use it.",
  partWithoutHeader: () => "This part has no header, so its columns are read in the order of the first part's.",
  partLacksColumn: ({ header }: { header: string }) =>
    `This part of the table has no column headed "${header}". Say which of its columns that is, or remove the part.`,
  blockWithoutTitle: () =>
    "These rows have no title above them to name their category. Choose the roster with its titles, or add one.",
  titleWithoutRows: () =>
    "This was read as a title, but nobody is listed under it. If it is an applicant, fill in the row.",
  titleRow: ({ text }: { text: string }) => `"${text}" is a title, and was skipped.`,
  headingRow: ({ text }: { text: string }) =>
    `"${text}" has no places, so it was skipped as a heading. If it is a programme, fill in its places.`,
  surveyRow: () => "This row holds the survey's field codes, and was skipped.",
  listRunsOn: () =>
    "This list continues beside another table, where it cannot be read. Move that table away from the lists.",
  repeatedHeader: () => "The header is repeated here, and was skipped.",
  totalsRow: () => "This is a total, and was skipped.",
  rowSkipped: ({ text }: { text: string }) =>
    `The row with "${text}" is not an applicant, and was skipped. If it is one, fill in its id, category and rank.`,
  rowsBelow: () =>
    "These rows are below the chosen range, and are included. If they do not belong, move them to another sheet.",
  rowsBelowLeftOut: () =>
    "Rows from here down are below the chosen range, and are not included. If they belong, choose the range again.",
  rowTooWide: () =>
    "This row has more fields than the header, so its values may have shifted. Put quotes around any value that holds the separator.",
  badQuotes: () => "A quotation mark here is not closed properly. Close it, and double any that is part of the text.",
  hiddenRows: () =>
    "Some rows on this sheet are hidden or filtered out, and they are included. To leave someone out, mark them Withdrawn in a status column.",
  filledDown: ({ category }: { category: string }) =>
    `The category is blank, as under a merged cell, and was read as "${category}" from above. If that is wrong, fill it in.`,
  gapInColumn: ({ category }: { category: string }) =>
    `The list for "${category}" has a gap here, and those below have moved up. Check that nobody is missing.`,
  noApplicants: () => "There are no applicants here. Choose the roster together with its header row.",
  rangeEmpty: ({ role }: { role: Role }) =>
    `The range for "${terms.roles[role]}" is empty. Fill it in, or choose another.`,
  rangeNotChosen: ({ role }: { role: Role }) => `No range is chosen for "${terms.roles[role]}". Choose one.`,
  rangeDeleted: ({ role }: { role: Role }) =>
    `The cells for "${terms.roles[role]}" have been deleted. Undo that, or change the setup and choose them again.`,
  sheetGone: ({ sheet }: { sheet: string }) =>
    `There is no longer a sheet "${sheet}". If it was renamed, give it that name again. Otherwise choose the range again.`,
  resultAsInput: ({ sheet }: { sheet: string }) =>
    `"${sheet}" is a result sheet, which every run overwrites. Copy those cells to a sheet of your own.`,
  tooManyRows: ({ limit }: { limit: number }) =>
    `There are more than ${figure(limit)} rows, which is the limit. Split the round.`,
  tooManyCells: ({ sheet, limit }: { sheet: string; limit: number }) =>
    `"${sheet}" uses more than ${figure(limit)} cells, which is the limit. Copy the needed columns to a new sheet.`,
  resultTooLong: ({ kind }: { kind: keyof typeof tabs }) =>
    `"${tabs[kind]}" would have more rows than a worksheet holds. Use fewer groups, or break some ties first.`,

  // Applicants
  duplicateId: ({ id, other }: { id: string; other: OtherCell }, { nameOf }: Teller) =>
    `"${id}" is also in ${nameOf(other)}, in the same category. Remove one row, or correct the id.`,
  overlap: (
    { id, other, first, second }: { id: string; other: OtherCell; first: string; second: string },
    { nameOf }: Teller,
  ) =>
    `"${id}" is in "${second}" here and in "${first}" in ${nameOf(other)}. Remove one, or choose a statistic for applicants in several categories.`,
  conflictingValues: ({ id, other }: { id: string; other: OtherCell }, { nameOf }: Teller) =>
    `This row for "${id}" disagrees with the one at ${nameOf(other)}. Give both the same value.`,
  noCategory: () => "This applicant has no rank in any category. Give one, or remove the row.",
  merged: ({ spelling, name }: { spelling: string; name: string }) => `"${spelling}" was read as "${name}".`,
  nearMiss: ({ name, other }: { name: string; other: string }) =>
    `"${name}" and "${other}" look alike, but were kept separate. If they are the same, spell them the same.`,
  unknownStatus: ({ status, isError }: { status: string; isError: boolean }) =>
    `"${status}" does not say whether this applicant takes part. ${isError ? "Its formula has failed, or was never calculated: open the file in your spreadsheet program, check the cell and save it." : "Say what it means."}`,
  earlierResponse: ({ person, latest }: { person: string; latest: OtherCell }, { nameOf }: Teller) =>
    `This response from "${person}" is replaced by the one in ${nameOf(latest)}.`,
  allEqual: ({ column, value }: { column: string; value: number }) =>
    `Everyone's "${column}" is ${value}, so a lottery alone would order each category. Fill it in, choose another column, or say that nobody is ranked.`,
  offScale: ({ value, column, lowest, highest }: { value: number; column: string; lowest: number; highest: number }) =>
    `${value} is far from the rest of "${column}", which runs from ${lowest} to ${highest}. Check that it is on the same scale.`,
  otherMaximum: ({ text, usual }: { text: string; usual: number }) =>
    `"${text}" has a different maximum from others in its column, which are out of ${usual}. Only the first number counts, so check that those who are compared share a scale.`,
  textAmong1904Dates: ({ text }: { text: string }) =>
    `"${text}" is text among dates that count from 1904, so it is ordered as if it were four years later. Type it again as a date.`,
  withdrawnAndActive: ({ id }: { id: string }) =>
    `"${id}" is withdrawn on another row, but not on this one. Mark both, or remove one.`,
  ranksAmongScores: ({ category, column }: { category: string; column: string }) =>
    `In "${category}", "${column}" runs 1, 2, 3… as ranks do, unlike elsewhere. Read as scores, ranks put the best applicant last. Check them.`,
  scoresAmongRanks: ({ category, column }: { category: string; column: string }) =>
    `In "${category}", "${column}" looks like scores, but the lowest is read as best. Check the values and the direction.`,
  allRanks: ({ column }: { column: string }) =>
    `"${column}" runs 1, 2, 3… in every category, as ranks do, but is read as a score. Check the direction.`,
  otherScale: ({ category, lowest, highest }: { category: string; lowest: number; highest: number }) =>
    `The values in "${category}" run from ${lowest} to ${highest}, unlike those in other categories. Check that they are of the same kind.`,
  tieUnderSpeeds: ({ id, other }: { id: string; other: string }) =>
    `"${id}" and "${other}" share a rank, and speeds taken one after another need a strict order. Add a tie-break column, or change a rank.`,
  tieBreakerUsed: ({ column }: { column: string }) =>
    `"${column}" breaks ties in place of the lottery, so equals are no longer treated equally.`,
  sameTieBreaker: ({ id, other, cell }: { id: string; other: string; cell: OtherCell }, { nameOf }: Teller) =>
    `"${id}" is tied with "${other}" (${nameOf(cell)}), and their tie-breakers are equal too. Make them different, or use the lottery.`,

  // Capacities and weights
  noCapacities: () => "There are no capacities here. Type the number of seats in each group.",
  notRowOrColumn: () =>
    "This block is not one row or column of values with their names beside them. Choose just those cells.",
  valueLeftOut: () =>
    "This number is just outside the chosen range, and is not used. If it belongs, choose the range again.",
  capacityLooksLikeTotal: () =>
    "This capacity equals the sum of the others. If it is a total, label it Total or leave it out.",
  groupOutOfOrder: ({ name, number }: { name: string; number: number }) =>
    `"${name}" is number ${number} in the list, so it is group ${number}. If that is wrong, list the groups best first.`,
  badGroupCount: ({ limit }: { limit: number }) =>
    `The number of groups must be a whole number from 1 to ${figure(limit)}. Correct it, or leave it out.`,
  balancedOverlap: () =>
    "The same share of every category cannot be taken when categories overlap. Use groups of equal size, or capacity cells.",
  categoryAbsent: ({
    category,
    groups,
    more,
    undrawn,
  }: {
    category: string;
    groups: number[];
    more: number;
    undrawn: boolean;
  }) =>
    `"${category}" has nobody ${undrawn ? "certain " : ""}in ${groups.length > 1 ? "groups" : "group"} ${listed(more > 0 ? [...groups, `${more} more`] : groups)}. To have every category in every group, take the same share of each, with no more groups than the smallest has applicants.`,
  weightWithoutCategory: () => "This weight has no category beside it. Choose the categories and weights together.",
  unknownCategory: ({ name, nearest }: { name: string; nearest: string }) =>
    `Nobody is in the category "${name}". Correct it (the nearest is "${nearest}"), or remove the weight.`,
  listedTwice: ({ name }: { name: string }) => `"${name}" is listed twice. Remove one.`,
  speedsWithWeights: () => "Own speeds replace weights and statistics. Remove those, or choose another protocol.",

  // Placement
  unknownProgramme: ({ name, nearest }: { name: string; nearest: string }) =>
    `There is no programme "${name}". Correct it (the nearest is "${nearest}"), or add it to the programmes.`,
  badCriterion: ({ text }: { text: string }) =>
    `"${text}" cannot be read as a requirement. Write it as in "GPA >= 3; TOEFL >= 80 or IELTS >= 6.5; Faculty != Law", or give one number for each column that the header names.`,
  unknownCriterion: ({ name, nearest }: { name: string; nearest: string }) =>
    `The roster has no column "${name}". Correct it (the nearest is "${nearest}"), add the column, or do not use this criterion.`,
  listNeedsOneColumn: ({ header }: { header: string }) =>
    `"${header}" can be matched against only one roster column. Choose one.`,
  mixedScales: ({ text, column, levels }: { text: string; column: string; levels?: readonly string[] }) =>
    `"${text}" cannot be compared with "${column}", which holds ${levels ? `levels from ${levels[0]} to ${levels.at(-1)}` : "numbers"}. Use one scale for both.`,
  zeroIsNoChoice: () =>
    "A programme that is given 0 or less counts as not chosen. If it is a last choice, give it more.",
  excludedUnknown: ({ id }: { id: string }) => `"${id}" is ruled out here, but is not on the roster. Check the id.`,
  rankedUnknown: ({ id }: { id: string }) => `"${id}" is ranked here, but is not taking part, and was skipped.`,
  chooserUnknown: ({ id }: { id: string }) => `"${id}" made a choice, but is not on the roster. Check the id.`,
  noScores: () =>
    "No score columns are chosen, so scores do not decide who chooses first inside a group. Choose some if they should.",
  noChoices: ({ id }: { id: string }) => `"${id}" has made no choices, and gets no place.`,
  sameTurn: ({ owner, other }: { owner: string; other: OtherCell }, { nameOf }: Teller) =>
    `The list of "${owner}" has this number in ${nameOf(other)} too. Give each entry its own number.`,
  twoRankings: ({ programme }: { programme: string }) =>
    `"${programme}" has a ranking both among the programmes and in the rankings table. Remove one.`,
  swamps: ({ wide, narrow, times }: { wide: string; narrow: string; times: number }) =>
    `With these weights, "${wide}" spreads applicants about ${times} times as far as "${narrow}", which will have almost no effect. Change the weights if you do not want that.`,

  // Drawing and checking
  answerFirst: () => "Answer the questions below first. Each can change the result.",
  unseenInSeed: ({ seed }: { seed: string }) =>
    `The seed has a character that cannot be seen, shown here by its code: "${seed}". Type it again by hand, with single spaces.`,
  drawnWithUnseen: ({ seed, codes }: { seed: string; codes: string }) =>
    `The seed "${seed}" has a character that cannot be seen (${codes}). Without it the draw is another one. Compare it with the seed that was announced.`,
  badSeed: () => "A seed is one line of text. Type one, or press Make a seed.",
  reasonNeeded: () => "A lottery has already been drawn. Give a reason for drawing again.",
  sampleDrawDropped: () =>
    "The lottery drawn for the sample does not count for your applicants. This round starts with no draw.",
  auditFailed: ({ rules }: { rules: string }) =>
    `The result failed its own check (${rules}), so nothing was written. This is a bug in Priority Groups: please report it.`,
  notAGroup: ({ text, missed }: { text: string; missed: number }) =>
    `"${text}" is not a group. Use 1 to ${missed - 1}, or ${missed} for those who missed the cut.`,
  violation: (violated: Violated) => audit.violation(violated),
  nothingPublished: () => "This workbook holds no finished round to verify.",
  unfinished: () => "The last run did not finish. Recompute first.",
  inputsChanged: () => "The inputs are not those that the result sheets were made from. Restore them, or recompute.",
  otherSeed: ({ recorded, announced }: { recorded: string; announced: string }) =>
    `The workbook's seed is "${recorded}", not the announced "${announced}".`,
  otherFingerprint: ({ actual }: { actual: string }) => `The input fingerprint is ${actual}, not the announced one.`,
  cellDiffers: ({ key, column, found, expected }: { key: string; column: string; found: string; expected: string }) =>
    `${key}, ${column}: the sheet has "${found}", but recomputing gives "${expected}".`,
  rosterDiffers: ({ id, published }: { id: string; published: string }) =>
    `This entry for "${id}" no longer gives what is published in ${published}.`,
  rowUnexpected: ({ key }: { key: string }) => `Recomputing gives no such row for "${key}".`,
  rowMissing: ({ key }: { key: string }) => `A row for "${key}" is missing from this table.`,
  resultColumnMissing: ({ header }: { header: string }) => `The column "${header}" is missing from this table.`,
  sheetMissing: ({ sheet }: { sheet: string }) => `The sheet "${sheet}" is missing.`,

  // The workbook
  notSetUp: () => "This workbook has not been set up yet. Start with Use my sheet.",
  setupDamaged: () =>
    "The setup saved in this workbook is damaged, and has been left as it is. Open an earlier copy, or copy the roster to a new workbook; the seed is on the Record sheet.",
  setupNewer: () =>
    "This workbook was set up by a newer version of Priority Groups, and has been left as it is. Update Priority Groups to use it.",
  editMode: () => "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  readOnly: () => "The workbook is read-only, so nothing was written. Enable editing, or save a copy.",
  cellTooLong: ({ cell, limit }: { cell: string; limit: number }) =>
    `${cell} holds more than ${figure(limit)} characters, which is Excel's limit for a cell. Shorten it, or ask for the result as CSV.`,
  beyondSheet: ({ cell, rows, columns }: { cell: string; rows: number; columns: number }) =>
    `${cell} lies beyond the ${figure(rows)} rows and ${figure(columns)} columns of an Excel sheet. Remove what is not needed, or ask for the result as CSV.`,
  workbookTooLarge: ({ limit }: { limit: number }) =>
    `The workbook would hold more than ${figure(limit / 1e6)} MB when unzipped, too much to be read again or verified, so it was not written. Leave out papers and carried columns, or ask for the result as CSV.`,
  structureProtected: () =>
    "The workbook's structure is protected, so no sheet can be added. Choose Review, Protect Workbook to turn the protection off.",
  sheetProtected: ({ sheet }: { sheet: string }) =>
    `The sheet "${sheet}" is protected, so nothing was written. Choose Review, Unprotect Sheet.`,
  accessDenied: () => "Excel refused a change. Check that the workbook is not protected or read-only, then try again.",
  workbookInactive: () => "Another workbook is in front. Click a cell in this one, then try again.",
  cellsNotSelected: () => "A chart or picture is selected. Select cells in this workbook, then try again.",
  copyIsActive: () =>
    "This sheet is a copy of one that the round uses, and Excel confuses the two. Choose another tab, then try again.",
  markerNotKept: ({ sheet }: { sheet: string }) =>
    `Excel did not keep the mark for the cells on "${sheet}", so no result was written. Choose the cells again in the setup.`,
  excelFailed: ({ activity }: { activity: keyof typeof terms.activities }) =>
    `${terms.activities[activity].failed} ${terms.activities[activity].safe} If you were in another workbook, click in this one. Try again. If it fails again, save and reopen the workbook, and send us the details.`,
  readBack: ({ written, stored }: { written: string; stored: string }) =>
    `Excel stored "${stored}" where "${written}" was written, so the results are marked unfinished. Try again; if it happens again, please report it.`,
  severalAreas: () => "Several separate ranges are selected. Select one block.",
  alreadyRunning: () => "A run is already in progress.",
  cancelled: () => "Stopped. Nothing was changed.",
  coAuthorRunning: ({ since }: { since: string }) =>
    `Another run began at ${since} and has not finished. If nobody else is running this round now, try again.`,
  coAuthorChanged: () => "Someone else ran this round at the same time. Wait until they finish, then recompute.",

  // Files
  encodingGuessed: ({ file, encoding }: { file: string; encoding: string }) =>
    `${file} was read as ${encoding}. If names look wrong, save it as CSV UTF-8.`,
};
