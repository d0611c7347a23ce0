import { byKind, type NotAsShown, type Sentences, type Unchecked } from "../kinds.ts";
import { someOf } from "../shapes.ts";
import { counted, listed } from "./grammar.ts";
import { season } from "./season.ts";
import { record } from "./sheets.ts";

const MOST_LISTED = 8;

const likewise = (cells: string[]): string => (cells.length > 0 ? ` Likewise ${someOf(cells, MOST_LISTED)}.` : "");

const notAsShown: Sentences<NotAsShown> = {
  hiddenSheet: ({ sheet }) => `The sheet "${sheet}" was checked, but is hidden. Unhide it to see what was checked.`,
  rows: ({ rows }) =>
    `${counted(rows.length, "row")} cannot be seen, being hidden, filtered out or too low to read: ${someOf(rows, MOST_LISTED)}.`,
  columns: ({ columns }) =>
    `${counted(columns.length, "column")} cannot be seen, being hidden or too narrow to read: ${someOf(columns, MOST_LISTED)}.`,
  numberFormat: ({ value, format, alike }) =>
    `Its number format shows something else, or nothing. The cell holds "${value}", and the format is ${format}.${likewise(alike)}`,
  colour: ({ value, alike }) =>
    `Its text is hidden by having the colour of its background. The cell holds "${value}".${likewise(alike)}`,
  tinyText: ({ value, alike }) => `Its text is too small to read. The cell holds "${value}".${likewise(alike)}`,
  conditional: ({ value, alike }) =>
    `A conditional format or a setting of the sheet can make it show something else, or nothing. The cell holds "${value}".${likewise(alike)}`,
  merged: ({ range }) => `Its value is hidden by the merged cells ${range}.`,
  covered: ({ name }) => `A picture, shape, text box or chart ("${name}") lies over this cell, and may hide it.`,
  rewritten: ({ line }) => `This line was rewritten. It should say: ${line}`,
  renamed: ({ whose }) =>
    `Since the latest run, ${record.renamed[whose]} have changed. No fingerprint covers names, and Record does not list this change.`,
};

const unchecked: Sentences<Unchecked> = {
  drawing: ({ name }) => `A picture, shape, text box or chart ("${name}") was added, and was not checked.`,
  addedColumn: ({ header }) => `The column "${header}" is not part of the result, and was not checked.`,
  outside: ({ alike }) => `This was typed outside the table, and was not checked.${likewise(alike)}`,
  takesName: ({ sheet, real }) =>
    `The sheet "${sheet}" has the name of a result sheet, but was not checked. The one that was is "${real}".`,
  looksLikeResult: ({ sheet, real }) =>
    `The sheet "${sheet}" looks like a result, but was not checked as one.${real ? ` The one that was is "${real}".` : ""}`,
  otherSheet: ({ sheet }) => `The sheet "${sheet}" was not checked.`,
  stylesNotRead: () =>
    "From this row down, values were checked, but not their number formats and colours. The command priority-groups verify checks them all.",
  sizesNotRead: () => "Excel could not give this sheet's heights and widths, so hidden rows and columns may be missed.",
  overlaysNotRead: () =>
    "Excel could not describe some of this sheet's conditional formats, so those were not checked. The command priority-groups verify checks them all.",
  drawingsNotRead: () => "Excel could not list this sheet's pictures, shapes and charts, so they were not checked.",
  mergesNotRead: () => "Excel could not list this sheet's merged cells, so they were not checked.",
};

type Happening = keyof typeof season.events;

const changesAt = (times: string[]): string =>
  `Record lists ${counted(times.length, "change")} of the inputs since then${times.length > 0 ? `, at ${listed(times)}` : ""}.`;

export const verdictFindings = {
  notDrawn: () => "A seed was announced, but this workbook has no draw.",
  notFingerprint: () => "The announced fingerprint is not complete. It has 64 characters, from 0 to 9 and a to f.",
  fingerprintOfResult: ({ inputs }: { inputs: string }) =>
    `That is the fingerprint of the result, and it agrees. It says nothing of the inputs, whose fingerprint is ${inputs}.`,
  fingerprintOfDraw: ({ isDraw, time, changes }: { isDraw: boolean; time: string; changes: string[] }) =>
    `The announced fingerprint is the one that Record has for the ${isDraw ? "draw" : "announcement"} at ${time}, and not that of the inputs now. ${changesAt(changes)} Ask the office what was changed.`,
  otherBeaconRound: ({ recorded }: { recorded?: number }) =>
    recorded === undefined
      ? "This workbook's draw does not come from the beacon."
      : `This workbook's round of the beacon is ${recorded}, not the announced one.`,
  drawNotGenuine: () =>
    "Record says that a seed came from the beacon, but the signature or the seed is not the beacon's.",
  announcementNotKept: ({ round, reason }: { round: number; reason: string }) =>
    `Round ${round} of the beacon was announced, but the lottery was not drawn from it.${reason && ` Reason: ${reason}`}`,
  notAnnouncedInputs: ({ round, changes }: { round: number; changes: string[] }) =>
    `The inputs are not those that were announced with round ${round} of the beacon. ${changesAt(changes)}`,
  placesNotTakenIn: ({ programme, before = 0, after }: { programme: string; before?: number; after: number }) =>
    `"${programme}" now has ${counted(after, "place")} on the input sheets, and the results are for ${before}. No step has taken this in.`,
  notTakenIn: ({ whom, what }: { whom: string; what: Happening }) =>
    `No step has taken in what now stands on the sheets for "${whom}": ${season.events[what]}.`,
};

export const verify = {
  findings: {
    notAsShown: byKind(notAsShown),
    notChecked: byKind(unchecked),
    leftOutOfCheck: byKind(unchecked),
    ...verdictFindings,
  },
  /** Status lines as release 1 wrote them. They never change. */
  release1: {
    assignmentWaiting: (count: number) =>
      `Not final: the lottery has yet to decide for ${counted(count, "applicant")}.`,
    assignmentFinal: "Everyone's group is decided. Seats go to the lowest positions first.",
    summaryStatus: "Those who wait for the lottery are counted apart until it is drawn.",
    outcomesStatus: "Each row is one assignment that the lottery could give. Only those whom it concerns are listed.",
    placementStatus: "Applicants stand in order of group, then of score, then of ticket.",
    programmesStatus:
      "The cut-off is where the last one admitted stands in the overall order, or in the programme's own ranking.",
    waitingStatus: "Eligible applicants who would rather be at each programme, in its order.",
  },
};
