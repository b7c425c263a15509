import type { NoOptions } from "../case/options.js";
import { aPlainObject, check, checkOptions } from "../data/check.js";
import { checkNesting } from "../data/limit.js";
import { isPlain, isPlainObject } from "../data/plain.js";
import { type EnvIssue, throwIssues } from "./error.js";
import { isListItem } from "./guess.js";
import { constantName, headOf } from "./names.js";
import { type EnvyOptions, envyChecks } from "./options.js";
import type { ToEnv, Writable } from "./to-env.js";

/** The text of a `bigint`, or of an instance such as a `Date`. */
function ownText(value: { toJSON?: unknown }): string | undefined {
  const text = typeof value === "bigint" ? `${value}` : typeof value.toJSON === "function" && value.toJSON();
  return typeof text === "string" ? text : undefined;
}

function print(data: unknown): string {
  if (!Array.isArray(data)) return `${data}`;
  const items = data.map((item) => (typeof (item ?? null) === "object" ? "" : `${item}`));
  return /^[^[]/.test(items[0] ?? "") && items.every(isListItem) ? items.join() : JSON.stringify(data);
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
  const { prefix, delimiter = "_" } = options ?? {};
  const written = new Map<string, [path: string[], text: string]>();
  const issues: EnvIssue[] = [];
  const ancestors: object[] = [];

  function refuse(variable: string, path: string[], reason: string): void {
    issues.push({ variable, path, message: `${path.join(".")} ${reason}` });
  }

  /** Returns `value` as JSON can hold it, and writes its variable unless it is inside a list. */
  function write(value: unknown, variable: string, path: string[], inList: boolean): unknown {
    if (value == null) return value;
    let data: unknown = ownText(value) ?? value;
    if (isPlain(data)) {
      data = writeParts(data, variable, path, inList);
    } else if (typeof data === "number" ? !Number.isFinite(data) : !/string|boolean/.test(typeof data)) {
      return refuse(
        variable,
        path,
        typeof data === "number" ? "is not a finite number" : "cannot be written to a variable",
      );
    }
    if (!inList && !isPlainObject(data)) {
      const rival = written.get(variable);
      if (rival) refuse(variable, path, `gives the same name as ${rival[0].join(".")}`);
      else written.set(variable, [path, print(data)]);
    }
    return data;
  }

  function writeParts(holder: object, variable: string, path: string[], inList: boolean): object {
    if (ancestors.includes(holder)) {
      refuse(variable, path, "is part of a cycle");
      // Going on would take exponential time on a densely linked graph.
      throwIssues(issues);
    }
    checkNesting(ancestors.length);
    ancestors.push(holder);
    const head = path.length > 0 ? variable + delimiter : variable;
    const parts = Array.isArray(holder)
      ? Array.from(holder, (item, index) => write(item, variable, [...path, `${index}`], true))
      : Object.fromEntries(
          Object.entries(holder).map(([key, item]) => [
            key,
            write(item, inList ? variable : head + constantName(key), [...path, key], inList),
          ]),
        );
    ancestors.pop();
    return parts;
  }

  writeParts(config, headOf(prefix, delimiter), [], false);
  throwIssues(issues);
  return Object.fromEntries(Array.from(written, ([name, [, text]]) => [name, text])) as ToEnv<Config, Options>;
}
