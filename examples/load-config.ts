// From .env files to a checked config, and an error that says where each wrong value was set.

import { EnvError } from "typetwin";
import { loadConfig } from "typetwin/config";
import { z } from "zod";
import api from "./monorepo/apps/api/config.js";

// { port: number; origins: string[]; logLevel: "debug" | "info"; db: { url: string } }
const config = loadConfig(api);
console.log("loadConfig:", config);

const stricter = api.schema.extend({
  port: z.number().max(1023),
  token: z.string().describe("Get one from the dashboard"),
});

try {
  loadConfig({ ...api, schema: stricter, env: { SHOP_LOG_LEVEL: "loud" } });
} catch (error) {
  if (!(error instanceof EnvError)) throw error;
  console.log(error.message);
}
