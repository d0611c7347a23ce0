// `npm start`: sideloads the add-in into Excel where there is one, and otherwise builds and serves the sandbox.

import { spawnSync } from "node:child_process";
import type { AddressInfo } from "node:net";
import { serveSandbox } from "./server.ts";
import { sideload } from "./sideload.ts";

const PORT = Number(process.env.PORT ?? 3100);

function npmRun(script: string): void {
  const { status } = spawnSync(`npm run ${script}`, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

async function startSandbox(): Promise<void> {
  npmRun("build:site");
  npmRun("build:sandbox");
  // If the port is taken, any free one will do.
  const server = await serveSandbox(process.cwd(), PORT).catch(() => serveSandbox(process.cwd(), 0));
  const { port } = server.address() as AddressInfo;
  console.log(`For your own files, with no Excel:  http://127.0.0.1:${port}/site/open.html`);
  console.log(`The add-in in a stand-in for Excel: http://127.0.0.1:${port}/?sample`);
  console.log("Open either in a browser. Ctrl+C stops the server.");
}

async function startExcel(): Promise<void> {
  const certificates = await import("office-addin-dev-certs");
  if (!(await sideload({ certificates, say: console.log, npmRun }))) process.exitCode = 1;
}

const hasExcel = ["win32", "darwin"].includes(process.platform);
if (hasExcel && !process.argv.includes("--sandbox")) await startExcel();
else await startSandbox();
