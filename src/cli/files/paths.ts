// What a path names, and whether it may be written.

import { accessSync, constants, existsSync, lstatSync, readlinkSync, statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, sep } from "node:path";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { CommandError, EXIT, reasonOf } from "../terminal/errors.ts";

const WRITE_PERMISSIONS = 0o222;

export interface Target {
  /** Past any symbolic links. */
  path: string;
  /** Missing for a new file. */
  existing?: Stats;
}

/** Through links too. */
export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const first = statSync(a, { bigint: true });
  const second = statSync(b, { bigint: true });
  return first.dev === second.dev && first.ino === second.ino;
}

/** Undefined for anything but a plain file. A wrong path is reported by whoever opens it. */
export function sizeOfFile(path: string): number | undefined {
  const stats = existsSync(path) ? statSync(path) : undefined;
  return stats?.isFile() ? stats.size : undefined;
}

/** Unlike path.join, this leaves ".." to the system, which follows a linked folder first. */
export function beside(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? `${folder}${name}` : `${folder}${sep}${name}`;
}

/** Unlike realpath, this also follows a link to a file that does not exist yet. */
function pastLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const next = readlinkSync(path);
  return pastLinks(isAbsolute(next) ? next : beside(path, next));
}

function targetOf(path: string): Target {
  // This throws on a loop of links.
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing) {
    accessSync(path, constants.W_OK);
    return { path: existing.isFile() ? pastLinks(path) : path, existing };
  }
  const created = pastLinks(path);
  accessSync(dirname(created), constants.W_OK);
  return { path: created };
}

export function writableTarget(path: string, words: Words): Target {
  const text = commandWords(words);
  let target: Target;
  try {
    target = targetOf(path);
  } catch (error) {
    throw new CommandError(text.cannotWrite(path, reasonOf(error)), EXIT.usage);
  }
  const { existing } = target;
  if (existing?.isDirectory()) throw new CommandError(text.isFolder(path), EXIT.usage);
  // The system would let root write it all the same.
  if (existing && (existing.mode & WRITE_PERMISSIONS) === 0) throw new CommandError(text.isReadOnly(path), EXIT.usage);
  return target;
}
