import { constantName, withKeys } from "../names.js";
import { addTo } from "../nest.js";
import type { Variable, Variables } from "../variables.js";
import { fieldsOf, isGroupShape, isLeafShape, type Shape } from "./shape.js";

/** Finds the variables that belong to a place. A head is the name of a group with the delimiter after it. */
export interface Finder {
  /** The names of leaves and the heads of groups. Neither a record nor another spelling may take what is theirs. */
  readonly declared: Set<string>;
  /** The names that start with each head. */
  readonly under: ReadonlyMap<string, string[]>;
  /** The variable with the first of these names that is set. */
  find(names: string[]): Variable | undefined;
  /** The keys of a record whose values have these shapes, each with its name. */
  recordKeys(shapes: Shape[], heads: string[]): [key: string, name: string][];
}

/** The name that `envy` writes for a key, then that name with its digits split. */
export function namesOf(key: string, heads: string[]): string[] {
  return heads.flatMap((head) => [...new Set([head + constantName(key), head + constantName(key, true)])]);
}

export function createFinder(variables: Variables, delimiter: string): Finder {
  const declared = new Set<string>();
  const under = new Map<string, string[]>();

  /** The heads that `name` starts with, of those longer than `outer`. */
  function headsIn(name: string, outer: string): string[] {
    const heads: string[] = [];
    for (let end = name.indexOf(delimiter, outer.length + 1); end > 0; end = name.indexOf(delimiter, end + 1)) {
      heads.push(name.slice(0, end + delimiter.length));
    }
    return heads;
  }

  /** Whether a group with one of these shapes, standing at `head`, has a place for the variable `name`. */
  function hasPlace(shapes: Shape[], head: string, name: string): boolean {
    const groups = shapes.filter(isGroupShape);
    return (
      groups.some(({ rest }) => rest?.().length) ||
      fieldsOf(groups).some(([key, inner]) =>
        namesOf(key, [head]).some((own) =>
          own === name
            ? inner().some(isLeafShape)
            : name.startsWith(own + delimiter) && hasPlace(inner(), own + delimiter, name),
        ),
      )
    );
  }

  for (const name of variables.keys()) {
    for (const head of ["", ...headsIn(name, "")]) addTo(under, head, name);
  }

  return {
    declared,
    under,
    find: (names) =>
      names.map((name, index) => !(index && declared.has(name)) && variables.get(name)).find(Boolean) || undefined,
    recordKeys(shapes, heads) {
      const found = new Map<string, string>();
      for (const head of heads) {
        for (const name of under.get(head) ?? []) {
          const inner = headsIn(name, head);
          if (name === head || [name, ...inner].some((taken) => declared.has(taken))) continue;
          // Where the values are groups, the key ends as soon as the rest of the name leads to a leaf.
          const group = inner.find((start) => hasPlace(shapes, start, name))?.slice(0, -delimiter.length);
          const own = shapes.some(isLeafShape) && (!group || variables.has(group)) ? name : group;
          if (own) found.set(own.slice(head.length), own);
        }
      }
      return withKeys(found);
    },
  };
}
