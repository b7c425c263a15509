// The config under `skipValidation`: each place is validated apart, and one that fails gets its default or nothing.

import { setOwn } from "../../../data/own.js";
import { isPlainObject } from "../../../data/plain.js";
import { walk } from "../../../data/walk.js";
import type { StandardSchema } from "../../../schema/shared.js";
import { complaintsOf, defaultOf, restShapes } from "../../../schema/shared.js";
import { findMalformed, inputOf, type Place } from "../read/place.js";
import { checkPlace } from "./check-place.js";

export function readLeniently(root: Place, schema: StandardSchema | undefined): unknown {
  /** The schema's output for `input`, or `undefined` if it refuses it. */
  function accept(place: Place, input: unknown): unknown {
    if (!schema) return input;
    const outcome = checkPlace(schema, place, input);
    return outcome.status === "valid" ? outcome.value : undefined;
  }

  function readGroup(place: Place, input: object): object {
    const members = place.members();
    const group = {};
    // Keys that are no places come from JSON, or from `defaults`.
    const outcome = schema && checkPlace(schema, place, input);
    const refused = new Set(outcome ? complaintsOf(outcome).map(({ path }) => path[0]) : []);
    const keepsOtherKeys = !schema || restShapes(place.groups).length > 0;
    for (const [key, value] of keepsOtherKeys ? Object.entries(input) : []) {
      if (!members.has(key) && !refused.has(key)) setOwn(group, key, value);
    }
    for (const [key, member] of members) setOwn(group, key, read(member));
    return group;
  }

  function read(place: Place): unknown {
    const input = inputOf(place);
    const output = findMalformed(place).length === 0 ? accept(place, input) : undefined;
    // A group that comes back untouched may not have been run, while its members can be.
    const mayLackTransforms = output === input && place.shapes.some(({ decode }) => decode);
    if (place.groups.length > 0 && isPlainObject(input) && (output === undefined || mayLackTransforms)) {
      return readGroup(place, input);
    }
    if (output !== undefined) return output;

    // An invalid variable counts as unset.
    const fallback = accept(place, walk(place.fallback));
    return fallback !== undefined ? fallback : defaultOf(place.shapes);
  }

  return read(root);
}
