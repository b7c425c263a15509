// What the site must cover. These need neither its packages nor its build, unlike those in tests/site.

import { expect, test } from "vitest";
import { tools } from "../../docs/.vitepress/playground/tools.js";
import { sections } from "../../docs/.vitepress/sidebar.js";
import { exportsOf } from "../package/entries.js";
import { pages } from "./harness/markdown.js";

test("the sidebar lists each page once", () => {
  const listed = sections.flatMap((section) => Object.keys(section.pages));
  expect([...listed, "docs/index.md"].sort()).toEqual([...pages].sort());
});

test.each(["typetwin", "typetwin/config"])("the playground offers each function of %s that takes data", (entry) => {
  // The first two give functions, and the last is a class.
  const leftOut = ["camelspace", "objectEnvy", "EnvError"];
  const functions = exportsOf(entry).filter(({ name, isValue }) => isValue && !leftOut.includes(name));
  const offered = tools.filter((tool) => (tool.entry ?? "typetwin") === entry);
  expect(offered.map(({ name }) => name).sort()).toEqual(functions.map(({ name }) => name).sort());
});
