// Walks the shapes as read/read-config.ts does, with no environment.

import { getOwn } from "../../data/entries.js";
import { checkNesting } from "../../data/limit.js";
import { isPlainObject } from "../../data/plain.js";
import { walk } from "../../data/walk.js";
import { constantName, fullPrefix } from "../../env/internal/shared.js";
import {
  defaultOf,
  descriptionOf,
  isGroupShape,
  isLeafShape,
  isRequired,
  mergedFields,
  restShapes,
  type Shape,
} from "../../schema/shared.js";
import type { ObjectifyOptions } from "./options.js";
import { readPathOptions } from "./read/path-options.js";
import { rootShapes } from "./read/root-shapes.js";
import { resolveDefaults } from "./steps.js";

/**
 * One variable that a schema or `defaults` reads, as {@link describeEnv} lists it. Its `default` is not masked, so take
 * care where you print it.
 *
 * @see {@link EnvIssue} for a variable that is missing or invalid.
 *
 * @example
 * ```ts
 * const [port]: EnvVariable[] = describeEnv({ defaults: { port: 3000 } });
 * port; // => { name: "PORT", path: ["port"], kind: "number", required: false, default: 3000 }
 * ```
 */
export interface EnvVariable {
  /** Its usual name, with the prefix. */
  name: string;
  /** The keys that lead to it in the config. */
  path: string[];
  /**
   * What its value is read as. A `"record"` takes a JSON object, and every variable under its name. A `"union"` takes
   * several kinds, and for `"unknown"` the schema does not say.
   */
  kind: "string" | "number" | "boolean" | "bigint" | "date" | "array" | "record" | "union" | "unknown";
  /**
   * Whether every valid environment sets it. One that only an optional group or some members of a union need is not.
   */
  required: boolean;
  /** The value that it has when it is unset. It may be a secret, if `defaults` holds one. */
  default?: unknown;
  /** The only values allowed, for an enum or literals. */
  choices?: (string | number | boolean | bigint)[];
  /** Its description in the schema. */
  description?: string;
  /** Its other names, from the option `aliases`. */
  aliases?: string[];
}

/** A place in the config, and what the groups around it say of it. */
interface Field {
  readonly shapes: readonly Shape[];
  readonly name: string;
  readonly path: string[];
  /** What `defaults`, or the default of a group around it, has here. */
  readonly fallback: unknown;
  readonly isInRequiredGroup: boolean;
  /** What the groups around it were read from. */
  readonly ancestors: readonly (object | undefined)[];
}

function kindOfLeaves(leaves: readonly Shape[]): EnvVariable["kind"] {
  const [kind = "unknown", ...others] = new Set(leaves.map((leaf) => leaf.kind));
  return others.length > 0 ? "union" : (kind as EnvVariable["kind"]);
}

function choicesOf(leaves: readonly Shape[]): EnvVariable["choices"] {
  const literals = [...new Set(leaves.map(({ literal }) => literal))];
  return literals.length === 0 || literals.includes(undefined) ? undefined : (literals as EnvVariable["choices"]);
}

export function listVariables(options: ObjectifyOptions): EnvVariable[] {
  const { schema, delimiter = "_" } = options;
  const defaults = resolveDefaults(options.defaults, {});
  const root = rootShapes(schema, defaults);
  const paths = readPathOptions(options, root);

  /** The variable with the field's own name, if it has one. */
  function describeOwn({ shapes, name, path, fallback, isInRequiredGroup }: Field): EnvVariable[] {
    const groups = shapes.filter(isGroupShape);
    // What `catch` lets through is not a value to recommend.
    const leaves = shapes.filter((shape) => isLeafShape(shape) && !shape.catches);
    const isRecord = groups.length > 0 && (restShapes(groups).length > 0 || mergedFields(groups).size === 0);
    if (path.length === 0 || (leaves.length === 0 && !isRecord)) return [];

    const choices = choicesOf(leaves);
    const description = descriptionOf(shapes);
    const aliases = [...paths.aliasesAt(path)];
    const variable: EnvVariable = {
      name,
      path,
      kind: leaves.length > 0 ? kindOfLeaves(leaves) : "record",
      required: isInRequiredGroup && groups.length === 0 && isRequired(shapes) && fallback === undefined,
    };
    if (fallback !== undefined) variable.default = walk(fallback);
    if (choices) variable.choices = choices;
    if (description) variable.description = description;
    if (aliases.length > 0) variable.aliases = aliases;
    return [variable];
  }

  function describeMembers(field: Field): EnvVariable[] {
    const { shapes, name, path, fallback, ancestors } = field;
    const groups = shapes
      .filter(isGroupShape)
      .filter(({ definition }) => !definition || !ancestors.includes(definition));
    // A group that has only the schema's default is not built, so none of its variables need be set.
    const isBuilt = shapes.every(isGroupShape) || isPlainObject(path.reduce<unknown>(getOwn, defaults));
    return [...mergedFields(groups)].flatMap(([key, inner]) => {
      const inherited = getOwn(fallback, key);
      return describeField({
        shapes: inner,
        name: name + (path.length > 0 ? delimiter : "") + constantName(key),
        path: [...path, key],
        fallback: inherited === undefined ? defaultOf(inner) : inherited,
        isInRequiredGroup: field.isInRequiredGroup && isBuilt,
        ancestors: [...ancestors, ...groups.map(({ definition }) => definition)],
      });
    });
  }

  function describeField(field: Field): EnvVariable[] {
    checkNesting(field.path.length - 1);
    return [...describeOwn(field), ...describeMembers(field)];
  }

  const name = fullPrefix(options.prefix, delimiter);
  return describeField({
    shapes: root,
    name,
    path: [],
    fallback: defaults,
    isInRequiredGroup: true,
    ancestors: [],
  });
}
