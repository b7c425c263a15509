import { isDeepStrictEqual } from "node:util";
import { attempt } from "../../data/attempt.js";
import { envy } from "../../env/envy.js";
import { type EnvVariable, listVariables, type ObjectifyOptions } from "../../objectify/internal/shared.js";
import { oneLine } from "../output.js";

/** Long enough for `Date.now()` to change. */
const CLOCK_TICK_MS = 2;

/** What an example says of one variable. Only `defaultValue` can hold a line break. */
export interface Row {
  readonly name: string;
  readonly required: boolean;
  readonly kind: string;
  readonly description: string;
  readonly choices: readonly string[];
  /** Other ways to set it. */
  readonly otherNames: readonly string[];
  /** As a variable would hold it. */
  readonly defaultValue: string | undefined;
}

/** One row for each name, even if two fields read it. */
export function listRows(options: ObjectifyOptions): Row[] {
  const rows = new Map<string, Row>();
  for (const [variable, defaultValue] of listWithFixedDefaults(options)) {
    const { name, required, kind, description = "", choices = [], aliases = [] } = variable;
    const earlier = rows.get(name);
    if (earlier && !required) {
      if (earlier.defaultValue !== defaultValue) rows.set(name, { ...earlier, defaultValue: undefined });
      continue;
    }
    const entries = kind === "record" ? [`${name}${options.delimiter ?? "_"}*`] : [];
    rows.set(name, {
      name: oneLine(name),
      required,
      kind,
      description: oneLine(description),
      choices: choices.map((choice) => oneLine(String(choice)) || '""'),
      otherNames: [...aliases, ...entries].map(oneLine),
      defaultValue,
    });
  }
  return [...rows.values()];
}

/**
 * A default that is made anew each time, such as a random key or the time, is left out: it may be meant as a secret,
 * and the example would never be up to date. It shows itself by differing when it is asked for again, a moment later.
 */
function listWithFixedDefaults(options: ObjectifyOptions): [EnvVariable, string | undefined][] {
  const first = listVariables(options);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, CLOCK_TICK_MS);
  const second = listVariables(options);
  return first.map((variable, index) => {
    const isFixed = isDeepStrictEqual(variable.default, second[index]?.default);
    const text = isFixed ? attempt(() => toVariableValue(variable.default)) : undefined;
    return [variable, text !== undefined && variable.spellsDefault(text) ? text : undefined];
  });
}

/** `["a", "b"]` → `"a,b"`, and `null` → `undefined`. It throws for what no variable can hold, such as a function. */
function toVariableValue(value: unknown): string | undefined {
  const { VALUE } = envy({ value } as object) as { VALUE?: string };
  // An object is spread over several variables, and its own takes JSON.
  return VALUE ?? (typeof value === "object" && value !== null ? JSON.stringify(value) : undefined);
}
