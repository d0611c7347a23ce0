import { startBrowser } from "../support/browser.js";
import { ROSTER, SEATS } from "../support/rounds.js";
import { tour } from "../support/tour.js";

let sandbox;
beforeAll(async () => (sandbox = await startBrowser()));
afterAll(() => sandbox.close());

async function outOfView(user) {
  const hidden = [];
  for (const selector of ["[aria-current=step]", ".bar button"]) {
    if (!(await user.isInView(user.pane.locator(selector).first()))) hidden.push(`${selector} is out of view`);
  }
  return hidden;
}

test.each([
  ["light", "en", "rgb(255, 255, 255)", {}],
  ["dark, in Japanese", "ja", "rgb(41, 41, 41)", { locale: "ja-JP", theme: "dark" }],
  ["high contrast", "en", "rgb(0, 0, 0)", { colorScheme: "dark", contrast: "more" }],
])(
  "%s: no state has an axe violation, is wider than the pane, or hides the stage or the next step",
  async (_, language, background, options) => {
    const user = await sandbox.open({ ...options, height: 600, reducedMotion: "reduce" });
    await user.resize(378);
    expect(await user.pane.locator("#pane > div").evaluate((root) => getComputedStyle(root).backgroundColor)).toBe(
      background,
    );
    const found = {};
    await tour(user, language, async (state) => {
      const overflows = await user.pane
        .locator(".scroll")
        .evaluate((element) => element.scrollWidth > element.clientWidth);
      found[state] = [
        ...(await user.violations()),
        ...(overflows ? ["scrolls sideways"] : []),
        ...(await outOfView(user)),
      ];
    });
    expect(Object.entries(found).filter(([, violations]) => violations.length > 0)).toEqual([]);
    expect([Object.keys(found).length, await user.close()]).toEqual([45, []]);
  },
  300_000,
);

test("a round can be run and drawn by keyboard alone, and its result is announced", async () => {
  const user = await sandbox.open({ sheets: { Sheet1: ROSTER, Seats: SEATS } });
  const { keyboard } = user.page;
  const tabTo = async (name) => {
    for (let presses = 0; presses < 40; presses++) {
      await keyboard.press("Tab");
      if (
        await user.frame.evaluate(
          (wanted) => (document.activeElement.labels?.[0] ?? document.activeElement).textContent.startsWith(wanted),
          name,
        )
      )
        return;
    }
    throw new Error(`Tab never reached ${name}.`);
  };
  await tabTo("Use my sheet");
  await keyboard.press("Enter");
  await user.sees("9 applicants in 3 categories");
  await tabTo("Make groups");
  await keyboard.press("Enter");
  await user.sees("In Law (4), first is L1");
  await tabTo("Confirm and make groups");
  await keyboard.press("Enter");
  await user.sees("A lottery is needed");
  await tabTo("Seed");
  await keyboard.type("spring");
  await keyboard.press("Enter");
  await user.pane.getByRole("status").filter({ hasText: "The lottery is drawn" }).waitFor();
  await tabTo("Overview");
  await keyboard.press("ArrowLeft");
  await tabTo("Verify the results");
  expect(await user.close()).toEqual([]);
});
