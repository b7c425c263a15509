// Much of this asks what the types do without `strict`, where `undefined` fits every type and a union drops it.

import {
  describeEnv,
  type EnvConfig,
  envy,
  type FromEnv,
  mergeEnv,
  objectEnvy,
  objectify,
  type SchemaToEnv,
  safeObjectify,
} from "typetwin";
import { loadConfig } from "typetwin/config";
import { z } from "zod";
import { that } from "./expect.js";

const env = { PORT: "80" };
const defaults = { port: 1 };
const schema = z.object({ port: z.number() });
type Config = { port: number };

that(objectify({ env, defaults })).is<Config>({ port: 80 });
that(objectify({ env, schema })).is<Config>({ port: 80 });
that(objectify({ env, defaults: (all) => ({ port: all.CI ? 1 : 2 }) })).is<Config>({ port: 80 });
that(objectify({ env, defaults, transform: (config) => config.port })).is<number>(80);
that(objectify({ env: { PORT: "80" } })).is<{ port: 80 }>({ port: 80 });
that(objectify({ env: env as Record<string, string> })).is<EnvConfig>({ port: 80 });
that(loadConfig({ env, defaults, files: false })).is<Config>({ port: 80 });
that(loadConfig({ env, schema, files: false, transform: (config) => config.port })).is<number>(80);
that(describeEnv({ defaults, aliases: { port: "P" } }).length).is<number>(1);
// @ts-expect-error a misspelt path
export const misspelt = () => objectify({ defaults, aliases: { prot: "P" } });

const result = safeObjectify({ env, defaults });
if (result.success) that(result.data).is<Config>({ port: 80 });

// An option that may be left out gives both outcomes.
const maybe: { env: object; defaults: Config; transform?: () => string } = { env, defaults };
that(objectify(maybe)).is<Config | string>({ port: 80 });

// A call's own option replaces the preset one.
const app = objectEnvy({ env, defaults });
that(app.objectify()).is<Config>({ port: 80 });
that(app.objectify({ defaults: { host: "h" } })).is<{ host: string }>({ host: "h" });
that(objectEnvy({ prefix: "A" }).envy({ on: "y" }, { prefix: "B" })).is<{ B_ON: string }>({ B_ON: "y" });

// Optional keys stay optional, and an object of nothing else is still an object.
const partial: { db?: { host: string }; log: { level?: "info" } } = { log: {} };
that(envy(partial)).is<{ DB_HOST?: string; LOG_LEVEL?: "info" }>({});
that<SchemaToEnv<typeof partial>>({}).is<{ DB_HOST?: string; LOG_LEVEL?: string }>({});
that<FromEnv<{ A: "1"; B?: "2" }>>({ a: 1 }).is<{ a: 1; b?: 2 }>({ a: 1 });
const variables: { DB__PORT: number; DEBUG?: boolean } = { DB__PORT: 80 };
that(mergeEnv({}, variables)).is<{ db: Config; debug?: boolean }>({ db: { port: 80 } });

// A wrapper names the schema's output.
function readWith<Output>(own: z.ZodType<Output, object>): Output {
  return loadConfig({ env, schema: own, files: false });
}
that(readWith(schema)).is<Config>({ port: 80 });
