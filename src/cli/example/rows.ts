import { isDeepStrictEqual } from "node:util";
import type { LoadConfigOptions } from "../../config/shared.js";
import { envy } from "../../env/envy.js";
import { describeEnv, type EnvVariable } from "../../objectify/describe-env.js";
import type { ObjectifyOptions } from "../../objectify/internal/shared.js";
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
  const rows = new Map<string, Row>();
  for (const variable of describeFixedDefaults(shape)) {
    const { name, required, kind, description = "", choices = [], aliases = [] } = variable;
    if (rows.has(name) && !required) continue;
    const entries = kind === "record" ? [`${name}${shape.delimiter ?? "_"}*`] : [];
    rows.set(name, {
      name: oneLine(name),
      required,
      kind,
      description: oneLine(description),
      choices: choices.map((choice) => oneLine(String(choice)) || '""'),
      otherNames: [...aliases, ...entries].map(oneLine),
      defaultValue: toVariableValue(variable.default),
    });
  }
  return [...rows.values()];
}

/**
 * A default that is made anew each time, such as a random key or the time, is left out: it may be meant as a secret,
 * and the example would never be up to date. It shows itself by differing when it is asked for again, a moment later.
 */
function describeFixedDefaults(options: ObjectifyOptions): EnvVariable[] {
  const first = describeEnv(options);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, CLOCK_TICK_MS);
  const second = describeEnv(options);
  return first.map((variable, index) =>
    isDeepStrictEqual(variable.default, second[index]?.default) ? variable : { ...variable, default: undefined },
  );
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
