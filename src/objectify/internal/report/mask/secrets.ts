// Lists the strings that a message must not show.

import { isPlain } from "../../../../data/plain.js";
import { parseJson, variableText } from "../../../../env/internal/shared.js";
import { kindOfValue, listsLiteral } from "../../../../schema/shared.js";
import { type Place, setPlaces } from "../../read/place.js";
import { decodedForms } from "./encodings.js";

/** Decoded text that is JSON or is encoded once more, and so has parts of its own. */
const holdsMore = /^\s*[[{]"|^[\w+/-]{8,}=*$/;

/** The parts of a string that a schema is likely to take out: list items, JSON values, a URL's credentials. */
function partsOfText(text: string): unknown[] {
  const credentials = /:\/\/([^/@:]*):?([^/@]*)@/.exec(text)?.slice(1) ?? [];
  const json = /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
  const decoded = decodedForms(text).filter((form) => holdsMore.test(form));
  return [...credentials, ...decoded, ...(json === undefined ? text.split(",").map((item) => item.trim()) : [json])];
}

/** All the strings and numbers in `values`, and the keys that are not among `fieldNames`. */
export function textsIn(values: readonly unknown[], fieldNames: ReadonlySet<string>): string[] {
  const texts: string[] = [];
  const pending = new Set(values);
  // A set's iterator also visits what is added on the way.
  for (const value of pending) {
    if (typeof value === "string") {
      texts.push(value);
      for (const part of partsOfText(value)) pending.add(part);
    } else if (typeof value === "number" || typeof value === "bigint") {
      texts.push(String(value));
    } else if (kindOfValue(value) === "date") {
      texts.push(String(value), (value as Date).toJSON() ?? "");
    } else if (isPlain(value)) {
      for (const [key, part] of Object.entries(value)) {
        if (!Array.isArray(value) && !fieldNames.has(key)) texts.push(key);
        pending.add(part);
      }
    } else if (value instanceof URL) {
      pending.add(value.href);
    }
  }
  return texts;
}

/** The variables that were read at or inside `place`, both as written and as converted, and `defaults`. */
export function secretsAt(place: Place, fieldNames: ReadonlySet<string>): string[] {
  const values = setPlaces(place).flatMap(({ shapes, groups, value, origin }) => {
    // One of the schema's own choices is no secret, and neither is yes or no.
    if (listsLiteral(shapes, value) || typeof value === "boolean") return [];
    return [origin?.variable.value, groups.length > 0 ? undefined : value];
  });
  return textsIn([...values, place.fallback], fieldNames);
}

const minCredentialLength = 8;

/** It has a run of six or more that mixes letters and digits, as a generated key has and few words do. */
function looksLikeCredential(text: string): boolean {
  const runs = text.length < minCredentialLength ? [] : (text.match(/[a-z\d]{6,}/gi) ?? []);
  return runs.some((run) => /\d/.test(run) && /\D/.test(run));
}

/**
 * The values that no message may hold whole, not even a fixed one: its author may have built it from `process.env`.
 * They are taken from all variables, read or not, but for those that are one of the schema's `literals`.
 */
export function credentialsIn(env: object, literals: ReadonlySet<string>): string[] {
  const texts = Object.values(env).flatMap((value) => variableText(value) ?? []);
  return texts.filter((text) => looksLikeCredential(text) && !literals.has(text));
}
