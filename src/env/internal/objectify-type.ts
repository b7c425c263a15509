// The parameter and result types that `objectify`, `safeObjectify` and `objectEnvy` share.
//
// The compiler infers nothing from an object that holds an unannotated callback, but through a mapped type it infers the
// other properties one by one. So these functions have a type parameter for the plain options, and one for what each
// callback returns: `Result` for `transform` and `Defaults` for `defaults`. Each is `never` where there is no callback.

import type { CompileError } from "../../data/types/compile-error.js";
import type { OptionValue } from "../../data/types/options.js";
import type { InferConfig } from "./infer/infer-config.js";
import type { DefaultsFunction, ObjectifyOptions } from "./options.js";
import type { AliasesCheck, KeepEmptyCheck } from "./path-options-type.js";
import type { WidenDefaults } from "./schema/default-shapes.js";
import type { SchemaType, StandardSchema } from "./schema/standard-schema.js";

/** `() => { port: 80 }` → `{ port: 80 }`, and an object stays as it is. */
type ResolveDefaults<Defaults> = Defaults extends (env: never) => infer Returned ? Returned : Defaults;

/**
 * The config before `transform`. With `Side` set to `"input"`, the config that a schema is given.
 *
 * `{ defaults: { port: 80 } }` → `{ port: number }`
 */
export type BaseConfig<
  Options,
  Side extends "input" | "output" = "output",
  Schema = OptionValue<Options, "schema", undefined>,
  Defaults = ResolveDefaults<OptionValue<Options, "defaults", undefined>>,
> = Schema extends StandardSchema
  ? SchemaType<Schema, Side>
  : Defaults extends object
    ? WidenDefaults<Defaults, false extends OptionValue<Options, "coerce", true> ? string : never>
    : InferConfig<OptionValue<Options, "env", object>, Options, "anyEnv">; // The variables alone decide.

/** `{ defaults: { port: 80 }; transform: () => Date }` → `Date` */
export type FinalConfig<Options> = Options extends unknown
  ? AfterTransform<Options, OptionValue<Options, "transform", undefined>>
  : never;

type AfterTransform<Options, Transform> = Transform extends (config: never) => infer Result
  ? Result
  : BaseConfig<Options>;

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

/** What paths in the options start from. It is `unknown` without a schema or `defaults`, which a later call may bring. */
type PathRoot<Options> = [OptionValue<Options, "schema", never> | OptionValue<Options, "defaults", never>] extends [
  never,
]
  ? unknown
  : BaseConfig<Options, "input">;

/**
 * The type of the options argument. `All` is the options that apply, which for `objectEnvy` include the preset.
 */
export type OptionsArgument<Options, Result, Defaults, All = WithDefaults<Options, Defaults>> = {
  [Name in keyof Options]: Name extends keyof ObjectifyOptions
    ? Options[Name]
    : CompileError<`Unknown option '${Name & string}'`>;
} & {
  readonly defaults?: object | DefaultsFunction<Defaults> | undefined;
  readonly transform?: ((config: BaseConfig<All>) => Result) | undefined;
  readonly aliases?: AliasesCheck<OptionValue<Options, "aliases", never>, PathRoot<All>>;
  readonly keepEmpty?: KeepEmptyCheck<OptionValue<Options, "keepEmpty", never>, PathRoot<All>>;
};

/** `Type`, but never inferred from the variable that is assigned to. `NoInfer` would stay in the result. */
export type BlockInference<Type> = [Type][Type extends unknown ? 0 : never];
