// The form of the recipes. tests/twins/recipes.test.ts checks their results.

import { basename, join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { exportsOf } from "../package/entries.js";
import { compile, root, versions } from "../support/compilers.js";
import { checkExamples } from "./harness/check.js";
import { examplesInMarkdown } from "./harness/examples.js";
import { filesIn, read } from "./harness/markdown.js";

const MAX_TYPE_LINES = 30;
const MAX_LINES = 60;

const recipes = filesIn("docs/recipes", ".ts").map((file) => {
  const page = file.replace(/\.ts$/, ".md");
  const [usage, block] = examplesInMarkdown(page, read(page));
  return { file, code: read(file), page, usage, block };
});

const packageNames = exportsOf("typetwin").map(({ name }) => name);

test("each page has a file, and the index links to it", () => {
  const pages = filesIn("docs/recipes", ".md").filter((page) => basename(page) !== "README.md");
  expect(recipes.map(({ page }) => page)).toEqual(pages);
  for (const page of pages) expect(read("docs/recipes/README.md")).toContain(`(${basename(page)})`);
});

describe.each(recipes)("$file", ({ file, code, page, block }) => {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest);

  test("is the block on its page (`npm run update` copies it there)", async () => {
    await expect(read(page).replace(block.code, () => code)).toMatchFileSnapshot(join(root, page));
  });

  test(`ends its types within ${MAX_TYPE_LINES} lines, and the rest within ${MAX_LINES}`, () => {
    const linesUpTo = (node: ts.Node) => source.getLineAndCharacterOfPosition(node.end).line + 1;
    expect(linesUpTo(source.statements.findLast(ts.isTypeAliasDeclaration))).toBeLessThanOrEqual(MAX_TYPE_LINES);
    expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(MAX_LINES);
  });

  test("imports nothing, and exports the package's names that its title gives", () => {
    expect(code).not.toMatch(/\bimport\b|biome-ignore|@ts-/);
    const exported = [...code.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
    expect(packageNames).toEqual(expect.arrayContaining(exported));
    expect(read(page).split("\n")[0]).toBe(`# ${exported.map((name) => `\`${name}\``).join(" and ")}`);
  });
});

test("the example on each page shows the truth about its recipe", async () => {
  const pasted = recipes.map(({ code, usage }) => {
    expect(usage.code).toMatch(/\/\/ (=>|type:)/);
    // The recipe goes first, so the start moves up by its length for a failure to name the example's line.
    return { ...usage, code: code + usage.code, line: usage.line - (code.split("\n").length - 1) };
  });
  expect(await checkExamples(pasted, "7", { types: [] })).toEqual([]);
});

const STRICTER = {
  exactOptionalPropertyTypes: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  declaration: true,
};

test.each(versions)("each recipe compiles alone on TypeScript %s, with stricter checks", async (version) => {
  const files = Object.fromEntries(recipes.map(({ file, code }) => [basename(file), code]));
  expect((await compile(version, files, STRICTER)).diagnostics).toEqual([]);
});
