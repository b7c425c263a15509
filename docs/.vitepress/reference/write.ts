// TypeDoc reads the comments, but the pages are written here. typedoc-plugin-markdown prints a declaration as the source
// has it, in internal types that a user can neither import nor look up, and so cannot list a function's options.

import type { DefaultTheme } from "vitepress";
import { writePage } from "../pages.js";
import { AREAS } from "./areas.js";
import { linkTo, summaryOf, table, twinsOf } from "./comments.js";
import { type Export, readExports } from "./exports.js";
import { pageOf } from "./page.js";

/** Alphabetical, with each function just before the type of the same name. */
const byName = (one: Export, other: Export) => one.name.localeCompare(other.name, "en", { caseFirst: "lower" });

/** Writes a page for each export and an index of them, and gives their sidebar. */
export async function writeReference(): Promise<DefaultTheme.SidebarItem[]> {
  const all = (await readExports()).sort(byName);
  for (const one of all) writePage(one.page, pageOf(one, all));

  const groups = [...new Set([...Object.keys(AREAS), ...all.map(({ area }) => area)])]
    .map((area) => ({ heading: AREAS[area]?.heading ?? area, members: all.filter((one) => one.area === area) }))
    .filter(({ members }) => members.length > 0);

  const tables = groups.map(({ heading, members }) => {
    // A type that has a twin shares that function's row.
    const rows = members
      .filter((one) => !one.isType || twinsOf(one, all).length === 0)
      .sort((one, other) => Number(one.isType) - Number(other.isType))
      .map((one) => [[one, ...twinsOf(one, all)].map((each) => linkTo(each)).join(", "), summaryOf(one, all)]);
    return `## ${heading}\n\n${table(["Export", "Description"], rows)}`;
  });
  const introduction =
    "Each export has a page, made from the comment that your editor shows for it. Signatures are simplified: they leave out the internal types that steer inference, and show `…` for a type that has no exported name.";
  writePage("reference/index.md", ["---\nsearch: false\n---", "# Reference", introduction, ...tables].join("\n\n"));

  return [
    { text: "All exports", link: "/reference/" },
    ...groups.map(({ heading, members }) => ({
      text: heading,
      collapsed: true,
      items: members.map(({ name, page }) => ({ text: name, link: `/${page.replace(/\.md$/, "")}` })),
    })),
  ];
}
