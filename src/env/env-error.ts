/** One fault: the variable as the environment spells it, where it belongs in the config, and what is wrong. */
export type EnvIssue = { readonly variable: string; readonly path: readonly string[]; readonly message: string };

/**
 * Every fault that one call found. It names variables and paths, and never holds a value.
 *
 * @example
 * ```ts
 * let issues: EnvError["issues"] = [];
 * try {
 *   objectify({ env: { DB_PORT: "many" }, defaults: { db: { port: 5432 } } });
 * } catch (error) {
 *   if (error instanceof EnvError) issues = error.issues;
 * }
 * issues; // => [{ variable: "DB_PORT", path: ["db", "port"], message: "expected a number" }]
 * ```
 */
export class EnvError extends Error {
  override readonly name = "EnvError";
  /** The faults. One that concerns a whole group has the group's name; one that concerns the whole config has none. */
  declare readonly issues: readonly EnvIssue[];

  constructor(issues: readonly EnvIssue[]) {
    super(
      `Invalid environment:${issues.map(({ variable, message }) => `\n  ${variable && `${variable}: `}${message}`).join("")}`,
    );
    this.issues = issues;
  }
}

/** Throws an {@link EnvError}, unless there are no issues. */
export function throwIssues(issues: readonly EnvIssue[]): void {
  if (issues.length) throw new EnvError(issues);
}
