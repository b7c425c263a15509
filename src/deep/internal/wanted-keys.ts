import { check } from "../../data/check.js";
import { isOwn } from "../../data/own.js";
import { type Path, showPath } from "../../data/path.js";
import { isPlain } from "../../data/plain.js";
import type { ListMembers, MarkUncertain, Uncertain } from "../../data/types/certainty.js";

export type KeyOrKeys = PropertyKey | readonly PropertyKey[];

/** A key, or one in a tuple of its own to say that it may or may not be wanted. */
export type WantedKey = PropertyKey | readonly [perhaps: PropertyKey];

/** The keys that an argument names. One typed as a union, or as an array, need not name them all. */
export type WantedKeys<Keys> = Extract<
  [Keys] extends [PropertyKey] ? MarkUncertain<Keys> : ListMembers<Keys> | Uncertain<Extract<Keys, PropertyKey>>,
  WantedKey
>;

export function wantedKeys(keyOrKeys: KeyOrKeys): Set<unknown> {
  const keys: unknown[] = Array.isArray(keyOrKeys) ? keyOrKeys : [keyOrKeys];
  const wanted = new Set<unknown>();
  for (const key of keys) {
    check("keyOrKeys", key, [isKey, "a key or an array of keys"]);
    wanted.add(typeof key === "number" ? String(key) : key);
  }
  return wanted;
}

function isKey(value: unknown): boolean {
  return ["string", "number", "symbol"].includes(typeof value);
}

/** People take secrets out by key, so one that sits in an instance, where no walk goes, must not pass in silence. */
export function refuseHidden(value: unknown, wanted: Set<unknown>, path: Readonly<Path>): void {
  if ((typeof value !== "object" && typeof value !== "function") || value === null || isPlain(value)) return;
  for (const key of wanted) {
    if (isOwn(value, key as PropertyKey)) {
      throw new TypeError(
        `Cannot reach ${showPath([...path, key as PropertyKey])}: it is in an instance. Make that a plain object first`,
      );
    }
  }
}
