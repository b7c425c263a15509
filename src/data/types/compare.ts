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

/**
 * Whether a union has more than 25 members, of which one at least must be a literal. No type can count a union quickly,
 * but 25 is the most that the compiler will try one by one when it matches an object against a discriminated union.
 *
 * `"a" | "b"` → `false`, and the letters of the alphabet → `true`
 */
export type IsLargeUnion<Union> = [Union] extends [never]
  ? false
  : { member: Union } extends (Union extends unknown ? { member: Union } : never)
    ? false
    : true;

/** Assignable to another only if their arguments are the same. See "Keeping the compiler out" in docs/internals.md. */
export type Invariant<in out Types> = (types: Types) => Types;
