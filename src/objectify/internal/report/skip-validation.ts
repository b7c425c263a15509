// The config under `skipValidation`: each place is validated apart, and one that fails gets its default or nothing.

import { attempt } from "../../../data/attempt.js";
import { getOwn } from "../../../data/entries.js";
import { setOwn } from "../../../data/own.js";
import { isPlainObject } from "../../../data/plain.js";
import { walk } from "../../../data/walk.js";
import type { Outcome, StandardSchema } from "../../../schema/shared.js";
import { catchesErrors, isSameValue, libraryOf, restShapes, runSchema, unsetShape } from "../../../schema/shared.js";
import { findMalformed, inputOf, type Place } from "../read/place.js";
import { checkPlace, issuesAt, schemasAt } from "./check-place.js";

/** What the schema makes of the variables at `place`, or `undefined`. `whole` is what it made of the whole config. */
function convertInput(schema: StandardSchema, place: Place, root: Place, whole: Outcome): unknown {
  if (place === root) return whole.value;
  const { shapes, path, groups } = place;
  const input = inputOf(place);
  // An error that replaced all issues does not tell which variables are valid.
  if (whole.partial && (whole.status === "invalid" || input === undefined)) {
    return issuesAt(whole, path).length > 0 ? undefined : path.reduce<unknown>(getOwn, whole.partial);
  }
  const runsForMissingKey = shapes.some((shape) => shape.schema) && !libraryOf(schema).reportsMissingKeys;
  if (input === undefined && !runsForMissingKey && !catchesErrors(shapes)) return undefined;

  const output = checkPlace(schema, root, place).value;
  // A group that comes back as it went in may only stand in for its output, while its members can be converted.
  const mayStandIn = groups.length > 0 && isPlainObject(input) && schemasAt(schema, place).length === 0;
  return mayStandIn && isSameValue(output, input) ? undefined : output;
}

/** What the schema makes of a default, or `undefined` if that is not known. With no `input`, it uses its own. */
function convertDefault(schema: StandardSchema, place: Place, input: unknown): unknown {
  const outputs = schemasAt(schema, place).map((own) => runSchema(own, input).value);
  if (outputs.length > 0) return outputs.find((output) => output !== undefined);
  const { decode } = place.shapes.find((shape) => shape.decode) ?? {};
  if (decode) return attempt(() => decode(input));
  const isOutput = !isPlainObject(input) && attempt(() => libraryOf(schema).mayGive?.(schema, place.path, input));
  return isOutput ? input : undefined;
}

export function readLeniently(root: Place, schema: StandardSchema | undefined): unknown {
  const whole = schema && runSchema(schema, inputOf(root));

  function readGroup(place: Place, input: object, isDefault: boolean): object {
    const members = place.members();
    const group = {};
    // Keys that are no places come from JSON, or from a default.
    if (!schema || restShapes(place.groups).length > 0) {
      const issues = schema && !isDefault ? checkPlace(schema, root, place).issues : [];
      const refused = new Set(issues.map(({ path }) => path[0]));
      for (const [key, value] of Object.entries(input)) {
        if (!members.has(key) && !refused.has(key)) setOwn(group, key, value);
      }
    }
    for (const [key, member] of members) {
      const inherited = isDefault ? getOwn(input, key) : undefined;
      setOwn(group, key, inherited === undefined ? read(member) : readDefault(member, inherited));
    }
    return group;
  }

  function readDefault(place: Place, value: unknown): unknown {
    const input = walk(value);
    const output = schema ? convertDefault(schema, place, input) : input;
    const isGroup = place.groups.length > 0 && isPlainObject(input);
    return output === undefined && isGroup ? readGroup(place, input, true) : output;
  }

  function read(place: Place): unknown {
    const input = inputOf(place);
    if (findMalformed(place).length === 0) {
      const output = schema && whole ? convertInput(schema, place, root, whole) : input;
      if (output !== undefined) return output;
    }
    if (place.groups.length > 0 && isPlainObject(input)) return readGroup(place, input, false);

    // An invalid variable counts as unset.
    const fallback = place.fallback === undefined ? undefined : readDefault(place, place.fallback);
    const getDefault = unsetShape(place.shapes)?.getDefault;
    return fallback === undefined && getDefault ? readDefault(place, getDefault()) : fallback;
  }

  return read(root);
}
