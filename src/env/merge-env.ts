import { check } from "../data/check.js";
import type { WaitFor } from "../data/types/defer.js";
import { EnvError } from "./env-error.js";
import { type MergeLog, mergeSource } from "./internal/merge/merge-source.js";
import type { MergeSources } from "./internal/merge/merge-source-type.js";
import { anObject } from "./internal/options.js";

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
  unknown extends WaitFor<MergeSources<Destination, Sources>, unknown> ? MergeSources<Destination, Sources> : never;

/**
 * Merges environment variables and objects into an existing config. **It changes `destination`**, and returns it with
 * its new type. A key in upper case is a variable: `FOO_BAR` sets `fooBar`, and `BAR__BAZ` sets `bar.baz`. A value that
 * replaces a string, number or boolean is converted to that type. Twin of {@link MergeEnv}.
 *
 * @param destination The object to change.
 * @param sources Variables or nested objects. A later one wins.
 * @throws {EnvError} if a value cannot be converted. After any error, `destination` is as it was.
 * @see {@link override} to merge into a new object.
 * @see {@link objectify} to read only the variables that the config has keys for.
 *
 * @example
 * ```ts
 * mergeEnv({ port: 3000, db: { ssl: false } }, { PORT: "80", DB__SSL: "true" }); // => { port: 80, db: { ssl: true } }
 * ```
 */
export function mergeEnv<Destination extends object, Sources extends object[]>(
  destination: Destination,
  ...sources: Sources
): MergeEnv<Destination, Sources> {
  check("destination", destination, anObject);
  const log: MergeLog = { issues: [], undoSteps: [] };
  try {
    for (const source of sources) {
      check("source", source, anObject);
      mergeSource(destination, source, log);
    }
    if (log.issues.length > 0) throw new EnvError(log.issues);
  } catch (error) {
    for (const undo of log.undoSteps.reverse()) undo();
    throw error;
  }
  return destination as MergeEnv<Destination, Sources>;
}
