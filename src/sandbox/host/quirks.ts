// Where Microsoft's documentation and tracker leave Excel's behaviour open, tests choose one after another.

export interface Quirks {
  /**
   * What `workbook.names` makes of the names that a copied sheet has of its own. While that sheet is active, they
   * "shadow" the workbook's when one is asked for by name (office-js issue 2875), or also "replace" them in the list.
   */
  localNames: "shadow" | "replace" | "listed" | "apart";
  /** Whether a sheet's list of names includes the workbook's (issue 1011). */
  sheetListsAllNames: boolean;
  /** How a name's formula reads (issues 2834 and 1831). */
  nameFormulas: "english" | "german" | "r1c1";
  /** Whether the add-in's own changes are announced only when a test says so (issues 521 and 1502). */
  lateEvents: boolean;
  /** It came with ExcelApi 1.14. */
  hasTriggerSource: boolean;
  /** Whether the address of merged areas gives only their first cells (issue 1590). */
  mergeAddressIsFirstCell: boolean;
  /** When a table makes its headers differ: as each is written, or once all are. */
  headersMadeUnique: "eachCell" | "afterWriting";
  /**
   * When a formula that is written into a table fills its whole column: if the column holds no values (issues 6745
   * and 1916), or whatever it holds (issue 2093). A user can switch it off.
   */
  tableFillsDown: "withoutValues" | "always" | "never";
}

/** The harsher reading, wherever it needs no help from a test. */
export const DEFAULT_QUIRKS: Quirks = {
  localNames: "shadow",
  sheetListsAllNames: true,
  nameFormulas: "english",
  lateEvents: false,
  hasTriggerSource: true,
  mergeAddressIsFirstCell: true,
  headersMadeUnique: "eachCell",
  tableFillsDown: "withoutValues",
};
