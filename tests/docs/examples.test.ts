import { expect, test } from "vitest";
import { entries, exportsOf } from "../package/entries.js";
import { checkExamples } from "./harness/check.js";
import { examplesInComments, examplesInMarkdown } from "./harness/examples.js";
import { filesIn, pages, read } from "./harness/markdown.js";

const exported = entries.flatMap((entry) => exportsOf(entry).map((details) => ({ entry, ...details })));

const provided = Object.fromEntries(
  entries.map((entry) => [
    entry,
    exported.filter((one) => one.entry === entry && one.name !== "default").map(({ name }) => name),
  ]),
);

const examples = [
  // A recipe's examples use the block above them and not the package, so they have a test of their own.
  ...pages
    .filter((page) => !/^docs\/recipes\/(?!README)/.test(page))
    .flatMap((page) => examplesInMarkdown(page, read(page))),
  ...filesIn("src", ".ts").flatMap((file) => examplesInComments(file, read(file), provided)),
];

test(`${examples.length} examples compile, run and show the truth`, async () => {
  expect(examples.length).toBeGreaterThanOrEqual(exported.length);
  expect(await checkExamples(examples)).toEqual([]);
});

test.each(exported)("$name of $entry has a description, and an example that uses it", ({ entry, name, ...docs }) => {
  expect(docs.description).not.toBe("");
  const use = name === "default" ? `from "${entry}"` : `\\b${name}\\b`;
  expect(docs.examples).toContainEqual(expect.stringMatching(`\`\`\`ts\\n[^]*${use}[^]*\`\`\``));
});
