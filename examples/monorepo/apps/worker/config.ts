import type { LoadConfigOptions } from "typetwin/config";

// The URL in .env.defaults takes its host from this folder's .env, and its database from the root's.
export default {
  files: { cwd: new URL(".", import.meta.url), path: [".env", "../../.env"], ifExists: true },
  prefix: "SHOP",
  defaults: { concurrency: 1, logLevel: "info", db: { url: "" } },
} satisfies LoadConfigOptions;
