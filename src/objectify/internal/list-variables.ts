// Walks the shapes as read/read-place.ts does, with no environment.

import { getOwn } from "../../data/entries.js";
import { checkNesting } from "../../data/limit.js";
import { isPlainObject } from "../../data/plain.js";
import { walk } from "../../data/walk.js";
import { constantName, fullPrefix } from "../../env/internal/shared.js";
import {
  catchesErrors,
  descriptionOf,
  isGroupShape,
  isLeafShape,
  isRecord,
  isRequired,
  isSameValue,
  mergedFields,
  type Shape,
  unsetShape,
} from "../../schema/shared.js";
import type { ObjectifyOptions } from "./options.js";
import { readPathOptions } from "./read/path-options.js";
import { readGroupJson, readValue, reviveJson } from "./read/read-value.js";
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
  /**
   * The value to set it to for the same config as when it is unset. A default with no such value is left out, such as
   * one that skips a transform. It may be a secret, if `defaults` holds one.
   */
  default?: unknown;
  /** The only values allowed, for an enum or literals. */
  choices?: (string | number | boolean | bigint)[];
  /** Its description in the schema. */
  description?: string;
  /** Its other names, from the option `aliases`. */
  aliases?: string[];
}

type Literal = string | number | boolean | bigint;

interface ListedVariable extends EnvVariable {
  /** Whether the variable, set to `text`, is read as its default. In a union with strings, `5` is not. */
  spellsDefault(text: string): boolean;
}

/** A place in the config, and what the groups around it say of it. */
interface Field {
  readonly shapes: readonly Shape[];
  readonly name: string;
  readonly path: string[];
  /** What it is given when no variable is set: by `defaults`, by the default of a group around it, or by its own. */
  readonly fallback: unknown;
  /** The groups around it are there even when no variable is set. */
  readonly isReached: boolean;
  /** Setting a variable inside it changes nothing else in the groups around it. */
  readonly isIndependent: boolean;
  /** What the groups around it were read from. */
  readonly ancestors: readonly (object | undefined)[];
}

function orDefault(value: unknown, versions: readonly Shape[][]): unknown {
  return value === undefined ? sharedDefault(versions) : value;
}

/** Whether `input`, a default, lacks something that the place requires. */
function leavesGap(shapes: readonly Shape[], input: unknown): boolean {
  if (input === undefined) return isRequired(shapes);
  const groups = shapes.filter(isGroupShape);
  if (!isPlainObject(input) || groups.length !== 1 || catchesErrors(shapes)) return false;
  return [...mergedFields(groups)].some(([key, inner]) => leavesGap(inner, orDefault(getOwn(input, key), [inner])));
}

/** The field `key` in each of the objects that have it. */
function versionsOf(groups: readonly Shape[], key: string): Shape[][] {
  return groups.flatMap(({ fields }) => getOwn(fields, key) ?? []).map((getShapes) => getShapes());
}

/** The default of a field, if all its versions agree on it. */
function sharedDefault(versions: readonly Shape[][]): unknown {
  const [first, ...others] = versions.map((shapes) => unsetShape(shapes)?.getDefault?.());
  return others.every((other) => isSameValue(first, other)) ? first : undefined;
}

export function listVariables(options: ObjectifyOptions): ListedVariable[] {
  const { schema, delimiter = "_", coerce = true } = options;
  const defaults = resolveDefaults(options.defaults, {});
  const root = rootShapes(schema, defaults, true);
  const paths = readPathOptions(options, root);

  function readText(text: string, { kind }: EnvVariable, shapes: readonly Shape[]): unknown {
    if (kind === "record") return reviveJson(readGroupJson(text), shapes);
    // A schema that coerces a date or a bigint reads its usual spelling as we do.
    const uncoerced = (shape: Shape): Shape => (["date", "bigint"].includes(shape.kind) ? { kind: shape.kind } : shape);
    return coerce ? readValue(text, shapes.map(uncoerced)) : text;
  }

  /** The variable with the field's own name, if it has one. */
  function describeOwn({ shapes, name, path, fallback, isReached, isIndependent }: Field): ListedVariable[] {
    // What `catch` lets through is not a value to recommend.
    const leaves = shapes.filter((shape) => isLeafShape(shape) && !shape.catches);
    if (leaves.length === 0 && !isRecord(shapes)) return [];

    const [kind = "record", ...otherKinds] = new Set(leaves.map((leaf) => leaf.kind as EnvVariable["kind"]));
    const choices = [...new Set(leaves.map(({ literal }) => literal))];
    const description = descriptionOf(shapes);
    const aliases = [...paths.aliasesAt(path)];
    const required = isReached && !shapes.some(isGroupShape) && isRequired(shapes) && fallback === undefined;
    const variable: EnvVariable = { name, path, kind: otherKinds.length > 0 ? "union" : kind, required };
    if (fallback !== undefined && isIndependent) variable.default = walk(fallback);
    if (choices.length > 0 && !choices.includes(undefined)) variable.choices = choices as Literal[];
    if (description) variable.description = description;
    if (aliases.length > 0) variable.aliases = aliases;
    return [{ ...variable, spellsDefault: (text) => isSameValue(readText(text, variable, shapes), variable.default) }];
  }

  function describeMembers(field: Field): ListedVariable[] {
    const { shapes, name, path, fallback, ancestors } = field;
    const recurs = ({ definition }: Shape): boolean => !!definition && ancestors.includes(definition);
    const groups = shapes.filter((shape) => isGroupShape(shape) && !recurs(shape));
    const given = path.reduce<unknown>(getOwn, defaults);
    // A default with a gap is of no use: the variables must supply the whole group.
    const hasGap = fallback !== undefined && given === undefined && leavesGap(shapes, fallback);
    const isBuilt = isPlainObject(given) || hasGap || (shapes.every(isGroupShape) && fallback === undefined);
    const inherited = isBuilt ? given : fallback;
    // One variable replaces its group's whole default, so what else that supplies must be the fields' own defaults.
    const supplied = isBuilt || !isPlainObject(fallback) ? [] : Object.keys(fallback);
    const ownDefault = (key: string): unknown => sharedDefault(versionsOf(groups, key));
    const changed = supplied.filter((key) => !isSameValue(getOwn(fallback, key), ownDefault(key)));

    return [...mergedFields(groups).keys()].flatMap((key) => {
      const versions = versionsOf(groups, key);
      const changesNoOther = isBuilt || (isPlainObject(fallback) && changed.every((other) => other === key));
      const member = {
        shapes: versions.flat(),
        name: name + (path.length > 0 ? delimiter : "") + constantName(key),
        path: [...path, key],
        fallback: orDefault(getOwn(inherited, key), versions),
        isReached: field.isReached && isBuilt && versions.length === groups.length,
        isIndependent: field.isIndependent && changesNoOther,
        ancestors: [...ancestors, ...groups.map(({ definition }) => definition)],
      };
      checkNesting(path.length);
      return [...describeOwn(member), ...describeMembers(member)];
    });
  }

  const whole = { shapes: root, name: fullPrefix(options.prefix, delimiter), path: [], fallback: defaults };
  return describeMembers({ ...whole, isReached: true, isIndependent: true, ancestors: [] });
}
