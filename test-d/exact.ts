/** Identity, which tsd's `expectType` cannot state without a value of each type. */
export type Equal<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

/** `exact<Actual, Expected>()` compiles only if the two are the same type. */
export declare function exact<Actual, Expected>(
  ...mismatch: Equal<Actual, Expected> extends true ? [] : [actual: Actual]
): void;
