// What other areas may use of `case/`, besides its public exports.

export type { AsciiLower, Digit, TooLong } from "./characters.js";
export { convert } from "./convert.js";
export type { Convert } from "./convert-type.js";
export type { AllLower, FastPath, NeedsFullRule } from "./fast-path.js";
export type { Style } from "./join.js";
export { type DefaultWordOptionsOr, type WordOptions, type WordOptionsIfNotInferred, wordChecks } from "./options.js";
