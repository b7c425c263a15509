import { expectError, expectType } from "tsd";
import { objectify } from "typetwin";
import { type LoadConfig, type LoadConfigOptions, loadConfig } from "typetwin/config";
import type { DotenvNotice } from "typetwin/dotenv";
import * as v from "valibot";
import { z } from "zod";

const schema = z.object({ port: z.number().default(80), db: z.object({ url: z.string().transform((url) => [url]) }) });
type Config = { port: number; db: { url: string[] } };

const options = { schema, prefix: "APP", secretFiles: true } satisfies LoadConfigOptions;
expectType<Config>(loadConfig(options));
expectType<Config>({} as LoadConfig<typeof options>);
declare const maybeTransform: ((config: Config) => string) | undefined;
expectType<Config | string>(loadConfig({ schema, transform: maybeTransform }));
expectType<Config>(loadConfig({ ...options, files: false, aliases: { "db.url": "DATABASE_URL" } }));
expectType<Config>(loadConfig({ schema, files: { onNotice: (notice) => expectType<DotenvNotice>(notice) } }));
expectType<Config>(loadConfig({ schema, populate: true, files: { path: [".env", "../../.env"], ifExists: true } }));
expectType<{ on: boolean }>(loadConfig({ schema: v.object({ on: v.boolean() }) }));
expectType<{ port: number; tags: string[] }>(loadConfig({ defaults: { port: 80, tags: ["a"] }, files: { depth: 1 } }));
expectType<{ debug: boolean }>(loadConfig({ defaults: (env) => ({ debug: env.NODE_ENV !== "production" }) }));
expectType<number>(loadConfig({ schema, files: { mode: "test" }, transform: (config) => config.port }));

// The files may add any variable, so a literal `env` says nothing of the result.
const unshaped = objectify();
expectType<typeof unshaped>(loadConfig());
expectType<typeof unshaped>(loadConfig({ env: { PORT: "80" } }));

expectError(loadConfig({ schema, secretFile: true }));
expectError(loadConfig({ schema, files: true }));
expectError(loadConfig({ schema, populate: "yes" }));
expectError(loadConfig({ schema, files: { depth: 1, cascades: true } }));
expectError(loadConfig({ schema, aliases: { "db.uri": "DATABASE_URL" } }));
