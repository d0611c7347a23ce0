// Several names in one cell.

const SEPARATOR = /\s*[,;\n、，；]\s*/;
/** Tried in turn, since a name may hold a comma but seldom a semicolon or a line break. */
const RANKING_SEPARATORS = [/[;；\n]/, /[|>＞→]/, /[、，,]/, /[/／・]/, /(?:^|\s)(?=\d+[.)]\s)/];
const NUMBERING = /^(?:\(?\d+(?:st|nd|rd|th)?[.):]|[①-⑳])\s*/;
const LONGEST_RUN = 4;

/** A known name may itself hold a comma, so the longest known run of parts wins. */
function joinKnownRuns(parts: string[], isKnown: (name: string) => boolean): string[] {
  const names: string[] = [];
  let from = 0;
  while (from < parts.length) {
    let length = Math.min(LONGEST_RUN, parts.length - from);
    while (length > 1 && !isKnown(parts.slice(from, from + length).join(", "))) length--;
    names.push(parts.slice(from, from + length).join(", "));
    from += length;
  }
  return names;
}

/** Categories or ids, as in "Law; Economics". */
export function listIn(text: string, isKnown: (name: string) => boolean): string[] {
  return isKnown(text) ? [text] : joinKnownRuns(text.split(SEPARATOR).filter(Boolean), isKnown);
}

/** Programmes in order, as a form's ranking question gives them. The text whole, if no way of splitting finds any. */
export function rankingIn(text: string, isKnown: (name: string) => boolean): string[] {
  if (isKnown(text)) return [text];
  const unnumbered = (part: string): string => (isKnown(part) ? part : part.replace(NUMBERING, ""));
  let best = { names: [text], known: 0 };
  for (const separator of RANKING_SEPARATORS) {
    const parts = text.split(separator).map((part) => unnumbered(part.trim()));
    const names = joinKnownRuns(parts.filter(Boolean), isKnown);
    const known = names.filter(isKnown).length;
    if (known === names.length && known > 0) return names;
    if (known > best.known) best = { names, known };
  }
  return best.names;
}
