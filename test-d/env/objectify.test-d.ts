import { expectType } from "tsd";
import { type EnvConfig, type EnvValue, type Objectify, type ObjectifyOptions, objectEnvy, objectify } from "typetwin";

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
