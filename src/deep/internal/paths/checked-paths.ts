// The type of the `pathOrPaths` parameter. The compiler infers `Paths` from the argument, and then checks the argument
// against this type:
//
// 1. Each path is followed through the value's type, to see if it has a problem.
// 2. If all paths are good, the parameter is `Paths` itself, and the call compiles.
// 3. Otherwise each bad path gives way to an error and to the paths that could stand there. The argument no longer fits,
//    so the compiler prints the error, and the editor offers those paths.
//
// For `{ user: { id: 1 } }` and the argument `["user", "user.ib"]`, the parameter is
// `["user", CompileError<"Nothing matches the path 'user.ib'"> | "user.id"]`.

import type { CompileError } from "../../../data/types/compile-error.js";
import type { ByVerdict } from "../../../data/types/verdict.js";
import type { HasGlobstar, PathOrPaths } from "./argument.js";
import type { Completions } from "./completions.js";
import type { PathCanMatch } from "./follow.js";

/** Whether the function takes `**` in a path. */
type Globstar = "allowed" | "refused";

// Step 1: what is wrong with one path.

/** `{ a: 1 }, "b"` → `"Nothing matches the path 'b'"`, and `{ a: 1 }, "a"` → `never` */
type Problem<Value, Path, Rule extends Globstar> = Path extends string
  ? [Rule, HasGlobstar<Path>] extends ["refused", true]
    ? `pickPaths does not take '**', as in '${Path}'`
    : PathCanMatch<Value, Path> extends true
      ? never
      : `Nothing matches the path '${Path}'`
  : never;

/**
 * Whether the last segment is still to be typed. Under an index signature such a path has no problem, but it needs
 * completions all the same.
 */
type IsUnfinished<Path> = Path extends "" | `${string}.` ? true : false;

// Step 2: the verdict on all of them.

/** `"a"` → `"a"`, and `["a", "b"]` → `"a" | "b"` */
type EachPath<Paths> = Paths extends readonly unknown[] ? Paths[number] : Paths;

/** `{ a: 1 }, "a"` → `"good"`, and `{ a: 1 }, "a" | "b"` → `"marked"` */
type Verdict<Value, Path, Rule extends Globstar> = [Problem<Value, Path, Rule>] extends [never]
  ? true extends IsUnfinished<Path>
    ? "marked"
    : "good"
  : "marked";

// Step 3: the argument with its bad paths marked.

/** `{ a: 1 }, "b"` → `CompileError<"Nothing matches the path 'b'"> | "a"`. A good path stays. */
type MarkPath<Value, Path, Rule extends Globstar> = Path extends unknown
  ? [Problem<Value, Path, Rule>] extends [never]
    ? Path | (IsUnfinished<Path> extends true ? Completions<Value, Path> : never)
    : CompileError<Problem<Value, Path, Rule>> | Exclude<Completions<Value, Path>, Path>
  : never;

type MarkEach<Value, Paths, Rule extends Globstar> = Paths extends readonly unknown[]
  ? { readonly [Index in keyof Paths]: MarkPath<Value, Paths[Index], Rule> }
  : MarkPath<Value, Paths, Rule>;

/**
 * What the argument must fit, by verdict.
 *
 * To complete a path, the editor works out the variance of each generic type that it meets in the parameter. For
 * {@link MarkEach} that takes half a million instantiations. An interface can state its own, with `in out`.
 */
interface Cases<in out Value, in out Paths, in out Rule extends Globstar> {
  marked: Extract<MarkEach<Value, Paths, Rule>, string | object>;
}

/**
 * `Paths` if all are good, and otherwise a type that the bad ones do not fit.
 *
 * The first branch is where the compiler infers `Paths`. In generic code an argument has to fit both branches, which
 * {@link ByVerdict} allows. Reading the type from an object keeps this alias off it, and so spares its variance too.
 */
export type CheckedPaths<Value, Paths, Rule extends Globstar = "allowed"> = {
  parameter: [Verdict<Value, EachPath<Paths>, Rule>] extends ["good"]
    ? Paths
    : ByVerdict<Verdict<Value, EachPath<Paths>, Rule>, Cases<Value, Paths, Rule>, PathOrPaths | object>;
}["parameter"];
