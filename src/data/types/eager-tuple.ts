/**
 * The same tuple, evaluated now. The compiler defers a tuple that is written in an alias, and instantiates it again,
 * with all that it was made from, wherever it is passed on. With hundreds in a union, that takes quadratic time.
 */
export type EagerTuple<Tuple extends unknown[]> = [...Tuple];
