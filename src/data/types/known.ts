/**
 * Whether `Answer` is `true`, without waiting for a type parameter inside `Subject`. So `Row[]` is taken for an
 * ordinary array, and generic code gets an array back. Use it only where both outcomes give the same type in the end.
 *
 * See "Settling a test early" in docs/internals.md.
 *
 * `Json[], IsJson<Json[]>` → `true`, and `Row[], IsJson<Row[]>` with a type parameter `Row` → `false`
 */
export type IsKnownTrue<Subject, Answer> = IsTrue<FalseForWildcard<Subject, Answer>>;

/** The compiler always defers a test of a bare generic type. Wrapped in an object, it is tried with wildcards first. */
type IsTrue<Answer> = { answer: Answer } extends { answer: true } ? true : false;

/**
 * `Answer`, or `false` during that trial: a wildcard fits `never`, which `true` and `false` do not. A `Subject` that is
 * itself a type parameter is still waited for.
 */
type FalseForWildcard<Subject, Answer> = Subject extends unknown ? ([Answer] extends [never] ? false : Answer) : never;
