// Checks the paths in `aliases` and `keepEmpty` at compile time. Twin of read/path-options.ts.

import type { CompileError } from "../../data/types/compile-error.js";
import type { WaitFor } from "../../data/types/defer.js";
import type { IsPlainObject, Primitive } from "../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../data/types/unknown.js";
import type { ByVerdict } from "../../data/types/verdict.js";

/**
 * Whether some member of `Config` has the dotted `Path`. It follows the path, so a recursive type is no trouble.
 *
 * `{ db?: { url: string } }, "db.url"` → `true`
 */
type HasPath<Config, Path extends string, Key extends string = ""> =
  IsUnknownOrAny<Config> extends true
    ? true
    : Config extends Primitive | readonly unknown[]
      ? never // A leaf, which one variable holds.
      : IsPlainObject<Config> extends false
        ? never // An instance is a leaf too.
        : [KeyNamed<Config, `${Key}${Path}`>] extends [never]
          ? Path extends `${infer Step}.${infer Rest}`
            ? HasPath<Config[KeyNamed<Config, `${Key}${Step}`>], Rest> | HasPath<Config, Rest, `${Key}${Step}.`> // The key may hold a dot itself.
            : never
          : true;

/** `{ 80: string }, "80"` → `80`, and `never` if there is no such key. */
type KeyNamed<Config, Name> = keyof Config & (Name | (Name extends `${infer Index extends number}` ? Index : never));

/** Keeps the recursion of {@link HasPath} out of a declaration file, where the compiler would expand it without end. */
interface PathCheckNeedsReturnType<Config, Path extends string> {
  hasPath: HasPath<Config, Path>;
}

/** `{ port: number }, "port" | "prot"` → `"prot"`. A path typed `string` is left to the run time. */
type UnknownPaths<Config, Paths> = Paths extends string
  ? string extends Paths
    ? never
    : true extends PathCheckNeedsReturnType<Config, Paths>[WaitFor<Config, WaitFor<Paths, "hasPath">>]
      ? never
      : Paths
  : never;

type NoSuchPath<Path> = `The config has no path '${Path & string}'`;

/** `Refusal` if there is a path in `Unknown`, else `unknown`. */
type Refuse<Unknown, Refusal> = ByVerdict<[Unknown] extends [never] ? "passed" : "refused", { refused: Refusal }>;

/** What the option `aliases` must fit. Each key that is no path of `Config` is refused by name. */
export type AliasesCheck<Aliases, Config, Unknown = UnknownPaths<Config, keyof Aliases>> = Refuse<
  Unknown,
  { [Path in Unknown & string]?: CompileError<NoSuchPath<Path>> }
>;

/** What the option `keepEmpty` must fit. */
export type KeepEmptyCheck<
  KeepEmpty,
  Config,
  Unknown = UnknownPaths<Config, KeepEmpty extends readonly (infer Path)[] ? Path : never>,
> = Refuse<Unknown, CompileError<NoSuchPath<Unknown>>>;
