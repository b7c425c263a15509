// Walks the shapes from the root, and reads each place's variable.

import { getOwn } from "../../../data/entries.js";
import { checkNesting } from "../../../data/limit.js";
import { isPlainObject } from "../../../data/plain.js";
import { isGroupShape, restShapes, type Shape } from "../../../schema/shared.js";
import type { Place, Problem } from "./place.js";
import { assemble, findGroupJson, narrowUnion } from "./read-group.js";
import { findLeafVariable, readJsonLeaf, readLeaf, readUnset } from "./read-leaf.js";
import { unreadable } from "./read-value.js";
import type { Context, Json, Target } from "./target.js";

const noMembers: ReadonlyMap<string, Place> = /* @__PURE__ */ new Map();

/** Puts off `compute` until its result is needed, and keeps that. */
function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

function readMembers(group: Target, groups: Shape[], json: Json | undefined, context: Context): Map<string, Place> {
  const { finder, paths } = context;
  const members = finder.membersOf(groups, group.names);
  // An alias may name an entry of a record.
  const values = restShapes(groups);
  for (const { key } of values.length > 0 ? paths.aliasesUnder(group.path) : []) {
    if (!members.has(key)) members.set(key, { shapes: values, names: finder.namesOf(key, group.names), isEntry: true });
  }

  const places = new Map<string, Place>();
  for (const [key, member] of members) {
    const inJson = json && { data: getOwn(json.data, key), origin: json.origin };
    const target = { ...member, path: [...group.path, key], fallback: getOwn(group.fallback, key), json: inJson };
    const place = readPlace(target, context);
    if (place.isSet || !member.isEntry) places.set(key, place);
  }
  return places;
}

function hasVariablesUnder({ names, path }: Target, { index, paths }: Context): boolean {
  if (names.some((name) => index.under(name).length > 0)) return true;
  return paths.aliasesUnder(path).some(({ name }) => index.exactly(name));
}

export function readPlace(target: Target, context: Context): Place {
  const { shapes, names, path, fallback } = target;
  checkNesting(path.length - 1);
  const mayBeGroup = shapes.some(isGroupShape);
  const json = mayBeGroup ? findGroupJson(target, context) : target.json;
  const groups = narrowUnion(target, json, context);
  const members = once(() => (mayBeGroup ? readMembers(target, groups, json, context) : noMembers));
  const name = path.length > 0 ? context.prefix + names[0] : "";
  const place = { path, shapes, name, aliases: context.paths.aliasesAt(path), fallback, groups, members };

  function asGroup(isSet: boolean, problem?: Problem): Place {
    const inside = members();
    const getValue = once(() => assemble(target, inside, json));
    return {
      ...place,
      isSet,
      origin: json?.origin,
      problem,
      // Assembling may call the function of a `z.preprocess`, which finding the variables must not.
      get value() {
        return getValue();
      },
    };
  }

  // 1. A group whose variables or JSON are set. Entering only where there are variables ends a recursive schema.
  if (json?.data === unreadable && json !== target.json) {
    return asGroup(true, { code: "malformed", message: "expected a JSON object" });
  }
  if (mayBeGroup && isPlainObject(json?.data)) return asGroup(true);
  const mayHaveSetMember = mayBeGroup && hasVariablesUnder(target, context);
  if (mayHaveSetMember && [...members().values()].some(({ isSet }) => isSet)) return asGroup(true);

  // 2. A leaf, from its own variable or else from JSON.
  const leaf = { ...place, groups: [], members: () => noMembers };
  const variable = findLeafVariable(target, context);
  if (variable) return { ...leaf, ...readLeaf(target, variable, context) };
  if (json?.data !== undefined) return { ...leaf, ...readJsonLeaf(target, json, context) };

  // 3. Nothing is set. A required group is still built, so that its members get their defaults.
  if (mayBeGroup && (shapes.every(isGroupShape) || isPlainObject(fallback))) return asGroup(false);
  return { ...place, ...readUnset(target, context) };
}
