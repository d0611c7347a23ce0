import { scanXml, type Attributes, type XmlListener } from "../package/scan-xml.ts";
import { fromStoredText } from "../package/xml.ts";

// A cell's text, which may come in stretches with fonts of their own, and with a reading in kana that is no part of it.

/** What the font of a stretch says, by the name of each of its elements, such as "sz". */
export type RunFont = Partial<Record<string, Attributes>>;

export interface RichText {
  text: string;
  fonts?: RunFont[];
}

/** A longer piece of a string is only a view of it, and keeps all of it in memory. */
const LONGEST_COPIED = 12;

function detached(piece: string): string {
  return piece.length <= LONGEST_COPIED ? piece : ` ${piece}`.slice(1);
}

/** Excel stores some line breaks with a carriage return. */
export function cellText(stored: string): string {
  const text = fromStoredText(detached(stored));
  return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}

/** Hears what is inside one `si` or `is` element after another. */
export class RichTextReader implements XmlListener {
  private stored = "";
  private fonts: RunFont[] | undefined;
  private font: RunFont | undefined;
  private isInText = false;
  private isInReading = false;

  open(name: string, attributes: Attributes): void {
    if (name === "t") this.isInText = !this.isInReading;
    else if (name === "rPh") this.isInReading = true;
    else if (name === "rPr") this.font = {};
    else if (this.font) this.font[name] = attributes;
  }

  text(text: string): void {
    if (this.isInText) this.stored += text;
  }

  close(name: string): void {
    if (name === "t") this.isInText = false;
    else if (name === "rPh") this.isInReading = false;
    else if (name === "rPr" && this.font) {
      this.fonts ??= [];
      this.fonts.push(this.font);
      this.font = undefined;
    }
  }

  /** All that it has heard since it was last asked. */
  take(): RichText {
    const taken = { text: cellText(this.stored), fonts: this.fonts };
    this.stored = "";
    this.fonts = undefined;
    return taken;
  }
}

export function readSharedStrings(bytes: Uint8Array): RichText[] {
  const strings: RichText[] = [];
  const reader = new RichTextReader();
  scanXml(bytes, {
    open: (name, attributes) => reader.open(name, attributes),
    text: (text) => reader.text(text),
    close: (name) => (name === "si" ? strings.push(reader.take()) : reader.close(name)),
  });
  return strings;
}
