import type { LoadConfigOptions } from "typetwin/config";

// The URL in .env.defaults takes its host from this folder's .env, and its database from the root's.
export default {
  files: {
    cwd: new URL(".", import.meta.url),
    path: [".env", "../../.env"],
    ifExists: true,
    // Together these add each path's .local and .MODE variants.
    cascade: true,
    mode: process.env.NODE_ENV || "development",
  },
  prefix: "SHOP",
  defaults: { concurrency: 1, logLevel: "info", db: { url: "" } },
} satisfies LoadConfigOptions;
