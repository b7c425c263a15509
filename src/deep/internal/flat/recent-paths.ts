// V8 takes longer to make a property name of a new string than to do all the rest. The same paths come up in call
// after call, so they are kept, within a bound.

import { MAX_NESTING } from "../../../data/limit.js";

const MAX_PATH_LENGTH = 120;
const MAX_KEPT = 10_000;
/** A full cache is emptied only this seldom, or paths that never repeat would keep the garbage collector busy. */
const MISSES_BEFORE_RESET = 200_000;

const pathsByPrefix = /* @__PURE__ */ new Map<string, Map<string, string>>();
const keysByDelimiter = /* @__PURE__ */ new Map<string, Map<string, readonly string[]>>();
let misses = 0;

function keep<Value>(cache: Map<string, Value>, key: string, value: Value, pathLength = key.length): Value {
  if (pathLength <= MAX_PATH_LENGTH && ++misses <= MAX_KEPT) cache.set(key, value);
  if (misses < MISSES_BEFORE_RESET) return value;
  pathsByPrefix.clear();
  keysByDelimiter.clear();
  misses = 0;
  return value;
}

export function pathJoiner(prefix: string): (key: string) => string {
  const paths = pathsByPrefix.get(prefix) ?? keep(pathsByPrefix, prefix, new Map<string, string>());
  return (key) => paths.get(key) ?? keep(paths, key, prefix + key, prefix.length + key.length);
}

/** It stops one key beyond the nesting limit. */
export function pathSplitter(delimiter: string): (path: string) => readonly string[] {
  const keys = keysByDelimiter.get(delimiter) ?? keep(keysByDelimiter, delimiter, new Map<string, readonly string[]>());
  return (path) => keys.get(path) ?? keep(keys, path, path.split(delimiter, MAX_NESTING + 1));
}
