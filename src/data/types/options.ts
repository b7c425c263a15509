/** The default of every `Options` parameter. */
// biome-ignore lint/complexity/noBannedTypes: it reads best in a hover
export type NoOptions = {};

/**
 * What `Options` may hold under `Name`, with `Default` in the place of `undefined`.
 *
 * `{ depth?: 2 }, "depth", -1` → `2 | -1`
 */
export type OptionValue<Options, Name extends string, Default> = Options extends unknown
  ? Name extends keyof Options
    ? Exclude<Options[Name], undefined> | (undefined extends Options[Name] ? Default : never)
    : Default
  : never;
