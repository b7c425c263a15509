import { objectify } from "typetwin";
import { load } from "typetwin/dotenv";
import { z } from "zod";

// This folder has no .env file, so the search goes up to the root's.
const { env } = load({ cwd: new URL(".", import.meta.url), processEnv: {} });

export const apiConfig = objectify({
  env,
  prefix: "SHOP",
  schema: z.object({
    port: z.number(),
    origins: z.array(z.url()),
    logLevel: z.enum(["debug", "info"]),
    db: z.object({ url: z.url() }),
  }),
});
