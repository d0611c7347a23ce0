export { MAX_QUANTITY_DIGITS } from "../engine/quantity.ts";

/** A worksheet's rows, less room for the headings above a result. */
export const MAX_ROWS = 1_048_570;
export const MAX_GROUPS = MAX_ROWS;
export const MAX_CELLS = 30_000_000;
/** For ids, categories, programmes, seeds and reasons. */
export const MAX_NAME_LENGTH = 1000;
/** A part of a workbook must fit in one JavaScript string. */
export const MAX_FILE_BYTES = 500_000_000;
/** Of a sheet that is not in use, this much is looked at, to tell whether it belongs to the round. */
export const GLANCE = { rows: 50, columns: 60 };

/** The first number whose digits Excel cannot all keep. */
export const SIXTEEN_DIGITS = 1e15;
