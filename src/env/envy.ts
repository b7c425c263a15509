import { aPlainObject, check, checkOptions } from "../data/check.js";
import { mapEntries } from "../data/entries.js";
import { checkNesting } from "../data/limit.js";
import { setOwn } from "../data/own.js";
import { isPlain, isPlainObject } from "../data/plain.js";
import type { NoOptions } from "../data/types/options.js";
import type { EnvIssue } from "./env-error.js";
import { isListItem } from "./internal/infer/guess.js";
import { constantName, fullPrefix } from "./internal/names.js";
import { type EnvyOptions, envyChecks } from "./internal/options.js";
import { throwIssues } from "./internal/throw-issues.js";
import type { ToEnv, Writable } from "./to-env.js";

/** The text of a `bigint`, or of an instance such as a `Date`. */
function ownText(value: { toJSON?: unknown }): string | undefined {
  const text = typeof value === "bigint" ? `${value}` : typeof value.toJSON === "function" && value.toJSON();
  return typeof text === "string" ? text : undefined;
}

/** The text of a value that JSON can hold. */
function print(data: unknown): string {
  const isCommaList =
    Array.isArray(data) &&
    /^[^[]/.test(`${data[0] ?? ""}`) &&
    [...data].every((item) => typeof (item ?? null) !== "object" && isListItem(`${item}`));
  return isCommaList || !isPlain(data) ? `${data}` : JSON.stringify(data);
}

/**
 * Flattens a config to environment variables. Twin of {@link ToEnv}.
 *
 * @throws {EnvError} for a value that no variable can hold, a cycle, or two paths that give one name.
 *
 * @example
 * ```ts
 * envy({ port: 80, log: { level: "info" }, hosts: ["a", "b"] }, { prefix: "APP" });
 * // => { APP_PORT: "80", APP_LOG_LEVEL: "info", APP_HOSTS: "a,b" }
 * ```
 */
export function envy<Config extends object, const Options extends EnvyOptions = NoOptions>(
  config: Config & Writable<Config>,
  options?: Options,
): ToEnv<Config, Options> {
  check("config", config, aPlainObject);
  checkOptions(options, envyChecks);
  const delimiter = options?.delimiter ?? "_";
  const env = {};
  const writers = new Map<string, string>();
  const issues: EnvIssue[] = [];
  const ancestors: unknown[] = [];

  /** Returns `value` as JSON can hold it, and writes its variable unless it is inside a list. */
  function write(value: unknown, variable: string, path: string[], inList?: boolean): unknown {
    function refuse(reason: string): void {
      issues.push({ variable, path, code: "invalid", message: `${path.join(".")} ${reason}` });
    }
    if (value == null) return value;
    if (ancestors.includes(value)) {
      refuse("is part of a cycle");
      // Going on would take exponential time on a densely linked graph.
      throwIssues(issues);
    }
    let data = (path.length ? ownText(value) : undefined) ?? value;
    if (isPlain(data)) {
      checkNesting(path.length);
      const head = path.length ? variable + delimiter : variable;
      ancestors.push(data);
      data = Array.isArray(data)
        ? [...data].map((item, index) => write(item, variable, [...path, `${index}`], true))
        : mapEntries(data as Record<string, unknown>, (key, item) => [
            key,
            write(item, inList ? variable : head + constantName(key), [...path, key], inList),
          ]);
      ancestors.pop();
    } else if (!/string|boolean/.test(typeof data) && !Number.isFinite(data)) {
      return refuse(typeof data === "number" ? "is not a finite number" : "cannot be written to a variable");
    }
    if (inList || isPlainObject(data)) return data;
    if (writers.has(variable)) return refuse(`gives the same name as ${writers.get(variable)}`);
    writers.set(variable, path.join("."));
    return setOwn(env, variable, print(data));
  }

  write(config, fullPrefix(options?.prefix, delimiter), []);
  throwIssues(issues);
  return env as ToEnv<Config, Options>;
}
