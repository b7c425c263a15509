import { appendFile } from "node:fs/promises";
import { defineConfig, type Options } from "tsup";

const root = { index: "src/index.ts" };
const config = { "config/index": "src/config/index.ts" };
const dotenv = {
  "dotenv/index": "src/dotenv/index.ts",
  "dotenv/config": "src/dotenv/preload/config.ts",
  "dotenv/load": "src/dotenv/preload/load.ts",
};
const command = { cli: "src/cli/main.ts", "cli-holder": "src/cli/run/holder.ts" };

/** Users add to the root entry's `OpaqueTypes`. This makes the copy in another entry's declarations follow it. */
const SHARE_OPAQUE_TYPES = `import type { OpaqueTypes as RegisteredOpaqueTypes } from "typetwin";
interface OpaqueTypes extends RegisteredOpaqueTypes {}`;

/**
 * A bundler's CommonJS exports are getters that cannot be redefined, so test doubles could not replace them. This
 * copies them to a plain object. Where there is a default export it is that object, so that one stub reaches every
 * style of import, as with dotenv.
 */
async function makeExportsStubbable(): Promise<void> {
  const exports = "Object.assign(exports.default ?? {}, exports)";
  const footer = `module.exports = Object.defineProperty(${exports}, "__esModule", { value: true });\n`;
  for (const entry of ["index", "config/index", "dotenv/index"]) await appendFile(`dist/${entry}.cjs`, footer);
}

const code: Options = {
  target: "es2022",
  removeNodeProtocol: false,
  // Bundling turns each top-level `const` into a `var`, which a user's bundler could no longer inline. Names stay.
  minifySyntax: true,
  // Code that two entry points use goes into a chunk that both import.
  splitting: true,
  // Rollup then has the last pass. It drops imports of chunks for no name, which users' bundlers would warn of. It also
  // writes the CommonJS, where tsup's other way would rewrite `?.` and `??` as slow function calls.
  treeshake: { moduleSideEffects: false },
};

/** `npm run typecheck` checks the source, so the build need not. */
const declarations = { only: true, compilerOptions: { noCheck: true } };

export default defineConfig([
  // The builds run side by side, so each sweeps away its own kind of file alone.
  { ...code, format: "esm", entry: { ...root, ...config, ...dotenv, ...command }, clean: ["!**/*.{cjs,ts,cts}"] },
  {
    ...code,
    format: "cjs",
    entry: { ...root, ...config, ...dotenv },
    clean: ["!**/*.{js,ts,cts}"],
    // Or Rollup warns that a module has both named exports and a default one, which is what dotenv's users expect.
    silent: true,
    onSuccess: makeExportsStubbable,
  },
  { format: ["esm", "cjs"], entry: { ...root, ...dotenv }, dts: declarations },
  // Apart, or the root entry's types would move to a shared file, which users' own declarations could not name.
  { format: ["esm", "cjs"], entry: config, dts: { ...declarations, footer: SHARE_OPAQUE_TYPES } },
]);
