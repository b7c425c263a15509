import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { read, root } from "../paths.js";

const folder = join(root, "docs/.vitepress");

/** A file of TypeScript's standard library, and those that it refers to. */
function libraryFiles(name: string, found: Record<string, string> = {}): Record<string, string> {
  const path = `/lib.${name}.d.ts`;
  if (path in found) return found;
  const text = readFileSync(join(dirname(createRequire(import.meta.url).resolve("typescript")), path), "utf8");
  found[path] = text.replace(/\/\*[\s\S]*?\*\//g, "");
  for (const [, next = ""] of text.matchAll(/<reference lib="(.+?)"/g)) libraryFiles(next, found);
  return found;
}

/** All that the compiler in the worker can read. */
function declarationFiles(): Record<string, string> {
  return {
    ...libraryFiles("es2022"),
    "/node_modules/typetwin/index.d.ts": read("dist/index.d.ts"),
    "/node_modules/typetwin/config.d.ts": read("dist/config/index.d.ts"),
    "/node_modules/typetwin/dotenv.d.ts": read("dist/dotenv/index.d.ts"),
  };
}

/** The entry points for Node are called only in ways that touch no file, so a few stand-ins are enough. */
const withoutNode: Plugin = {
  name: "without-node",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, () => ({ path: join(folder, "playground/worker/node.cjs") }));
  },
};

/** Bundles the built library and the compiler into one script, which no other page loads. */
export async function bundleWorker(): Promise<void> {
  await build({
    entryPoints: [join(folder, "playground/worker/main.ts")],
    outfile: join(folder, "generated/playground-worker.js"),
    bundle: true,
    minify: true,
    target: "es2022",
    // A page has no platform and no working folder, and `String()` gives "".
    define: {
      DECLARATION_FILES: JSON.stringify(declarationFiles()),
      "process.cwd": "String",
      "process.platform": '""',
    },
    plugins: [withoutNode],
    logLevel: "error",
  });
}
