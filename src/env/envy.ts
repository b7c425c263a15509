import type { NoOptions } from "../case/options.js";
import { aPlainObject, check, checkOptions } from "../data/check.js";
import { checkNesting } from "../data/limit.js";
import { isPlain, isPlainObject } from "../data/plain.js";
import { type EnvIssue, throwIssues } from "./error.js";
import { isListItem } from "./guess.js";
import { constantName, headOf } from "./names.js";
import { type EnvyOptions, envyChecks } from "./options.js";
import type { ToEnv, Writable } from "./to-env.js";

function print(value: unknown): string {
  if (!Array.isArray(value)) return `${value}`;
  const items = value.map((item) => (typeof item === "object" || item === undefined ? "" : `${item}`));
  return items[0] && items[0][0] !== "[" && items.every(isListItem) ? items.join() : JSON.stringify(value);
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

  /** Returns `value` as JSON can hold it, and writes its variables unless it is `inList`. */
  function write(value: unknown, variable: string, path: string[], inList: boolean): unknown {
    const refuse = (reason: string): void => {
      issues.push({ variable, path, message: `${path.join(".")} ${reason}` });
    };
    if (value == null) return value;
    let data = typeof value === "bigint" ? `${value}` : (value as { toJSON?: unknown });
    const json = typeof data === "object" && typeof data.toJSON === "function" && data.toJSON();
    if (typeof json === "string") {
      data = json;
    } else if (isPlain(data)) {
      if (ancestors.includes(data)) {
        refuse("is part of a cycle");
        // Going on would take exponential time on a densely linked graph.
        throwIssues(issues);
      }
      checkNesting(ancestors.length);
      ancestors.push(data);
      data = (
        Array.isArray(data)
          ? Array.from(data, (item, index) => write(item, variable, [...path, `${index}`], true))
          : Object.fromEntries(
              Object.entries(data).map(([key, item]) => {
                const name = inList ? variable : variable + (path.length > 0 ? delimiter : "") + constantName(key);
                return [key, write(item, name, [...path, key], inList)];
              }),
            )
      ) as object;
      ancestors.pop();
    } else if (typeof data !== "string" && typeof data !== "boolean" && !Number.isFinite(data)) {
      return refuse(typeof data === "number" ? "is not a finite number" : "cannot be written to a variable");
    }
    if (!inList && !isPlainObject(data)) {
      const [rival] = written.get(variable) ?? [];
      if (rival) refuse(`gives the same name as ${rival.join(".")}`);
      else written.set(variable, [path, print(data)]);
    }
    return data;
  }

  write(config, headOf(prefix, delimiter), [], false);
  throwIssues(issues);
  return Object.fromEntries(Array.from(written, ([name, [, text]]) => [name, text])) as ToEnv<Config, Options>;
}
