import { type EnvIssue, type EnvIssueCode, formatIssue } from "./internal/issue.js";

/**
 * Everything that one call found wrong with the environment, with a line for each issue in its message. It names
 * variables, and masks their values, so it is safe to log.
 *
 * @see {@link safeObjectify}, which returns the error instead of throwing it.
 *
 * @example
 * ```ts
 * let issues: EnvError["issues"] = [];
 * try {
 *   objectify({ env: { DB_PORT: "many" }, defaults: { db: { port: 5432 } } });
 * } catch (error) {
 *   if (error instanceof EnvError) issues = error.issues;
 * }
 * issues; // => [{ variable: "DB_PORT", path: ["db", "port"], code: "malformed", message: "expected a number" }]
 * ```
 */
export class EnvError extends Error {
  override readonly name = "EnvError";
  /** What is wrong, in the order of the message's lines. */
  declare readonly issues: readonly EnvIssue[];

  /** @param issues What is wrong. An issue with no `code` gets `"invalid"`. */
  constructor(issues: readonly (Omit<EnvIssue, "code"> & { readonly code?: EnvIssueCode })[]) {
    const coded = issues.map((issue) => ({ ...issue, code: issue.code ?? "invalid" }));
    super(["Invalid environment:", ...coded.map(formatIssue)].join("\n  "));
    this.issues = coded;
  }
}
