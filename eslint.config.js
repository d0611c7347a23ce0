import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

// Data goes one way: cells → intake → engine → report → sheets. docs/architecture.md draws this table.
const CORE = ["common", "engine", "messages", "intake", "report", "round"];
const ADAPTERS = ["excel", "xlsx"];
const MAY_IMPORT = {
  common: [],
  messages: [],
  engine: ["common"],
  intake: ["common", "engine", "messages"],
  report: ["common", "engine", "messages"],
  round: CORE,
  excel: CORE,
  xlsx: CORE,
  word: ["common", "messages", "report"],
  taskpane: CORE,
  functions: [...CORE, "excel"],
  commands: [...CORE, "excel"],
  page: [...CORE, "xlsx", "word", "taskpane"],
  cli: [...CORE, "xlsx", "word"],
  sandbox: [],
};

/** Applicants' data never leaves the workbook, and Excel forbids the dialogs. */
const NEVER = ["fetch", "XMLHttpRequest", "WebSocket", "alert", "confirm", "prompt"];
const OFFICE = ["Office", "OfficeExtension", "CustomFunctions"];

function barredGlobals(folder, knowsOffice) {
  if (folder === "sandbox") return ["Excel"];
  const barred = [...NEVER];
  if (folder !== "excel") barred.push("Excel");
  if (!knowsOffice) barred.push(...OFFICE);
  if (folder !== "cli") barred.push("process", "Buffer");
  if ([...CORE, ...ADAPTERS, "word"].includes(folder)) barred.push("window", "document");
  if (folder === "engine") barred.push("Date", "performance", "crypto");
  return barred;
}

/** `depth` is how many folders lie between `src` and the files, at least. */
function boundary(folder, allowed, files = `src/${folder}/**/*.{ts,tsx}`, depth = 1) {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./){${depth},}(${barred.join("|")})/`,
      message: `${folder} may import: ${allowed.join(", ") || "nothing of ours"}.`,
    },
  ];
  if (folder !== "cli" && folder !== "sandbox")
    patterns.push({ regex: "^node:", allowTypeImports: true, message: "This runs in a browser." });
  const knowsOffice = folder === "excel" || allowed.includes("excel");
  return {
    files: [files],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...barredGlobals(folder, knowsOffice)],
    },
  };
}

export default [
  { ignores: ["dist", "build"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.jest, ...globals.browser } } },
  {
    files: ["test/**/*.js"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: ":not(AwaitExpression) > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: "Await it, or the test passes whatever the property finds.",
        },
      ],
    },
  },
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
  // Japanese text has wide spaces.
  { files: ["src/messages/ja/**"], rules: { "no-irregular-whitespace": ["error", { skipTemplates: true }] } },
  ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => boundary(folder, allowed)),
  // The command has a room that is named like the ribbon's folder.
  boundary("cli", MAY_IMPORT.cli, "src/cli/*/**/*.ts", 2),
  // The screens work on any workbook. Only their entry file chooses one.
  boundary("taskpane", [...CORE, ...ADAPTERS], "src/taskpane/main.tsx"),
];
