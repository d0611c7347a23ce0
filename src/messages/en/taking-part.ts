// Who takes part, and which programmes are open.

export const takingPart = {
  leaveOut: (column: string, text: string) => `Leave out where "${column}" is ${text === "" ? "blank" : `"${text}"`}`,
};

export const takingPartFindings = {
  leaveOutColumnMissing: ({ header }: { header: string }) =>
    `Rows are to be left out by "${header}", but neither the roster nor the programmes table has that column.`,
};
