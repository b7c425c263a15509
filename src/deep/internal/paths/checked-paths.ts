// The type of the `pathOrPaths` parameter. It refuses a path that matches nothing, and gives the editor its
// completions.

import type { RuntimeKey, SingleLiteral } from "../../../data/types/certainty.js";
import type { CompileError } from "../../../data/types/compile-error.js";
import type { PathOrPaths } from "./argument.js";
import type { FoundAt, KeysBesideSignature, ObjectsAt, PathCanMatch } from "./follow.js";

/** Whether a path has `**` for a segment. */
type HasGlobstar<Path> = `.${Path & string}.` extends `${string}.**.${string}` ? true : false;

type Globstar = "allowed" | "refused";

/** `{ a: 1 }, "b"` → `"Nothing matches the path 'b'"`, and `{ a: 1 }, "a"` → `never` */
type PathProblem<Value, Path, Rule extends Globstar> = Path extends string
  ? [Rule, HasGlobstar<Path>] extends ["refused", true]
    ? `pickPaths does not take '**', as in '${Path}'`
    : PathCanMatch<Value, Path> extends true
      ? never
      : `Nothing matches the path '${Path}'`
  : never;

type EachPath<Paths> = Paths extends readonly unknown[] ? Paths[number] : Paths;

/** `"a.b.c"` → `"a.b."`, and `"a"` → `""` */
type UpToLastDot<Path, Done extends string = ""> = Path extends `${infer Segment}.${infer Rest}`
  ? UpToLastDot<Rest, `${Done}${Segment}.`>
  : Done;

/** `{ a: 1; 404: 2; [key: string]: 3 }` → `"a" | "404"` */
type Segments<Holder> = Holder extends unknown
  ? LiteralSegments<keyof Holder> | LiteralSegments<KeysBesideSignature<Holder>>
  : never;

type LiteralSegments<Key> = Key extends string | number ? Extract<RuntimeKey<SingleLiteral<Key>>, string> : never;

/** `{ user: { id: 1; name: 2 } }, "user.na"` → `"user.id" | "user.name"` */
type Completions<Value, Path, Prefix extends string = UpToLastDot<Path>> = Prefix extends `${infer Parent}.`
  ? HasGlobstar<Parent> extends true
    ? never // Any key at any depth could follow.
    : `${Prefix}${Segments<ObjectsAt<FoundAt<Value, Parent>>>}`
  : Segments<ObjectsAt<Value>>;

/** A good path as it is. For a bad one, the error and what could stand there instead. */
type CheckedPath<Value, Path, Rule extends Globstar> = Path extends unknown
  ? [PathProblem<Value, Path, Rule>] extends [never]
    ? Path | (IsUnfinished<Path> extends true ? Completions<Value, Path> : never)
    : CompileError<PathProblem<Value, Path, Rule>> | Exclude<Completions<Value, Path>, Path>
  : never;

type CheckedEach<Value, Paths, Rule extends Globstar> = Paths extends readonly unknown[]
  ? { readonly [Index in keyof Paths]: CheckedPath<Value, Paths[Index], Rule> }
  : CheckedPath<Value, Paths, Rule>;

/** Under an index signature every path is good, even one whose last segment is still to be typed. */
type IsUnfinished<Path> = Path extends "" | `${string}.` ? true : false;

/** `true` if no path needs an error or completions. */
type AreAllFinished<Value, Paths, Rule extends Globstar> = [PathProblem<Value, EachPath<Paths>, Rule>] extends [never]
  ? true extends IsUnfinished<EachPath<Paths>>
    ? false
    : true
  : false;

/**
 * To complete a path, the editor works out the variance of each generic type that it meets in the parameter. For
 * {@link CheckedEach} that takes half a million instantiations, so it stands behind an interface that states its own.
 */
interface Review<in out Value, in out Paths, in out Rule extends Globstar> {
  checked: Extract<CheckedEach<Value, Paths, Rule>, string | object>;
  [whileGeneric: string]: PathOrPaths | object;
}

/** `"checked"`, but the compiler takes it for a `string` while `Answer` waits for a type parameter. */
type ReviewKey<Answer> = (Answer extends boolean ? "checked" : never) extends infer Key extends string ? Key : never;

/**
 * `Paths` if all are good, and otherwise a type that the bad ones do not fit.
 *
 * In generic code an argument has to fit both branches. So the second is a look-up, which then takes any path.
 * The object around it all keeps this alias off the result, for the reason given at {@link Review}.
 */
export type CheckedPaths<Value, Paths, Rule extends Globstar = "allowed"> = {
  parameter: [AreAllFinished<Value, Paths, Rule>] extends [true]
    ? Paths
    : Review<Value, Paths, Rule>[ReviewKey<AreAllFinished<Value, Paths, Rule>>];
}["parameter"];
