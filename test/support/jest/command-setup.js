import { BUILDS, refresh } from "../builds.js";

/** The command copies the site, so it needs that too. */
export default function commandSetup() {
  refresh(BUILDS.node);
  refresh(BUILDS.site);
}
