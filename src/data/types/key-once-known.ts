/**
 * `Key`, as soon as neither `First` nor `Second` is a type parameter. Until then, an interface that is indexed with it
 * stays unread. See "Deferring a type" in docs/internals.md.
 */
export type KeyOnceKnown<Key, First, Second = unknown> = [First, Second] extends [unknown, unknown] ? Key : never;
