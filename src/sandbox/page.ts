// The script of the sandbox's page: it starts the stand-in Excel, its grid and the pane.
// The address may ask for ?sample, ?locale=ja-JP, ?theme=dark, or ?grid=off to run the host with no grid.

import type { FUniver } from "@univerjs/presets";
import type { FunctionMetadata } from "./grid/formulas.ts";
import { Host } from "./host/host.ts";
import { excelApiOf } from "./manifest.ts";

const query = new URLSearchParams(location.search);
const element = (id: string): HTMLElement => document.getElementById(id)!;
const pane = element("pane") as HTMLIFrameElement;

const manifest = await (await fetch("site/manifest.xml")).text();
const host = new Host({
  excelApi: excelApiOf(manifest),
  locale: query.get("locale") ?? undefined,
  theme: query.get("theme") ?? undefined,
});
const sandbox: Record<string, unknown> = { host };
if (query.get("grid") !== "off") sandbox.univer = await startGrid();
Object.assign(window, { sandbox });

// Closing the pane only hides it, as in a shared runtime.
host.onShowPane = () => {
  pane.hidden = false;
};
element("toggle").onclick = () => {
  pane.hidden = !pane.hidden;
};
element("recompute").onclick = async () => {
  const [, functionName] = /<FunctionName>(\w+)/.exec(manifest)!;
  await host.pressRibbonButton(functionName);
};
pane.src = "site/taskpane.html";
if (query.has("sample")) pressSampleButtonWhenShown();

async function startGrid(): Promise<FUniver> {
  const [{ connectGrid }, { connectFormulas, copySpills }] = await Promise.all([
    import("./grid/connect-grid.ts"),
    import("./grid/formulas.ts"),
  ]);
  const response = await fetch("site/functions.json");
  const { functions } = (await response.json()) as { functions: FunctionMetadata[] };
  const univer = connectGrid(host, "grid");
  connectFormulas(host, univer, functions, (message) => {
    element("message").textContent = message;
  });
  copySpills(host, univer);
  return univer;
}

function pressSampleButtonWhenShown(): void {
  const timer = setInterval(() => {
    const buttons = [...(pane.contentDocument?.querySelectorAll("button") ?? [])];
    const sample = buttons.find(({ textContent }) => /^(Try a sample|サンプルで試す)$/.test(textContent));
    if (!sample) return;
    clearInterval(timer);
    sample.click();
  }, 100);
}
