// What a schema itself spells out is no secret: its keys, literals, bounds, regular expressions and fixed messages.

import { attempt } from "../../../../data/attempt.js";
import { libraryOf, type StandardSchema } from "../../../../schema/shared.js";

/** A schema may build itself anew without end. Past this many parts, more is masked than need be. */
const maxParts = 100_000;

/** A default may be a real password, and an example may have been one. */
const skippedKeys = ["default", "defaultValue", "catchValue", "fallback", "failover", "examples", "~standard"];

/** `() => params`, the function in which zod 4 keeps a fixed message. */
const returnsConstant = /^\(\)\s*=>\s*[\w$.?]+$/;

/** The value of a property. No code runs for it but the getters and functions that only hand over a part. */
function partAt(holder: object, key: string): unknown {
  const { value, get } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
  if (get) return key === "shape" ? get.call(holder) : undefined;
  if (typeof value !== "function") return value;
  const isAccessor = key === "shape" || (key === "error" && returnsConstant.test(String(value)));
  return isAccessor ? value() : undefined;
}

function collectTexts(definition: unknown): Set<string> {
  const texts = new Set<string>();
  const parts = new Set([definition]);
  // A set's iterator also visits what is added on the way.
  for (const part of parts) {
    if (parts.size > maxParts) break;
    if (part instanceof RegExp) texts.add(String(part)).add(part.source);
    else if (typeof part === "string" || typeof part === "number" || typeof part === "bigint") texts.add(String(part));
    else if (typeof part === "object" && part) {
      // Zod 4 keeps all that its author wrote in `_zod.def`.
      const holder = (part as { _zod?: { def?: object } })._zod?.def ?? part;
      for (const key of Object.keys(holder)) {
        if (!Array.isArray(holder)) texts.add(key);
        if (!skippedKeys.includes(key)) parts.add(partAt(holder, key));
      }
    }
  }
  texts.delete("");
  return texts;
}

/** If a getter of the author's throws, there are none. Knowing nothing of the schema only masks more. */
export function schemaTexts(schema: StandardSchema): ReadonlySet<string> {
  return attempt(() => collectTexts(libraryOf(schema).definitionOf(schema))) ?? new Set();
}
