// What `depth`, `stopPaths` and `dictionaries` mean at one place in the data: the run-time half of scope-type.ts.

import type { KeyOptions } from "./options.js";

/** What is still to match of a path, with a dot after every segment, and then `stop` or `dictionary`. */
type Route = string;

export const stop = "";

export const dictionary = "{}";

export function rootScope({ depth = Infinity, stopPaths = [], dictionaries = [] }: KeyOptions): Route[] {
  return [
    ...stopPaths.map((path) => (path ? `${path}.` : stop)),
    ...dictionaries.map((path) => (path ? `${path}.${dictionary}` : dictionary)),
    // A depth stops every path of that length. One beyond the nesting limit gets a route that matches nothing.
    depth > 1000 ? "*" : "*.".repeat(depth),
  ];
}

/** The scope of the value under `key`. */
export function descend(scope: Route[], key: string | symbol): Route[] {
  return scope.flatMap((route) => {
    const segment = typeof key !== "string" || route.startsWith("*.") ? "*." : `${key}.`;
    return route.startsWith(segment) ? route.slice(segment.length) : [];
  });
}
