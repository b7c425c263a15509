// Walks the shapes from the root, and reads each place's variable.

import { getOwn } from "../../../data/entries.js";
import { checkNesting } from "../../../data/limit.js";
import { setOwn } from "../../../data/own.js";
import { isPlainObject } from "../../../data/plain.js";
import { override } from "../../../deep/override.js";
import type { Variable } from "../../../env/internal/shared.js";
import {
  describeExpected,
  readLoosely,
  readPart,
  readValue,
  reviveJson,
  unreadable,
} from "../../../env/internal/shared.js";
import {
  catchesErrors,
  hasKind,
  isGroupShape,
  isLeafShape,
  isRequired,
  isWrongLiteral,
  listsLiteral,
  restShapes,
  type Shape,
} from "../../../schema/shared.js";
import { createNameFinder, type Member } from "./find-names.js";
import type { PathOptions } from "./path-options.js";
import type { Origin, Place, Problem } from "./place.js";
import { readGroupJson } from "./read-group-json.js";
import { indexVariables } from "./variable-index.js";

export interface ReadSettings {
  readonly env: object;
  /** With its delimiter. */
  readonly prefix: string;
  readonly delimiter: string;
  readonly coerce: boolean;
  readonly defaults: object | undefined;
  readonly hasSchema: boolean;
  readonly paths: PathOptions;
}

/** Data that a variable holds as JSON. */
interface Json {
  readonly data: unknown;
  readonly origin: Origin;
}

/** A place before it is read. */
interface Target extends Member {
  readonly path: readonly string[];
  readonly fallback: unknown;
  /** What the JSON of a group around it has for it. */
  readonly json: Json | undefined;
}

type Reading = Pick<Place, "value" | "isSet" | "origin" | "problem">;

const noMembers: ReadonlyMap<string, Place> = /* @__PURE__ */ new Map();

function malformed(shapes: readonly Shape[]): Problem {
  return { code: "malformed", message: describeExpected(shapes) };
}

