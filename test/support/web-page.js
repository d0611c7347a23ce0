import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { browserFor, confirmAndMakeGroups, violationsIn } from "./browser.js";
import { keepWritten } from "./written-workbooks.js";

export const SUB_PATH = "/tools/priority-groups/";

/** Chromium, and a plain file server that has the site under a sub-path. */
export async function startWebPage(site) {
  const serve = sirv(site, { dev: true });
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    if (!request.url.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    serve(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { browser, origin, close } = await browserFor(server);
  return { origin, requests, close, open: (options) => openPage(browser, origin, options) };
}

async function openPage(browser, origin, { init, ...context } = {}) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 720 }, ...context });
  page.setDefaultTimeout(40_000);
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  if (init) await page.addInitScript(init);
  await page.goto(`${origin}${SUB_PATH}open.html`);
  await page.locator("button").nth(2).waitFor();
  const user = {
    page,
    faults,
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    tab: (name) => page.getByRole("tab", { name, exact: true }).click(),
    sees: (text, timeout) => page.getByText(text).first().waitFor({ timeout }),
    cell: (address) => page.locator(`#cell-${address}`),
    /** `files` are contents by name. */
    choose: (files) =>
      page
        .locator("input[type=file][multiple]")
        .setInputFiles(
          Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
        ),
    /** Waits for a run that the action starts to finish. */
    async runs(action) {
      await action();
      await page.locator(".bar [role=progressbar]").waitFor({ state: "detached", timeout: 300_000 });
    },
    makeGroups: (language) => confirmAndMakeGroups(user, language),
    async download(label = "Download") {
      const [download] = await Promise.all([page.waitForEvent("download"), user.press(label)]);
      const bytes = readFileSync(await download.path());
      keepWritten(bytes);
      return { name: download.suggestedFilename(), bytes };
    },
    violations: () => violationsIn(page),
    /** Everything that went wrong out of the user's sight. */
    async close() {
      await page.close();
      return faults;
    },
  };
  return user;
}

/** The site that the command makes, served for one test file. It is ready once the tests start. */
export function useWebPage(command) {
  const web = {};
  beforeAll(async () => {
    command("site", "--url", `https://intranet.example${SUB_PATH}`, "--out", "site");
    Object.assign(web, await startWebPage(join(command.folder, "site")));
  });
  afterAll(() => web.close());
  return web;
}
