// Docker and Kubernetes hand a secret over as a file, and by custom `NAME_FILE` says where the one for `NAME` is.

import { resolve } from "node:path";
import { TextDecoder } from "node:util";
import { codeOf, copyEnvironment, readUpTo, variableOf } from "../dotenv/shared.js";
import type { EnvIssue } from "../env/internal/shared.js";
import type { ObjectifyOptions, UsedVariable } from "../objectify/internal/shared.js";
import { readGroupJson, resolveDefaults } from "../objectify/internal/shared.js";
import { findReadNames, SECRET_SUFFIX } from "./names.js";
import { type SourcedVariables, sourceOf } from "./variables.js";

const MAX_SECRET_BYTES = 1024 * 1024;

interface Secrets extends SourcedVariables {
  /** The names that have a `NAME_FILE`, whether or not it could be used. */
  readonly names: readonly string[];
  readonly issues: readonly EnvIssue[];
}

export function readSecretFiles(options: ObjectifyOptions, variables: SourcedVariables): Secrets {
  const env = copyEnvironment(variables.env);
  const sources = new Map(variables.sources);
  const issues: EnvIssue[] = [];
  const wanted = findWanted(options, variables.env);

  for (const { name, path = [], isGroup = false } of wanted) {
    const pointer = name + SECRET_SUFFIX;
    const report = (message: string, blamed: string): number =>
      issues.push({ variable: name, path, code: "secretFile", message, source: sourceOf(variables, blamed) });
    if (variableOf(env, name)) {
      report(`is set, and so is ${pointer}; remove one of them`, name);
      continue;
    }
    const file = resolve(String(env[pointer]));
    const secret = readSecret(file, isGroup);
    if ("problem" in secret) {
      // The path is not shown: it may be the secret itself, put in the wrong variable.
      report(`the file that ${pointer} names ${secret.problem}`, pointer);
      continue;
    }
    env[name] = secret.text;
    sources.set(name, { kind: "secretFile", file });
    // Or a record would take it for one more entry.
    delete env[pointer];
  }
  return { env, sources, names: wanted.map(({ name }) => name), issues };
}

/** The names that have a `NAME_FILE` and that the config would read. No other file is opened. */
function findWanted(options: ObjectifyOptions, env: SourcedVariables["env"]): UsedVariable[] {
  const pointers = Object.keys(env).filter((name) => name.endsWith(SECRET_SUFFIX) && env[name]);
  if (pointers.length === 0) return [];

  const shape = { ...options, defaults: resolveDefaults(options.defaults, env) };
  // A `NAME_FILE` may be a field itself. With no other variable set, that holds for every member of a union.
  const fields = findReadNames(shape, {}, pointers).filter(({ isEntry }) => isEntry === false);
  const names = pointers
    .filter((pointer) => !fields.some(({ name }) => name === pointer))
    .map((pointer) => pointer.slice(0, -SECRET_SUFFIX.length));
  // Beside a field that is a record, `NAME_FILE` is its entry `file`.
  return findReadNames(shape, env, names).filter(({ isRecord, isEntry }) => isEntry || !isRecord);
}

function readSecret(file: string, isGroup: boolean): { text: string } | { problem: string } {
  try {
    const bytes = readUpTo(file, MAX_SECRET_BYTES);
    if (bytes === undefined) return { problem: "is larger than 1 MiB" };
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    if (isGroup && readGroupJson(text) === undefined) return { problem: "holds no JSON object" };
    return { text: text.replace(/\r?\n$/, "") };
  } catch (error) {
    const code = codeOf(error);
    return { problem: code === "ERR_ENCODING_INVALID_ENCODED_DATA" ? "is not UTF-8" : `cannot be read (${code})` };
  }
}
