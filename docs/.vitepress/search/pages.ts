// What the index reads of each page.

import { posix } from "node:path";
import type { DefaultTheme, MarkdownEnv, MarkdownRenderer } from "vitepress";
import { fileOf, rewrites } from "../pages.js";
import { read } from "../paths.js";
import { sections } from "../sidebar.js";
import { termsOf, wordsOf } from "./terms.js";

const manual = sections.flatMap(({ pages }) => Object.entries(pages));

/**
 * A section is often named after a function, while the task that it does is named where it is linked from: in the
 * sidebar, in a row of a table of tasks, or in a card on the home page. This collects those words for each target.
 */
function describeTargets(): { file: string; anchor: string | undefined; words: string }[] {
  const files = ["docs/index.md", ...manual.map(([file]) => file).filter((file) => !/migrating|CHANGELOG/.test(file))];
  const described = files.flatMap((file) =>
    (read(file).match(/^\|.*|^- \[.*(\n {2}.*)*/gm) ?? []).flatMap((item) => {
      const [, path, anchor] = /\]\(([^)#]*)#?([^)]+)?\)/.exec(item) ?? [];
      if (path === undefined) return [];
      const words = item.replace(/\]\([^)]*\)|[^\w.]+/g, " ");
      return { file: path ? posix.join(posix.dirname(file), path) : file, anchor, words };
    }),
  );
  return [...described, ...manual.map(([file, label]) => ({ file, anchor: undefined, words: label }))];
}

const descriptions = describeTargets();

function searchableHtml(source: string, env: MarkdownEnv, markdown: Pick<MarkdownRenderer, "render">): string {
  // Blocks are left out of the index, or the compiler would run on each a second time.
  const html = markdown.render(source.replace(/^( *`{3,})[\s\S]*?^\1$/gm, ""), env);
  if (env.frontmatter?.search === false) return "";
  const own = descriptions.filter(({ file }) => file === fileOf(rewrites[env.relativePath] ?? env.relativePath));
  return html.replace(/<h(\d) id="([^"]*)".*?<\/h\1>/g, (heading, level, id) => {
    const words = own.filter(({ anchor }) => (anchor ? anchor === id : level === "1")).map(({ words }) => words);
    return `${heading}<p>${words.join(" ")} </p>`;
  });
}

/** VitePress sends the page each listed option, and a function by way of `eval`. So `miniSearch` is not enumerable. */
export const indexOptions: DefaultTheme.LocalSearchOptions = Object.defineProperty(
  { _render: searchableHtml },
  "miniSearch",
  { value: { options: { processTerm: termsOf, tokenize: wordsOf } } },
);
