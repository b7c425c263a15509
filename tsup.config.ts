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
    // The two builds run side by side, so this one must not sweep away the other's files.
    clean: ["!cli*.js"],
    esbuildPlugins: [shareLibraryWithPreloads],
    plugins: [stubbableExports],
  },
  { ...common, entry: { cli: "src/cli/main.ts", "cli-holder": "src/cli/run/holder.ts" }, format: "esm" },
]);
