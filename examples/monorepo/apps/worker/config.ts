import { objectify } from "typetwin";
import { load } from "typetwin/dotenv";

// The URL in the root's .env.defaults picks up the host from this folder's .env.
const { env } = load({ cwd: new URL(".", import.meta.url), processEnv: {} });

export const workerConfig = objectify({
  env,
  prefix: "SHOP",
  defaults: { concurrency: 1, logLevel: "info", db: { url: "" } },
});
