// All letters as one Word document, each on a page of its own.

import { Document, HeadingLevel, Packer, Paragraph, TextRun } from "docx";
import type { Language } from "../messages/index.ts";
import { BETWEEN_PARAGRAPHS } from "../report/letters/letter.ts";
import type { AddressedLetter } from "../report/letters/sendable.ts";

const LANGUAGE_TAGS: Record<Language, { value: string; eastAsia?: string }> = {
  en: { value: "en-GB" },
  ja: { value: "en-GB", eastAsia: "ja-JP" },
};
const FONT = { ascii: "Calibri", hAnsi: "Calibri", eastAsia: "Yu Gothic" };
const ADDRESSEE = "Addressee";
const OUTCOME = "Outcome";
const WORKING = "Working";

/** Sizes are in half points, and spaces in twentieths of a point. The office can change every letter through these. */
function stylesFor(language: Language): NonNullable<ConstructorParameters<typeof Document>[0]["styles"]> {
  return {
    default: {
      document: {
        run: { font: FONT, size: 22, language: LANGUAGE_TAGS[language] },
        paragraph: { spacing: { after: 160 } },
      },
      heading2: {
        run: { size: 20, bold: true, color: "000000" },
        paragraph: { spacing: { before: 360, after: 80 }, keepNext: true },
      },
    },
    paragraphStyles: [
      { id: ADDRESSEE, name: ADDRESSEE, paragraph: { spacing: { after: 480 } } },
      { id: OUTCOME, name: OUTCOME, run: { bold: true } },
      { id: WORKING, name: WORKING, run: { size: 18 }, paragraph: { spacing: { after: 80 } } },
    ],
  };
}

/** XML cannot hold these, and a cell can. */
const UNWRITABLE = /(?!\t)\p{Cc}|\p{Cs}|[\uFFFE\uFFFF]/gu;

function runsOf(text: string): TextRun[] {
  return text
    .split("\n")
    .map((line, index) => new TextRun({ text: line.replace(UNWRITABLE, "\uFFFD"), break: index > 0 ? 1 : undefined }));
}

function paragraphsOf(texts: string[], style?: string): Paragraph[] {
  const paragraphs = texts.flatMap((text) => text.split(BETWEEN_PARAGRAPHS)).filter(Boolean);
  return paragraphs.map((text) => new Paragraph({ style, children: runsOf(text) }));
}

function pageOf(letter: AddressedLetter, index: number): Paragraph[] {
  const { id, name, email, opening, result, next, reason, closing, signature } = letter;
  const addressee = [...new Set([name, id, email])].filter(Boolean).join("\n");
  const [heading, ...working] = letter.working.split(BETWEEN_PARAGRAPHS);
  return [
    new Paragraph({ style: ADDRESSEE, pageBreakBefore: index > 0, children: runsOf(addressee) }),
    ...paragraphsOf([opening]),
    ...paragraphsOf([result], OUTCOME),
    ...paragraphsOf([next, reason, closing, signature]),
    ...(heading ? [new Paragraph({ heading: HeadingLevel.HEADING_2, children: runsOf(heading) })] : []),
    ...paragraphsOf(working, WORKING),
  ];
}

export async function lettersDocument(
  letters: AddressedLetter[],
  language: Language,
): Promise<Uint8Array<ArrayBuffer>> {
  const contents = new Document({
    creator: "Priority Groups",
    lastModifiedBy: "Priority Groups",
    styles: stylesFor(language),
    sections: [{ children: letters.flatMap(pageOf) }],
  });
  return new Uint8Array(await Packer.toArrayBuffer(contents));
}
