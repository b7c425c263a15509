// The parameter of `objectify`, and of the functions that take its options.
//
// `(options: Options) => Objectify<Options>` would do, but for callbacks. The compiler types a callback's parameter
// before it infers the callback's result, and `transform`'s parameter depends on the other options. So a call has three
// type parameters, which are inferred in turn:
//
//               { prefix: "APP", defaults: (env) => ({ port: 80 }), transform: (config) => config.port }
// 1. Options    { prefix: "APP"; defaults: unknown; transform: unknown }
// 2. Defaults   { port: number }, which gives `config` its type
// 3. Result     number
//
// `Defaults` and `Result` are `never` where there is no such callback.

import type { CompileError } from "../../data/types/compile-error.js";
import type { OptionValue } from "../../data/types/options.js";
import type { ByVerdict } from "../../data/types/verdict.js";
import type { SchemaType, StandardSchema } from "../../schema/shared.js";
import type { Objectify, OptionOf, ResolveDefaults } from "./objectify-type.js";
import type { DefaultsFunction, ObjectifyOptions } from "./options.js";
import type { AliasesCheck, KeepEmptyCheck } from "./path-options-type.js";

// 1. Infer the plain options.

/** What `Options` must fit. A callback whose parameter has no annotation is still `unknown` there. */
export type InferredOptions = Omit<ObjectifyOptions, "transform" | "defaults"> & {
  readonly transform?: unknown;
  readonly defaults?: unknown;
};

/**
 * `Options` as a mapped type. From an object that holds such a callback the compiler would infer nothing, but through a
 * mapped type it infers the properties one by one. An unknown option is refused by name.
 *
 * `{ prefix: "A"; prefx: "B" }` → `{ prefix: "A"; prefx: "B" & CompileError<"Unknown option 'prefx'"> }`
 */
type EachOption<Options> = {
  // In a branch of the conditional, `Options[Name]` would be inferred from just one branch of a conditional argument.
  [Name in keyof Options]: Options[Name] &
    (Name extends keyof ObjectifyOptions ? unknown : CompileError<`Unknown option '${Name & string}'`>);
};

/**
 * Lists the plain options, so that editors suggest them. One that `Options` lacks must be left out: that happens only
 * where a type argument is written, and the config's type would then ignore the option.
 *
 * `{ prefix: "A" }` → `{ prefix?: "A"; coerce?: undefined; … }`
 */
type PlainOptions<Options> = {
  [Name in keyof ObjectifyOptions as Exclude<Name, keyof DependentOptions>]: Name extends "env"
    ? object | undefined // Without it, the config's type is only wider.
    : OptionOf<Options, Name, undefined>;
};

// 2. Put what a `defaults` function returns in the place of that function.

/** `{ defaults: unknown }, { port: number }` → `{ defaults: { port: number } }` */
export type WithDefaults<Options, Defaults> = [Defaults] extends [never]
  ? Options
  : { [Name in keyof Options | "defaults"]: Name extends "defaults" ? Defaults : Options[Name & keyof Options] };

// 3. Type the options that depend on the config.

/**
 * What `transform` is given. It goes by way of the public `Objectify`, which a declaration file can hold where the
 * options are generic.
 *
 * `{ defaults: { port: 80 }; transform: unknown }` → `{ port: number }`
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

type WithoutTransform<Options> = Options extends unknown ? Omit<Options, "transform"> : never;

/** What paths in the options start from: the schema's input, or else `defaults`. Without either there are no paths. */
type PathRoot<Options, Schema = OptionOf<Options, "schema">> = Schema extends StandardSchema
  ? SchemaType<Schema, "input">
  : ResolveDefaults<OptionValue<Options, "defaults", never>>;

/**
 * Allows an object as `defaults`, if `Options` has one. Once that is certain it is `unknown`: any other type would be
 * intersected with each member of a union, and comparing those takes seconds where there are hundreds.
 */
type DefaultsObject<Options> = Options extends unknown
  ? "defaults" extends keyof Options
    ? object | ([Options["defaults"]] extends [object] ? unknown : never)
    : never
  : never;

/** The callbacks, from which `Defaults` and `Result` are inferred, and the options that hold paths. */
type DependentOptions<Options = never, Result = never, Defaults = never, All = never> = {
  /** A config that fills the gaps, or a function of the variables that returns one. */
  readonly defaults?: DefaultsObject<Options> | DefaultsFunction<Defaults> | undefined;
  /** Applied last. Its result is returned. */
  readonly transform?: ((config: TransformInput<All>) => Result) | undefined;
  /** Other names for a field, by its dotted path: `{ "db.url": ["DATABASE_URL", "POSTGRES_URL"] }`. */
  readonly aliases?: AliasesCheck<OptionValue<Options, "aliases", never>, PathRoot<All>>;
  /** Whether an empty variable counts as set: everywhere, or at the listed paths. Default `false`. */
  readonly keepEmpty?: KeepEmptyCheck<OptionValue<Options, "keepEmpty", never>, PathRoot<All>>;
};

/** The options argument, by all three steps. `All` is the options that apply: for `objectEnvy`, the preset too. */
export type OptionsArgument<Options, Result, Defaults, All = WithDefaults<Options, Defaults>> = EachOption<Options> &
  PlainOptions<Options> &
  DependentOptions<Options, Result, Defaults, All>;

/**
 * The arguments of `objectify<Config>(…)`. Without a type argument `Config` is `never`, and no call has the right
 * number of them, so that a mistake in the options is reported for the usual overload alone.
 */
export type AssertionArguments<Config> = ByVerdict<
  [Config] extends [never] ? "inferred" : "written",
  { inferred: [never, never] },
  [options?: ObjectifyOptions]
>;
