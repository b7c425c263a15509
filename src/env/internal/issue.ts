/**
 * The kind of an {@link EnvIssue}. Codes are stable, where messages may change.
 *
 * - `"missing"`: a required variable is not set.
 * - `"empty"`: a required variable is set to an empty string.
 * - `"malformed"`: the value cannot be read as its type, or is none of the allowed choices.
 * - `"invalid"`: the schema refuses the value.
 * - `"threw"`: a transform or refinement threw.
 * - `"unsupported"`: the schema is asynchronous, or its shape cannot be read.
 * - `"secretFile"`: `loadConfig` cannot use the file that `NAME_FILE` gives.
 *
 * @see {@link EnvError}
 *
 * @example
 * ```ts
 * const result = safeObjectify({ env: { PORT: "many" }, defaults: { port: 80 } });
 * const code: EnvIssueCode | undefined = result.error?.issues[0]?.code; // => "malformed"
 * ```
 */
export type EnvIssueCode = "missing" | "empty" | "malformed" | "invalid" | "threw" | "unsupported" | "secretFile";

/** Where a variable was set. */
export type EnvIssueSource =
  | { readonly kind: "file"; readonly file: string; readonly line: number }
  | { readonly kind: "environment" }
  | { readonly kind: "secretFile"; readonly file: string };

/**
 * One thing that is wrong with the environment. It never holds a variable's value.
 *
 * @see {@link EnvError}, which lists them.
 *
 * @example
 * ```ts
 * const result = safeObjectify({ env: { PORT: "many" }, defaults: { port: 80 } });
 * const issue: EnvIssue | undefined = result.error?.issues[0];
 * // => { variable: "PORT", path: ["port"], code: "malformed", message: "expected a number" }
 * ```
 */
export type EnvIssue = {
  /**
   * The variable, as the environment spells it. For a whole group it is the group's name, and for the whole config
   * `""`.
   */
  readonly variable: string;
  /** The keys that lead to the variable's place in the config. */
  readonly path: readonly string[];
  readonly code: EnvIssueCode;
  readonly message: string;
  /** The field's description in the schema, if it has one. */
  readonly description?: string;
  /** Where the variable was set. Only `loadConfig` knows this. */
  readonly source?: EnvIssueSource;
};

/** What follows the variable's name in a report. A description helps where there is no value to correct. */
export function explainIssue({ message, code, description }: EnvIssue): string {
  const needsValue = code === "missing" || code === "empty";
  if (!description || !needsValue || message.includes(description)) return message;
  return `${message}${/[.!?]$/.test(message) ? "" : "."} ${description}`;
}

function describeSource(source: EnvIssueSource): string {
  if (source.kind === "environment") return "environment";
  return source.kind === "file" ? `${source.file}:${source.line}` : source.file;
}

/** An issue's line in an error's message: `APP_PORT (.env:3): expected a number`. */
export function formatIssue(issue: EnvIssue): string {
  const { variable, source } = issue;
  if (!variable) return explainIssue(issue);
  return `${variable}${source ? ` (${describeSource(source)})` : ""}: ${explainIssue(issue)}`;
}
