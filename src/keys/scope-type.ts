import type { Setting } from "../case/options.js";
import type { IsAmong, Listed, OneOf, Perhaps, Single, Spelled } from "../data/certainty.js";

/**
 * What `depth`, `stopPaths` and `dictionaries` mean at one place in the data. Of each path it holds what is still to
 * match, with a dot after every segment, so `""` says that the path ends here. Paths are held as a union, in `Perhaps`
 * where a match is not certain, and levels are counted in a tuple.
 *
 * It is no interface because the compiler would then not see that two scopes are equal, and recursive types need that.
 */
export type Scope<Depth = number, Level = 0[], Stops = unknown, Dictionaries = unknown> = {
  depth: Depth;
  level: Level;
  stops: Stops;
  dictionaries: Dictionaries;
};

type NoDepth = -1;

/** The scope in which none of the three options has any effect left. */
export type Unscoped = Scope<NoDepth, [], never, never>;

type Dotted<Route> = Route extends readonly [infer Possible]
  ? Perhaps<Dotted<Possible>>
  : [Single<Route>] extends [never]
    ? string
    : Route extends ""
      ? ""
      : `${Route & string}.`;

export type RootScope<Options> = Scope<
  Setting<Options, "depth", NoDepth> & number,
  [],
  Dotted<Listed<Setting<Options, "stopPaths", []>>>,
  Dotted<Listed<Setting<Options, "dictionaries", []>>>
>;

type Follow<Route, Key> = Route extends readonly [infer Possible]
  ? Doubt<Follow<Possible, Key>>
  : string extends Route
    ? Route
    : Route extends `*.${infer Rest}`
      ? Rest
      : Key extends string
        ? [Single<Key>] extends [never]
          ? Perhaps<AfterEachDot<Route>>
          : Route extends `${Key}.${infer Rest}`
            ? Rest
            : never
        : never;

type Doubt<Route> = Route extends string ? Perhaps<Route> : Route;

/** A key may have dots in it, so an unknown one may match any number of segments. */
type AfterEachDot<Route> = Route extends `${string}.${infer Rest}` ? Rest | AfterEachDot<Rest> : never;

/**
 * The scope of the value under `Key`. So that recursive types repeat, levels are counted only towards a known depth,
 * and the condition keeps this alias, whose arguments tell equal scopes apart, off the result.
 */
export type Descend<Outer extends Scope, Key> = Outer extends unknown
  ? Scope<
      Outer["depth"],
      Outer["depth"] extends NoDepth ? [] : number extends Outer["depth"] ? [] : [...Outer["level"], 0],
      Follow<Outer["stops"], Spelled<Key>>,
      Follow<Outer["dictionaries"], Spelled<Key>>
    >
  : never;

type Or<Left, Right> = Left extends true ? true : Right;

export type IsStopped<Here extends Scope> = Or<
  IsAmong<Here["level"]["length"], OneOf<Here["depth"]>>,
  IsAmong<"", Here["stops"]>
>;

export type IsDictionary<Here extends Scope> = IsAmong<"", Here["dictionaries"]>;
