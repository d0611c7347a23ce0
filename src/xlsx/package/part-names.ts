import { basename, dirname, join, relative } from "pathe";

// The names of parts, and the links between them, as ECMA-376 part 2 spells them.

function decoded(name: string): string {
  if (!name.includes("%")) return name;
  try {
    return decodeURIComponent(name);
  } catch {
    // A percent sign that escapes nothing stands for itself.
    return name;
  }
}

/** Names with the same key are one part to Excel. */
export function partKey(path: string): string {
  return decoded(path).replace(/^\//, "").toLowerCase();
}

export function linksPath(path: string): string {
  return join(dirname(path), "_rels", `${basename(path)}.rels`);
}

/** The path that a link's target stands for. */
export function targetPath(from: string, target: string): string {
  const path = target.replaceAll("\\", "/");
  return join("/", path.startsWith("/") ? "" : dirname(from), path).slice(1);
}

/** The target of a link from one part to another. */
export function relativePath(from: string, to: string): string {
  return encodeURI(decoded(relative(`/${dirname(from)}`, `/${to}`)));
}
