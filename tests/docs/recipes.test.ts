import { basename } from "node:path";
import { expect, test } from "vitest";
import { recipePages } from "../../scripts/recipes/pages.js";
import { compile } from "../support/compilers.js";
import { checkExamples } from "./harness/check.js";
import { examplesInMarkdown } from "./harness/examples.js";
import { filesIn, read } from "./harness/markdown.js";

const pages = filesIn("docs/recipes", ".md");

/** On a page, blocks to paste alternate with their usage. */
const recipes = pages.flatMap((page) =>
  examplesInMarkdown(page, read(page)).flatMap((usage, index, all) =>
    index % 2 ? { block: all[index - 1], usage } : [],
  ),
);

test("the pages are what `npm run recipes` makes of the source", () => {
  const generated = recipePages();
  const written = new Map(pages.map((page) => [basename(page), read(page)]));
  const stale = [...new Set([...generated.keys(), ...written.keys()])].filter(
    (page) => generated.get(page) !== written.get(page),
  );
  expect(stale, "run `npm run recipes`").toEqual([]);
});

test("every generic type of the root entry point has a recipe", () => {
  const declarations = read("dist/index.d.ts");
  const utilities = [...declarations.matchAll(/\btype (\w+)(?=,| \})/g)]
    .map(([, name]) => name)
    .filter((name) => declarations.includes(`\ntype ${name}<`));
  expect(utilities).toContain("Camelize");
  expect(utilities.filter((name) => !recipes.some(({ usage }) => usage.code.includes(` ${name}<`)))).toEqual([]);
});

test.each(recipes)("the block at $block.file:$block.line holds nothing that points outside it", ({ block }) => {
  expect(block.code).not.toMatch(/^import |@example|biome-ignore|\w\.ts\b/m);
  for (const [, name] of block.code.matchAll(/\{@link (\w+)/g)) {
    expect(block.code).toMatch(new RegExp(`^(export )?(type|interface|class|function|const) ${name}\\b`, "m"));
  }
});

test(`the usage of ${recipes.length} blocks compiles, runs and shows the truth on TypeScript 5.4`, async () => {
  const pasted = recipes.map(({ block, usage }) => {
    expect(usage.code).toMatch(/\/\/ (=>|type:)/);
    // Blank lines stand in for the prose between the two, so that a failure names the right line.
    const gap = usage.line - block.line - (block.code.split("\n").length - 1);
    return { ...block, code: block.code + "\n".repeat(gap) + usage.code };
  });
  expect(await checkExamples(pasted, "5.4", { types: [], lib: ["es2022"] })).toEqual([]);
});

// `noUnusedLocals` also shows that a block holds no declaration that it does not need.
const STRICTER = {
  lib: ["es2022", "dom"],
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
};

test("each block compiles alone on TypeScript 7, with the DOM lib and stricter checks", async () => {
  const files = Object.fromEntries(
    recipes.map(({ block }) => [`${basename(block.file)}-${block.line}.ts`, block.code]),
  );
  // Under "legacy" a file is a script, which shares its names with the globals, unless the block makes it a module.
  const asScript = { moduleDetection: "legacy", module: "esnext", moduleResolution: "bundler", ...STRICTER };
  expect((await compile("7", files, asScript)).diagnostics).toEqual([]);
});
