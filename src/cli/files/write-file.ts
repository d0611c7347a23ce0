// Writing a file so that it appears whole or not at all, and keeps its permissions, its owner and its links.

import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { isatty } from "node:tty";
import { promisify } from "node:util";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { codeOf, CommandError, EXIT, readerHasLeft, reasonOf } from "../terminal/errors.ts";
import { printableText } from "../terminal/printable.ts";
import { withCleanUp } from "./interrupts.ts";
import { beside, writableTarget, type Target } from "./paths.ts";

const PERMISSIONS = 0o7777;
const OWNER_ONLY = 0o600;
/** The folder takes no new file, the owner cannot be given to one, or the file is mounted by itself. */
const CANNOT_SWAP = ["EACCES", "EPERM", "EROFS", "EINVAL", "ENOTSUP", "EBUSY"];

/** A device or a named pipe. */
function writeToDevice(path: string, bytes: Buffer): void {
  const descriptor = fs.openSync(path, "w");
  try {
    fs.writeFileSync(descriptor, isatty(descriptor) ? printableText(bytes.toString()) : bytes);
  } catch (error) {
    if (!readerHasLeft(error)) throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyAccess(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const created = fs.fstatSync(descriptor);
  if (created.uid !== uid || created.gid !== gid) fs.fchownSync(descriptor, uid, gid);
  fs.fchmodSync(descriptor, mode & PERMISSIONS);
}

/** Writes a temporary file, and renames it. */
async function swapIn({ path, existing }: Target, temporary: string, bytes: Buffer): Promise<void> {
  // Whoever opens a file may go on reading it, so it is private until it has the old one's owner and group.
  const descriptor = fs.openSync(temporary, "wx", existing && existing.mode & OWNER_ONLY);
  try {
    if (existing) copyAccess(descriptor, existing);
    await promisify(fs.writeFile)(descriptor, bytes);
    await promisify(fs.fsync)(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  fs.renameSync(temporary, path);
}

function overwrite(path: string, bytes: Buffer): void {
  // Shortened only afterwards, so that a full disk still has room for the old contents.
  fs.writeFileSync(path, bytes, { flag: "r+", flush: true });
  fs.truncateSync(path, bytes.length);
}

/** Synchronous, so that no interrupt comes between its steps. */
function rewriteInPlace(path: string, bytes: Buffer): void {
  const before = fs.readFileSync(path);
  try {
    overwrite(path, bytes);
  } catch (error) {
    overwrite(path, before);
    throw error;
  }
}

async function writeVia(temporary: string, target: Target, bytes: Buffer): Promise<void> {
  const { path, existing } = target;
  if (existing && existing.nlink > 1) {
    // After a rename, the file's other names would keep the old contents.
    rewriteInPlace(path, bytes);
    return;
  }
  try {
    await swapIn(target, temporary, bytes);
  } catch (error) {
    if (!existing || !CANNOT_SWAP.includes(codeOf(error))) throw error;
    rewriteInPlace(path, bytes);
  }
}

function writePlainFile(target: Target, bytes: Buffer): Promise<void> {
  const temporary = beside(target.path, `.${randomUUID()}.tmp`);
  const removeTemporary = (): void => {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
  };
  return withCleanUp(() => writeVia(temporary, target, bytes), removeTemporary);
}

export async function writeFile(path: string, data: Uint8Array | string, words: Words): Promise<void> {
  const target = writableTarget(path, words);
  const bytes = Buffer.from(data);
  try {
    if (target.existing && !target.existing.isFile()) writeToDevice(path, bytes);
    else await writePlainFile(target, bytes);
  } catch (error) {
    throw new CommandError(commandWords(words).cannotWrite(path, reasonOf(error)), EXIT.usage);
  }
}
