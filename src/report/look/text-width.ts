// How wide text is, in the unit of a column's width: one digit. Fonts differ, so it errs a little on the wide side.

const NARROW = " !'(),-./:;Ifijlrt";
const BROAD = "%@MWmw";
const FIRST_FULL_WIDTH = 0x2e80;

const ASCII_WIDTHS = Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (NARROW.includes(character)) return 0.62;
  if (BROAD.includes(character)) return 1.75;
  return /[A-Z]/.test(character) ? 1.2 : 1.02;
});

export function textWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    width += code >= FIRST_FULL_WIDTH ? 2.1 : (ASCII_WIDTHS[code] ?? 1.1);
  }
  return width;
}
