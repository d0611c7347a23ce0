import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));

const PAGES = ["README.md", ...["docs", "src", "test"].flatMap(pagesIn)];

const found = (page, pattern) => [...readFileSync(page, "utf8").matchAll(pattern)].map(([, text]) => text);

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  found(page, /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

describe.each(PAGES)("%s", (page) => {
  test("names only source files that exist", () => {
    const exists = (path) => [".", "src", dirname(page)].some((base) => existsSync(join(base, path)));
    const paths = found(page, /`((?:[\w-]+\/)+[\w.-]+\.(?:tsx?|js))`/g).filter((path) => !path.startsWith("dist/"));
    expect(paths.filter((path) => !exists(path))).toEqual([]);
  });

  test("links only to files and headings that exist", () => {
    const resolves = (link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
    };
    expect(found(page, /\]\((?!\w+:)([^)\s]+)\)/g).filter((link) => !resolves(link))).toEqual([]);
  });
});
