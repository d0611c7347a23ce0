import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { contactLabel, contactLink } from "../../common/contact.ts";
import { sha256Hex } from "../../common/sha256.ts";
import { commandWords } from "../../messages/documents.ts";
import { SITE } from "../../messages/en/help.ts";
import { wordsFor } from "../../messages/index.ts";
import { escapeXml } from "../../xlsx/package/xml.ts";
import { sizeOfFile } from "../files/paths.ts";
import { writeFile } from "../files/write-file.ts";
import { CommandError, EXIT, reasonOf } from "../terminal/errors.ts";
import { say } from "../terminal/terminal.ts";

/** The command is built into one file, dist/node/cli/main.js. */
const BUILT_SITE = join(import.meta.dirname, "..", "..", "site");
const MANIFEST = "manifest.xml";
const DEVELOPMENT_URL = "https://localhost:3000";
/** However the build's minifier has written it. */
const CONTACT_META = /<meta name="?contact\b[^>]*>/;
const CONTACT_IN_HELP = /<span class="contact"\s*>[^<]*<\/span\s*>/g;

/** The same for one address in every release, and unlike a sideloaded copy's, with which it would clash. */
function addinId(base: string): string {
  return sha256Hex(`priority-groups ${base}`).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
}

function baseOf(url: string): string {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (address?.protocol !== "https:" || /[?#]/.test(url) || address.username || address.password) {
    throw new CommandError(SITE.badUrl(url), EXIT.usage);
  }
  return address.href.replace(/\/+$/, "").replaceAll("&", "%26");
}

function linkTo(contact: string): string {
  const link = contactLink(contact);
  if (link === undefined) throw new CommandError(SITE.badContact(contact), EXIT.usage);
  return link;
}

/** The pane and the web page read the address from their head. The help runs no script, and gets the link itself. */
function withContact(html: string, link: string): string {
  const href = escapeXml(link);
  return html
    .replace(CONTACT_META, () => `<meta name="contact" content="${href}">`)
    .replace(CONTACT_IN_HELP, () => `<a href="${href}">${escapeXml(contactLabel(link))}</a>`);
}

function contentsOf(source: string, link: string | undefined): Uint8Array | string {
  if (link === undefined || !source.endsWith(".html")) return readFileSync(source);
  return withContact(readFileSync(source, "utf8"), link);
}

function manifestFor(base: string): string {
  return readFileSync(join(BUILT_SITE, MANIFEST), "utf8")
    .replaceAll(DEVELOPMENT_URL, () => base)
    .replace(/<Id>[^<]*</, `<Id>${addinId(base)}<`);
}

/** A folder that is new, empty or holds an earlier release. */
function mayWriteTo(folder: string): boolean {
  if (!existsSync(folder) || readdirSync(folder).every((name) => name.startsWith("."))) return true;
  const manifest = join(folder, MANIFEST);
  return sizeOfFile(manifest) !== undefined && readFileSync(manifest, "utf8").includes("Priority Groups");
}

/** Node's recursive mkdir never returns where the system refuses a folder as "not found", as under /proc. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  mkdirSync(folder);
}

/** An earlier release's scripts stay, since panes that are already open may still ask for them. */
async function copyAllButManifest(from: string, to: string, link: string | undefined): Promise<void> {
  makeFolder(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const source = join(from, entry.name);
    const copy = join(to, entry.name);
    if (entry.isDirectory()) await copyAllButManifest(source, copy, link);
    else if (entry.name !== MANIFEST) await writeFile(copy, contentsOf(source, link), wordsFor("en"));
  }
}

export async function site({ url, out, contact }: { url: string; out: string; contact?: string }): Promise<number> {
  const words = wordsFor("en");
  const base = baseOf(url);
  const link = contact === undefined ? undefined : linkTo(contact);
  const manifest = manifestFor(base);
  try {
    if (!mayWriteTo(out)) throw new CommandError(SITE.folderInUse(out), EXIT.usage);
    makeFolder(out);
    // First, since it marks the folder as ours for another try after a failure.
    await writeFile(join(out, MANIFEST), manifest, words);
    await copyAllButManifest(BUILT_SITE, out, link);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(commandWords(words).cannotWrite(out, reasonOf(error)), EXIT.usage);
  }
  say(SITE.siteWritten(out, base));
  return EXIT.done;
}
