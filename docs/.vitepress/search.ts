// What search finds, and in which order.

import type { MarkdownEnv, MarkdownRenderer } from "vitepress";

/** Words that should lead to a section, whether or not its text has them. */
const LANDINGS = [
  {
    page: "introduction",
    anchor: "install",
    words: "install installation installing get getting started setup quickstart",
  },
  { page: "dotenv", anchor: "env-files", words: "dotenv env" },
];

/** Pages that use the manual's words, but are seldom what someone who types them is after. */
const SIDE_PAGE = /\/(recipes\/[\w-]+|changelog|contributing|internals|performance)\.html#/;

/** A section of a reference page, other than its top. */
const REFERENCE_DETAIL = /\/(?:types|values)\/(\w+)\.html#(?!\1$)/i;

/** A page as the index reads it. */
export function searchableHtml(source: string, env: MarkdownEnv, markdown: Pick<MarkdownRenderer, "render">): string {
  // Blocks are left out of the index, or the compiler would run on each a second time.
  const html = markdown.render(source.replace(/^( *`{3,})[\s\S]*?^\1$/gm, ""), env);
  if (env.frontmatter?.search === false) return "";
  return LANDINGS.filter(({ page }) => page === pageOf(env)).reduce(
    (text, { anchor, words }) => text.replace(new RegExp(`id="${anchor}".*?</h\\d>`), `$&<p>${words}</p>`),
    html,
  );
}

/** The index reads the README under the name of its copy. */
const pageOf = ({ relativePath }: MarkdownEnv) =>
  relativePath === "reference/copies/README.md" ? "introduction" : relativePath.replace(/\.md$/, "");

/** What a match of `term` in a section is multiplied by. */
export function boostDocument(url: string, term: string): number {
  const landing = LANDINGS.find(({ words }) => words.split(" ").includes(term));
  // Other sections lose more than the landing gains, so that a second word can still decide, as in "dotenv-expand".
  if (landing) return url.endsWith(`/${landing.page}.html#${landing.anchor}`) ? 3 : 0.25;
  if (SIDE_PAGE.test(url) || REFERENCE_DETAIL.test(url)) return 0.5;
  // A function comes before the type of the same name.
  return url.includes("/reference/types/") ? 0.9 : 1;
}
