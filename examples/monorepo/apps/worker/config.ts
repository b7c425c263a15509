import type { LoadConfigOptions } from "typetwin/config";

// The URL in the root's .env.defaults picks up the host from this folder's .env.
export default {
  files: { cwd: new URL(".", import.meta.url) },
  prefix: "SHOP",
  defaults: { concurrency: 1, logLevel: "info", db: { url: "" } },
} satisfies LoadConfigOptions;
