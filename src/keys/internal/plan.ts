// A plan is the options of a key conversion, in the form that the types carry down through the data. See "Plans" in
// docs/internals.md.

import type { Style } from "../../case/internal/join.js";
import type { WordOptions } from "../../case/internal/options.js";
import type { KeysOfEach, SingleLiteral } from "../../data/types/certainty.js";
import type { IsUnion } from "../../data/types/compare.js";
import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { Naming, NamingOf, RenameOf, WordSettings } from "./naming-type.js";
import type { EmptyScope, RootScope, Scope } from "./scope-type.js";

/** What a public type does: convert to one style, or go one way through a codec. */
export type Conversion = Style | "decode" | "encode";

/**
 * How keys are named, which is the same at every depth, and what applies at this place in the data. They travel as one
 * because each type argument is paid for at every property.
 */
export type Plan<Names = Naming, Here = Scope> = {
  naming: Names;
  scope: Here;
};

// From options to a plan.

/**
 * The plan at the root, or the one that {@link OptionsOf} packed further up.
 *
 * `"camel", { exclude: ["id"], depth: 2 }` → `{ naming: { style: "camel"; exclude: "id"; … }; scope: { depth: 2; … } }`
 */
export type PlanOf<Kind extends Conversion, Options> = [Options, keyof Options] extends [
  PackedPlan<infer Packed extends Plan>,
  keyof PackedPlan,
]
  ? Packed
  : Plan<NamingFor<Kind, Options>, RootScope<Options>>;

/** A codec's naming holds the opposite one too, by which it tests the way back. */
type NamingFor<Kind extends Conversion, Options> = Kind extends "decode"
  ? NamingOf<AppStyle<Options>, Options, RenameOf<Options>, NamingOf<WireStyle<Options>, Options, RenameBack<Options>>>
  : Kind extends "encode"
    ? NamingOf<WireStyle<Options>, Options, RenameBack<Options>, NamingOf<AppStyle<Options>, Options>>
    : NamingOf<Kind, Options>;

type AppStyle<Options> = OptionValue<Options, "app", "camel"> & Style;

type WireStyle<Options> = OptionValue<Options, "wire", "snake"> & Style;

/** `{ rename: { html_url: "htmlURL" } }` → `{ htmlURL: "html_url" }` */
type RenameBack<Options, Renamed = RenameOf<Options>> = Renamed extends unknown
  ? IsExactTable<Renamed> extends true
    ? Inverse<Renamed>
    : Partial<Inverse<Renamed>> // Any one of these names may be unused.
  : never;

type Inverse<Table> = { [Key in keyof Table as Table[Key] & string]: `${Key & (string | number)}` };

// From a plan back to options. A conversion recurses through its public type, which takes options and no plan.

/** A plan dressed as options. `depth` is there only to make it fit `KeyOptions`. */
type PackedPlan<Packed = Plan> = { plan: Packed; depth?: undefined };

/**
 * The options that carry `Current` on to the next level. Where only the word rule is left to apply, they are ordinary
 * ones, which read better in a hover and share the compiler's work with other conversions.
 *
 * A plan whose `stopPaths` are all behind it → `{}`
 */
export type OptionsOf<Current extends Plan> = Current extends RuleOnlyPlan
  ? [KeysOfEach<Current["naming"]["rename"]>] extends [never]
    ? Current["naming"]["words"] extends WordSettings<false, false>
      ? NoOptions
      : Extract<Current["naming"]["words"], WordOptions>
    : PackedPlan<Current>
  : PackedPlan<Current>;

/** No codec, nothing excluded, and no depth or path left to match. */
type RuleOnlyPlan = Plan<{ exclude: never; back: null }, EmptyScope>;

// What a plan is sure of.

/**
 * Whether the options are all literals, so that each key has exactly one name. That spares the search for keys to
 * make optional.
 *
 * `exclude: ["id"]` → `true`, while `exclude: string[]` and `splitDigits: boolean` → `false`
 */
export type IsExact<Names extends Naming> = [
  IsUnion<Names["style"]>,
  Names["exclude"],
  IsExactTable<Names["rename"]>,
] extends [false, PropertyKey, true]
  ? boolean extends Names["words"]["splitDigits"]
    ? false
    : boolean extends Names["words"]["keepAcronyms"]
      ? false
      : Names["back"] extends Naming
        ? IsExact<Names["back"]>
        : true
  : false;

/** Whether a `rename` table is one type, whose entries are all required and each give one literal. */
type IsExactTable<Table> =
  IsUnion<Table> extends true
    ? false
    : [Table] extends [{ [Key in keyof Table]-?: ExactEntry<Key, Table[Key]> }]
      ? true
      : false;

/** `"a", "x"` → `"x"`, while `"a", "x" | "y"` and `string, "x"` → `never` */
type ExactEntry<Key, Name> = [SingleLiteral<Key>] extends [never] ? never : SingleLiteral<Name>;
