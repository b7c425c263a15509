import { isDeepStrictEqual } from "node:util";
import type { LoadConfigOptions } from "../../config/shared.js";
import { checkOptions } from "../../data/check.js";
import { envy } from "../../env/envy.js";
import type { EnvVariable } from "../../objectify/describe-env.js";
import { listVariables, type ObjectifyOptions, objectifyChecks } from "../../objectify/internal/shared.js";
import { oneLine } from "../one-line.js";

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
export function listRows({ files: _files, secretFiles: _secretFiles, ...shape }: LoadConfigOptions): Row[] {
  checkOptions(shape, objectifyChecks);
  const rows = new Map<string, Row>();
  for (const { variable, defaultValue } of listWithFixedDefaults(shape)) {
    const { name, required, kind, description = "", choices = [], aliases = [] } = variable;
    const earlier = rows.get(name);
    if (earlier && !required) {
      if (earlier.defaultValue !== defaultValue) rows.set(name, { ...earlier, defaultValue: undefined });
      continue;
    }
    const entries = kind === "record" ? [`${name}${shape.delimiter ?? "_"}*`] : [];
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
function listWithFixedDefaults(options: ObjectifyOptions): { variable: EnvVariable; defaultValue?: string }[] {
  const first = listVariables(options);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, CLOCK_TICK_MS);
  const second = listVariables(options);
  return first.map(({ variable, spellsDefault }, index) => {
    const isFixed = isDeepStrictEqual(variable.default, second[index]?.variable.default);
    const text = isFixed ? toVariableValue(variable.default) : undefined;
    return text !== undefined && spellsDefault(text) ? { variable, defaultValue: text } : { variable };
  });
}

/** `["a", "b"]` → `"a,b"`. A default that no variable could give, such as `null` or a function, has none. */
function toVariableValue(value: unknown): string | undefined {
  try {
    const { VALUE } = envy({ value } as object) as { VALUE?: string };
    // An object is spread over several variables, and its own takes JSON.
    return VALUE ?? (typeof value === "object" && value !== null ? JSON.stringify(value) : undefined);
  } catch {
    return undefined;
  }
}
