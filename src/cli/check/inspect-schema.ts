import type { LoadConfigOptions, SourcedVariables } from "../../config/shared.js";
import { SECRET_SUFFIX, validateVariables } from "../../config/shared.js";
import type { EnvIssue } from "../../env/internal/shared.js";
import { describeEnv } from "../../objectify/describe-env.js";
import type { DefaultsFunction } from "../../objectify/internal/shared.js";
import { resolveDefaults } from "../../objectify/internal/shared.js";

export interface SchemaInspection {
  readonly issues: readonly EnvIssue[];
  /** Whether the config reads this variable, or would if others were set differently. */
  reads(name: string): boolean;
  /** Whether validation has judged this name: it has an issue, or is required and so must have been set in some way. */
  hasJudged(name: string): boolean;
  /** The names that can stand in for this one, itself included: its aliases, and each `NAME_FILE`. */
  equivalents(name: string): readonly string[];
  /** The record that this variable is an entry of. */
  recordOf(name: string): string | undefined;
}

/** Validates as `loadConfig` does. It does so even under `skipValidation`, or the check could not fail. */
export function inspectSchema(options: LoadConfigOptions, variables: SourcedVariables): SchemaInspection {
  const { files: _files, secretFiles, ...shape } = options;
  const seenByDefaults = new Set<string | symbol>();
  const defaults = watchDefaults(options.defaults, (name) => seenByDefaults.add(name));
  const { issues, used } = validateVariables({ ...options, defaults, skipValidation: false }, variables);

  const fields = describeEnv({ ...shape, defaults: resolveDefaults(options.defaults, variables.env) });
  const equivalents = new Map<string, string[]>();
  for (const { name, aliases = [] } of fields) {
    const names = [name, ...aliases];
    const pointers = secretFiles ? names.map((spelling) => spelling + SECRET_SUFFIX) : [];
    // A `NAME_FILE` that is a field itself keeps its own meaning.
    const all = [...names, ...pointers.filter((pointer) => !fields.some((field) => field.name === pointer))];
    for (const spelling of all) equivalents.set(spelling, all);
  }
  const records = fields.filter(({ kind }) => kind === "record").map(({ name }) => name);
  const judged = new Set([
    ...issues.map(({ variable }) => variable),
    ...fields.filter(({ required }) => required).map(({ name }) => name),
  ]);
  return {
    issues,
    hasJudged: (name) => judged.has(name),
    reads: (name) => used.has(name) || equivalents.has(name) || seenByDefaults.has(name),
    equivalents: (name) => equivalents.get(name) ?? [name],
    recordOf: (name) => records.find((record) => used.has(name) && name.startsWith(`${record}_`)),
  };
}

/** Tells which variables a `defaults` function looks at, such as `NODE_ENV`. */
function watchDefaults(
  defaults: LoadConfigOptions["defaults"],
  onRead: (name: string | symbol) => void,
): LoadConfigOptions["defaults"] {
  if (typeof defaults !== "function") return defaults;
  const watched: DefaultsFunction = (env) => {
    const get = (target: typeof env, name: string | symbol): unknown => {
      onRead(name);
      return Reflect.get(target, name);
    };
    return defaults(new Proxy(env, { get }));
  };
  return watched;
}
