// The parameter and result types that `objectify`, `safeObjectify` and `objectEnvy` share.
//
// The compiler infers nothing from an object that holds an unannotated callback, but through a mapped type it infers
// the other properties one by one. So these functions have a type parameter for the plain options, and one for what
// each callback returns: `Result` for `transform` and `Defaults` for `defaults`. Each is `never` where there is no
// callback.

import type { CompileError } from "../../data/types/compile-error.js";
import type { TypeParametersIn } from "../../data/types/defer.js";
import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { ByVerdict } from "../../data/types/verdict.js";
import type { InferConfig } from "../../env/internal/shared.js";
import type { SchemaType, StandardSchema } from "../../schema/shared.js";
import type { WidenDefaults } from "./defaults-type.js";
import type { DefaultsFunction, ObjectifyOptions } from "./options.js";
import type { AliasesCheck, KeepEmptyCheck } from "./path-options-type.js";

/**
 * `{ schema: S }, "schema"` → `S`. Unlike `OptionValue`, it leaves a type parameter bare, so its constraint still
 * shows.
 */
type OptionOf<Options, Name> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name]
    : undefined
  : never;

/** `() => { port: 80 }` → `{ port: 80 }`, and an object stays as it is. */
type ResolveDefaults<Defaults> = Defaults extends (env: never) => infer Returned ? Returned : Defaults;

/**
 * The config before `transform`.
 *
 * `{ defaults: { port: 80 } }` → `{ port: number }`
 */
type BaseConfig<
  Options,
  Schema = OptionOf<Options, "schema">,
  Defaults = ResolveDefaults<OptionOf<Options, "defaults">>,
> = Schema extends StandardSchema
  ? SchemaType<Schema, "output">
  : Defaults extends object
    ? WidenDefaults<Defaults, false extends OptionValue<Options, "coerce", true> ? string : never>
    : InferConfig<OptionValue<Options, "env", object>, Options, "anyEnv">; // The variables alone decide.

/** `{ defaults: { port: 80 }; transform: () => Date }` → `Date` */
type FinalConfig<Options> = Options extends unknown ? AfterTransform<Options, OptionOf<Options, "transform">> : never;

/** What `Transform` returns, or the config as it is where there is none. */
type AfterTransform<Options, Transform> = Transform extends (config: never) => infer Result
  ? Result
  : BaseConfig<Options>;

/**
 * The type of the config that {@link objectify} returns for these options: what `transform` returns, or else the
 * schema's output, or else the widened type of `defaults`, or else what the type of `env` shows. Twin of
 * {@link objectify}.
 *
 * @typeParam Options The type of the options. See {@link ObjectifyOptions}.
 * @see {@link FromEnv}, which assumes that `envy` wrote the variables.
 *
 * @example
 * ```ts
 * type Exact = Objectify<{ env: { DB_HOST: "h"; DB_PORT: "5432" } }>; // => { db: { host: "h"; port: 5432 } }
 * type Shaped = Objectify<{ defaults: { port: 3000 } }>; // => { port: number }
 * ```
 */
export type Objectify<Options extends ObjectifyOptions = NoOptions> =
  // The test holds the type back, under its public name, while a type parameter is inside the options. See "Deferring a
  // type" in docs/internals.md.
  FinalConfig<Options> | TypeParametersIn<ResolveDefaults<OptionValue<Options, "defaults", never>>> extends unknown
    ? FinalConfig<Options>
    : never;

/**
 * What `transform` is given. It is {@link BaseConfig} by way of the public name, which a declaration file can hold
 * where the options are generic.
 */
type TransformInput<
  Options,
  Schema = OptionOf<Options, "schema">,
  Defaults = ResolveDefaults<OptionOf<Options, "defaults">>,
> = Schema extends StandardSchema
  ? SchemaType<Schema, "output">
  : Defaults extends object
    ? Objectify<{ defaults: Defaults; coerce: false extends OptionValue<Options, "coerce", true> ? false : true }>
    : Objectify<Extract<WithoutTransform<Options>, ObjectifyOptions>>;

