/**
 * Whether `Answer` is `true`, without waiting for a type parameter inside `Subject`. So `Row[]` is taken for an ordinary
 * array, and generic code gets an array back. Use it only where both outcomes give the same type in the end.
 *
 * Before the compiler defers a test, it tries it with a wildcard for each type parameter, and settles it if that fails.
 */
export type IsKnownTrue<Subject, Answer> = IsTrue<FalseForWildcard<Subject, Answer>>;

/** The objects keep the test from being deferred outright. */
type IsTrue<Answer> = { answer: Answer } extends { answer: true } ? true : false;

/** The wildcard is the one answer that fits `never`. A `Subject` that is itself a type parameter is still waited for. */
type FalseForWildcard<Subject, Answer> = Subject extends unknown ? ([Answer] extends [never] ? false : Answer) : never;
