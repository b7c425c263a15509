type First<Key> = `${Key & (string | number)}` extends `${infer Head}.${string}` ? Head : `${Key & (string | number)}`;

// The properties whose keys start with `Head`, without that start.
type Below<Flat, Head extends string> = {
  [Key in keyof Flat as Key extends `${Head}.${infer Rest}` ? Rest : never]: Flat[Key];
};
type Leaf<Flat, Head> =
  Required<{ [Key in keyof Flat as `${Key & (string | number)}`]: Flat[Key] }> extends infer All
    ? All[Head & keyof All]
    : never;
type Held<Flat, Head extends string> = keyof Below<Flat, Head> extends never
  ? Leaf<Flat, Head>
  : Leaf<Flat, Head> | Unflatten<Below<Flat, Head>>;

type RequiredKeys<Flat, Key = keyof Flat> = Key extends keyof Flat
  ? Flat extends Record<Key, unknown>
    ? Key
    : never
  : never;
type Heads<Keys> = Keys extends unknown ? First<Keys> : never;
type Simplify<Parts> = { [Key in keyof Parts]: Parts[Key] } & unknown;

export type Unflatten<Flat> = Flat extends unknown
  ? Simplify<
      { [Head in Heads<RequiredKeys<Flat>>]: Held<Flat, Head> } & {
        [Head in Exclude<Heads<keyof Flat>, Heads<RequiredKeys<Flat>>>]?: Held<Flat, Head>;
      }
    >
  : never;

// A group is a Map while it is built, in which `__proto__` is a key like any other.
class Group extends Map<string, unknown> {}

function toObject(group: Group): object {
  return Object.fromEntries([...group].map(([key, held]) => [key, held instanceof Group ? toObject(held) : held]));
}

export function unflatten<Flat extends object>(flat: Flat): Unflatten<Flat> {
  const root = new Group();
  for (const [path, value] of Object.entries(flat)) {
    const keys = path.split(".");
    let group: unknown = root;
    for (const [level, key] of keys.entries()) {
      const isLast = level === keys.length - 1;
      if (!(group instanceof Group) || (isLast && group.has(key))) throw new TypeError(`"${path}" meets another key`);
      if (!group.has(key)) group.set(key, isLast ? value : new Group());
      group = group.get(key);
    }
  }
  return toObject(root) as Unflatten<Flat>;
}
