// The options of a key conversion, in the form that the types carry down through the data.

import type { Style } from "../../case/internal/join.js";
import type { WordOptions } from "../../case/internal/options.js";
import type { ListMembers } from "../../data/types/certainty.js";
import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { RootScope, Scope, Unscoped } from "./scope-type.js";

/** The options that mean the same at every depth. */
type Naming<Target = Style, Words = WordSettings<unknown, unknown>, Exclusions = unknown, Spellings = unknown> = {
  style: Target;
  words: Words;
  exclude: Exclusions;
  rename: Spellings;
};

type NamingOf<Target extends Style, Options> = Naming<
  Target,
  WordSettings<OptionValue<Options, "splitDigits", false>, OptionValue<Options, "keepAcronyms", false>>,
  ListMembers<OptionValue<Options, "exclude", []>>,
  OptionValue<Options, "rename", NoOptions>
>;

type WordSettings<SplitDigits, KeepAcronyms> = {
  splitDigits: SplitDigits;
  keepAcronyms: KeepAcronyms;
};

/** Every type argument is paid for at every property, so these travel as one. */
export type Plan<Names = Naming, Here = Scope> = {
  naming: Names;
  scope: Here;
};

/** Whether the word rule, with settings that are known, decides every key from here down. That is far cheaper. */
export type IsRuleAlone<Now extends Plan> = Now["scope"] extends Unscoped
  ? [Now["naming"]["exclude"] | KeysOfEach<Now["naming"]["rename"]>] extends [never]
    ? boolean extends Now["naming"]["words"]["splitDigits"]
      ? false
      : boolean extends Now["naming"]["words"]["keepAcronyms"]
        ? false
        : true
    : false
  : false;

type KeysOfEach<Table> = Table extends unknown ? keyof Table : never;

/** Options that take up a plan where no public ones could. `depth` is there to make them `KeyOptions`. */
type Midway<Now = Plan> = { plan: Now; depth?: undefined };

export type OptionsOf<Now extends Plan, Words = Now["naming"]["words"]> =
  IsRuleAlone<Now> extends true
    ? Words extends WordSettings<false, false>
      ? NoOptions
      : Extract<Words, WordOptions>
    : Midway<Now>;

export type PlanOf<Target extends Style, Options> = [Options, keyof Options] extends [
  Midway<infer Now extends Plan>,
  keyof Midway,
]
  ? Now
  : Plan<NamingOf<Target, Options>, RootScope<Options>>;
