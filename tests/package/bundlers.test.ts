// A warning in a user's build looks like a fault of theirs.

import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import webpack from "webpack";
import { root } from "../support/compilers.js";
import { manifest } from "./entries.js";
import { temporaryFolder } from "./support.js";

const { "./package.json": _, ...entries } = manifest.exports;
const files = Object.values(entries).flatMap((entry) =>
  Object.values(entry).map((format) => join(root, format.default)),
);
const output = temporaryFolder();

test("webpack bundles each entry point, in both formats, with no warning", async () => {
  const stats = await promisify(webpack)({
    mode: "production",
    target: "node",
    entry: Object.fromEntries(files.entries()),
    output: { path: output, library: { type: "commonjs2" } },
    optimization: { minimize: false },
  });
  const { errors, warnings, assets } = stats.toJson({ all: false, errors: true, warnings: true, assets: true });
  expect([...errors, ...warnings].map(({ message }) => message)).toEqual([]);
  expect(assets).toHaveLength(files.length);
});

test("so does esbuild", async () => {
  const entryPoints = files.map((file, index) => ({ in: file, out: `esbuild-${index}` }));
  const { warnings } = await build({ entryPoints, bundle: true, platform: "node", outdir: output, write: false });
  expect(warnings.map(({ text }) => text)).toEqual([]);
});
