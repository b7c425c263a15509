import type { DotenvConfigOptions, DotenvConfigOutput, DotenvParseOptions } from "dotenv";
import { expectError, expectType } from "tsd";
import dotenv, {
  type ConfigResult,
  config,
  configDotenv,
  Dotenv,
  type DotenvWarning,
  dotenvConfig,
  dotenvLoad,
  load,
  parse,
  populate,
  save,
  stringify,
} from "typetwin/dotenv";

expectType<Record<string, string>>(parse("A=1"));
expectType<Record<string, string>>(parse(Buffer.from("A=1"), { encoding: "latin1", processEnv: process.env }));
parse("", { onWarning: (each) => expectType<DotenvWarning>(each) });
declare const warning: DotenvWarning;
expectType<"invalid-line" | "unclosed-quote" | "hash-in-value" | "backslash" | "duplicate" | "unset-variable">(
  warning.code,
);
expectError(parse(5));

expectType<ConfigResult>(config({ path: [".env", new URL("file:///.env")] as const, processEnv: process.env }));
expectType<ConfigResult>(configDotenv({ path: process.env.ENV_FILE }));
expectType<ConfigResult>(dotenvConfig({ depth: 2 }));
expectType<Record<string, string>>(config().parsed);
expectType<string | undefined>(config().error?.code);
expectError(config({ depth: 2 }));

expectType<Dotenv>(load({ priorities: { ".env.ci": 100 } }));
expectType<Dotenv>(dotenvLoad());
expectType<Dotenv>(new Dotenv().load(false).loadFile().save({ A: 1, B: null }));
expectType<Record<string, string>>(load().env);
expectType<string[]>(load().files);
expectType<Record<string, string | undefined>>(populate(process.env, { A: "1" }));

interface Settings {
  PORT: number;
  HOST?: string;
}
declare const settings: Settings;
expectType<string>(stringify(settings));
expectType<string>(stringify(process.env));
expectType<void>(save(".env", settings, { encoding: "latin1" }));
expectError(stringify({ A: { nested: 1 } }));
expectError(stringify("A=1"));
expectError(save(".env", { A: [1] }));

expectType<typeof config>(dotenv.config);
expectType<typeof Dotenv>(dotenv.Dotenv);

// Code written for dotenv compiles unchanged.
expectType<{ PORT: string }>(parse<{ PORT: string }>("PORT=80"));
expectType<{ PORT: string }>(dotenv.parse<{ PORT: string }>(Buffer.from("PORT=80"), { fast: true }));
expectType<Record<string, string>>(parse("A=1", { fast: true }));
expectType<ConfigResult>(config({ fast: true }));
declare const theirs: { config: DotenvConfigOptions; parse: DotenvParseOptions };
expectType<Record<string, string>>(parse("A=1", theirs.parse));
expectType<ConfigResult>(config(theirs.config) satisfies DotenvConfigOutput);
expectError(parse<{ PORT: number }>("PORT=80"));
// A shape is claimed in so many words or not at all.
declare function listen(env: { PORT: string }): void;
expectError(listen(parse("A=1")));
