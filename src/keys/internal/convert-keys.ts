import type { Style } from "../../case/internal/join.js";
import { checkOptions } from "../../data/check.js";
import { showPath } from "../../data/path.js";
import { walk } from "../../data/walk.js";
import { cachedConverter } from "./cache.js";
import type { ConvertKeys } from "./convert-keys-type.js";
import { type KeyOptions, keyChecks } from "./options.js";
import { descend, dictionary, rootScope, stop } from "./scope.js";

/** Returns a copy of `root` with its keys in a style. Twin of {@link ConvertKeys}. */
export function convertKeys<Value, Target extends Style, Options extends KeyOptions>(
  root: Value,
  style: Target,
  options: Options | undefined,
): ConvertKeys<Value, Target, Options> {
  checkOptions(options, keyChecks);
  const ruleName = cachedConverter(style, options);
  if (!options) return walk(root, undefined, ruleName) as ConvertKeys<Value, Target, Options>;

  const excluded = new Set<string | symbol>(options.exclude);
  const { rename } = options;
  let scope = rootScope(options);

  const nameOf = (key: string | symbol): string | symbol => {
    if (scope.includes(dictionary)) return key;
    if (rename && Object.hasOwn(rename, key)) return rename[key as string] as string;
    return excluded.has(key) ? key : ruleName(key);
  };

  return walk(
    root,
    (value, enter, path) => {
      if (typeof value !== "object") return value;
      const outer = scope;
      // Neither the root nor an array's element takes a segment of a path.
      const key = path.at(-1) ?? 0;
      if (typeof key !== "number") scope = descend(scope, key);
      const copy = scope.includes(stop) ? value : enter(value);
      scope = outer;
      return copy;
    },
    (key, source, copy, path) => {
      const name = nameOf(key);
      if (options.onCollision === "throw" && Object.hasOwn(copy, name)) {
        const earlier = Object.keys(source).find((other) => nameOf(other) === name);
        throw new Error(`Keys "${earlier}" and "${key as string}" collide at ${showPath(path)}`);
      }
      return name;
    },
  ) as ConvertKeys<Value, Target, Options>;
}
