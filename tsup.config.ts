import { defineConfig, type Options } from "tsup";

type EsbuildPlugin = NonNullable<Options["esbuildPlugins"]>[number];
type Plugin = NonNullable<Options["plugins"]>[number];

/** Has each preload import the library from beside it, in its own format, and not carry a copy. */
const shareLibraryWithPreloads: EsbuildPlugin = {
  name: "share-library-with-preloads",
  setup(build) {
    const path = `./index${build.initialOptions.outExtension?.[".js"] ?? ".js"}`;
    build.onResolve({ filter: /^\.\.\/index\.js$/ }, ({ importer }) =>
      /[\\/]dotenv[\\/]preload[\\/]/.test(importer) ? { path, external: true } : undefined,
    );
  },
};

/** Has `typetwin/config` take each error class from the entry point that exports it, so that `instanceof` works. */
const shareErrorClasses: EsbuildPlugin = {
  name: "share-error-classes",
  setup(build) {
    const index = `index${build.initialOptions.outExtension?.[".js"] ?? ".js"}`;
    build.onResolve({ filter: /\/env-error\.js$/ }, () => ({ path: `../${index}`, external: true }));
    build.onResolve({ filter: /\/dotenv-error\.js$/ }, () => ({ path: `../dotenv/${index}`, external: true }));
  },
};

/** Users add to the root entry's `OpaqueTypes`. This makes the copy in another entry's declarations follow it. */
const SHARE_OPAQUE_TYPES = `import type { OpaqueTypes as RegisteredOpaqueTypes } from "typetwin";
interface OpaqueTypes extends RegisteredOpaqueTypes {}`;

/**
 * esbuild's CommonJS exports are getters that cannot be redefined, so test doubles could not replace them. This makes
 * the module its own default export, a plain object, and one stub then reaches every style of import, as with dotenv.
 */
const stubbableExports: Plugin = {
  name: "stubbable-exports",
  renderChunk(code, { path }) {
    if (!/[\\/]dotenv[\\/]index\.cjs$/.test(path)) return;
    const exports = "Object.assign(module.exports.default, module.exports)";
    return { code: `${code}module.exports = Object.defineProperty(${exports}, "__esModule", { value: true });\n` };
  },
};

const common: Options = { target: "es2022", splitting: false, removeNodeProtocol: false };

export default defineConfig([
  {
    ...common,
    entry: {
      index: "src/index.ts",
      "dotenv/index": "src/dotenv/index.ts",
      "dotenv/config": "src/dotenv/preload/config.ts",
      "dotenv/load": "src/dotenv/preload/load.ts",
    },
    format: ["esm", "cjs"],
    dts: true,
    // The builds run side by side, so this one must not sweep away the others' files.
    clean: ["!cli*.js", "!config/**"],
    esbuildPlugins: [shareLibraryWithPreloads],
    plugins: [stubbableExports],
  },
  // Apart, or the root entry's types would move to a shared file, which users' own declarations could not name.
  {
    ...common,
    entry: { "config/index": "src/config/index.ts" },
    format: ["esm", "cjs"],
    dts: { footer: SHARE_OPAQUE_TYPES },
    esbuildPlugins: [shareErrorClasses],
  },
  { ...common, entry: { cli: "src/cli/main.ts", "cli-holder": "src/cli/run/holder.ts" }, format: "esm" },
]);
