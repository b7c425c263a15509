// The check that `envy` makes of its argument at compile time, with steps 1 and 2 of flatten-type.ts.

import type { ConfigNode, ConfigNodes } from "./config-nodes.js";
import type { PrintLeaf, UnknownConfigValue } from "./flatten-type.js";

/** The node `run` that holds a function → `"run cannot be written to a variable"`, and a printable one → `never` */
type ErrorMessages<Nodes> =
  Nodes extends ConfigNode<infer Value, unknown, infer Path extends string, unknown>
    ? Extract<PrintLeaf<Value, Path>, { error: string }>["error"]
    : never;

/**
 * `unknown` if there are no `Messages`. Otherwise an object that needs a property for each, which no config has, so
 * that the compiler's error quotes them.
 *
 * The first member is `unknown`, which absorbs the second, or else `never`. It is an indexed access because a
 * conditional type would refuse every generic argument. While `Messages` depends on a type parameter, the compiler goes
 * by the constraint of the index, `"valid"`, and so lets generic code through.
 */
type RefuseWith<Messages extends string> =
  { valid: unknown }[[Messages] extends [never] ? "valid" : never] | { [Message in Messages]: never };

/**
 * Refuses a config that holds a value that no variable can.
 *
 * `{ port: 80 }` → `unknown`, and `{ run(): void }` → `{ "run cannot be written to a variable": never }`
 */
export type RefuseUnprintable<Config> = RefuseWith<ErrorMessages<ConfigNodes<Config, "", "_", UnknownConfigValue>>>;
