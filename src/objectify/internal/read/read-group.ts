// The steps that only a place with fields needs: its JSON, its member of a union, and its object.

import { getOwn } from "../../../data/entries.js";
import { setOwn } from "../../../data/own.js";
import { isPlainObject } from "../../../data/plain.js";
import { catchesErrors, isGroupShape, isWrongLiteral, needsKey, type Shape } from "../../../schema/shared.js";
import { mergeOver, type Place } from "./place.js";
import { findLeafVariable } from "./read-leaf.js";
import { readGroupJson, readValue, reviveJson, unreadable } from "./read-value.js";
import { type Context, candidatesFor, type Json, type Target, use } from "./target.js";

/** The JSON that a group starts from: that of its own variable, over that of a group around it. */
export function findGroupJson(target: Target, context: Context): Json | undefined {
  const { shapes, json } = target;
  // A union that allows any string gets the string.
  const takesString = shapes.some(({ kind, literal }) => kind === "string" && literal === undefined);
  for (const variable of candidatesFor(target, context)) {
    const data = takesString && typeof variable.value === "string" ? undefined : readGroupJson(variable.value);
    // Broken JSON is passed on as it is to a schema that has a value for bad input.
    if (data === undefined || (data === unreadable && catchesErrors(shapes))) continue;
    const origin = use(variable, target, context);
    if (data === unreadable) return { data, origin };
    const revived = context.hasSchema ? reviveJson(data, shapes) : data;
    return { data: mergeOver(json?.data, revived), origin };
  }
  return json;
}

/** The objects of a union whose literal fields agree with the variables, or all of them if none does. */
export function narrowUnion({ shapes, names, path }: Target, json: Json | undefined, context: Context): Shape[] {
  const union = shapes.filter(isGroupShape);
  if (union.length < 2) return union;
  const agreeing = union.filter(({ fields = {} }) =>
    Object.entries(fields).every(([key, getShapes]) => {
      const field = { shapes: getShapes(), names: context.finder.namesOf(key, names), path: [...path, key] };
      const variable = findLeafVariable(field, context);
      const tag = variable ? readValue(variable.value, field.shapes) : getOwn(json?.data, key);
      return tag === undefined || !isWrongLiteral(field.shapes, tag);
    }),
  );
  return agreeing.length > 0 ? agreeing : union;
}

/** The value of a group: its JSON, and over that its members' values. */
export function assemble(target: Target, members: ReadonlyMap<string, Place>, json: Json | undefined): unknown {
  const data = isPlainObject(json?.data) ? json.data : undefined;
  const object = { ...data };
  for (const [key, { value, shapes, fallback }] of members) {
    if (value !== undefined || (fallback === undefined && needsKey(shapes))) setOwn(object, key, value);
  }

  const { preprocesses } = target.shapes.find((shape) => shape.preprocesses) ?? {};
  if (!preprocesses || target.path.length === 0) return object;

  // The function of a `z.preprocess` may be written for the group's own variable, which is JSON or is unset.
  const whole = mergeOver(target.fallback, object) as object;
  if (!data && preprocesses(whole)) return object;
  if (!data && Object.keys(whole).length === 0) return preprocesses(undefined) ? undefined : object;
  const text = JSON.stringify(whole, (_key, part) => (typeof part === "bigint" ? String(part) : part));
  return preprocesses(text) ? text : object;
}
