import * as typetwin from "typetwin";
import { expect, test } from "vitest";
import { read } from "../docs/harness/markdown.js";
import { root } from "../support/compilers.js";
import { bundleSize } from "./bundle-size.js";

// sizes.json holds the gzipped bytes that each export may take, imported alone. A budget has room: it catches code that
// a bundler cannot leave out, and is no reason to write anything less plainly. To raise one, edit the file.
const budgets: Record<string, number> = JSON.parse(read("tests/budgets/sizes.json"));
const names = Object.keys(typetwin).sort();

const sizeOf = (name: string) => bundleSize(`export { ${name} } from "typetwin";`);

/** A new export's first budget: its size and 15% more, rounded up to hundreds. */
const firstBudget = (name: string) => Math.ceil((sizeOf(name) * 1.15) / 100) * 100;

test("each export has a budget (`npm run update` gives a new one its first)", async () => {
  const complete = Object.fromEntries(names.map((name) => [name, budgets[name] ?? firstBudget(name)]));
  await expect(`${JSON.stringify(complete, null, 2)}\n`).toMatchFileSnapshot("sizes.json");
});

test.each(names.filter((name) => name in budgets))("a browser bundle of %s keeps to its budget", (name) => {
  expect(sizeOf(name)).toBeLessThanOrEqual(budgets[name]);
});

test("an app that uses three entry points gets their common code once", () => {
  const app = `
    export { objectify } from "typetwin";
    export { loadConfig } from "typetwin/config";
    export { load } from "typetwin/dotenv";`;
  expect(bundleSize(app, root, "node")).toBeLessThanOrEqual(34_000);
});
