// A plan is the options of a key conversion, in the form that the types carry down through the data. See "Plans" in
// docs/internals.md.

import type { Style, WordOptions } from "../../case/internal/shared.js";
import type { KeysOfEach, SingleLiteral } from "../../data/types/certainty.js";
import type { IsUnion } from "../../data/types/compare.js";
import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { Naming, NamingOf, RenameOf, WordSettings } from "./naming-type.js";
import type { EmptyScope, PlanScope, RootScope } from "./scope-type.js";

/** What a public type does: `Camelize` converts to a style, while `DecodeKeys` and `EncodeKeys` belong to a codec. */
export type Conversion = Style | "decode" | "encode";

/**
 * `naming` says how keys are named, and is the same at every depth. `scope` says what `depth` and the paths mean at
 * this place in the data. They are one type because each type argument adds instantiations at every property.
 */
export type Plan<KeyNaming = Naming, CurrentScope = PlanScope> = {
  naming: KeyNaming;
  scope: CurrentScope;
};

// From options to a plan.

/**
 * Makes a plan of the caller's options, or below the root unpacks the one that {@link OptionsOf} packed. The test of
 * `keyof` keeps `any`, which fits everything, from passing for a packed plan.
 *
 * `"camel", { exclude: ["id"], depth: 2 }` → `{ naming: { style: "camel"; exclude: "id"; … }; scope: { depth: 2; … } }`
 */
export type PlanOf<Kind extends Conversion, Options> = [Options, keyof Options] extends [
  PackedPlan<infer Packed extends Plan>,
  keyof PackedPlan,
]
  ? Packed
  : Plan<ConversionNaming<Kind, Options>, RootScope<Options>>;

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

/** A plan wrapped as options. Without `depth` it would share no property with `KeyOptions`, and be refused. */
type PackedPlan<Packed = Plan> = { plan: Packed; depth?: undefined };

/**
 * The options that carry `CurrentPlan` on to the next level. Where only the word rule is left to apply, they are
 * ordinary ones, which read better in a hover and share the compiler's work with other conversions.
 *
 * The plan of `{ stopPaths: ["a.b"] }` → a `PackedPlan` under the key `a`, and `{}` under any other
 */
export type OptionsOf<CurrentPlan extends Plan> = CurrentPlan extends RuleOnlyPlan
  ? [KeysOfEach<CurrentPlan["naming"]["rename"]>] extends [never]
    ? CurrentPlan["naming"]["words"] extends WordSettings<false, false>
      ? NoOptions
      : Extract<CurrentPlan["naming"]["words"], WordOptions>
    : PackedPlan<CurrentPlan>
  : PackedPlan<CurrentPlan>;

/** No codec, nothing excluded, and no depth or path left to match. `OptionsOf` tests `rename` by itself. */
type RuleOnlyPlan = Plan<{ exclude: never; back: "none" }, EmptyScope>;

// Whether a plan settles the name of every key.

/**
 * Whether the options are all literals, so that each key has exactly one name. That spares the search for keys to
 * make optional.
 *
 * `exclude: ["id"]` → `true`, while `exclude: string[]` and `splitDigits: boolean` → `false`
 */
export type HasLiteralOptions<Names extends Naming> = [
  IsUnion<Names["style"]>,
  Names["exclude"],
  IsLiteralTable<Names["rename"]>,
] extends [false, PropertyKey, true]
  ? // One style, no `Uncertain` key in `exclude`, and a literal `rename`. That leaves the word options and `back`.
    boolean extends Names["words"]["splitDigits"]
    ? false
    : boolean extends Names["words"]["keepAcronyms"]
      ? false
      : Names["back"] extends Naming
        ? HasLiteralOptions<Names["back"]>
        : true
  : false;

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
