import { Expander, type ExpansionScope } from "./expander.js";

/** The files' own values, even for names that the environment would win. */
export function valuesOf(scope: ExpansionScope, expand: boolean): Record<string, string> {
  const expander = expand ? new Expander(scope) : undefined;
  const values: Record<string, string> = {};
  for (const [name, definition] of scope.definitions) values[name] = expander?.valueOf(definition) ?? definition.value;
  return values;
}
