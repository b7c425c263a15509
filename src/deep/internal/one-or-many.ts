import type { ListMembers, MarkUncertain, Uncertain } from "../../data/types/certainty.js";

/**
 * The items that an argument names, alone or in an array. One typed as a union or an array need not name them all.
 *
 * `"a"` → `"a"`, `["a", "b"]` → `"a" | "b"`, and `("a" | "b")[]` → `Uncertain<"a" | "b">`
 */
export type ItemsOf<Argument, Item> = Extract<
  [Argument] extends [Item] ? MarkUncertain<Argument> : ListMembers<Argument> | Uncertain<Extract<Argument, Item>>,
  Item | readonly [perhaps: Item]
>;

export function itemsOf(argument: unknown): readonly unknown[] {
  return Array.isArray(argument) ? argument : [argument];
}
