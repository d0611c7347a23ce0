import { chromium } from "playwright-core";
import { BUILDS, refresh } from "../builds.js";
import findChromium from "../find-chromium.js";

/** Even headless, Chromium spends a second on each new page drawing the address bar's hidden suggestions. */
const ADDRESS_BAR_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];

/** Playwright does not export its list, which a flag of ours would replace. It keeps Chromium off the network. */
async function featuresThatPlaywrightDisables() {
  const server = await chromium.launchServer({ executablePath: process.env.CHROMIUM, host: "127.0.0.1" });
  const flag = server.process().spawnargs.find((argument) => argument.startsWith("--disable-features="));
  await server.close();
  return flag.split("=")[1].split(",");
}

export default async function browserSetup() {
  findChromium();
  for (const build of Object.values(BUILDS)) refresh(build);
  process.env.DISABLED_FEATURES = [...(await featuresThatPlaywrightDisables()), ...ADDRESS_BAR_FEATURES].join(",");
}
