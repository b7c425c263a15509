// A config's type to the type of its variables. flatten.ts takes the same steps with values.
//
//                          { db: { port: 80; user?: string } }
// 1. List the nodes.       DB, DB_PORT, DB_USER                      (config-nodes.ts)
// 2. Print each leaf.      DB_PORT is "80", DB_USER may be a string
// 3. Collect the results.  { DB_PORT: "80"; DB_USER?: string }  (`CollectEntries`)

import type { Invariant } from "../../../data/types/compare.js";
import type { OptionValue } from "../../../data/types/options.js";
import type { CollectEntries, FlatEntry } from "../../../deep/internal/shared.js";
import type { Absent } from "../absent.js";
import type { FullPrefix } from "../names.js";
import type { ConfigNode, ConfigNodes } from "./config-nodes.js";
import type { GroupsIn, Nullish, Printable } from "./groups.js";

// 2. Print each leaf.

/** `number & Brand` → `number`, and `80` → `80`. A template literal would not see through the brand. */
type Unbranded<Value extends number | bigint | boolean> = Value extends object
  ? Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : boolean
  : Value;

/**
 * The string that a value is written as. Twin of `printLeaf`.
 *
 * `80` → `"80"`, `Date` → `string`, and `Map<string, 1>` → `{ error: "… cannot be written to a variable" }`
 */
export type PrintLeaf<Value, Path extends string> = Value extends Nullish
  ? never
  : Value extends string
    ? Value
    : Value extends number | bigint | boolean
      ? `${Unbranded<Value>}`
      : Value extends Printable
        ? string // An array, or an instance with `toJSON`.
        : Value extends GroupsIn<Value>
          ? never // It has no variable of its own.
          : { error: `${Path} cannot be written to a variable` };

/** `80 | 443` → `false`, while `80 | null` and `string | { port: 80 }` → `true` */
type MayBeUnwritten<Value> = [Extract<Value, Nullish> | GroupsIn<Value>] extends [never] ? false : true;

/**
 * A {@link FlatEntry} for each node that may hold a leaf. For `FixedText`, see {@link ConfigToVariables}.
 *
 * The node `PORT` that holds `80 | null` → `FlatEntry<"PORT", "80", true>`
 */
type PrintLeaves<Nodes, FixedText> = Nodes extends ConfigNode
  ? ToPrintedLeaf<Nodes["name"], PrintLeaf<Nodes["value"], Nodes["path"]>, MayBeUnwritten<Nodes["value"]>, FixedText>
  : never;

/** `"PORT", "80", false` → `FlatEntry<"PORT", "80", false>`, and with no `Text` → `never` */
type ToPrintedLeaf<Name, Text, Optional, FixedText> = [Text] extends [never]
  ? never // Only groups and nullish values.
  : FlatEntry<Name, [FixedText] extends [never] ? Text : FixedText, Optional>;

/**
 * The variables of `Config`, by all three steps. An option that is a union gives a result for each of its members.
 *
 * - `IfUnknown` is what a property of type `unknown`, `any` or `object` is taken to hold.
 * - `FixedText`, if given, replaces the type of every variable. `SchemaToEnv` passes `string`.
 *
 * `{ db: { port: 80 } }, { prefix: "APP" }` → `{ APP_DB_PORT: "80" }`
 */
export type ConfigToVariables<
  Config,
  Options,
  IfUnknown,
  FixedText = never,
  Delimiter = OptionValue<Options, "delimiter", "_">,
  Prefix = OptionValue<Options, "prefix", "">,
> = [Config, true] extends [unknown, false]
  ? // Never taken: see "Keeping the compiler out" in docs/internals.md. In generic code this branch is still part of
    // the constraint. With no string key, it leaves the result assignable to a record of strings.
    { [guard: symbol]: Invariant<[Config, Options, IfUnknown, FixedText, Delimiter, Prefix]> }
  : [Config] extends [never]
    ? never
    : Delimiter extends string
      ? Prefix extends unknown
        ? ConfigNodes<Config, FullPrefix<Prefix, Delimiter>, Delimiter, IfUnknown> extends infer Nodes
          ? CollectEntries<Extract<PrintLeaves<Nodes, FixedText>, FlatEntry>>
          : never
        : never
      : never;

/** What a config may hold where its type does not say: a leaf, nothing, or a group. */
export type UnknownConfigValue = string | Absent | { [key: string]: string };
