// A plan is the options of a key conversion, in the form that the types carry down through the data. See "Plans" in
// docs/internals.md.

import type { Style } from "../../case/internal/shared.js";
import type { SingleLiteral } from "../../data/types/certainty.js";
import type { IsUnion } from "../../data/types/compare.js";
import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { Naming, NamingOf, RenameOf } from "./naming-type.js";
import type { EmptyScope, PlanScope, RootScope, ScopeOptionName } from "./scope-type.js";

/**
 * What a public type does: `Camelize` converts to a style, `DecodeKeys` and `EncodeKeys` belong to a codec, and
 * `RenameKeys` goes by its table alone.
 */
export type Conversion = Style | "decode" | "encode" | { table: unknown };

/**
 * `naming` says how keys are named, and is the same at every depth, as are the caller's `options`. `scope` says what
 * `depth` and the paths mean at this place in the data. They are one type because each type argument adds
 * instantiations at every property.
 */
export type Plan<KeyNaming = Naming, CurrentScope = PlanScope, Options = unknown> = {
  naming: KeyNaming;
  scope: CurrentScope;
  options: Options;
};

/** The same plan at another place. The conditional strips this alias, which would tell equal plans apart. */
export type InScope<Current extends Plan, Scope> = Current extends unknown
  ? Plan<Current["naming"], Scope, Current["options"]>
  : never;

// From options to a plan.

/**
 * Makes a plan of the caller's options, or of those that {@link OptionsOf} gave. The test of `keyof` keeps `any`, which
 * fits everything, from passing for {@link ScopedOptions}.
 *
 * `"camel", { exclude: ["id"], depth: 2 }` → `{ naming: { exclude: "id"; … }; scope: { depth: 2; … }; … }`
 */
export type PlanOf<Kind extends Conversion, Options> = [Options, keyof Options] extends [
  ScopedOptions<infer Own, infer Scope extends PlanScope>,
  keyof ScopedOptions,
]
  ? Plan<ConversionNaming<Kind, Own>, Scope, Own>
  : Plan<ConversionNaming<Kind, Options>, RootScope<Options>, Options>;

/**
 * The naming for one kind of conversion. A codec renames a key only if the opposite direction would restore it, so its
 * naming holds the opposite one as `back`, the last argument of `NamingOf`.
 *
 * `"decode", {}` → `{ style: "camel"; back: { style: "snake"; … }; … }`
 */
type ConversionNaming<Kind extends Conversion, Options> = Kind extends "decode"
  ? NamingOf<AppStyle<Options>, Options, RenameOf<Options>, NamingOf<WireStyle<Options>, Options, RenameBack<Options>>>
  : Kind extends "encode"
    ? NamingOf<WireStyle<Options>, Options, RenameBack<Options>, NamingOf<AppStyle<Options>, Options>>
    : Kind extends { table: infer Table }
      ? NamingOf<"none", NoOptions, Table>
      : NamingOf<Kind, Options>;

/** The style of a codec's keys in the application, which `decode` converts to. */
type AppStyle<Options> = Extract<Style, OptionValue<Options, "app", "camel">>;

/** The style of a codec's keys in the API, which `encode` converts to. */
type WireStyle<Options> = Extract<Style, OptionValue<Options, "wire", "snake">>;

/** The `rename` table for `encode`: `{ rename: { html_url: "htmlURL" } }` → `{ htmlURL: "html_url" }` */
type RenameBack<Options, Renamed = RenameOf<Options>> = Renamed extends unknown
  ? IsLiteralTable<Renamed> extends true
    ? Inverse<Renamed>
    : Partial<Inverse<Renamed>> // Any one of these names may be unused.
  : never;

/** Swaps keys and values: `{ a: "x"; 1: "y" }` → `{ x: "a"; y: "1" }` */
type Inverse<Table> = { [Key in keyof Table as Table[Key] & string]: `${Key & (string | number)}` };

// From a plan back to options. A conversion recurses through its public type, which takes options and no plan.

/**
 * The options that carry a plan on to the next level. They are the caller's own wherever those mean the same as at the
 * root, so that generic code can name a part of the result: `DecodeKeys<Row, typeof options>`.
 *
 * The plan of `{ stopPaths: ["**.a"] }` → those options. That of `{ stopPaths: ["a.b"] }` → `ScopedOptions` under
 * the key `a`, and `{}` under any other
 */
export type OptionsOf<Current extends Plan, Options = Current["options"], Scope = Current["scope"]> = [
  Scope,
  RootScope<Options>,
] extends [RootScope<Options>, Scope]
  ? Options
  : Scope extends EmptyScope
    ? WithoutScopeOptions<Options>
    : ScopedOptions<Options, Scope>;

/** `{ depth: 1; exclude: ["id"] }` → `{ exclude: ["id"] }` */
type WithoutScopeOptions<Options, Kept = Exclude<keyof Options, ScopeOptionName>> = [Kept] extends [never]
  ? NoOptions
  : { [Name in keyof Options as Extract<Name, Kept>]: Options[Name] };

/** Options partway along a path. Without `depth` they would share no property with `KeyOptions`, and be refused. */
type ScopedOptions<Options = unknown, Scope = unknown> = { options: Options; scope: Scope; depth?: undefined };

// Whether a plan settles the name of every key.

/**
 * Whether the options are all literals, so that each key has exactly one name. That spares the search for keys to
 * make optional.
 *
 * `exclude: ["id"]` → `true`, while `exclude: string[]` and `splitDigits: boolean` → `false`
 */
export type HasLiteralOptions<Names extends Naming> = [
  IsUnion<Names["style"]>,
  IsLiteralRule<Names["exclude"]>,
  IsLiteralTable<Names["rename"]>,
] extends [false, true, true]
  ? // One style, and a literal `exclude` and `rename`. That leaves the word options and `back`.
    boolean extends Names["words"]["splitDigits"]
    ? false
    : boolean extends Names["words"]["keepAcronyms"]
      ? false
      : Names["back"] extends Naming
        ? HasLiteralOptions<Names["back"]>
        : true
  : false;

/** `"id"` and `{ endsWith: "_at" }` → `true`, while `Uncertain<"id">` and `{ equals: string }` → `false` */
type IsLiteralRule<Rule> = Rule extends PropertyKey
  ? true
  : Rule extends readonly unknown[]
    ? false
    : IsLiteralTable<{ [Test in keyof Rule]: `${Rule[Test] & (string | boolean | undefined)}` }>;

/**
 * Whether a `rename` table is one type, whose entries are all required and each give one literal.
 *
 * `{ a: "x" }` → `true`, while `{ a?: "x" }` and `Record<string, string>` → `false`
 */
type IsLiteralTable<Table> =
  IsUnion<Table> extends true
    ? false
    : [Table] extends [{ [Key in keyof Table]-?: LiteralEntry<Key, Table[Key]> }]
      ? true
      : false;

/** `"a", "x"` → `"x"`, while `"a", "x" | "y"` and `string, "x"` → `never` */
type LiteralEntry<Key, Name> = [SingleLiteral<Key>] extends [never] ? never : SingleLiteral<Name>;
