import { memoized } from "../../common/collections.ts";
import { parserFor, type Attributes } from "../package/scan-xml.ts";

// Nearly every row of a sheet has one simple form, which a pattern reads three times as fast as an XML parser.
// The patterns match only well-formed XML that needs no decoding. Any other row is left to the parser.

const PLAIN_TEXT = String.raw`[^<>&\0-\x08\x0B-\x1F\uFFFE\uFFFF]*`;
const CONTENT = `<v>(${PLAIN_TEXT})</v>|<is><t(?: xml:space="preserve")?>(${PLAIN_TEXT})</t></is>`;
const CELL = new RegExp(String.raw`<c r="(\w+)"(?: s="(\d+)")?(?: t="(\w+)")?(?:/>|>(?:${CONTENT})</c>)`, "y");
const ROW_START = /<row r="(\d+)"((?: [\w:]+="[\w.: ]*")*)>/y;
export const ROW_END = "</row>";

interface PlainCell {
  address: string;
  style?: string;
  type?: string;
  stored?: string;
  inlineText?: string;
}

export interface PlainRow {
  number: string;
  /** The others. */
  attributes: Attributes;
  cells: PlainCell[];
  /** Where the text goes on after it. */
  end: number;
}

function attributesIn(tagEnd: string): Attributes {
  let found: Attributes = {};
  const parser = parserFor({ open: (_, attributes) => (found = attributes) });
  parser.write(`<row r=""${tagEnd}/>`);
  parser.close();
  return found;
}

/** Returns the way to read the row that starts at an index, if it is a plain one. */
export function plainRowReader(): (text: string, from: number) => PlainRow | undefined {
  const attributesOf = memoized(attributesIn);
  return (text, from) => {
    ROW_START.lastIndex = from;
    const start = ROW_START.exec(text);
    if (!start) return undefined;
    const cells: PlainCell[] = [];
    CELL.lastIndex = ROW_START.lastIndex;
    while (!text.startsWith(ROW_END, CELL.lastIndex)) {
      const match = CELL.exec(text);
      if (!match) return undefined;
      cells.push({ address: match[1], style: match[2], type: match[3], stored: match[4], inlineText: match[5] });
    }
    const [, number, tagEnd] = start;
    return { number, attributes: attributesOf(tagEnd), cells, end: CELL.lastIndex + ROW_END.length };
  };
}
