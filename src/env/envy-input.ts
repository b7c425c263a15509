import type { ByVerdict } from "../data/types/verdict.js";
import type { ConfigNode, ConfigNodes } from "./internal/flatten/config-nodes.js";
import type { PrintLeaf, UnknownConfigValue } from "./internal/flatten/flatten-type.js";

/**
 * The parameter of {@link envy}: `Config`, if variables can hold all its leaves. Otherwise passing it is a compile
 * error that names the path. Use it in a function of your own that passes a config on, to keep that check.
 *
 * @typeParam Config A nested config. While it is a type parameter, it is not checked.
 * @see {@link ToEnv} for the result.
 *
 * @example
 * ```ts
 * function toAppEnv<Config extends object>(config: EnvyInput<Config>) {
 *   return envy(config, { prefix: "APP" });
 * }
 * toAppEnv({ port: 80 }); // type: { APP_PORT: `${number}` }
 * ```
 */
export type EnvyInput<Config> = Config & RefuseUnprintable<Config>;

// The check that `envy` makes of its argument at compile time, with steps 1 and 2 of internal/flatten/flatten-type.ts.

/** The node `run` that holds a function → `"run cannot be written to a variable"`, and a printable one → `never` */
type ErrorMessages<Nodes> =
  Nodes extends ConfigNode<infer Value, unknown, infer Path extends string, unknown>
    ? Extract<PrintLeaf<Value, Path>, { error: string }>["error"]
    : never;

/** Needs a property for each of `Messages`, which no config has, so that the compiler's error quotes them. */
type RefuseWith<Messages extends string> = ByVerdict<
  [Messages] extends [never] ? "passed" : "refused",
  { refused: { [Message in Messages]: never } }
>;

/** `{ port: 80 }` → `unknown`, and `{ run(): void }` → `{ "run cannot be written to a variable": never }` */
type RefuseUnprintable<Config> = RefuseWith<ErrorMessages<ConfigNodes<Config, "", "_", UnknownConfigValue>>>;
