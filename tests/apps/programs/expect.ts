import { deepStrictEqual } from "node:assert";

type Equal<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

/** `that(actual).is<Type>(value)` compiles only if `actual` has exactly that type, and runs only if it has that value. */
export function that<Actual>(actual: Actual) {
  return {
    is<Expected>(value: Equal<Actual, Expected> extends true ? Expected : { actualType: Actual }) {
      deepStrictEqual(actual, value);
    },
  };
}
