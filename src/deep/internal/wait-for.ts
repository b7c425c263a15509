/**
 * `never`, but only once `Argument` is no longer a type parameter. Added to the first test of a public type, it holds
 * that type back until then, so that a declaration file can call it by its name. Otherwise the compiler would write
 * out the recursive helpers inside, and might never finish.
 *
 * `"id"` → `never`
 */
export type WaitFor<Argument> = [Argument] extends [unknown] ? never : Argument;
