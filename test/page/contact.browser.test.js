import { existsSync } from "node:fs";
import { join } from "node:path";
import { useCommand } from "../support/command.js";
import { startWebPage, SUB_PATH } from "../support/web-page.js";

const command = useCommand();
const site = (out, ...flags) => command("site", "--url", "https://intranet.example/groups", "--out", out, ...flags);

/** The page cannot go on without it, and so has a failure to report. */
function withoutWorkers() {
  window.Worker.prototype.postMessage = () => {
    throw new TypeError("No messages.");
  };
}

test.each([
  ["desk@intranet.example", "mailto:desk@intranet.example"],
  ["https://intranet.example/help?a=$&b=2", "https://intranet.example/help?a=$&b=2"],
  [undefined, undefined],
])("with the contact %s, a failure and the help say whom to tell", async (contact, href) => {
  expect(site("site", ...(contact ? ["--contact", contact] : [])).status).toBe(0);
  expect(String(command.read("site/taskpane.html")).includes("intranet.example")).toBe(contact !== undefined);
  const web = await startWebPage(join(command.folder, "site"));
  try {
    const { page, press, sees } = await web.open({ init: withoutWorkers });
    const expectTold = async (otherwise) => {
      if (contact) expect(await page.getByRole("link", { name: contact }).getAttribute("href")).toBe(href);
      expect(await page.getByText(otherwise).count()).toBe(contact ? 0 : 1);
    };
    await press("Try a sample");
    await sees("Send what you copied to");
    await expectTold("whoever set up Priority Groups");
    await page.goto(`${web.origin}${SUB_PATH}help.html`);
    await expectTold("whoever set up Priority Groups");
    await page.goto(`${web.origin}${SUB_PATH}help.ja.html`);
    await expectTold("導入した担当者");
  } finally {
    await web.close();
  }
});

test.each(["the help desk", "http://intranet.example", "javascript:alert(1)", ""])(
  "the contact %j is refused",
  (contact) => {
    const { status, stderr } = site("refused", "--contact", contact);
    expect(stderr).toContain("--contact must be an email address or an https:// address");
    expect([status, existsSync(join(command.folder, "refused"))]).toEqual([2, false]);
  },
);
