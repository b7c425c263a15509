// The check that `envy` makes of its argument at compile time, with steps 1 and 2 of flatten-type.ts.

import type { ByVerdict } from "../../../data/types/verdict.js";
import type { ConfigNode, ConfigNodes } from "./config-nodes.js";
import type { PrintLeaf, UnknownConfigValue } from "./flatten-type.js";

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

/**
 * Refuses a config that holds a value that no variable can.
 *
 * `{ port: 80 }` → `unknown`, and `{ run(): void }` → `{ "run cannot be written to a variable": never }`
 */
export type RefuseUnprintable<Config> = RefuseWith<ErrorMessages<ConfigNodes<Config, "", "_", UnknownConfigValue>>>;
