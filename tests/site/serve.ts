import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { root } from "../support/compilers.js";

/** What `npm run docs:build` writes. */
export const built = join(root, "docs/.vitepress/dist");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves the built site under `base` as a plain static host would, on a free local port. */
export async function serveSite(base = "/") {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = path.startsWith(base) && (await readFile(join(built, path.slice(base.length))).catch(() => false));
    const type = TYPES[body ? extname(path) : ".html"] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "content-type": type });
    response.end(body || (await readFile(join(built, "404.html"))));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}${base}`, close: () => server.close() };
}
