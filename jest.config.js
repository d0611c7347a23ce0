const support = (name) => `<rootDir>/test/support/jest/${name}.js`;

const shared = {
  roots: ["<rootDir>/test"],
  transform: { "\\.(ts|js)$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // These ship as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!@noble/)"],
  setupFilesAfterEnv: [support("watch-workbooks")],
  // office.js lives on in its own context after a test file ends.
  testEnvironmentOptions: { globalsCleanup: "off" },
};

// The ending of a file's name says what it needs. A project's setup runs only if one of its tests is chosen.
export default {
  projects: [
    { ...shared, displayName: "unit", testRegex: "(?<!\\.(command|browser))\\.test\\.js$" },
    { ...shared, displayName: "command", testRegex: "\\.command\\.test\\.js$", globalSetup: support("command-setup") },
    { ...shared, displayName: "browser", testRegex: "\\.browser\\.test\\.js$", globalSetup: support("browser-setup") },
  ],
  globalSetup: support("global-setup"),
  globalTeardown: support("validate-workbooks"),
  testTimeout: 120_000,
};
