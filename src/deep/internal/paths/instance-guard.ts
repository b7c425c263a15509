// No walk enters an instance, so a path that goes on into one must fail rather than let a secret through.

import type { Path } from "../../../data/path.js";
import { cannotReach, hasToJSON, isObject, type JsonGuard, jsonGuard } from "../instances.js";
import { OFF_PATH, type PathState, type PathStates, stepsInto } from "./states.js";

const inheritedKeysCache = new WeakMap<object, readonly string[]>();

/** The getters and the data that a class gives its instances, such as a `URL`'s `password`. Methods hold no data. */
function inheritedKeys(prototype: object | null): readonly string[] {
  const parent: object | null = prototype && Object.getPrototypeOf(prototype);
  const isObjectPrototype = !parent && prototype && Object.hasOwn(prototype, "isPrototypeOf");
  if (!prototype || isObjectPrototype) return [];
  let keys = inheritedKeysCache.get(prototype);
  if (!keys) {
    const own = Object.getOwnPropertyNames(prototype).filter((key) => typeof heldValue(prototype, key) !== "function");
    keys = [...own, ...inheritedKeys(parent)];
    inheritedKeysCache.set(prototype, keys);
  }
  return keys;
}

/** The keys under which `holder` has data, enumerable or not. */
function dataKeys(holder: object, state: PathState): readonly string[] {
  // The `name` and `length` of a function are no properties that a path could mean.
  if (typeof holder === "function") return Object.keys(holder);
  // Listing a buffer's keys would list each of its bytes, so it is asked only for those that a path names.
  const own = ArrayBuffer.isView(holder)
    ? state.heads.flatMap((heads) => [...heads].filter((key) => !isIndex(key) && Object.hasOwn(holder, key)))
    : Object.getOwnPropertyNames(holder);
  return [...own, ...inheritedKeys(Object.getPrototypeOf(holder))];
}

/** What an own property holds. No getter is run. */
function heldValue(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** An object inside an instance, with the way to it. */
interface Place {
  readonly holder: object;
  readonly state: PathState;
  readonly from?: { readonly place: Place; readonly key: string };
}

function keysTo(place: Place): string[] {
  const keys: string[] = [];
  for (let step = place.from; step; step = step.place.from) keys.push(step.key);
  return keys.reverse();
}

function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

export class InstanceGuard {
  private readonly states: PathStates;
  private readonly searched = new Map<PathState, Set<object>>();
  private readonly refuseInJson: JsonGuard<PathState> | undefined;

  /** `isKept` says whether an instance that passes stays in the result, where its `toJSON` could show a secret. */
  constructor(states: PathStates, isKept: boolean) {
    this.states = states;
    if (!isKept) return;
    this.refuseInJson = jsonGuard((state, key) => {
      const next = states.under(state, key);
      if (next.isMatched) return "found";
      return next === OFF_PATH ? undefined : next;
    });
  }

  /** Throws if a path takes a step into a property of `instance`. A `**` is followed through all that it holds. */
  check(instance: object, state: PathState, path: Readonly<Path>): void {
    const queue: Place[] = [{ holder: instance, state }];
    for (const place of queue) {
      if (!this.isFirstVisit(place)) continue;
      if (hasToJSON(place.holder)) this.refuseInJson?.(place.holder, place.state, [...path, ...keysTo(place)]);
      const isArray = Array.isArray(place.holder);
      for (const key of dataKeys(place.holder, place.state)) {
        if (isArray && key === "length") continue;
        const takesSegment = !(isArray && isIndex(key));
        if (takesSegment && stepsInto(place.state, key)) throw cannotReach([...path, ...keysTo(place), key]);
        const next = takesSegment ? this.states.under(place.state, key) : place.state;
        const held = next === OFF_PATH ? undefined : heldValue(place.holder, key);
        if (takesSegment && next.isMatched) throw cannotReach([...path, ...keysTo(place), key]); // By a final `**`.
        if (isObject(held)) queue.push({ holder: held, state: next, from: { place, key } });
      }
    }
  }

  private isFirstVisit({ holder, state }: Place): boolean {
    const holders = this.searched.get(state) ?? new Set();
    if (holders.has(holder)) return false;
    this.searched.set(state, holders.add(holder));
    return true;
  }
}
