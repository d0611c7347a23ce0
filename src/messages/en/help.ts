/** The command's --help, which is in English only. */
export const HELP = {
  program: "Merge applicants who are ranked only within their own category into fair priority groups.",
  after: `
Examples:
  priority-groups run roster.csv --capacities 3,3,3 --seed "spring round"
  priority-groups run book.xlsx --out result.xlsx
  priority-groups verify result.xlsx
  priority-groups site --url https://intranet.example/priority-groups --out site

Exit codes: 0 done, 1 a problem in the data, 2 a wrong flag or path, 3 verify or audit found a difference.`,
  run: "compute the groups, and placements if there are programmes",
  verify: "recompute a workbook's round, and name each cell that differs",
  explain: "explain one applicant's result in plain words",
  compare: "compare the protocols, with and without weights",
  audit: "audit a column of groups made by hand or in another year",
  site: "write the add-in's static site and manifest",
  file: "a CSV or other text table, or an .xlsx workbook",
  workbook: "an .xlsx workbook with a finished round",
  applicant: "an id, or part of a name",
  groupsHeading: "Groups (a <table> is a sheet, a range such as Sheet1!A1:B5, or a file):",
  rosterHeading: "Roster (columns are found by their headers unless named here):",
  placementHeading: "Placement:",
  otherHeading: "Other options:",
  capacities: "seats per group (3,3,3 or Funded=10,Reserve=5), a rule (equal, balanced, unit), or a table",
  groups: "how many groups a rule makes; by default, the size of the smallest category",
  protocol: "who counts as equal; proportional by default",
  weights: "favouring weights: Law=2,Arts=3/2, or a table",
  statistic: "how to combine the positions of someone in several categories",
  statisticWeights: "weights for the weighted statistic, written like --weights",
  layout: "a row per applicant, a ranked list per category, or a column of ranks per category",
  roster: "the sheet or range that holds the roster",
  id: "the column of ids",
  category: "the column of categories",
  rank: "order by this column, lowest first",
  score: "order by this column, highest first",
  tieBreak: "settle equal ranks by this column; add :lowest or :highest; may be repeated",
  rankColumns: "the columns that each rank a category, separated by commas",
  carry: "copy this column into the results; may be repeated",
  status: "leave out those whom this column marks Withdrawn",
  speed: "the column of speeds, for the two speeds protocols",
  tieBreaker: "settle all ties by this column, lowest first, in place of the lottery",
  encoding: "of text files, if the guess is wrong",
  programmes: "programmes with their places and criteria",
  choices: "rows of ID, Preference and Programme, if choices are not roster columns",
  rankings: "programmes' own rankings: rows of Programme, Rank and ID",
  orderBy: "score columns and weights that order each group: GPA=2,Essay=1",
  noPlacement: "make groups only",
  language: "of messages and sheets",
  out: "write every sheet to an .xlsx workbook, or one to a .csv file",
  overwrite: "allow --out to replace an input",
  print: "the sheet to give as CSV",
  seed: "the text that decides the lottery",
  reason: "why a workbook's lottery is drawn again",
  explanations: "add each applicant's explanation",
  announcedSeed: "also check that this announced seed was used",
  announcedFingerprint: "also check the inputs against this announced fingerprint",
  moved: "list who would move, in place of the seats",
  groupColumn: "the roster column that holds the groups",
  url: "the https address at which the folder will be served",
  folder: "the folder to write",
};

/** For IT departments, and so in English only too. */
export const SITE = {
  badUrl: (url: string) => `--url must be an https:// address with no query, fragment or password, not "${url}".`,
  folderInUse: (folder: string) => `${folder} holds other files. Choose a new or empty folder.`,
  siteWritten: (folder: string, base: string) =>
    `Wrote ${folder}. Serve it at ${base}/, then upload its manifest.xml in the Microsoft 365 admin centre.`,
};
