import type {
  IsMember,
  ListMembers,
  MarkUncertain,
  RuntimeKey,
  SingleLiteral,
  Uncertain,
} from "../../data/types/certainty.js";
import type { OptionValue } from "../../data/types/options.js";

/**
 * What `depth`, `stopPaths` and `dictionaries` mean at one place in the data. Of each path it holds what is still to
 * match, with a dot after every segment, so `""` says that the path ends here. Paths are held as a union, in `Uncertain`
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
  ? Uncertain<Dotted<Possible>>
  : [SingleLiteral<Route>] extends [never]
    ? string
    : Route extends ""
      ? ""
      : `${Route & string}.`;

export type RootScope<Options> = Scope<
  OptionValue<Options, "depth", NoDepth> & number,
  [],
  Dotted<ListMembers<OptionValue<Options, "stopPaths", []>>>,
  Dotted<ListMembers<OptionValue<Options, "dictionaries", []>>>
>;

type Follow<Route, Key> = Route extends readonly [infer Possible]
  ? Doubt<Follow<Possible, Key>>
  : string extends Route
    ? Route
    : Route extends `*.${infer Rest}`
      ? Rest
      : Key extends string
        ? [SingleLiteral<Key>] extends [never]
          ? Uncertain<AfterEachDot<Route>>
          : Route extends `${Key}.${infer Rest}`
            ? Rest
            : never
        : never;

type Doubt<Route> = Route extends string ? Uncertain<Route> : Route;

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
      Follow<Outer["stops"], RuntimeKey<Key>>,
      Follow<Outer["dictionaries"], RuntimeKey<Key>>
    >
  : never;

type Or<Left, Right> = Left extends true ? true : Right;

export type IsStopped<Here extends Scope> = Or<
  IsMember<Here["level"]["length"], MarkUncertain<Here["depth"]>>,
  IsMember<"", Here["stops"]>
>;

export type IsDictionary<Here extends Scope> = IsMember<"", Here["dictionaries"]>;
