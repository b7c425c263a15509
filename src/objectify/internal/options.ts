import { aBoolean, aFunction, aString, aStringList, type Check, isStringList } from "../../data/check.js";
import { isPlainObject } from "../../data/plain.js";
import { aDelimiter, anObject, type FromEnvOptions } from "../../env/internal/shared.js";
import type { StandardSchema } from "../../schema/shared.js";

/**
 * The options of {@link objectify}. To keep them in a variable, write `satisfies ObjectifyOptions`: with a type
 * annotation, the config's type would be `unknown`.
 *
 * @see {@link safeObjectify}, {@link describeEnv} and {@link objectEnvy}, which take them too.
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
  /**
   * An object schema from zod, valibot, arktype, joi or effect. It decides names, nesting and types, then validates.
   */
  readonly schema?: StandardSchema | undefined;
  /**
   * A config that fills the gaps, or a function of the variables that returns one. Without a schema it also decides
   * names, nesting and types.
   */
  readonly defaults?: object | DefaultsFunction | undefined;
  /**
   * Other names for a field, by its dotted path: `{ "db.url": ["DATABASE_URL", "POSTGRES_URL"] }`. They are whole
   * names, which get no prefix, and are tried in order after the field's own. Needs `schema` or `defaults`.
   */
  readonly aliases?: { readonly [path: string]: string | readonly string[] | undefined } | undefined;
  /**
   * With `schema` or `defaults`, whether an empty variable counts as set: everywhere, or at the listed paths. Default
   * `false`.
   */
  readonly keepEmpty?: boolean | readonly string[] | undefined;
  /**
   * For builds that have no secrets: a missing or invalid variable gives its default or `undefined`, and no error. The
   * result's type does not show this. Default `false`.
   */
  readonly skipValidation?: boolean | undefined;
  /** Applied last. Its result is returned. */
  readonly transform?: Transform["apply"] | undefined;
}

/** `defaults` as a function. It gets all the variables as strings, under their whole names. */
export type DefaultsFunction<Defaults = object> = (env: { readonly [name: string]: string | undefined }) => Defaults;

/** The parameter of a method is bivariant, so this takes a function of any config, and passes for one. */
type Transform = { apply(config: unknown): unknown };

const isSchema = (value: unknown): boolean => typeof (value as StandardSchema)?.["~standard"]?.validate === "function";
const isNames = (names: unknown): boolean => names === undefined || typeof names === "string" || isStringList(names);
const isAliases = (value: unknown): boolean => isPlainObject(value) && Object.values(value).every(isNames);

export const objectifyChecks: Readonly<Record<keyof ObjectifyOptions, Check>> = {
  prefix: aString,
  delimiter: aDelimiter,
  nonNestingPrefixes: aStringList,
  coerce: aBoolean,
  env: anObject,
  schema: [isSchema, "a Standard Schema"],
  defaults: [(value) => isPlainObject(value) || typeof value === "function", "a plain object or a function"],
  aliases: [isAliases, "an object whose values are names or arrays of names"],
  keepEmpty: [(value) => typeof value === "boolean" || isStringList(value), "a boolean or an array of paths"],
  skipValidation: aBoolean,
  transform: aFunction,
};
