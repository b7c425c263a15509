// Follows `$ref` inside one JSON Schema document.

import { attempt } from "../../data/attempt.js";
import { getOwn } from "../../data/entries.js";

/** `"/$defs/a~1b"` → `["$defs", "a/b"]` */
function pointerSteps(pointer: string): string[] {
  const steps = pointer.split("/").slice(1);
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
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
    const decoded = attempt(() => decodeURIComponent(fragment)) ?? fragment;
    if (fragment && !fragment.startsWith("/")) return byAddress.get(`#${decoded}`);
    const follow = (pointer: string): unknown => pointerSteps(pointer).reduce<unknown>(getOwn, byAddress.get(address));
    // Some libraries do not escape a percent sign.
    return follow(decoded) ?? follow(fragment);
  }
  return references.every((reference) => resolve(reference) !== undefined) ? resolve : undefined;
}
