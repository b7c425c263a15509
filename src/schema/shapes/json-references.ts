// Follows `$ref` inside one JSON Schema document.

import { attempt } from "../../data/attempt.js";
import { getOwn } from "../../data/entries.js";

/** `"/$defs/a~1b%20c"` → `["$defs", "a/b c"]` */
function pointerSteps(pointer: string, decode: (text: string) => string): string[] {
  const steps = decode(pointer).split("/").slice(1);
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

function decodePercents(text: string): string {
  return attempt(() => decodeURIComponent(text)) ?? text;
}

/** Finds what a reference points at: by JSON Pointer, `$anchor` or `$id`. There is no resolver if one leads nowhere. */
export function createResolver(root: object): ((reference: string) => unknown) | undefined {
  const references: string[] = [];
  const byAddress = new Map<string, object>([["", root]]);
  const objects = new Set([root]);
  // A set's iterator also visits what is added on the way.
  for (const object of objects) {
    for (const value of Object.values(object)) if (typeof value === "object" && value) objects.add(value);
    const id = getOwn(object, "$id");
    const anchor = getOwn(object, "$anchor") ?? getOwn(object, "$dynamicAnchor");
    const reference = getOwn(object, "$ref");
    if (typeof reference === "string") references.push(reference);
    // Draft 7 writes an anchor as `$id: "#name"`.
    if (typeof id === "string") byAddress.set(id.replace(/#$/, ""), object);
    if (typeof anchor === "string") byAddress.set(`#${anchor}`, object);
  }

  function resolve(reference: string): unknown {
    const [address = "", fragment = ""] = reference.split(/#(.*)/s);
    if (fragment && !fragment.startsWith("/")) return byAddress.get(`#${decodePercents(fragment)}`);
    const follow = (steps: string[]): unknown => steps.reduce<unknown>(getOwn, byAddress.get(address));
    // Some libraries do not escape a percent sign.
    return follow(pointerSteps(fragment, decodePercents)) ?? follow(pointerSteps(fragment, String));
  }
  return references.every((reference) => resolve(reference) !== undefined) ? resolve : undefined;
}
