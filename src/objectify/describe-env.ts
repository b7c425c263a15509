import { checkOptions } from "../data/check.js";
import type { NoOptions } from "../data/types/options.js";
import type { InferredOptions, OptionsArgument } from "./internal/call-types.js";
import { type EnvVariable, listVariables } from "./internal/list-variables.js";
import { objectifyChecks } from "./internal/options.js";

/**
 * Lists the variables that a `schema` or `defaults` reads, in the schema's order, for documentation or an example file.
 *
 * It reads no environment, so `env` is ignored and a `defaults` function is called with no variables. A recursive
 * schema is listed up to where it recurs.
 *
 * @param options The options of {@link objectify}. Without `schema` or `defaults` the list is empty.
 * @throws {EnvError} if the schema's shape cannot be read.
 * @see {@link SchemaToEnv} for the same names as a type.
 *
 * @example
 * ```ts
 * describeEnv({ prefix: "APP", defaults: { db: { port: 5432 } } });
 * // => [{ name: "APP_DB_PORT", path: ["db", "port"], kind: "number", required: false, default: 5432 }]
 * ```
 */
export function describeEnv<const Options extends InferredOptions = NoOptions, Defaults = never>(
  options: OptionsArgument<Options, unknown, Defaults>,
): EnvVariable[];
export function describeEnv(options: object = {}): EnvVariable[] {
  checkOptions(options, objectifyChecks);
  return listVariables(options).map(({ spellsDefault: _, ...variable }) => variable);
}
