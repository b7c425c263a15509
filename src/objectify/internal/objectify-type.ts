// The type of the config that a set of options gives. steps.ts takes the same steps with values.

import type { TypeParametersIn, WaitFor } from "../../data/types/defer.js";
import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { InferConfig } from "../../env/internal/shared.js";
import type { SchemaType, StandardSchema } from "../../schema/shared.js";
import type { WidenDefaults } from "./defaults-type.js";
import type { ObjectifyOptions } from "./options.js";

/**
 * An option, or `Unset` where it may be left out. Unlike `OptionValue`, it leaves a type parameter bare, so that its
 * constraint still shows. `undefined` would not do as the default: without `strict`, it passes for a schema.
 *
 * `{ schema: S }, "schema"` → `S`, and `{ schema?: S }, "schema"` → `S | undefined | "unset"`
 */
export type OptionOf<Options, Name extends PropertyKey, Unset = "unset"> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name] | (Options extends Record<Name, unknown> ? never : Unset)
    : Unset
  : never;

/** `() => { port: 80 }` → `{ port: 80 }`, and an object stays as it is. */
export type ResolveDefaults<Defaults> = Defaults extends (env: never) => infer Returned ? Returned : Defaults;

// 1. Find what shapes the config: `schema`, or else `defaults`, or else the variables.

/** `{ defaults: { port: 80 } }` → `{ port: number }` */
type BaseConfig<
  Options,
  Schema = OptionOf<Options, "schema">,
  Defaults = ResolveDefaults<OptionOf<Options, "defaults">>,
> = Schema extends StandardSchema
  ? SchemaType<Schema, "output">
  : Defaults extends object
    ? WidenDefaults<Defaults, false extends OptionValue<Options, "coerce", true> ? string : never>
    : InferConfig<OptionValue<Options, "env", object>, Options, "anyEnv">; // The variables alone decide.

// 2. Apply `transform`.

/** What `Transform` returns, or the config as it is where there is none. */
type AfterTransform<Options, Transform> = Transform extends (config: never) => infer Result
  ? Result
  : BaseConfig<Options>;

/** Both steps, for each member of a union: `{ defaults: { port: 80 }; transform: () => Date }` → `Date` */
type FinalConfig<Options> = Options extends unknown ? AfterTransform<Options, OptionOf<Options, "transform">> : never;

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
 * type Exact = Objectify<{ env: { DB_HOST: "h"; DB_PORT: "5432" } }>;
 * // => { db: { host: "h"; port: 5432 } }
 * type Shaped = Objectify<{ defaults: { port: 3000 } }>; // => { port: number }
 * ```
 */
export type Objectify<Options extends ObjectifyOptions = NoOptions> =
  unknown extends WaitFor<
    FinalConfig<Options> | TypeParametersIn<ResolveDefaults<OptionValue<Options, "defaults", never>>>,
    unknown
  >
    ? FinalConfig<Options>
    : never;

/** `Type`, but never inferred from the variable that is assigned to. `NoInfer` would stay in the result. */
export type BlockInference<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * Includes `true` if the call may have no `transform`. `Options` alone cannot tell, since nothing is inferred for it
 * from an object that holds only a callback. For `Result`, see call-types.ts.
 *
 * `{}, never` and `{ transform?: () => Date }, Date` → `true`, while `{}, Date` → `never`
 */
export type MayLackTransform<Options, Result> = [Result] extends [never]
  ? true
  : "transform" extends keyof Options
    ? Extract<OptionValue<Options, "transform", true>, true>
    : never;

/** `{ defaults: { port: 80 } }, never` → `{ port: number }`, and the same with `Date` as `Result` → `Date` */
export type CallResult<Options, Result> =
  | BlockInference<Result>
  | (true extends MayLackTransform<Options, Result> ? Objectify<Extract<Options, ObjectifyOptions>> : never);
