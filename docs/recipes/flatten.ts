// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` an array, Map or Set. Add your classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

type Objects<Value> = Exclude<Extract<Value, object>, Kept>;
type Groups<Value, Each = Objects<Value>> = Each extends unknown ? (keyof Each extends never ? never : Each) : never;
type Empty<Group> = Group extends unknown ? (Partial<Group> extends Group ? Record<string, never> : never) : never;
type Leaves<Value> = Value extends unknown ? ([Groups<Value>] extends [never] ? Value : Empty<Value>) : never;
type Keys<Group> = Group extends unknown ? keyof Group : never;
type Field<Group, Key> = Group extends unknown ? (Key extends keyof Group ? Required<Group>[Key] : never) : never;

// Each leaf as [path, value, whether it is always there].
type Entries<Group, Prefix extends string, Always, Key = Keys<Group>> = Key extends string | number
  ? EntriesAt<Field<Group, Key>, `${Prefix}${Key}`, [Group] extends [Record<Key, unknown>] ? Always : false>
  : never;
type EntriesAt<Value, Path extends string, Always> = [Groups<Value>] extends [never]
  ? [Path, Value, Always]
  : [Leaves<Value>] extends [never]
    ? Entries<Groups<Value>, `${Path}.`, Always>
    : [Path, Leaves<Value>, false] | Entries<Groups<Value>, `${Path}.`, false>;

type Named<All, Always> = { [One in Extract<All, [string, unknown, Always]> as One[0]]: One[1] };
type Collect<All> = Named<All, true> & Partial<Named<All, false>>;
type Simplify<Parts> = { [Key in keyof Parts]: Parts[Key] } & unknown;

// The `infer` keeps TypeScript 5.4 from unrolling `Entries` while `Value` is not known.
export type Flatten<Value> = Value extends unknown
  ? Entries<Value, "", true> extends infer All
    ? Simplify<Collect<All>>
    : never
  : never;

function isGroup(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && Object.keys(value).length > 0;
}

export function flatten<Value extends object>(value: Value): Flatten<Value> {
  const leaves = new Map<string, unknown>();
  function visit(group: object, prefix: string): void {
    for (const [key, held] of Object.entries(group)) {
      const path = prefix + key;
      if (isGroup(held)) visit(held, `${path}.`);
      else if (leaves.has(path)) throw new TypeError(`Two paths give the key "${path}"`);
      else leaves.set(path, held);
    }
  }
  visit(value, "");
  return Object.fromEntries(leaves) as Flatten<Value>;
}
