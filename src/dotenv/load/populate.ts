import { requireObject } from "../error.js";
import { log } from "../report.js";
import { toBoolean } from "./settings.js";

/**
 * The options of {@link populate}, which by default leaves alone what the target already has.
 *
 * @example
 * ```ts
 * const options: PopulateOptions = { override: true };
 * populate({ PORT: "80" }, { PORT: "81" }, options); // => { PORT: "81" }
 * options satisfies DotenvPopulateOptions; // dotenv's name for the same type
 * ```
 */
export interface PopulateOptions {
  /** Replace what `target` already has. */
  override?: boolean | undefined;
  /** Say on standard error which names were already set. */
  debug?: boolean | undefined;
}

/**
 * Copies into `target` the variables that it lacks, and returns those that it copied, as dotenv's `populate` does.
 *
 * @param target - The variables to add to, such as `process.env`. It is changed.
 * @param parsed - The variables to copy.
 * @param options - Whether to replace what `target` has.
 * @see {@link parse}
 *
 * @example
 * ```ts
 * const target = { PORT: "80" };
 * populate(target, { PORT: "81", HOST: "box" }); // => { HOST: "box" }
 * target; // => { PORT: "80", HOST: "box" }
 * ```
 */
export function populate(
  target: Record<string, string | undefined>,
  parsed: Readonly<Record<string, string | undefined>>,
  options?: PopulateOptions,
): Record<string, string | undefined> {
  requireObject(target, "the target of populate");
  requireObject(parsed, "the source of populate");
  const override = toBoolean(options?.override);
  const debug = toBoolean(options?.debug);
  const copied: Record<string, string | undefined> = {};
  for (const [name, value] of Object.entries(parsed)) {
    // Parsed JSON can have this key, and assigning it would swap the target's prototype.
    if (name === "__proto__") continue;
    const isSet = Object.hasOwn(target, name);
    if (isSet && debug && override) log(`replaced ${name}, which was already set`);
    if (isSet && debug && !override) log(`skipped ${name}, which is already set`);
    if (isSet && !override) continue;
    target[name] = value;
    copied[name] = value;
  }
  return copied;
}
