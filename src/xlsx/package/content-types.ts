import type { Element } from "@xmldom/xmldom";
import { partKey } from "./part-names.ts";
import { append, children } from "./xml.ts";

export const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";
export const WORKBOOK_TYPE = `${OFFICE_TYPE}.spreadsheetml.sheet.main+xml`;
export const MACRO_WORKBOOK_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

const DEFAULTS = { rels: "application/vnd.openxmlformats-package.relationships+xml", xml: "application/xml" };

/** The list that says what each part is: by its name, or else by its extension. */
export class ContentTypes {
  constructor(private readonly root: Element) {}

  of(path: string): string | undefined {
    const entry = this.overridesOf(path).at(0) ?? this.defaultFor(path.slice(path.lastIndexOf(".") + 1));
    return entry?.getAttribute("ContentType") ?? undefined;
  }

  set(path: string, contentType: string): void {
    const entry = this.overridesOf(path).at(0) ?? append(this.root, "Override", { PartName: `/${path}` });
    entry.setAttribute("ContentType", contentType);
  }

  remove(path: string): void {
    for (const entry of this.overridesOf(path)) this.root.removeChild(entry);
  }

  /** Some programs name every part instead, which leaves a new list of links without a type. */
  addDefaults(): void {
    for (const [Extension, ContentType] of Object.entries(DEFAULTS)) {
      if (this.defaultFor(Extension)) continue;
      const entry = append(this.root, "Default", { Extension, ContentType });
      if (entry !== this.root.firstChild) this.root.insertBefore(entry, this.root.firstChild);
    }
  }

  private overridesOf(path: string): Element[] {
    const key = partKey(path);
    return children(this.root, "Override").filter((entry) => partKey(entry.getAttribute("PartName") ?? "") === key);
  }

  private defaultFor(extension: string): Element | undefined {
    return children(this.root, "Default").find(
      (entry) => entry.getAttribute("Extension")?.toLowerCase() === extension.toLowerCase(),
    );
  }
}
