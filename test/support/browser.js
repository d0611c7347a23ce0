import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { wordsFor } from "../../src/messages/index.ts";
import { readBackWords } from "../../src/messages/read-back.ts";
import { serveSandbox } from "../../src/sandbox/server.ts";
import { requireProject } from "./projects.js";

requireProject("browser");

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // From jest/browser-setup.js.
  ...(process.env.DISABLED_FEATURES ? [`--disable-features=${process.env.DISABLED_FEATURES}`] : []),
];
const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

const escaped = (text) => text.replace(/[()?]/g, "\\$&");

export async function violationsIn(frame) {
  if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(AXE);
  const violations = await frame.evaluate(async () => {
    // A colour that is halfway through a transition has the contrast of neither state.
    const transitions = document.getAnimations().filter((animation) => animation instanceof window.CSSTransition);
    await Promise.allSettled(transitions.map(({ finished }) => finished));
    // Every rule still runs. Describing and sending back each node that passes would take longer than the rules do.
    const results = await window.axe.run(document, { iframes: false, resultTypes: ["violations"] });
    return results.violations;
  });
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
}

/** The two presses from a finished setup to its first result. */
export async function confirmAndMakeGroups(user, language = "en") {
  const words = wordsFor(language);
  await user.press(words.pane.makeGroups);
  await user.runs(() => user.press(readBackWords(words).confirm));
}

/** Types into a list that can be searched, and takes the first that it finds. */
export async function pick(screen, label, text) {
  await screen.getByRole("combobox", { name: label }).pressSequentially(text);
  await screen.getByRole("listbox").getByRole("option").first().click();
}

/** Chromium, for a server that is listening. Closing ends both. */
export async function browserFor(server) {
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: FLAGS });
  return {
    origin,
    browser,
    async close() {
      await browser.close();
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Chromium and the sandbox's server, on the production bundle. */
export async function startBrowser(site) {
  const { browser, origin, close } = await browserFor(await serveSandbox(process.cwd(), 0, site));
  return { origin, browser, close, open: (options) => openSandbox(browser, origin, options) };
}

async function openSandbox(
  browser,
  origin,
  { grid = false, locale = "en-US", theme = "", sheets, init, height = 900, ...context } = {},
) {
  const page = await browser.newPage({ viewport: { width: grid ? 1400 : 900, height }, ...context });
  page.setDefaultTimeout(40_000);
  const [errors, outside] = [[], []];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => {
      outside.push(route.request().url());
      return route.abort();
    },
  );
  if (init) await page.addInitScript(init);
  await page.goto(`${origin}/?locale=${locale}&theme=${theme}${grid ? "" : "&grid=off"}`);
  const pane = page.frameLocator("#pane");
  await pane.locator("button").nth(2).waitFor();
  const frame = page.frames()[1];
  const inHost = (action, argument) => page.evaluate(`(${action})(sandbox.host, ${JSON.stringify(argument)})`);

  const user = {
    page,
    pane,
    frame,
    outside,
    inHost,
    press: (name) => pane.getByRole("button", { name, exact: true }).click(),
    fold: (title) =>
      pane.locator("button[aria-expanded]:visible", { hasText: new RegExp(`^${escaped(title)}`) }).first(),
    /** Opens a fold or a step of the setup, unless it is open. */
    async unfold(title) {
      if ((await user.fold(title).getAttribute("aria-expanded")) === "false") await user.fold(title).click();
    },
    makeGroups: (language) => confirmAndMakeGroups(user, language),
    /** Answers the question about the order inside a group, and makes the groups. */
    async makeGroupsByLottery() {
      await user.press("Let a lottery decide");
      await user.makeGroups();
    },
    resize: (height) =>
      page.locator("#pane").evaluate((element, pixels) => (element.style.height = `${pixels}px`), height),
    /** Whether its middle can be seen, with no scrolling. */
    isInView: (locator) =>
      locator.evaluate((element) => {
        const { left, top, width, height } = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
      }),
    tab: (name) => pane.getByRole("tab", { name }).click(),
    sees: (text) => pane.getByText(text).first().waitFor(),
    values: (name) => inHost((host, sheet) => host.book.sheet(sheet).values(), name),
    sheetNames: () =>
      inHost((host) => host.book.sheets.filter(({ visibility }) => visibility === "Visible").map(({ name }) => name)),
    /** A result sheet's rows, by header. */
    async table(name) {
      const [headers, ...rows] = (await user.values(name)).slice(3);
      return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
    },
    /** Types into the host's cells, for tests that run without the grid. */
    type: (name, top, left, rows) =>
      inHost(
        (host, edit) => {
          const sheet = host.book.sheets.find((one) => one.name === edit.name) ?? host.book.addSheet(edit.name);
          sheet.type(edit.top, edit.left, edit.rows);
          host.notify("changed", sheet);
        },
        { name, top, left, rows },
      ),
    select: (name, top, left, bottom = top, right = left) =>
      inHost(
        (host, { name: sheet, ...box }) =>
          void Object.assign(host.book, { active: host.book.sheet(sheet), selection: [box] }),
        { name, top, left, bottom, right },
      ),
    /** As when the pane is closed and opened again. */
    reload: () => frame.goto(frame.url()),
    /** Waits for a run that the action starts to finish. */
    async runs(action) {
      await action();
      await pane.getByRole("progressbar").waitFor({ state: "detached", timeout: 300_000 });
    },
    violations: () => violationsIn(frame),
    /** Everything that went wrong out of the user's sight. */
    async close() {
      const faults = await inHost((host) => host.faults);
      await page.close();
      return [...errors, ...faults, ...outside];
    },
  };
  for (const [name, rows] of Object.entries(sheets ?? {})) await user.type(name, 0, 0, rows);
  return user;
}
