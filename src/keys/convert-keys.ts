import type { Style } from "../case/join.js";
import { checkOptions } from "../data/check.js";
import { showPath } from "../data/path.js";
import { type Rename, type Visit, walk } from "../data/walk.js";
import { cachedConverter } from "./cache.js";
import type { ConvertKeys } from "./convert-keys-type.js";
import { type KeyOptions, keyChecks } from "./options.js";
import { descend, isDictionary, isStopped, rootScope } from "./scope.js";

/** Returns a copy of `value` with its keys in a style. Twin of {@link ConvertKeys}. */
export function convertKeys<Value, Target extends Style, Options extends KeyOptions>(
  value: Value,
  style: Target,
  options: Options | undefined,
): ConvertKeys<Value, Target, Options> {
  const copy =
    options === undefined ? walk(value, undefined, cachedConverter(style)) : convertWithOptions(value, style, options);
  return copy as ConvertKeys<Value, Target, Options>;
}

function convertWithOptions(root: unknown, style: Style, options: KeyOptions): unknown {
  checkOptions(options, keyChecks());
  const convertKey = cachedConverter(style, options);
  const spellings = new Map<string | symbol, string>(Object.entries(options.rename ?? {}));
  for (const key of options.exclude ?? []) if (!spellings.has(key)) spellings.set(key, key);
  let scope = rootScope(options);

  function nameOf(key: string | symbol): string | symbol {
    return isDictionary(scope) ? key : (spellings.get(key) ?? convertKey(key));
  }

  const nameOrThrow: Rename = (key, source, copy, path) => {
    const name = nameOf(key);
    if (!Object.hasOwn(copy, name)) return name;
    const earlier = Object.keys(source).find((other) => nameOf(other) === name);
    throw new Error(
      `Keys "${earlier}" and "${key as string}" both become "${name as string}" at ${showPath(path.slice(0, -1))}`,
    );
  };

  const visit: Visit = (value, enter, path) => {
    if (typeof value !== "object") return value;
    const outer = scope;
    const key = path.at(-1);
    if (key !== undefined && typeof key !== "number") scope = descend(outer, key);
    const result = isStopped(scope) ? value : enter(value);
    scope = outer;
    return result;
  };

  return walk(root, visit, options.onCollision === "throw" ? nameOrThrow : nameOf);
}
