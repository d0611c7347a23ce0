import { spawnSync } from "node:child_process";
import type { AddressInfo } from "node:net";
import { serveSandbox } from "./server.ts";

const PORT = Number(process.env.PORT ?? 3100);

function npmRun(script: string): void {
  const { status } = spawnSync(`npm run ${script}`, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

// Only Windows and macOS have an Excel to sideload into.
if (!process.argv.includes("--sandbox") && ["win32", "darwin"].includes(process.platform)) npmRun("sideload");
else {
  npmRun("build:site");
  npmRun("build:sandbox");
  const server = await serveSandbox(process.cwd(), PORT).catch(() => serveSandbox(process.cwd(), 0));
  console.log(
    `Open http://127.0.0.1:${(server.address() as AddressInfo).port}/?sample in a browser. Ctrl+C stops the sandbox.`,
  );
}
