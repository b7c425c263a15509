// How every walk follows paths. `advance` in path-matcher.ts looks at each remainder for each key. Here the remainders
// are kept in groups that remember what their wildcards leave, so a step costs about the same for any number of paths.

import { advance, type Remainders } from "./path-matcher.js";

/**
 * Remainders that got here by the same wildcards and keys. Groups are kept apart so that those of many `**` paths,
 * which stay alive everywhere, are not copied at each step.
 */
export interface Group {
  readonly sorted: readonly string[];
  /** Adds the groups that are left under `key`. */
  readonly step: (key: string | symbol | undefined, add: (group: Group) => void) => void;
}

/** The group at the root. */
export function rootGroup(start: Remainders): Group {
  // Equal groups are one object, or the group of a `**` would be built again at every level.
  const known = new Map<string, Group>();

  function groupOf(remainders: Remainders): Group {
    const sorted = [...remainders].sort();
    const signature = JSON.stringify(sorted);
    let underAnyKey: Group | undefined;

    function step(key: string | symbol | undefined, add: (group: Group) => void): void {
      underAnyKey ??= groupOf(advance(sorted));
      add(underAnyKey);
      const named = typeof key === "string" ? startingWith(sorted, key) : [];
      if (named.length > 0) add(groupOf(advance(named, key)));
    }

    const group = known.get(signature) ?? { sorted, step };
    known.set(signature, group);
    return group;
  }

  return groupOf(start);
}

/** The groups at the property `key` of an object. With no key, only wildcards match. */
export function groupsUnder(groups: readonly Group[], key?: string | symbol): readonly Group[] {
  // There are few groups, so an array is quicker than a set.
  const next: Group[] = [];
  for (const group of groups) group.step(key, (found) => next.includes(found) || next.push(found));
  return next;
}

/** Whether a path ends here. Its remainder is then empty, and sorts first. Twin of `IsMatched`. */
export function endsHere(groups: readonly Group[]): boolean {
  return groups.some((group) => group.sorted[0] === "");
}

/** The remainders that begin with `key` and a dot. They sort together, before `/`, which follows the dot in Unicode. */
export function startingWith(sorted: readonly string[], key: string): string[] {
  return sorted.slice(lowerBound(sorted, `${key}.`), lowerBound(sorted, `${key}/`));
}

/** The index of the first text that does not sort before `target`. */
function lowerBound(sorted: readonly string[], target: string): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
