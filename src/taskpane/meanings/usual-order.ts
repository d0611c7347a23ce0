/** Best first. */
const STEMS = ["秀", "優", "良", "可", "不可", "SS", "S", "AAA", "AA", "A", "B", "C", "D", "E", "F"];

function standingOf(grade: string): number {
  const [, stem, marks] = /^(.*?) ?([+*−–-]*)$/s.exec(grade.normalize("NFKC").toUpperCase())!;
  const place = STEMS.indexOf(stem);
  if (place < 0) return STEMS.length;
  const step = marks.length / 10;
  return /[+*]/.test(marks) ? place - step : place + step;
}

/** An order for her to start from. Texts that are no usual grades come last, as they were met. */
export function inUsualOrder(grades: string[]): string[] {
  return grades.toSorted((a, b) => standingOf(a) - standingOf(b));
}
