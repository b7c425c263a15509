import { resolve } from "node:path";
import { SECRET_SUFFIX, type SourcedVariables, validateVariables } from "../../config/shared.js";
import { type EnvIssue, fullPrefix } from "../../env/internal/shared.js";
import { listVariables, resolveDefaults } from "../../objectify/internal/shared.js";
import { hidden } from "../module-error.js";
import type { SchemaModule } from "../schema-module.js";

export interface SchemaInspection {
  /** The module's absolute path. */
  readonly file: string;
  /** With its delimiter. */
  readonly prefix: string;
  /** The names of the fields, and their aliases. */
  readonly names: readonly string[];
  readonly issues: readonly EnvIssue[];
  /** Whether the config reads this variable, or would if others were set differently. */
  reads(name: string): boolean;
  /** The names that validation has judged: they have an issue, or are required and so must be set in some way. */
  readonly judged: ReadonlySet<string>;
  /** The names that can stand in for this one, itself included: its aliases, and each `NAME_FILE`. */
  equivalents(name: string): readonly string[];
  /** The record that this variable is an entry of. */
  recordOf(name: string): string | undefined;
}

/** Validates as `loadConfig` does. It does so even under `skipValidation`, or the check could not fail. */
export function inspectSchema({ path, options }: SchemaModule, variables: SourcedVariables): SchemaInspection {
  const { secretFiles, prefix, delimiter = "_" } = options;
  const seenByDefaults = new Set<string | symbol>();
  const defaults = watch(options.defaults, seenByDefaults);
  const { issues, used } = validateVariables({ ...options, defaults, skipValidation: false }, variables);

  const fields = listVariables({ ...options, defaults: resolveDefaults(options.defaults, variables.env) });
  const equivalents = new Map<string, string[]>();
  for (const { name, aliases = [] } of fields) {
    const names = [name, ...aliases];
    const pointers = secretFiles ? names.map((spelling) => spelling + SECRET_SUFFIX) : [];
    // A `NAME_FILE` that is a field itself keeps its own meaning.
    const all = [...names, ...pointers.filter((pointer) => !fields.some((field) => field.name === pointer))];
    for (const spelling of all) equivalents.set(spelling, all);
  }
  const records = fields.filter(({ kind }) => kind === "record").map(({ name }) => name);
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  return {
    file: resolve(path),
    prefix: fullPrefix(prefix, delimiter),
    names: fields.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
    issues,
    judged: new Set([...issues.map(({ variable }) => variable), ...required]),
    reads: (name) => used.has(name) || equivalents.has(name) || seenByDefaults.has(name),
    equivalents: (name) => equivalents.get(name) ?? [name],
    recordOf: (name) => records.find((record) => used.has(name) && name.startsWith(record + delimiter)),
  };
}

/** Adds to `seen` the variables that a `defaults` function looks at, such as `NODE_ENV`. */
function watch(defaults: object | undefined, seen: Set<string | symbol>): object | undefined {
  if (typeof defaults !== "function") return defaults;
  return (env: object) => {
    // By now they include the content of secret files.
    hidden.variables.add(env);
    const get = (target: typeof env, name: string | symbol): unknown => {
      seen.add(name);
      return Reflect.get(target, name);
    };
    return defaults(new Proxy(env, { get }));
  };
}
