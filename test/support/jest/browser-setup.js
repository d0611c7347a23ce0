import { BUILDS, refresh } from "../builds.js";
import findChromium from "../find-chromium.js";

export default function browserSetup() {
  findChromium();
  for (const build of Object.values(BUILDS)) refresh(build);
}
