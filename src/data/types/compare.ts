/**
 * Whether two types are identical, which is stricter than being assignable both ways.
 *
 * `{ a: 1 }, { readonly a: 1 }` → `false`
 */
export type IsEqual<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

/**
 * Whether a type is a union of two members or more.
 *
 * `"a" | "b"` → `true`, and `"a"` → `false`
 */
export type IsUnion<Union, Whole = Union> = [Union] extends [never]
  ? false
  : Union extends unknown
    ? [Whole] extends [Union]
      ? false // One member covers the whole.
      : true
    : never;

/** Assignable to another only if their arguments are the same. See "Keeping the compiler out" in docs/internals.md. */
export type Invariant<in out Types> = (types: Types) => Types;
