import type { MergeSources } from "./internal/merge/merge-source-type.js";

/**
 * The type of a config after environment variables or objects are merged into it. A source whose names are not known,
 * such as `process.env`, adds an index signature of `unknown`. Twin of {@link mergeEnv}.
 *
 * @typeParam Destination The config before.
 * @typeParam Sources One source, or a tuple of sources in their order.
 * @see {@link Override} for a deep merge that knows nothing of variables.
 *
 * @example
 * ```ts
 * type Merged = MergeEnv<{ port: number }, [{ PORT: string; DB__HOST: string }]>;
 * // => { port: number; db: { host: string } }
 * ```
 */
export type MergeEnv<Destination, Sources> =
  MergeSources<Destination, Sources> extends unknown ? MergeSources<Destination, Sources> : never;
