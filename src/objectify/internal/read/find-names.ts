// Gives each member of a group the names that its variable may have. Names here are without the prefix.

import { constantName, type NamedValue, toCamelKeys } from "../../../env/internal/shared.js";
import { isGroupShape, isLeafShape, mergedFields, restShapes, type Shape } from "../../../schema/shared.js";
import { readGroupJson } from "./read-value.js";
import { leadingNames, type VariableIndex } from "./variable-index.js";

/** A place inside a group. */
export interface Member {
  readonly shapes: Shape[];
  /** The usual name, then the other spellings that are in use. */
  readonly names: string[];
  /** It is an entry of a record, and exists only if a variable sets it. */
  readonly isEntry?: boolean;
}

export interface NameFinder {
  namesOf(key: string, groupNames: readonly string[]): string[];
  /** The fields of `groups`, then the entries of any record among them. */
  membersOf(groups: readonly Shape[], groupNames: readonly string[]): Map<string, Member>;
}

export function createNameFinder(index: VariableIndex, delimiter: string, aliasNames: ReadonlySet<string>): NameFinder {
  // The fields met so far. Another spelling may not take a field's usual name, and a record may take none of its names.
  const usualNames = new Set<string>();
  const fieldsByName = new Map<string, Shape[]>();

  /** What the names inside a group start with. The whole config has the name "". */
  function startOf(groupName: string): string {
    return groupName && groupName + delimiter;
  }

  function namesOf(key: string, groupNames: readonly string[]): string[] {
    // What `envy` writes, that with its digits split, and the key as it is.
    const spellings = [constantName(key), constantName(key, true), key];
    const starts = groupNames.map(startOf);
    const [usual = "", ...others] = starts.flatMap((start) => spellings.map((spelling) => start + spelling));
    const isInUse = (name: string): boolean => index.under(name).length > 0 && !usualNames.has(name.toUpperCase());
    return [...new Set([usual, ...others.filter(isInUse)])];
  }

  function holdsJsonObject(name: string): boolean {
    return index.named(name).some(({ value }) => readGroupJson(value) !== undefined);
  }

  /** Whether a place with these shapes and the name `own` would read the variable `name`. */
  function reads(shapes: readonly Shape[], own: string, name: string): boolean {
    if (own === name) return shapes.some(isLeafShape) || (shapes.some(isGroupShape) && holdsJsonObject(name));
    if (!name.startsWith(startOf(own))) return false;
    const groups = shapes.filter(isGroupShape);
    if (restShapes(groups).length > 0) return true;
    return [...mergedFields(groups)].some(([key, inner]) =>
      namesOf(key, [own]).some((next) => reads(inner, next.toUpperCase(), name)),
    );
  }

  /** The entry that the variable `name` belongs to. Its key ends as soon as the rest of the name leads to a leaf. */
  function entryName(values: readonly Shape[], start: string, name: string): string | undefined {
    const candidates = leadingNames(name).filter((leading) => leading !== start && leading.startsWith(start));
    if (candidates.some((candidate) => reads(fieldsByName.get(candidate) ?? [], candidate, name))) return undefined;
    if (index.named(name).some((variable) => aliasNames.has(variable.name))) return undefined;
    return candidates.find((candidate) => {
      // Where a value may be a leaf or a group, a leaf that is set must not be lost to a group of its name.
      const isSetLeaf = values.some(isLeafShape) && index.named(candidate).some(({ value }) => value !== "");
      return isSetLeaf ? candidate === name : reads(values, candidate, name);
    });
  }

  function entriesOf(values: Shape[], recordNames: readonly string[]): NamedValue<Member>[] {
    const entries = new Map<string, Member>();
    for (const record of recordNames) {
      const start = startOf(record);
      for (const name of index.under(record)) {
        const own = entryName(values, start.toUpperCase(), name);
        if (own === undefined) continue;
        const key = own.slice(start.length);
        const isLeaf = own === name && values.some(isLeafShape) && !holdsJsonObject(name);
        const shapes = isLeaf ? values.filter(isLeafShape) : values;
        const names = new Set([...(entries.get(key)?.names ?? []), start + key]);
        entries.set(key, { shapes, names: [...names], isEntry: true });
      }
    }
    return toCamelKeys(entries);
  }

  function membersOf(groups: readonly Shape[], groupNames: readonly string[]): Map<string, Member> {
    const fields = mergedFields(groups);
    for (const key of fields.keys()) usualNames.add(startOf(groupNames[0] ?? "") + constantName(key));

    // Only now is it known which spellings are free.
    const members = new Map<string, Member>();
    for (const [key, shapes] of fields) {
      const names = namesOf(key, groupNames);
      for (const name of names) fieldsByName.set(name.toUpperCase(), shapes);
      members.set(key, { shapes, names });
    }

    const values = restShapes(groups);
    for (const [key, entry] of values.length > 0 ? entriesOf(values, groupNames) : []) {
      if (!members.has(key)) members.set(key, entry);
    }
    return members;
  }

  return { namesOf, membersOf };
}
