/**
 * Only these projects' setups bring the builds up to date, so a test of another would run whatever was built last.
 * The benchmark and the screenshots run outside Jest, and their scripts build first.
 */
export function requireProject(...projects) {
  const testPath = globalThis.expect?.getState().testPath;
  const endings = projects.map((project) => `.${project}.test.js`);
  if (testPath && !endings.some((ending) => testPath.endsWith(ending)))
    throw new Error(`This test needs a build. End its file's name with ${endings.join(" or ")}.`);
}
