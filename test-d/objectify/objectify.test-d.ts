import { expectType } from "tsd";
import {
  describeEnv,
  type EnvConfig,
  type EnvError,
  type EnvIssueCode,
  type EnvValue,
  type EnvVariable,
  type Objectify,
  type ObjectifyOptions,
  objectEnvy,
  objectify,
  type SafeObjectifyResult,
  safeObjectify,
} from "typetwin";

declare function a<Type>(): Type;

expectType<EnvConfig>(objectify());
expectType<EnvConfig>(objectify({ env: process.env, prefix: "APP" }));
expectType<{ db: { port: 80; host: EnvValue } }>(
  objectify({ env: { X_DB_PORT: "80", X_DB_HOST: a<string>() }, prefix: "x" }),
);
expectType<{ logA: 1; logB: 2 }>(objectify({ env: { LOG_A: "1", LOG_B: "2" }, nonNestingPrefixes: ["log"] }));
expectType<unknown>(objectify(a<ObjectifyOptions>()));

// Defaults
expectType<{ port: number; log: { pretty: boolean } }>(objectify({ defaults: { port: 3000, log: { pretty: false } } }));
expectType<{ a: string[]; b: (number | string)[]; c: { id: bigint }[]; d: Date }>(
  objectify({ defaults: { a: [], b: [1, "x"], c: [{ id: 1n }], d: new Date() } }),
);
expectType<{ a: string | null; b: string | undefined; c: URL | string; d: string }>(
  objectify({ defaults: { a: null, b: undefined, c: a<URL>(), d: a<"x" | "y">() } }),
);
expectType<{ port: number | string }>(objectify({ defaults: { port: 1 }, coerce: false }));

// Transform
expectType<string>(objectify({ defaults: { port: 1 }, transform: (config) => config.port.toFixed() }));
expectType<1[]>(objectify({ env: { A: "1" }, transform: (config) => [config.a] }));
expectType<boolean>(objectify({ defaults: { port: 1 }, transform: (config: { port: number }) => config.port > 1 }));
expectType<Readonly<{ port: number }>>(
  objectify({ defaults: { port: 1 }, transform: (config) => Object.freeze(config) }),
);
expectType<EnvConfig[]>(objectify({ transform: (config) => [config] }));
expectType<{ a: 1 } | Date>(objectify(a<{ env: { A: "1" }; transform?: () => Date }>()));
expectType<Date>(a<Objectify<{ transform: () => Date }>>());
// @ts-expect-error the config is not what the transform takes
objectify({ defaults: { port: 1 }, transform: (config: { host: string }) => config });

// A type is asserted only where it is written out.
expectType<{ prefix: string; port: number }>(objectify<{ prefix: string; port: number }>({ prefix: "APP" }));
expectType<{ port: number }>(objectify<{ port: number }>());
// @ts-expect-error nothing says that there is a port
export const guessed: { port: number } = objectify();

// @ts-expect-error a misspelt option
objectify({ prefix: "APP", default: { port: 1 } });
// @ts-expect-error there are two delimiters
objectify({ delimiter: "." });
// @ts-expect-error an object is not a schema
objectify({ schema: { port: 1 } });

const app = objectEnvy({ prefix: "APP", defaults: { port: 1 } });
expectType<{ port: number }>(app.objectify());
expectType<number>(app.objectify({ transform: (config) => config.port }));
expectType<{ APP_PORT: `${number}` }>(app.envy({ port: 1 }));
expectType<{ APP__PORT: `${number}` }>(app.envy({ port: 1 }, { delimiter: "__" }));
expectType<{ a: 1 }>(objectEnvy({ prefix: "APP" }).objectify({ env: { APP_A: "1" } }));
expectType<number[]>(objectEnvy({ defaults: { a: 1 }, transform: (config) => [config.a] }).objectify({ env: {} }));
expectType<EnvConfig[]>(objectEnvy({ transform: (config) => [config] }).objectify());
// @ts-expect-error the preset decides the type, not the variable
export const preset: { port: string } = app.objectify();
expectType<EnvConfig>(objectEnvy().objectify());

// One type argument is always the config, even where it would pass for options.
expectType<{ prefix: string }>(objectify<{ prefix: string }>({ prefix: "APP" }));
expectType<{ env?: object }>(objectify<{ env?: object }>());
expectType<EnvConfig>(objectify<EnvConfig>({ prefix: "APP" }));
expectType<Date>(objectify<{ prefix: "APP" }, Date>({ prefix: "APP", transform: () => new Date() }));
// @ts-expect-error the type argument would hide the defaults
objectEnvy<{ prefix: "APP" }>({ prefix: "APP", defaults: { port: 1 } });
// @ts-expect-error the type argument is the options, not the config
safeObjectify<{ port: number }>({ defaults: { port: 1 } });

