import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

// Data goes one way: cells → intake → engine → report → sheets.
const CORE = ["engine", "messages", "intake", "report", "round"];
const MAY_IMPORT = {
  engine: [],
  messages: [],
  intake: ["engine", "messages"],
  report: ["engine", "messages"],
  round: CORE,
  excel: CORE,
  taskpane: [...CORE, "excel"],
  functions: [...CORE, "excel"],
  commands: [...CORE, "excel"],
  cli: CORE,
  sandbox: [],
};

const boundaries = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const isCore = CORE.includes(folder);
  const barredGlobals = [
    ...(folder === "excel" ? [] : ["Excel"]),
    ...(isCore ? ["Office", "CustomFunctions", "window", "document", "process"] : []),
    ...(folder === "engine" ? ["Date", "performance", "crypto"] : []),
    // Applicants' data never leaves the workbook.
    ...(folder === "sandbox" ? [] : ["fetch", "XMLHttpRequest", "WebSocket", "alert", "confirm", "prompt"]),
  ];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join("|")})/`,
      message: `${folder} may import: ${allowed.join(", ") || "nothing of ours"}.`,
    },
    ...(isCore ? [{ regex: "^node:", message: "The core also runs in the browser." }] : []),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...barredGlobals] },
  };
});

export default [
  { ignores: ["dist", "build"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.jest, ...globals.browser } } },
  ...typescript.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ["src/**/*.{ts,tsx}"] })),
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Results are objects of closures, whose members are safe to pass around.
      "@typescript-eslint/unbound-method": "off",
      "no-restricted-properties": ["error", { object: "Math", property: "random" }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  // The catalogues are tables of strings, whose shape English sets.
  { files: ["src/messages/**"], rules: { "@typescript-eslint/explicit-function-return-type": "off" } },
  ...boundaries.map((config) => ({ ...config, files: config.files.map((glob) => `${glob}/*.{ts,tsx}`) })),
];
