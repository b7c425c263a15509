import { aBoolean, aFunction, aPlainObject, aString, aStringList, type Check } from "../../data/check.js";
import type { StandardSchema } from "./schema/standard-schema.js";

/**
 * How paths become names.
 *
 * @example
 * ```ts
 * const options = { prefix: "myApp", delimiter: "__" } satisfies EnvyOptions;
 * envy({ log: { filePath: "a.log" } }, options); // => { MY_APP__LOG__FILE_PATH: "a.log" }
 * ```
 */
export interface EnvyOptions {
  /** What every name starts with: `"MY_APP"` or `"myApp"`. One that ends in `_` is used as written. Default none. */
  readonly prefix?: string | undefined;
  /** What follows the prefix and joins the keys of a path. Default `"_"`. */
  readonly delimiter?: "_" | "__" | undefined;
}

/**
 * How variables become a config when there is no schema.
 *
 * @example
 * ```ts
 * const options = { nonNestingPrefixes: ["log"] } as const satisfies FromEnvOptions;
 * type Config = FromEnv<{ LOG_A: "1"; LOG_B: "2" }, typeof options>; // => { logA: 1; logB: 2 }
 * ```
 */
export interface FromEnvOptions extends EnvyOptions {
  /** Words that never become a group. Default `max min is enable disable has use show hide allow deny skip force`. */
  readonly nonNestingPrefixes?: readonly string[] | undefined;
  /** `false` keeps every value a string. Default `true`. */
  readonly coerce?: boolean | undefined;
}

/**
 * The options of {@link objectify}.
 *
 * @example
 * ```ts
 * const options = { env: { APP_PORT: "80" }, prefix: "APP", defaults: { port: 3000 } } satisfies ObjectifyOptions;
 * objectify(options); // => { port: 80 }
 * ```
 */
export interface ObjectifyOptions extends FromEnvOptions {
  /** The variables. They are never changed. Default `process.env`, or none where there is no `process`. */
  readonly env?: object | undefined;
  /** Any Standard Schema. It decides names, nesting and types, then validates. */
  readonly schema?: StandardSchema | undefined;
  /** A config that fills the gaps. Without a schema it also decides names, nesting and types. */
  readonly defaults?: object | undefined;
  /** With `schema` or `defaults`, whether an empty variable counts as set. Default `false`. */
  readonly keepEmpty?: boolean | undefined;
  /** Applied last. Its result is returned. */
  readonly transform?: Transform["apply"] | undefined;
}

/** The parameter of a method is bivariant, so this takes a function of any config, and passes for one. */
type Transform = { apply(config: unknown): unknown };

export const anObject: Check = [(value) => typeof value === "object" && !!value && !Array.isArray(value), "an object"];

const aDelimiter: Check = [(value) => value === "_" || value === "__", '"_" or "__"'];

export const envyChecks: Readonly<Record<keyof EnvyOptions, Check>> = { prefix: aString, delimiter: aDelimiter };

export const objectifyChecks: Readonly<Record<keyof ObjectifyOptions, Check>> = {
  prefix: aString,
  delimiter: aDelimiter,
  nonNestingPrefixes: aStringList,
  coerce: aBoolean,
  env: anObject,
  schema: [(value) => !!(value as Partial<StandardSchema> | null)?.["~standard"]?.validate, "a Standard Schema"],
  defaults: aPlainObject,
  keepEmpty: aBoolean,
  transform: aFunction,
};
