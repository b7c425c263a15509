// What the site must cover. These need neither its packages nor its build, unlike those in tests/site.

import * as twins from "typetwin";
import { expect, test } from "vitest";
import { functionsWithoutForm, generalTool, tools } from "../../docs/.vitepress/playground/tools.js";
import { createCall } from "../../docs/.vitepress/playground/worker/call.js";
import { sections } from "../../docs/.vitepress/sidebar.js";
import { exportsOf } from "../package/entries.js";
import { pages } from "./harness/markdown.js";

test("the sidebar lists each page once", () => {
  const listed = sections.flatMap((section) => Object.keys(section.pages));
  expect([...listed, "docs/index.md"].sort()).toEqual([...pages].sort());
});

test("each form of the playground is that of an export", () => {
  const exported = new Map(
    [...new Set(tools.map(({ entry }) => entry))].map((one) => [one, exportsOf(one ?? "typetwin")]),
  );
  expect(tools.filter(({ name, entry }) => !exported.get(entry).some((one) => one.name === name))).toEqual([]);
});

test("the playground offers a new function with no edit", () => {
  const library = { ...twins, trial() {}, constant: {} };
  expect(functionsWithoutForm(library)).toEqual([...functionsWithoutForm(twins), "trial"]);
  expect(functionsWithoutForm(library)).not.toContain("camelize");
});

test.each([
  ["camelize", "", "camelize(input)", { aB: 1, c: 2 }],
  ["deepOmit", "['a_b']", 'deepOmit(input, ["a_b"])', { c: 2 }],
  ["renameKeys", "{ c: 'd' }, { depth: 1 }", 'renameKeys(input, { c: "d" }, { depth: 1 })', { a_b: 1, d: 2 }],
])("the general form calls %s with the arguments %s", (name, text, code, value) => {
  const call = createCall(generalTool(name), { fields: { arguments: text } }, twins);
  expect(call.code).toBe(code);
  expect(call.run({ a_b: 1, c: 2 })).toEqual(value);
});
