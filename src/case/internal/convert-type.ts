import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { Join, Style } from "./join.js";
import type { CanSplit, IsMixedCase, Split } from "./split-type.js";

/** Distributes over each option, so that `boolean` gives both outcomes. */
type SplitAndJoin<Text extends string, Target extends Style, SplitDigits, KeepAcronyms> = SplitDigits extends unknown
  ? KeepAcronyms extends unknown
    ? Join<Split<Text, IsMixedCase<Text>, SplitDigits>, Target, KeepAcronyms extends true ? IsMixedCase<Text> : false>
    : never
  : never;

/** The word rule in full: `"user.HTTPCode", "snake"` → `"user.http_code"`. Twin of `convert`. */
export type Convert<Text extends string, Target extends Style, Options = NoOptions> =
  CanSplit<Text> extends true
    ? SplitAndJoin<
        `${Text}`,
        Target,
        OptionValue<Options, "splitDigits", false>,
        OptionValue<Options, "keepAcronyms", false>
      > extends infer Result extends string
      ? // The constraint tells generic code that this is a string, and spares it a search through the recursion.
        Result
      : never
    : string;
