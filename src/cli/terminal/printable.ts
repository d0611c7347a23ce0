// Text from a cell, a name or an argument must not be able to drive a terminal, or to reorder what it shows.

const CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

export function printableLine(text: string): string {
  return text.replace(CONTROLS, " ");
}

/** Keeps the line breaks. */
export function printableText(text: string): string {
  return text.replace(CONTROLS, (control) => (control === "\n" ? control : " "));
}
