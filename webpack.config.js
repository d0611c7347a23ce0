import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";

const at = (file) => path.resolve(import.meta.dirname, file);

/** The English help is in the functions' own comments. Every other language has a file of it. */
const translatedHelp = readdirSync(at("src/messages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== "en")
  .map(({ name }) => [name, JSON.parse(readFileSync(at(`src/messages/${name}/function-help.json`), "utf8"))]);

/** Writes functions.json from the functions' comments, and its twin in each other language. */
const functionMetadata = {
  apply(compiler) {
    const { Compilation, sources } = compiler.webpack;
    compiler.hooks.thisCompilation.tap("functionMetadata", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
      compilation.hooks.processAssets.tapPromise({ name: "functionMetadata", stage }, async () => {
        const { metadataJson, errors } = await generateCustomFunctionsMetadata(at("src/functions/functions.ts"));
        if (errors.length > 0) throw new Error(errors.join("\n"));
        const source = (metadata) => new sources.RawSource(JSON.stringify(metadata));
        // The generator never sets this flag. Without it, an error cell could not be reported with its row.
        const english = { ...JSON.parse(metadataJson), allowErrorForDataTypeAny: true };
        compilation.emitAsset("functions.json", source(english));
        for (const [language, help] of translatedHelp) {
          const functions = english.functions.map((entry) => ({
            ...entry,
            description: help.functions[entry.name],
            parameters: entry.parameters.map((one) => ({ ...one, description: help.arguments[one.name] })),
          }));
          compilation.emitAsset(`functions.${language}.json`, source({ ...english, functions }));
        }
      });
    });
  },
};

const common = {
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } }] },
  // webpack 5.114's own minifier builds React without complaint, and the page then renders nothing.
  optimization: { minimizer: [new EsbuildPlugin({ target: "es2022", charset: "utf8" })] },
  performance: false,
  stats: "errors-warnings",
};

export const DEV_SERVER = {
  port: 3000,
  static: false,
  hot: false,
  // Otherwise it refuses Excel on the web the icons and scripts, as loads from another site.
  allowedHosts: ["localhost"],
  headers: { "Access-Control-Allow-Origin": "*" },
};

export default async (env) => [
  {
    ...common,
    name: "site",
    entry: {
      functions: ["./src/functions/register.ts", "./src/commands/commands.ts"],
      // Sharing the first entry's modules gives the ribbon and the pane one session. It also loads second.
      taskpane: { import: "./src/taskpane/main.tsx", dependOn: "functions" },
      page: "./src/page/main.tsx",
    },
    output: {
      path: at("dist/site"),
      // The manifest names functions.js. A host that caches it must not pair it with another release's chunks.
      filename: ({ chunk }) => (chunk.name === "functions" ? "functions.js" : "[name].[contenthash:8].js"),
      chunkFilename: "[name].[contenthash:8].js",
      clean: true,
    },
    plugins: [
      functionMetadata,
      new HtmlPlugin({
        template: "./src/taskpane/taskpane.html",
        filename: "taskpane.html",
        hash: true,
        excludeChunks: ["page"],
      }),
      new HtmlPlugin({ template: "./src/page/open.html", filename: "open.html", chunks: ["page"] }),
      new CopyPlugin({
        patterns: [
          { from: "assets/*.png" },
          "manifest.xml",
          "src/taskpane/taskpane.css",
          "src/page/page.css",
          { from: "src/taskpane/help", to: "." },
        ],
      }),
    ],
    devServer: env.WEBPACK_SERVE && {
      ...DEV_SERVER,
      // This installs a certificate authority, so only the development server may ask for it.
      server: { type: "https", options: await (await import("office-addin-dev-certs")).getHttpsServerOptions() },
    },
  },
  {
    ...common,
    name: "sandbox",
    entry: { page: "./src/sandbox/page.ts" },
    output: { path: at("build/sandbox"), publicPath: "/", clean: true },
    optimization: { minimize: false },
    plugins: [
      new CopyPlugin({
        patterns: [
          "src/sandbox/index.html",
          { from: "node_modules/@univerjs/preset-sheets-core/lib/index.css", to: "grid.css" },
        ],
      }),
    ],
  },
];
