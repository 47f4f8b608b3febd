// A plain static server and a headless Chromium, for the tests and the benchmark.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";

// It knows only the oldest types, sets no other header, and keeps the site below its root.
const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
const base = "/some/folder/";

/** Listens on loopback, and keeps the path of every request. */
export async function listen(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    requests.push(pathname);
    respond(pathname, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, close: () => server.close().closeAllConnections() };
}

/** Serves a folder. `intercept` sees each request first, and returns true if it has answered. */
export async function serve(folder, intercept = () => false) {
  const server = await listen(async (path, response) => {
    if (intercept(path, response)) {
      return;
    }
    const name = path.slice(base.length) || "index.html";
    const content = path.startsWith(base) ? await readFile(join(folder, name)).catch(() => null) : null;
    response.writeHead(content === null ? 404 : 200, { "Content-Type": types[extname(name)] ?? "application/octet-stream" });
    response.end(content);
  });
  return { ...server, url: server.origin + base, base };
}

/** Starts the browser that CHROMIUM names, or the chromium on the PATH. */
export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: [
      "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
      "--disable-sync",
    ],
  });
}
