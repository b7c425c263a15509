import { rmSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { baseInHtml, baseInScripts, PLACEHOLDER } from "./any-base.js";
import { enrichExamples, hovers, noTimeLimit } from "./markdown/examples.js";
import { readAsOnGitHub, slugify } from "./markdown/github.js";
import { copyRootPages, rewrites } from "./pages.js";
import { manifest, root } from "./paths.js";
import { bundleWorker } from "./playground/bundle-worker.js";
import { writeReference } from "./reference/write.js";
import { indexOptions } from "./search/pages.js";
import { manualSidebar } from "./sidebar.js";

/** Has the browser itself refuse any request to another host. */
const POLICY = "default-src 'self' 'unsafe-inline' data:; form-action 'none'";

export default async ({ command }: { command: string }) => {
  rmSync(join(root, "docs/reference"), { recursive: true, force: true });
  copyRootPages();
  const [referenceSidebar] = await Promise.all([writeReference(), bundleWorker()]);
  const base = command === "build" ? PLACEHOLDER : "/";

  return defineConfig({
    title: manifest.name,
    description: manifest.description,
    base,
    rewrites,
    head: [
      ["meta", { "http-equiv": "Content-Security-Policy", content: POLICY }],
      ["link", { rel: "icon", href: `${base}logo.svg` }],
    ],
    markdown: {
      anchor: { slugify },
      attrs: { disable: true },
      codeTransformers: [hovers, noTimeLimit],
      theme: { light: "github-light-default", dark: "github-dark-default" },
      config: (markdown) => markdown.use(readAsOnGitHub).use(enrichExamples),
    },
    vite: {
      publicDir: join(root, "docs/.vitepress/public"),
      plugins: [baseInScripts],
      build: { chunkSizeWarningLimit: 2000 },
    },
    transformHtml: (html, file, { siteConfig }) => baseInHtml(html, file, siteConfig.outDir),
    themeConfig: {
      logo: "/logo.svg",
      nav: [
        { text: "Guide", link: "/getting-started", activeMatch: "^/(?!$|reference|playground|recipes)" },
        { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
        { text: "Recipes", link: "/recipes/", activeMatch: "^/recipes/" },
        { text: "Playground", link: "/playground" },
      ],
      sidebar: { "/reference/": referenceSidebar, "/": manualSidebar },
      outline: [2, 3],
      search: { provider: "local", options: indexOptions },
    },
  });
};
