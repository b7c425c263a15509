import type { NoOptions } from "../data/types/options.js";
import type { Flatten } from "./internal/flatten/flatten-type.js";
import type { EnvyOptions } from "./internal/options.js";
import type { SchemaType, StandardSchema } from "./internal/schema/standard-schema.js";

/**
 * The variables that a schema reads, each a `string`, and optional where it may be unset. It takes a Standard Schema
 * or the type of a config.
 *
 * @example
 * ```ts
 * type Env = SchemaToEnv<{ port?: number; log: { level: string } }>; // => { PORT?: string; LOG_LEVEL: string }
 * ```
 */
export type SchemaToEnv<Schema, Options extends EnvyOptions = NoOptions> =
  | Schema
  | Options[keyof Options] extends unknown
  ? Flatten<Schema extends StandardSchema ? SchemaType<Schema, "input"> : Schema, Options, string, string>
  : never;
