import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

// A build is reused only while its sources and its own files are, byte for byte, what they were when it was made.

const SHARED = ["src", "package.json", "package-lock.json", "tsconfig.json"];

export const BUILDS = {
  node: { command: "npm run build:node", sources: [...SHARED, "tsconfig.node.json"], output: "dist/node" },
  site: {
    command: "npm run build:site",
    sources: [...SHARED, "webpack.config.js", "manifest.xml", "assets"],
    output: "dist/site",
  },
  sandbox: { command: "npm run build:sandbox", sources: [...SHARED, "webpack.config.js"], output: "build/sandbox" },
};

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function digestOf(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesAt)) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Builds, unless the last build still holds. Throws if the build fails. */
export function refresh({ command, sources, output }, root = ".") {
  const at = (path) => join(root, path);
  const stampFile = join(root, "build/stamps", basename(output));
  // Taken first, so that an edit made during the build counts as a change.
  const sourceDigest = digestOf(sources.map(at));
  const stamp = () => `${sourceDigest} ${digestOf([at(output)])}`;
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp()) return;

  // The compiler would leave the output of a deleted source behind.
  rmSync(at(output), { recursive: true, force: true });
  execSync(command, { cwd: root, stdio: "inherit" });
  mkdirSync(dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, stamp());
}
