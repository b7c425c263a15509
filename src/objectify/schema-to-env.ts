import type { WaitFor } from "../data/types/defer.js";
import type { NoOptions } from "../data/types/options.js";
import type { ConfigToVariables, EnvyOptions } from "../env/internal/shared.js";
import type { SchemaType, StandardSchema } from "../schema/shared.js";

/** As in `ToEnv`, but a field of unknown type is one variable, and every variable is a `string`. */
type SchemaVariables<Schema, Options> = ConfigToVariables<
  Schema extends StandardSchema ? SchemaType<Schema, "input"> : Schema,
  Options,
  string,
  string
>;

/**
 * The environment variables that {@link objectify} reads for a schema. Each is typed `string`, whatever it is converted
 * to, and is optional where it may be unset.
 *
 * @typeParam Schema The type of a Standard Schema, or of a config.
 * @typeParam Options `prefix` and `delimiter`. See {@link EnvyOptions}.
 * @see {@link ToEnv} for the exact strings that `envy` writes.
 *
 * @example
 * ```ts
 * type Env = SchemaToEnv<{ port?: number; log: { level: string } }>; // => { PORT?: string; LOG_LEVEL: string }
 * ```
 */
export type SchemaToEnv<Schema, Options extends EnvyOptions = NoOptions> =
  unknown extends WaitFor<SchemaVariables<Schema, Options>, unknown> ? SchemaVariables<Schema, Options> : never;