// Defaults as a function
expectType<{ debug: boolean }>(objectify({ defaults: (env) => ({ debug: env.NODE_ENV !== "production" }) }));
expectType<{ port: number | string }>(objectify({ coerce: false, defaults: (env) => ({ port: env.CI ? 1 : 2 }) }));
expectType<{ port: number }>(objectify({ defaults: () => ({ port: 1 }) }));
expectType<number>(objectify({ defaults: (env) => ({ port: env.CI ? 1 : 2 }), transform: (config) => config.port }));
expectType<{ port: number }>(objectEnvy({ defaults: (env) => ({ port: env.CI ? 1 : 2 }) }).objectify({ env: {} }));
expectType<{ host: string }>(app.objectify({ defaults: (env) => ({ host: env.HOST ?? "h" }) }));
expectType<{ port: number }>(a<Objectify<{ defaults: () => { port: 1 } }>>());
// @ts-expect-error it must be a config
objectify({ defaults: 1 });

// Paths
type Input = { db?: { url: string }; "a.b": number; tags: Record<string, string>; ports: number[]; next?: Input };
type Schema = { "~standard": { validate(value: unknown): { value: Date }; types?: { input: Input; output: Date } } };
const schema = a<Schema>();
expectType<Date>(objectify({ schema, aliases: { "db.url": ["A", "B"], "next.a.b": "C", "tags.x": "D" } }));
expectType<Date>(objectify({ schema, keepEmpty: ["db", "db.url"], skipValidation: true }));
expectType<Date>(objectify({ schema, keepEmpty: a<string[]>(), aliases: a<Record<string, string>>() }));
expectType<number>(objectify({ defaults: { a: 1 }, aliases: { a: "B" }, transform: (config) => config.a }));
expectType<{ a: number }>(objectify({ aliases: { a: "B" }, defaults: (env) => ({ a: env.CI ? 1 : 2 }) }));
expectType<{ port: number }>(app.objectify({ aliases: { port: "PORT" }, keepEmpty: true }));
expectType<{ ports: { 80: string } }>(objectify({ defaults: { ports: { 80: "a" } }, aliases: { "ports.80": "A" } }));
// @ts-expect-error an instance is a leaf
objectify({ defaults: { url: a<URL>() }, aliases: { "url.host": "A" } });
// @ts-expect-error a misspelt path beside a right one
objectify({ schema, aliases: { "db.url": "A", "db.uri": "B" } });
// @ts-expect-error a list is a leaf
objectify({ schema, aliases: { "ports.length": "A" } });
// @ts-expect-error there are no paths without a schema or defaults
objectify({ aliases: { port: "PORT" } });
// @ts-expect-error a misspelt path
objectify({ defaults: { port: 1 }, keepEmpty: ["port", "prot"] });
// @ts-expect-error the function's result lacks the path
objectify({ defaults: (env) => ({ port: env.PORT }), aliases: { prot: "A" } });
// @ts-expect-error the preset lacks the path
app.objectify({ aliases: { prot: "PORT" } });

// A `transform` that comes before an unannotated `defaults` function cannot see its result.
expectType<Date[]>(objectify({ schema, transform: (config) => [config], defaults: (env) => ({ a: env.A }) }));
// @ts-expect-error `config` was typed without the defaults
objectify({ transform: (config) => [config], defaults: (env) => ({ a: env.A }) });

// safeObjectify and describeEnv
const result = safeObjectify({ defaults: { port: 1 } });
expectType<SafeObjectifyResult<{ port: number }>>(result);
if (result.success) expectType<{ port: number }>(result.data);
else expectType<EnvError>(result.error);
expectType<EnvIssueCode>(a<EnvError["issues"][number]["code"]>());
expectType<SafeObjectifyResult<number>>(safeObjectify({ defaults: { port: 1 }, transform: (config) => config.port }));
expectType<EnvVariable[]>(describeEnv({ schema, aliases: { db: "A" } }));
expectType<EnvVariable[]>(describeEnv(a<ObjectifyOptions>()));
// @ts-expect-error a misspelt option
safeObjectify({ prefix: "APP", delimeter: "__" });
// @ts-expect-error a misspelt option
describeEnv({ schema, prefx: "APP" });
// @ts-expect-error a misspelt option
objectEnvy({ prefix: "APP", delimeter: "__" });

// Generic wrappers
export const passOn = <Options extends ObjectifyOptions>(options: Options) => [
  objectify(options),
  safeObjectify(options),
  describeEnv(options),
  objectEnvy(options),
];
export const withAlias = <Own extends Schema>(own: Own) => objectify({ schema: own, aliases: { db: "A" } });
expectType<Date>(withAlias(schema));
