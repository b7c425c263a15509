import type { LoadConfigOptions } from "typetwin/config";
import { z } from "zod";

// This folder has no .env file, which ifExists allows, so the values are the root's.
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
  schema: z.object({
    port: z.number().describe("The port that the API listens on"),
    origins: z.array(z.url()).describe("The sites that may call it"),
    logLevel: z.enum(["debug", "info"]),
    db: z.object({ url: z.url() }),
  }),
} satisfies LoadConfigOptions;
