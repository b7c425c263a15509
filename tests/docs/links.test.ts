import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/compilers.js";
import { pages, parseMarkdown, read } from "./harness/markdown.js";

/** Inline links and images, reference definitions, and the attributes of HTML. */
const TARGET = /\]\(<?([^\s)>]+)|^ *\[[^\]^]+\]: +<?([^\s>]+)|\b(?:href|src|srcset)="([^"]+)"/g;

/** The anchors that GitHub gives the headings of a page. */
function anchorsIn(markdown: string) {
  const slugs = parseMarkdown(markdown)
    .filter(({ kind }) => kind === "heading")
    .map(({ text }) =>
      text
        .replace(/\]\([^)]*\)/g, "")
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
        .replaceAll(" ", "-")
        .toLowerCase(),
    );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats === 0 ? slug : `${slug}-${repeats}`;
  });
}

function brokenLinks(page: string, markdown: string) {
  const resolves = (target: string) => {
    const [path, anchor] = target.split("#").map(decodeURIComponent);
    if (path === "") return anchorsIn(markdown).includes(anchor);
    const file = posix.join(path.startsWith("/") ? "." : posix.dirname(page), path);
    if (file.startsWith("../") || !existsSync(join(root, file))) return false;
    return anchor === undefined || !file.endsWith(".md") || anchorsIn(read(file)).includes(anchor);
  };
  return parseMarkdown(markdown)
    .filter(({ kind }) => kind !== "fence")
    .flatMap(({ line, text }) =>
      [...text.replace(/(`+).*?\1/g, "code").matchAll(TARGET)]
        .map(([, inline, reference, attribute]) => inline ?? reference ?? attribute)
        .filter((target) => !/^[a-z]+:/.test(target) && !resolves(target))
        .map((target) => `${page}:${line}: ${target}`),
    );
}

test.each(pages)("the relative links of %s resolve", (page) => {
  expect(brokenLinks(page, read(page))).toEqual([]);
});

test("a missing file or anchor is found", () => {
  const markdown = `# The \`.env\` file
[a](#the-env-file) [b](../LICENSE) [c](https://example.com/none) \`[d](code)\`
[\`e\`](none.md) [f](#none) [g](cli.md#none) <img src="none.svg">`;
  expect(brokenLinks("docs/page.md", markdown)).toEqual(
    ["none.md", "#none", "cli.md#none", "none.svg"].map((target) => `docs/page.md:3: ${target}`),
  );
});
