/**
 * The type that an argument must fit: the entry of `Cases` that `Verdict` names, or else `Otherwise`. Use it for a
 * compile-time check that generic code must be able to pass.
 *
 * `"refused", { refused: never }` → `never`, while `"passed"` and a verdict on a type parameter → `unknown`
 *
 * A conditional type cannot do this. While it waits for a type parameter nothing fits it, so a wrapper could not pass
 * its own argument on. With a look-up that waits, the compiler goes by the constraint of the key. The `infer` makes
 * that `string`, which finds the index signature.
 */
export type ByVerdict<Verdict, Cases, Otherwise = unknown> = (Cases & {
  [verdict: string]: Otherwise;
})[[Verdict] extends [infer Name extends string] ? Name : never];
