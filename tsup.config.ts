import { defineConfig, type Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Has each preload import the library from beside it, in its own format, and not carry a copy. */
const shareLibraryWithPreloads: Plugin = {
  name: "share-library-with-preloads",
  setup(build) {
    const path = `./index${build.initialOptions.outExtension?.[".js"] ?? ".js"}`;
    build.onResolve({ filter: /^\.\.\/index\.js$/ }, ({ importer }) =>
      /[\\/]dotenv[\\/]preload[\\/]/.test(importer) ? { path, external: true } : undefined,
    );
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
    // The two builds run side by side, so this one must not sweep away the other's file.
    clean: ["!cli.js"],
    esbuildPlugins: [shareLibraryWithPreloads],
  },
  { ...common, entry: { cli: "src/cli/main.ts" }, format: "esm" },
]);
