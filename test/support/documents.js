import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";

function textOf(node) {
  if (node.nodeName === "w:br") return "\n";
  return node.nodeName === "w:t" ? node.textContent : Array.from(node.childNodes ?? [], textOf).join("");
}

/** The paragraphs of a Word document, split where one starts a new page. */
export function pagesIn(bytes) {
  const xml = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
    strFromU8(unzipSync(bytes)["word/document.xml"]),
    "text/xml",
  );
  const pages = [[]];
  for (const paragraph of xml.getElementsByTagName("w:p")) {
    const [pageBreak] = paragraph.getElementsByTagName("w:pageBreakBefore");
    if (pageBreak && pageBreak.getAttribute("w:val") !== "false") pages.push([]);
    pages.at(-1).push(textOf(paragraph));
  }
  return pages;
}
