import { BUILDS, refresh } from "../builds.js";
import findChromium from "../find-chromium.js";

export default function browserSetup() {
  findChromium();
  Object.values(BUILDS).forEach(refresh);
}
