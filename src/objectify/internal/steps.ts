// The steps of `objectify`. Reading is apart from finishing, so that `objectEnvy` can tell that nothing has changed.

import { mapEntries } from "../../data/entries.js";
import { isPlainObject } from "../../data/plain.js";
import { defaultEnv, fullPrefix, inferConfig, readVariables, variableText } from "../../env/internal/shared.js";
import type { ObjectifyOptions } from "./options.js";
import { createNameFinder } from "./read/find-names.js";
import { readPathOptions } from "./read/path-options.js";
import { readPlace } from "./read/read-place.js";
import { rootShapes } from "./read/root-shapes.js";
import type { UsedVariable } from "./read/target.js";
import { indexVariables } from "./read/variable-index.js";
import { readLeniently } from "./report/skip-validation.js";
import { validate } from "./report/validate.js";

export interface EnvReading {
  /** The variables that the config depends on. */
  readonly used: readonly UsedVariable[];
  /** The option `defaults`, or what it returned. */
  readonly defaults: object | undefined;
  /** Validates the config, applies `transform`, and returns the result. Throws an `EnvError` for bad variables. */
  finish(): unknown;
}

/** The option `defaults` as an object. A function is called with the variables, as strings. */
export function resolveDefaults(defaults: ObjectifyOptions["defaults"], env: object): object | undefined {
  if (typeof defaults !== "function") return defaults;
  const texts = mapEntries(env as Record<string, unknown>, (name, value) => {
    const text = variableText(value);
    return text !== undefined && [name, text];
  });
  const result: unknown = defaults(texts);
  if (!isPlainObject(result)) throw new TypeError('Option "defaults" must return a plain object');
  return result;
}

/** With no schema and no defaults, the variables themselves decide nesting and types. */
function readUnshaped(options: ObjectifyOptions, env: object): EnvReading {
  const hasAliases = Object.keys(options.aliases ?? {}).length > 0;
  if (hasAliases) throw new TypeError('Option "aliases" needs "schema" or "defaults"');
  const variables = readVariables(env, fullPrefix(options.prefix, options.delimiter));
  return { used: [...variables.values()], defaults: undefined, finish: () => inferConfig(variables, options) };
}

function readShaped(options: ObjectifyOptions, env: object): EnvReading {
  const { schema, delimiter = "_", coerce = true } = options;
  const defaults = resolveDefaults(options.defaults, env);
  const shapes = rootShapes(schema, defaults);
  const prefix = fullPrefix(options.prefix, delimiter);
  const paths = readPathOptions(options, shapes);
  const index = indexVariables(env, prefix);
  const finder = createNameFinder(index, delimiter, paths.aliasNames);
  const used: UsedVariable[] = [];
  const context = { prefix, coerce, hasSchema: !!schema, paths, index, finder, used };
  const root = readPlace({ shapes, names: [""], path: [], fallback: defaults }, context);
  const finish = (): unknown =>
    options.skipValidation ? readLeniently(root, schema) : validate(root, schema, { env, prefix, used });
  return { used, defaults, finish };
}

/** Reads the environment by options that have been checked. A bad variable is no error until `finish`. */
export function readEnv(options: ObjectifyOptions): EnvReading {
  const { env = defaultEnv(), schema, defaults, transform } = options;
  const reading = schema || defaults ? readShaped(options, env) : readUnshaped(options, env);
  return transform ? { ...reading, finish: () => transform(reading.finish()) } : reading;
}