/** `Omit`, for each member of a union. */
type WithoutTransform<Options> = Options extends unknown ? Omit<Options, "transform"> : never;

/** The options as they are inferred, where an unannotated callback is `unknown`. */
export type InferredOptions = Omit<ObjectifyOptions, "transform" | "defaults"> & {
  readonly transform?: unknown;
  readonly defaults?: unknown;
};

/**
 * `Options`, with what a `defaults` function returns in the place of that function.
 *
 * `{ defaults: unknown }, { port: number }` → `{ defaults: { port: number } }`
 */
export type WithDefaults<Options, Defaults> = [Defaults] extends [never]
  ? Options
  : { [Name in keyof Options | "defaults"]: Name extends "defaults" ? Defaults : Options[Name & keyof Options] };

/** What paths in the options start from: the schema's input, or else `defaults`. Without either there are no paths. */
type PathRoot<Options, Schema = OptionOf<Options, "schema">> = Schema extends StandardSchema
  ? SchemaType<Schema, "input">
  : ResolveDefaults<OptionValue<Options, "defaults", never>>;

/** The options whose types depend on the others. */
type DependentOption = "defaults" | "transform" | "aliases" | "keepEmpty";

/**
 * The type of the options argument. `All` is the options that apply, which for `objectEnvy` include the preset.
 *
 * 1. `Options` is inferred through a mapped type, which also refuses an unknown option by name.
 * 2. Every option is listed, so that editors suggest it. It must be in `Options` too, or a type argument that lacks it
 *    would give the wrong config.
 * 3. The callbacks get their parameters' types, and paths are checked.
 */
export type OptionsArgument<Options, Result, Defaults, All = WithDefaults<Options, Defaults>> = {
  // In a branch of the conditional, `Options[Name]` would be inferred from just one branch of a conditional argument.
  [Name in keyof Options]: Options[Name] &
    (Name extends keyof ObjectifyOptions ? unknown : CompileError<`Unknown option '${Name & string}'`>);
} & {
  [Name in keyof ObjectifyOptions as Exclude<Name, DependentOption>]: Name extends "env"
    ? object | undefined // Without it, the config's type is only wider.
    : OptionOf<Options, Name>;
} & {
  /** A config that fills the gaps, or a function of the variables that returns one. */
  readonly defaults?: (OptionOf<Options, "defaults"> & object) | DefaultsFunction<Defaults> | undefined;
  /** Applied last. Its result is returned. */
  readonly transform?: ((config: TransformInput<All>) => Result) | undefined;
  /** Other names for a field, by its dotted path: `{ "db.url": ["DATABASE_URL", "POSTGRES_URL"] }`. */
  readonly aliases?: AliasesCheck<OptionValue<Options, "aliases", never>, PathRoot<All>>;
  /** Whether an empty variable counts as set: everywhere, or at the listed paths. Default `false`. */
  readonly keepEmpty?: KeepEmptyCheck<OptionValue<Options, "keepEmpty", never>, PathRoot<All>>;
};

/**
 * The arguments of `objectify<Config>(…)`. Without a type argument `Config` is `never`, and no call has the right
 * number of them, so that a mistake in the options is reported for the usual overload alone.
 */
export type AssertionArguments<Config> = ByVerdict<
  [Config] extends [never] ? "inferred" : "written",
  { inferred: [never, never] },
  [options?: ObjectifyOptions]
>;

/** `Type`, but never inferred from the variable that is assigned to. `NoInfer` would stay in the result. */
export type BlockInference<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * What a call with an {@link OptionsArgument} returns. `Options` cannot tell whether there is a `transform`, as nothing
 * is inferred for it from an object that holds only a callback.
 */
export type CallResult<Options, Result, Transform = Options["transform" & keyof Options]> =
  | BlockInference<Result>
  | ([Result] extends [never]
      ? Objectify<Extract<Options, ObjectifyOptions>>
      : unknown extends Transform
        ? never // An unannotated callback.
        : undefined extends Transform
          ? TransformInput<Options> // An optional one.
          : never);
