import type { PlainObjectsIn } from "../../../data/types/objects.js";

/** `Base`, unless a plain object in `Top` merges with it. */
export type Unmerged<Base, Top> = [PlainObjectsIn<Base>] extends [never]
  ? Base
  : [PlainObjectsIn<Top>] extends [never]
    ? Base
    : never;
