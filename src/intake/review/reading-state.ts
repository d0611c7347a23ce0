// Apart from the policy, so that opening a saved round loads none of the code that reads a workbook.

/** "plain" is a reading that nobody has looked at, but that left nothing to ask. */
export const READING_STATES = ["confirmed", "plain", "open"] as const;
export type ReadingState = (typeof READING_STATES)[number];
