// VitePress writes its base path into what it builds. To let one build work under any path, the site is built under a
// placeholder, which then becomes a relative path in the HTML and is worked out in the browser for the scripts.

import { relative, sep } from "node:path";
import type { Plugin } from "vitepress";
import { read } from "./paths.js";

export const PLACEHOLDER = "/placeholder-for-base/";

const BASE_AT_RUN_TIME = "window.__VP_SITE_DATA__.base";

export const baseInScripts: Plugin = {
  name: "base-in-scripts",
  apply: (config, { command }) => command === "build" && !config.build?.ssr,
  enforce: "pre",
  config: () => ({
    experimental: {
      renderBuiltUrl: (file, { hostType }) =>
        hostType === "js" ? { runtime: `${BASE_AT_RUN_TIME} + ${JSON.stringify(file)}` } : { relative: true },
    },
  }),
  transform(code, id) {
    if (id.includes("@localSearchIndex") && code.includes(PLACEHOLDER)) {
      return code.replaceAll(PLACEHOLDER, `" + ${BASE_AT_RUN_TIME} + "`);
    }
    return id.includes("/vitepress/dist/client/")
      ? code.replaceAll("import.meta.env.BASE_URL", BASE_AT_RUN_TIME)
      : null;
  },
};

export function baseInHtml(html: string, file: string, outDir: string): string {
  const path = relative(outDir, file);
  if (path === "404.html") return read("docs/.vitepress/not-found.html");
  const up = "../".repeat(path.split(sep).length - 1) || "./";
  // The router changes the address but keeps the menus, so their relative links must be made absolute first.
  const script = `<script>
${BASE_AT_RUN_TIME} = new URL("${up}", location.href).pathname;
for (const link of document.querySelectorAll('[href^="."]')) link.href = link.href;
</script>`;
  return html.replaceAll(PLACEHOLDER, up).replace("</body>", `${script}</body>`);
}
