import { checkOptions } from "../data/check.js";
import type { NoOptions, OptionValue } from "../data/types/options.js";
import { throwIssues } from "./env-error.js";
import type { Unflatten } from "./from-env.js";
import { guess } from "./internal/infer/guess.js";
import { nest, nonNestingWords } from "./internal/infer/nest.js";
import { headOf, type Named } from "./internal/names.js";
import { type ObjectifyOptions, objectifyChecks } from "./internal/options.js";
import { readConfig } from "./internal/read/read-config.js";
import { validate } from "./internal/read/validate.js";
import { defaultShapes, type Widen } from "./internal/schema/default-shapes.js";
import { schemaShapes } from "./internal/schema/schema-shapes.js";
import { isGroupShape } from "./internal/schema/shape.js";
import type { SchemaType, StandardSchema } from "./internal/schema/standard-schema.js";
import { defaultEnv, looseName, readVariables, type Variable } from "./internal/variables.js";
import { override } from "./override.js";

/** The config before `transform`. */
export type Untransformed<
  Options,
  Schema = OptionValue<Options, "schema", undefined>,
  Defaults = OptionValue<Options, "defaults", undefined>,
> = Schema extends StandardSchema
  ? SchemaType<Schema, "output">
  : Defaults extends object
    ? Widen<Defaults, false extends OptionValue<Options, "coerce", true> ? string : never>
    : Unflatten<OptionValue<Options, "env", object>, Options, "prove">;

type Transformed<Options, Transform> = Transform extends (config: never) => infer Result
  ? Result
  : Untransformed<Options>;

/**
 * The config that `Options` give. Twin of {@link objectify}.
 *
 * @example
 * ```ts
 * type Exact = Objectify<{ env: { DB_HOST: "h"; DB_PORT: "5432" } }>; // => { db: { host: "h"; port: 5432 } }
 * type Shaped = Objectify<{ defaults: { port: 3000 } }>; // => { port: number }
 * ```
 */
export type Objectify<Options extends ObjectifyOptions = NoOptions> = Options[keyof Options] extends unknown
  ? Options extends unknown
    ? Transformed<Options, OptionValue<Options, "transform", undefined>>
    : never
  : never;

/**
 * Options as a parameter. The compiler infers nothing from an object that holds an unannotated callback, but through
 * a mapped type it infers the other properties one by one, and can then type `transform`'s parameter from them.
 */
export type Given<Options, Config, Result> = {
  [Name in keyof Options]: Name extends keyof ObjectifyOptions ? Options[Name] : { error: "unknown option" };
} & { readonly transform?: ((config: Config) => Result) | undefined };

/** What is inferred from {@link Given} options, where an unannotated `transform` is `unknown`. */
export type Inferred = Omit<ObjectifyOptions, "transform"> & { readonly transform?: unknown };

/** `Type`, but never inferred from the variable that is assigned to. `NoInfer` would stay in the result. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * What a call with {@link Given} options returns. `Result` is `never` where there is no `transform`: `Options` cannot
 * tell, as nothing is inferred for it from an object that holds only a callback.
 */
export type Returned<Options, Result, Transform = Options["transform" & keyof Options]> =
  | Uninferred<Result>
  | ([Result] extends [never]
      ? Objectify<Extract<Options, ObjectifyOptions>>
      : unknown extends Transform
        ? never
        : undefined extends Transform
          ? Untransformed<Options>
          : never);

/** Reads the environment. Returns the variables that the config depends on, and a function that finishes it. */
export function prepare({
  prefix,
  delimiter = "_",
  nonNestingPrefixes = nonNestingWords,
  coerce = true,
  env = defaultEnv(),
  schema,
  defaults,
  keepEmpty,
  transform = (config) => config,
}: ObjectifyOptions): [used: Variable[], finish: () => unknown] {
  const head = headOf(prefix, delimiter);
  const isShaped = schema || defaults;
  const variables = readVariables(env, head, (rest, text) => {
    if (!isShaped) return looseName(rest, head);
    return text || keepEmpty ? rest.toUpperCase() : "";
  });

  if (!isShaped) {
    const named = [...variables].map(
      ([name, [, text]]): Named => [name.slice(head.length), coerce ? guess(text) : text],
    );
    const flatWords = nonNestingPrefixes.map((word) => word.toUpperCase());
    return [[...variables.values()], () => transform(nest(named, delimiter, flatWords, 0))];
  }

  const groups = (schema ? schemaShapes(schema) : defaultShapes(defaults)).filter(isGroupShape);
  if (!groups.length) {
    const message =
      "cannot find the schema's shape; use an object schema from zod, valibot or with Standard JSON Schema";
    throwIssues([{ variable: "", path: [], message }]);
  }
  const [root, used, issues] = readConfig(groups, variables, head, delimiter, coerce, defaults);
  return [
    used,
    () => {
      const input = defaults ? override(defaults, root.value as object) : root.value;
      const config = schema ? validate(schema, input, root, used) : input;
      throwIssues([...issues.values()]);
      return transform(config);
    },
  ];
}

/**
 * Reads environment variables into a config, and asserts its type **without checking it**. Use `schema` or `defaults`
 * for a type that is checked.
 *
 * @example
 * ```ts
 * const config = objectify<{ port: number }>({ env: { PORT: "80" } }); // type: { port: number }
 * ```
 */
export function objectify<Config = never>(
  ...options: [Config] extends [never] ? [never, never] : [options?: ObjectifyOptions]
): Uninferred<Config>;
/**
 * Reads environment variables into a config. A `schema` or `defaults` decides names, nesting and types; without
 * either, variables that share a first word nest under it. Twin of {@link Objectify}.
 *
 * @throws {EnvError} listing every variable that is missing or faulty.
 *
 * @example
 * ```ts
 * const env = { APP_PORT: "80", APP_LOG_PRETTY: "yes" };
 * const config = objectify({ env, prefix: "APP", defaults: { port: 3000, log: { pretty: false } } });
 * // type: { port: number; log: { pretty: boolean } }
 * // => { port: 80, log: { pretty: true } }
 * ```
 */
export function objectify<const Options extends Inferred = NoOptions, Result = never>(
  options?: Given<Options, Untransformed<Options>, Result>,
): Returned<Options, Result>;
export function objectify(options: ObjectifyOptions = {}): unknown {
  checkOptions(options, objectifyChecks);
  return prepare(options)[1]();
}
