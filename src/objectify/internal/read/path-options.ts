// The options that name places in the config by dotted paths: `aliases` and `keepEmpty`.

import { isGroupShape, mergedFields, restShapes, type Shape } from "../../../schema/shared.js";

interface Options {
  readonly aliases?: Readonly<Record<string, string | readonly string[] | undefined>> | undefined;
  readonly keepEmpty?: boolean | readonly string[] | undefined;
}

export interface PathOptions {
  aliasesAt(path: readonly string[]): readonly string[];
  /** The aliases of places inside the group at `path`, each with the key that leads towards its place. */
  aliasesUnder(path: readonly string[]): { key: string; name: string }[];
  keepsEmpty(path: readonly string[]): boolean;
  readonly aliasNames: ReadonlySet<string>;
}

/** The keys that a dotted path stands for, or `undefined` if the config lacks it. A key may hold a dot itself. */
function resolvePath(shapes: readonly Shape[], dotted: string): string[] | undefined {
  const groups = shapes.filter(isGroupShape);
  const [firstKey = ""] = dotted.split(".");
  const members = [...mergedFields(groups)];
  const values = restShapes(groups);
  if (values.length > 0 && !members.some(([key]) => key === firstKey)) members.push([firstKey, values]);

  for (const [key, inner] of members) {
    if (dotted === key) return [key];
    const rest = dotted.startsWith(`${key}.`) ? resolvePath(inner, dotted.slice(key.length + 1)) : undefined;
    if (rest) return [key, ...rest];
  }
  return undefined;
}

function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.every((key, index) => path[index] === key);
}

/** Throws a `TypeError` for a path that the config lacks. */
export function readPathOptions({ aliases = {}, keepEmpty = false }: Options, root: readonly Shape[]): PathOptions {
  function resolve(option: string, dotted: string): string[] {
    const path = resolvePath(root, dotted);
    if (!path) throw new TypeError(`Option "${option}" has the path "${dotted}", which the config lacks`);
    return path;
  }

  const allAliases = Object.entries(aliases).flatMap(([dotted, names = []]) => {
    const path = resolve("aliases", dotted);
    return [names].flat().map((name) => ({ path, name }));
  });
  const aliasesFrom = (start: readonly string[]): { key: string | undefined; name: string }[] =>
    allAliases.flatMap(({ path, name }) => (startsWith(path, start) ? { key: path[start.length], name } : []));
  const emptyPaths = typeof keepEmpty === "boolean" ? [] : keepEmpty.map((dotted) => resolve("keepEmpty", dotted));

  return {
    aliasesAt: (place) => aliasesFrom(place).flatMap(({ key, name }) => (key === undefined ? name : [])),
    aliasesUnder: (group) => aliasesFrom(group).flatMap(({ key, name }) => (key === undefined ? [] : { key, name })),
    keepsEmpty: (place) => keepEmpty === true || emptyPaths.some((path) => startsWith(place, path)),
    aliasNames: new Set(allAliases.map(({ name }) => name)),
  };
}
