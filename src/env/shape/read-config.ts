import { checkNesting } from "../../data/limit.js";
import { isPlainObject } from "../../data/plain.js";
import { constantName, withKeys } from "../names.js";
import { addTo } from "../nest.js";
import type { Variable, Variables } from "../variables.js";
import { expected, misfit, readValue } from "./read-value.js";
import { isGroup, isLeaf, type Shape, unset } from "./shape.js";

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
  readonly config: object;
  /** In the order of the schema, by the JSON of their paths. */
  readonly places: Map<string, Place>;
  readonly used: Variable[];
}

/** The name that `envy` writes for a key, then that name with its digits split. */
function spellings(key: string): string[] {
  return [...new Set([constantName(key), constantName(key, true)])];
}

/** Builds the config that `root` describes. It holds only what the variables say, but leaves room for `defaults`. */
export function readConfig(
  root: Shape[],
  variables: Variables,
  prefix: string,
  delimiter: string,
  coerce: boolean,
  defaults: object | undefined,
): Reading {
  const places = new Map<string, Place>();
  const used: Variable[] = [];
  // The names of leaves and the heads of groups. Neither a record nor another spelling may take what is theirs.
  const declared = new Set<string>();
  const namesUnder = new Map<string, string[]>();
  for (const name of variables.keys()) {
    for (const head of ["", ...headsIn(name, 0)]) addTo(namesUnder, head, name);
  }

  /** The beginnings of `name` that end in a delimiter found after `start`. */
  function headsIn(name: string, start: number): string[] {
    const heads: string[] = [];
    for (let end = name.indexOf(delimiter, start + 1); end > 0; end = name.indexOf(delimiter, end + 1)) {
      heads.push(name.slice(0, end + delimiter.length));
    }
    return heads;
  }

  function find(names: string[]): Variable | undefined {
    return names
      .map((name, index) => (index > 0 && declared.has(name) ? undefined : variables.get(name)))
      .find(Boolean);
  }

  function read(shapes: Shape[], names: string[], path: string[], fallback: unknown): unknown {
    checkNesting(path.length - 1);
    const variable = shapes.some(isLeaf) ? find(names) : undefined;
    const place: Place = { variable: variable?.[0] ?? prefix + names[0], path, shapes, messages: new Set() };
    places.set(JSON.stringify(path), place);
    const usedBefore = used.length;
    const groups = shapes.filter(isGroup);
    const isNeeded = path.length === 0 || groups.length === shapes.length || isPlainObject(fallback);
    const heads = names
      .map((name) => (path.length > 0 ? name + delimiter : ""))
      .filter((head, index) => index === 0 || namesUnder.has(head));
    let value: unknown;
    if (groups.length > 0 && (isNeeded || heads.some((head) => namesUnder.has(head)))) {
      const group = readGroup(groups, heads, path, fallback);
      if (isNeeded || used.length > usedBefore) value = group;
    }
    if (variable && used.length === usedBefore) {
      used.push(variable);
      value = coerce ? readValue(variable[1], shapes) : variable[1];
    }
    place.isSet = used.length > usedBefore;
    if (value === misfit) {
      place.isMisfit = true;
      place.messages.add(expected(shapes));
      return;
    }
    const allows = (kind: string): boolean => shapes.some((shape) => shape.kind === kind);
    return value ?? (fallback === undefined && allows("null") && !allows("undefined") ? null : undefined);
  }

  function readGroup(union: Shape[], heads: string[], path: string[], fallback: unknown): object {
    const namesOf = (key: string): string[] => heads.flatMap((head) => spellings(key).map((name) => head + name));
    const isChosen = ({ fields = [] as never }: Shape): boolean =>
      [...fields].every(([key, shapes]) => {
        const tags = shapes().filter(isLeaf);
        const text = find(namesOf(key))?.[1];
        const value = text && readValue(text, tags);
        return !text || tags.length === 0 || tags.some(({ literal = value }) => literal === value);
      });
    // The members of a union whose literal fields agree with the variables are read as one.
    const chosen = union.length > 1 ? union.filter(isChosen) : [];
    const groups = chosen.length > 0 ? chosen : union;
    const members = new Map<string, [shapes: Shape[], names: string[]]>();
    for (const key of groups.flatMap(({ fields }) => [...(fields?.keys() ?? [])])) {
      const shapes = groups.flatMap(({ fields }) => fields?.get(key)?.() ?? unset);
      const names = namesOf(key);
      members.set(key, [shapes, names]);
      declared.add(names[0] + (shapes.some(isGroup) ? delimiter : ""));
    }
    const values = groups.flatMap(({ rest }) => rest?.() ?? []);
    for (const [key, name] of values.length > 0 ? withKeys(recordNames(values, heads)) : []) {
      if (!members.has(key)) members.set(key, [values, [name]]);
    }
    return Object.fromEntries(
      Array.from(members, ([key, [shapes, names]]) => {
        const inner = isPlainObject(fallback) && Object.hasOwn(fallback, key) ? fallback[key] : undefined;
        return [key, read(shapes, names, [...path, key], inner)];
      }).filter(([, value]) => value !== undefined),
    );
  }

  /** The keys of a record, still in upper case, with their full names. A key ends where the rest names a field. */
  function recordNames(values: Shape[], heads: string[]): Map<string, string> {
    const found = new Map<string, string>();
    const mayBeLeaf = values.some(isLeaf);
    for (const head of heads) {
      for (const name of namesUnder.get(head) ?? []) {
        const inner = headsIn(name, head.length);
        if (name === head || [name, ...inner].some((taken) => declared.has(taken))) continue;
        const group = inner.find((start) => reads(values, name.slice(start.length)))?.slice(0, -delimiter.length);
        const own = mayBeLeaf && (!group || variables.has(group)) ? name : group;
        if (own) found.set(own.slice(head.length), own);
      }
    }
    return found;
  }

  /** Whether a group among `shapes` has a place for the variable `name`. */
  function reads(shapes: Shape[], name: string): boolean {
    return shapes
      .filter(isGroup)
      .some(
        ({ fields = [] as never, rest }) =>
          rest?.().length ||
          [...fields].some(([key, inner]) =>
            spellings(key).some((own) =>
              own === name
                ? inner().some(isLeaf)
                : name.startsWith(own + delimiter) && reads(inner(), name.slice((own + delimiter).length)),
            ),
          ),
      );
  }

  return { config: read(root, [""], [], defaults) as object, places, used };
}