/** Reads the config that `rootShapes` describe. `used` lists the variables that it depends on. */
export function readConfig(rootShapes: Shape[], settings: ReadSettings): { root: Place; used: Variable[] } {
  const { prefix, paths } = settings;
  const index = indexVariables(settings.env, prefix);
  const finder = createNameFinder(index, settings.delimiter, paths.aliasNames);
  const used: Variable[] = [];

  /** The variables that may fill a place, best first. An empty one is among them. */
  function candidatesFor(names: readonly string[], path: readonly string[]): Variable[] {
    return [...names.flatMap(index.named), ...paths.aliasesAt(path).flatMap((alias) => index.exactly(alias) ?? [])];
  }

  /** Whether a leaf with these shapes reads `variable`. */
  function fillsLeaf({ value }: Variable, shapes: readonly Shape[], path: readonly string[]): boolean {
    if (typeof value !== "string") return Array.isArray(value) && hasKind(shapes, "array");
    return shapes.some(isLeafShape) && (value !== "" || paths.keepsEmpty(path));
  }

  function readLeaf({ shapes, path }: Target, variable: Variable): Reading {
    used.push(variable);
    const origin = { variable, path };
    const keepsString = !settings.coerce && typeof variable.value === "string";
    const value = keepsString ? variable.value : readValue(variable.value, shapes);
    if (value === unreadable) {
      return { value: readLoosely(variable.value, shapes), isSet: true, origin, problem: malformed(shapes) };
    }
    return { value, isSet: true, origin, problem: isWrongLiteral(shapes, value) ? malformed(shapes) : undefined };
  }

  /** A leaf in a group's JSON. A schema judges it as it is; without one, it is read like any variable. */
  function readJsonLeaf({ shapes }: Target, { data, origin }: Json): Reading {
    const value = settings.hasSchema ? data : readPart(data, shapes);
    if (value === unreadable) return { value: data, isSet: true, origin, problem: malformed(shapes) };
    return { value, isSet: true, origin, problem: undefined };
  }

  function readUnset({ shapes, path, fallback, json }: Target, candidates: readonly Variable[]): Reading {
    const empty = shapes.some(isLeafShape) ? candidates.find(({ value }) => value === "") : undefined;
    if (empty) used.push(empty);
    const origin = empty ? { variable: empty, path } : json?.origin;
    const reading = { value: undefined, isSet: false, origin, problem: undefined };

    if (fallback !== undefined) return reading;
    if (hasKind(shapes, "null") && !hasKind(shapes, "undefined")) return { ...reading, value: null };
    if (!empty) return { ...reading, problem: { code: "missing", message: "not set" } };
    if (isRequired(shapes) && listsLiteral(shapes, "")) return { ...reading, value: "" };
    return { ...reading, problem: { code: "empty", message: "is empty" } };
  }

  /** The objects of a union whose literal fields agree with the variables, or all of them if none does. */
  function narrowUnion({ shapes, names, path }: Target, data: unknown): Shape[] {
    const union = shapes.filter(isGroupShape);
    if (union.length < 2) return union;
    const agreeing = union.filter(({ fields = {} }) =>
      Object.entries(fields).every(([key, getShapes]) => {
        const [tagShapes, tagPath] = [getShapes(), [...path, key]];
        const variable = candidatesFor(finder.namesOf(key, names), tagPath).find((candidate) =>
          fillsLeaf(candidate, tagShapes, tagPath),
        );
        const tag = variable ? readValue(variable.value, tagShapes) : getOwn(data, key);
        return tag === undefined || !isWrongLiteral(tagShapes, tag);
      }),
    );
    return agreeing.length > 0 ? agreeing : union;
  }

  function readMembers(group: Target, groups: readonly Shape[], json: Json | undefined): Map<string, Place> {
    const members = finder.membersOf(groups, group.names);
    // An alias may name an entry of a record.
    const values = restShapes(groups);
    for (const { key } of values.length > 0 ? paths.aliasesUnder(group.path) : []) {
      if (!members.has(key))
        members.set(key, { shapes: values, names: finder.namesOf(key, group.names), isEntry: true });
    }

    const places = new Map<string, Place>();
    for (const [key, member] of members) {
      const place = readPlace({
        ...member,
        path: [...group.path, key],
        fallback: getOwn(group.fallback, key),
        json: json && { data: getOwn(json.data, key), origin: json.origin },
      });
      if (place.isSet || !member.isEntry) places.set(key, place);
    }
    return places;
  }

  /** The JSON that a group starts from: that of its own variable, over that of a group around it. */
  function findGroupJson({ shapes, path, json }: Target, candidates: readonly Variable[]): Json | undefined {
    const inherited = isPlainObject(json?.data) ? json.data : undefined;
    // A union that allows any string gets the string.
    const takesString = shapes.some(({ kind, literal }) => kind === "string" && literal === undefined);
    for (const variable of candidates) {
      const data = takesString && typeof variable.value === "string" ? undefined : readGroupJson(variable.value);
      // Broken JSON is passed on as it is to a schema that has a value for bad input.
      if (data === undefined || (data === unreadable && catchesErrors(shapes))) continue;
      used.push(variable);
      const origin = { variable, path };
      if (data === unreadable) return { data, origin };
      const revived = (settings.hasSchema ? reviveJson(data, shapes) : data) as object;
      return { data: inherited ? override(inherited, revived) : revived, origin };
    }
    return json;
  }

  /** The object of a group: its JSON, and over that its members' values. */
  function assemble(target: Target, members: ReadonlyMap<string, Place>, json: Json | undefined): unknown {
    const object = isPlainObject(json?.data) ? { ...json.data } : {};
    for (const [key, { value }] of members) if (value !== undefined) setOwn(object, key, value);

    const { preprocesses } = target.shapes.find((shape) => shape.preprocesses) ?? {};
    if (!preprocesses || target.path.length === 0) return object;

    // The function of a `z.preprocess` may be written for the group's own variable, which is JSON or is unset.
    const whole = isPlainObject(target.fallback) ? override(target.fallback, object) : object;
    const hasJson = isPlainObject(json?.data);
    if (!hasJson && preprocesses(whole)) return object;
    if (!hasJson && Object.keys(whole).length === 0 && preprocesses(undefined)) return undefined;
    const text = JSON.stringify(whole, (_key, part) => (typeof part === "bigint" ? String(part) : part));
    return preprocesses(text) ? text : object;
  }

  function readPlace(target: Target): Place {
    const { shapes, names, path, fallback } = target;
    checkNesting(path.length - 1);
    const candidates = candidatesFor(names, path);
    const mayBeGroup = shapes.some(isGroupShape);
    const json = mayBeGroup ? findGroupJson(target, candidates) : target.json;
    const groups = narrowUnion(target, json?.data);

    let known: ReadonlyMap<string, Place> | undefined;
    function members(): ReadonlyMap<string, Place> {
      known ??= mayBeGroup ? readMembers(target, groups, json) : noMembers;
      return known;
    }
    const name = path.length > 0 ? prefix + names[0] : "";
    const place = { path, shapes, name, aliases: paths.aliasesAt(path), fallback, groups, members };
    const asLeaf = (reading: Reading): Place => ({ ...place, ...reading, groups: [], members: () => noMembers });
    const asGroup = (isSet: boolean, problem?: Problem): Place => {
      return { ...place, value: assemble(target, members(), json), isSet, origin: json?.origin, problem };
    };

    // 1. A group whose variables or JSON are set. Entering only where there are variables ends a recursive schema.
    if (json?.data === unreadable && json !== target.json) {
      return asGroup(true, { code: "malformed", message: "expected a JSON object" });
    }
    const hasVariables =
      names.some((groupName) => index.under(groupName).length > 0) ||
      paths.aliasesUnder(path).some((alias) => index.exactly(alias.name));
    const hasSetMember = mayBeGroup && hasVariables && [...members().values()].some(({ isSet }) => isSet);
    if (hasSetMember || (mayBeGroup && isPlainObject(json?.data))) return asGroup(true);

    // 2. A leaf, from its own variable or else from JSON.
    const variable = candidates.find((candidate) => fillsLeaf(candidate, shapes, path));
    if (variable) return asLeaf(readLeaf(target, variable));
    if (json?.data !== undefined) return asLeaf(readJsonLeaf(target, json));

    // 3. Nothing is set. A required group is still built, so that its members get their defaults.
    if (mayBeGroup && (shapes.every(isGroupShape) || isPlainObject(fallback))) return asGroup(false);
    return { ...place, ...readUnset(target, candidates) };
  }

  const root = readPlace({ shapes: rootShapes, names: [""], path: [], fallback: settings.defaults, json: undefined });
  return { root, used };
}
