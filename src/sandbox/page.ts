import type { FunctionMetadata } from "./grid/formulas.ts";
import { Host } from "./host/host.ts";
import { excelApiOf } from "./manifest.ts";

// The address may ask for ?sample, ?locale=ja-JP, ?theme=dark, or ?grid=off to run the host with no grid.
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

if (query.get("grid") !== "off") {
  const [{ connectGrid }, { connectFormulas, copySpills }] = await Promise.all([
    import("./grid/connect-grid.ts"),
    import("./grid/formulas.ts"),
  ]);
  const { functions } = (await (await fetch("site/functions.json")).json()) as { functions: FunctionMetadata[] };
  const univer = connectGrid(host, "grid");
  connectFormulas(host, univer, functions, (message) => (element("message").textContent = message));
  copySpills(host, univer);
  sandbox.univer = univer;
}
Object.assign(window, { sandbox });

// Closing the pane only hides it, as in a shared runtime.
host.onShowPane = () => void (pane.hidden = false);
element("toggle").onclick = () => (pane.hidden = !pane.hidden);
element("recompute").onclick = () => void host.pressRibbonButton(/<FunctionName>(\w+)/.exec(manifest)![1]);
pane.src = "site/taskpane.html";

if (query.has("sample")) {
  const timer = setInterval(() => {
    const buttons = [...(pane.contentDocument?.querySelectorAll("button") ?? [])];
    const sample = buttons.find(({ textContent }) => /^(Try a sample|サンプルで試す)$/.test(textContent));
    if (sample) clearInterval(timer);
    sample?.click();
  }, 100);
}
