import { expect, test } from "vitest";
import { bundleSize } from "./bundle-size.js";

// Gzipped bytes for each export, imported alone. A budget has room: it catches code that a bundler cannot leave out,
// and is no reason to write anything less plainly.
const BUDGETS: [bytes: number, names: string][] = [
  [1400, "camelCase pascalCase snakeCase kebabCase constantCase words"],
  [2600, "camelize pascalize snakify kebabify constantify"],
  [2300, "lossyKeys"],
  [3300, "keyCodec"],
];

const budgets = new Map(BUDGETS.flatMap(([bytes, names]) => names.split(" ").map((name) => [name, bytes])));

test.each([...budgets.keys()])("a browser bundle of %s keeps to its budget", (name) => {
  expect(bundleSize(`export { ${name} } from "typetwin";`)).toBeLessThanOrEqual(budgets.get(name));
});
