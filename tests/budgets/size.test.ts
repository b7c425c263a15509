import * as typetwin from "typetwin";
import { expect, test } from "vitest";
import { root } from "../support/compilers.js";
import { bundleSize } from "./bundle-size.js";

// Gzipped bytes for each export, imported alone. A budget has room: it catches code that a bundler cannot leave out,
// and is no reason to write anything less plainly.
const BUDGETS: [bytes: number, names: string][] = [
  [500, "jsonify EnvError"],
  [1400, "camelCase pascalCase snakeCase kebabCase constantCase words"],
  [4000, "camelize pascalize snakify kebabify constantify keyCodec"],
  [2800, "lossyKeys renameKeys"],
  [2500, "deepOmit deepReplace override"],
  [2000, "replaceValues selectVariant"],
  [3600, "replace deepOmitBy"],
  [3300, "omitPaths pickPaths replacePaths"],
  [1500, "camelspace withPrefix withoutPrefix"],
  [2700, "envy"],
  [3000, "mergeEnv"],
  [12_000, "describeEnv"],
  [22_000, "objectify safeObjectify objectEnvy"],
];

const budgets = new Map(BUDGETS.flatMap(([bytes, names]) => names.split(" ").map((name) => [name, bytes])));

test.each(Object.keys(typetwin))("a browser bundle of %s keeps to its budget", (name) => {
  expect(bundleSize(`export { ${name} } from "typetwin";`)).toBeLessThanOrEqual(budgets.get(name));
});

test("an app that uses three entry points gets their common code once", () => {
  const app = `
    export { objectify } from "typetwin";
    export { loadConfig } from "typetwin/config";
    export { load } from "typetwin/dotenv";`;
  expect(bundleSize(app, root, "node")).toBeLessThanOrEqual(34_000);
});
