import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { join } from "node:path";
import sirv from "sirv";

const CDN_SCRIPT = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';
const LOCAL_SCRIPTS =
  "<script>window.external = parent.sandbox.host.external()</script>" +
  '<script src="/office/office.js"></script>' +
  // Off as shipped. On, office.js refuses members newer than the host's version.
  "<script>Office.onReady(() => { OfficeExtension.CommonUtility._doApiNotSupportedCheck = true })</script>";

/** Serves the sandbox on loopback, with the production add-in under /site. Only its office.js is swapped. */
export function serveSandbox(root: string, port: number, site = join(root, "dist/site")): Promise<Server> {
  const mounts = Object.entries({
    "/site/": site,
    "/office/": join(root, "node_modules/@microsoft/office-js/dist"),
    "/": join(root, "build/sandbox"),
  }).map(([prefix, folder]) => ({ prefix, serve: sirv(folder, { dev: true }) }));
  const server = createServer((request, response) => {
    const { url = "/" } = request;
    if (url.startsWith("/site/taskpane.html")) {
      readFile(join(site, "taskpane.html"), "utf8").then(
        (html) =>
          response.setHeader("Content-Type", "text/html; charset=utf-8").end(html.replace(CDN_SCRIPT, LOCAL_SCRIPTS)),
        () => response.writeHead(404).end("Run npm run build first."),
      );
      return;
    }
    const { prefix, serve } = mounts.find((mount) => url.startsWith(mount.prefix)) ?? mounts[2];
    request.url = url.slice(prefix.length - 1);
    serve(request, response);
  });
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
