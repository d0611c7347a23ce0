import { counted, listed, quoted } from "./grammar.ts";

export const meaningsForm = {
  legend: (columns: string[]): string =>
    columns.length > 0 ? `Or say what each text in ${listed(quoted(columns))} means` : "Or say what each text means",
  cellsStay: "Your cells stay as they are.",
  text: (text: string) => `"${text}"`,
  textMeans: (text: string) => `"${text}" means`,
  where: (count: number): string => (count === 1 ? "In" : `In ${counted(count, "cell")}, the first at`),
  moreCells: (count: number) => `${counted(count, "more cell")} with other texts will be listed next.`,
  ways: {
    blank: "Nothing: as if left blank",
    above: "The same as the cell above",
    asWritten: "What it says: nobody has it this time",
    number: "A number",
    requirement: "A requirement",
    names: "These names",
  },
  numberFor: (text: string) => `The number that "${text}" means`,
  requirementFor: (text: string) => `The requirement that "${text}" means`,
  namesFor: (text: string) => `Tick all that "${text}" means`,
  requirementHint: "Such as GPA >= 3; TOEFL >= 80 or IELTS >= 6.5; Faculty != Law",
  notNumber: "Type a number.",
  noneGiven: "Say what at least one text means.",
  apply: "Read them this way",

  gradesLegend: (column: string) => `Or put the grades in "${column}" in order, best first`,
  moveUp: (grade: string) => `Move ${grade} up`,
  moveDown: (grade: string) => `Move ${grade} down`,
  moved: (grade: string, place: number, of: number) => `${grade} is number ${place} of ${of}.`,
  applyOrder: "Use this order",
  oneByOne: "Say what each text means instead",
  asGrades: "Put them in order instead",

  title: (count: number) => `What texts mean (${count})`,
  remove: "Remove",
};
