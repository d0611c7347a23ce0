// The quick loop: the unit project alone, with no validation of the workbooks that it writes.
export default {
  displayName: "unit",
  roots: ["<rootDir>/test"],
  testRegex: "(?<!\\.(slow|command|browser))\\.test\\.js$",
  transform: { "\\.(ts|js)$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // These ship as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!(@noble|fast-check|iconv-lite)/)"],
  testEnvironment: "<rootDir>/test/support/jest/environment.js",
  // office.js lives on in its own context after a test file ends.
  testEnvironmentOptions: { globalsCleanup: "off" },
  testTimeout: 120_000,
  // Jest would leave a core to its main process, which only waits.
  maxWorkers: "100%",
};
