import { checkNesting } from "../../data/limit.js";
import { setOwn } from "../../data/own.js";
import { isPlainObject } from "../../data/plain.js";
import { getOwn } from "../merge-into.js";
import type { Variable, Variables } from "../variables.js";
import { createFinder, namesOf } from "./find-names.js";
import { expected, misfit, readValue } from "./read-value.js";
import { fieldsOf, isGroupShape, isLeafShape, isWrongLiteral, type Shape, unset } from "./shape.js";

/** A leaf or a group of the config, and what became of it. */
export interface Place {
  readonly variable: string;
  readonly path: string[];
  readonly shapes: Shape[];
  readonly messages: Set<string>;
  /** Whether a variable was read for it, or for a place inside it. */
  isSet?: boolean;
  /** Whether its text fitted none of its shapes. */
  isMisfit?: boolean;
}

export interface Reading {
  /** What the variables say. It has gaps where `defaults` or the schema may have a value. */
  readonly config: object;
  /** In the order of the schema, by the JSON of their paths. */
  readonly places: Map<string, Place>;
  readonly used: Variable[];
}

/** Builds the config that `root` describes. */
export function readConfig(
  root: Shape[],
  variables: Variables,
  prefix: string,
  delimiter: string,
  coerce: boolean,
  defaults: object | undefined,
): Reading {
  const { declared, under, find, recordKeys } = createFinder(variables, delimiter);
  const places = new Map<string, Place>();
  const used: Variable[] = [];

  function read(shapes: Shape[], names: string[], path: string[], fallback: unknown): unknown {
    checkNesting(path.length - 1);
    const isRoot = path.length === 0;
    const variable = shapes.some(isLeafShape) ? find(names) : undefined;
    const place: Place = {
      variable: isRoot ? "" : (variable?.[0] ?? prefix + names[0]),
      path,
      shapes,
      messages: new Set(),
    };
    places.set(JSON.stringify(path), place);
    const usedBefore = used.length;
    let value: unknown;

    if (shapes.some(isGroupShape)) {
      const isNeeded = isRoot || shapes.every(isGroupShape) || isPlainObject(fallback);
      // The first head stays, to name what is missing.
      const heads = isRoot
        ? [""]
        : names.map((name) => name + delimiter).filter((head, index) => !index || under.has(head));
      // Entering only where there are variables is also what ends the walk over a recursive schema.
      if (isNeeded || heads.some((head) => under.has(head))) {
        const group = readGroup(choose(shapes.filter(isGroupShape), heads), heads, path, fallback);
        if (isNeeded || used.length > usedBefore) value = group;
      }
    }
    if (variable && used.length === usedBefore) {
      used.push(variable);
      value = coerce ? readValue(variable[1], shapes) : variable[1];
    }

    place.isSet = used.length > usedBefore;
    place.isMisfit = value === misfit;
    if (place.isMisfit) return void place.messages.add(expected(shapes));
    const allows = (kind: string): boolean => shapes.some((shape) => shape.kind === kind);
    return value ?? (fallback === undefined && allows("null") && !allows("undefined") ? null : undefined);
  }

  /** The members of a union whose literal fields agree with the variables, or all of them if none does. */
  function choose(union: Shape[], heads: string[]): Shape[] {
    const agrees = (group: Shape): boolean =>
      fieldsOf([group]).every(([key, shapes]) => {
        const variable = find(namesOf(key, heads));
        return !variable || !isWrongLiteral(readValue(variable[1], shapes()), shapes());
      });
    return union.length > 1 && union.some(agrees) ? union.filter(agrees) : union;
  }

  /** Reads several groups as one, in which a field that some of them lack is optional. */
  function readGroup(groups: Shape[], heads: string[], path: string[], fallback: unknown): object {
    const members = new Map<string, [shapes: Shape[], names: string[]]>();
    for (const [key] of fieldsOf(groups)) {
      const shapes = groups.flatMap(({ fields }) => fields?.get(key)?.() ?? unset);
      const names = namesOf(key, heads);
      members.set(key, [shapes, names]);
      declared.add(names[0] + (shapes.some(isGroupShape) ? delimiter : ""));
    }
    const values = groups.flatMap(({ rest }) => rest?.() ?? []);
    for (const [key, name] of values.length > 0 ? recordKeys(values, heads) : []) {
      if (!members.has(key)) members.set(key, [values, [name]]);
    }
    const group = {};
    for (const [key, [shapes, names]] of members) {
      const value = read(shapes, names, [...path, key], getOwn(fallback, key));
      if (value !== undefined) setOwn(group, key, value);
    }
    return group;
  }

  return { config: read(root, [], [], defaults) as object, places, used };
}
