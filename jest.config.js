import unitConfig from "./jest.unit.config.js";

const support = (name) => `<rootDir>/test/support/jest/${name}.js`;

const { testTimeout, maxWorkers, ...unitProject } = unitConfig;
const unit = { ...unitProject, setupFilesAfterEnv: [support("watch-workbooks")] };

/** The project of the files named `*.NAME.test.js`. Its setup runs only if one of them is chosen. */
const project = (name, globalSetup) => ({
  ...unit,
  displayName: name,
  testRegex: `\\.${name}\\.test\\.js$`,
  globalSetup,
});

export default {
  projects: [
    unit,
    project("slow"),
    project("command", support("command-setup")),
    project("browser", support("browser-setup")),
  ],
  globalSetup: support("global-setup"),
  globalTeardown: support("validate-workbooks"),
  testTimeout,
  maxWorkers,
};
