// What an import adds to a bundle. The budgets and the benchmark both measure with this.

import { gzipSync } from "node:zlib";
import { buildSync, type Platform } from "esbuild";
import { root } from "../support/compilers.js";

/** The minified, gzipped bytes of a module that holds `code` and lies in `folder`. */
export function bundleSize(code: string, folder = root, platform: Platform = "browser") {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    target: "es2022",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
