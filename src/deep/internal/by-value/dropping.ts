// What becomes of a property that is dropped if it holds a `Type`. `Tested` says whether it is looked at.

import type { PassesGuard } from "./overlaps.js";

/** `string | null, null, true` → `boolean`, and `null, null, true` → `true` */
export type IsDropped<Held, Type, Tested> = [Held] extends [never]
  ? false
  : Tested extends true
    ? PassesGuard<Held, Type>
    : false;

/** `string | null, null, true` → `string` */
export type WhatStays<Held, Type, Tested> = false extends Tested
  ? Held
  : Held extends unknown
    ? false extends PassesGuard<Held, Type>
      ? Held
      : never
    : never;
