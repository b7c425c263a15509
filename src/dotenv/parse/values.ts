import { codeOf } from "../error.js";
import type { Definition } from "./definitions.js";
import { Expander, type ExpansionScope } from "./expander.js";

/**
 * The files' own values, even for names that the environment would win. With `onError`, one that cannot be expanded is
 * reported and given as it is written.
 */
export function valuesOf(
  scope: ExpansionScope,
  expand: boolean,
  onError?: (error: unknown, definition: Definition) => void,
): Record<string, string> {
  const expander = expand ? new Expander(scope) : undefined;
  const values: Record<string, string> = {};
  let limitError: unknown;
  for (const [name, definition] of scope.definitions) {
    try {
      // Past a limit, each further value could cost as much again.
      if (limitError !== undefined) throw limitError;
      values[name] = expander?.valueOf(definition) ?? definition.value;
    } catch (error) {
      if (onError === undefined) throw error;
      onError(error, definition);
      values[name] = definition.value;
      if (codeOf(error) === "TOO_LARGE" || codeOf(error) === "TOO_DEEP") limitError = error;
    }
  }
  return values;
}
