// The pages are written to be read in the repository. These rules make them mean the same on the site.

import { existsSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";
import { fileOf, routeOf } from "../pages.js";
import { root } from "../paths.js";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** GitHub's anchor for a heading, tidied as VitePress tidies the anchor in a link, so that the two meet. */
export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replace(/[_ -]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^\d/, "_$&");
}

const isLocal = (url: string) => !/^([a-z]+:|#)/.test(url);

/** The path in the repository that a page's link leads to. */
function targetOf(url: string, env: MarkdownEnv): string {
  return posix.join(url.startsWith("/") ? "." : posix.dirname(fileOf(env.relativePath)), url);
}

/** Points a link at its page. One to a file that has no page, such as a test, becomes plain text. */
function resolveLink(link: Token, after: Token[], env: MarkdownEnv): void {
  const href = link.attrGet("href") ?? "";
  if (!isLocal(href)) return;
  const [path = "", anchor] = href.split("#");
  const target = targetOf(path, env);
  const route =
    routeOf(target) ?? (existsSync(join(root, target, "README.md")) && routeOf(posix.join(target, "README.md")));
  if (route) {
    link.attrSet("href", `./${posix.relative(posix.dirname(env.relativePath), route)}${anchor ? `#${anchor}` : ""}`);
    return;
  }
  for (const token of [link, after.find(({ type }) => type === "link_close")]) {
    if (token) Object.assign(token, { type: "text", content: "" });
  }
}

/** Vite finds an image from the page's file, which for a copied page is in another folder. */
function resolveImage(source: string, env: MarkdownEnv): string {
  if (!isLocal(source)) return source;
  const path = relative(dirname(env.realPath ?? env.path), join(root, targetOf(source, env)));
  return `./${path.replaceAll("\\", "/")}`;
}

function adapt(token: Token, all: Token[], env: MarkdownEnv): void {
  if (token.type === "link_open") resolveLink(token, all.slice(all.indexOf(token)), env);
  if (token.type === "image") token.attrSet("src", resolveImage(token.attrGet("src") ?? "", env));
  if (token.type.startsWith("html_")) {
    token.content = token.content.replace(/(?<=<img\b[^>]* src=")[^"]+/g, (source) => resolveImage(source, env));
  }
  // Vue would read `{{` as its own syntax.
  if (token.type === "code_inline") token.attrSet("v-pre", "");
}

export function readAsOnGitHub(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("repository-paths", ({ tokens, env }) => {
    if (!env.relativePath) return;
    const all = tokens.flatMap((token) => token.children ?? token);
    for (const token of all) adapt(token, all, env);
  });
}
