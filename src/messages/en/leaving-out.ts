// The setup's list of who and what is left out.

export const leavingOut = {
  title: "Who is left out",
  hint: "Applicants with this text are not eligible, and count nowhere. Programmes with it are closed.",
  column: "Column that leaves rows out",
  text: "Text that leaves a row out (none for a blank cell)",
  add: "Leave out",
  rule: (ground: string) => `Left out where ${ground}.`,
  block: (title: string, answer: string) => `Applicants under "${title}": ${answer}.`,
  closedPart: (title: string) => `Programmes under "${title}" are closed.`,
  struckRows: (answer: string) => `Applicants who are struck through: ${answer}.`,
  struckProgrammes: (answer: string) => `Programmes that are struck through: ${answer}.`,
  meant: {
    "one-group": "One group is meant.",
    "ditto-marks": "Ditto marks are meant as they stand.",
    "many-seats": "Far more seats than applicants are meant.",
    "group-names": "Groups are meant to have the names of categories.",
  },
};
