// `Override` merges each member of one union with each member of another. For two large unions, such as the hundreds of
// events of an API, that would stall the compiler. So each is read as one object, which holds every outcome too.

import type { KeysOfEach } from "../../../data/types/certainty.js";
import type { IsLargeUnion, IsUnion } from "../../../data/types/compare.js";
import type { Simplify } from "../../../data/types/objects.js";

/** With these five literals, a union of more than 20 objects is large. */
type Padding = 1 | 2 | 3 | 4 | 5;

/** The first test spares an ordinary call the count. */
export type AreBothLarge<Left, Right> = [IsUnion<Left>, IsUnion<Right>] extends [true, true]
  ? IsLargeUnion<Left | Padding> extends true
    ? IsLargeUnion<Right | Padding>
    : false
  : false;

type HeldByAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** `{ a: 1; b: 2 } | { a: 3 }` → `{ a: 1 | 3; b?: 2 }` */
export type AsOneObject<Union> = Simplify<
  Pick<Union, keyof Union> & { [Key in Exclude<KeysOfEach<Union>, keyof Union>]?: HeldByAny<Union, Key> }
>;
