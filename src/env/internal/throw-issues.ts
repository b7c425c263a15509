import { EnvError, type EnvIssue } from "../env-error.js";

/** Throws an {@link EnvError}, unless there are no issues. */
export function throwIssues(issues: readonly EnvIssue[]): void {
  if (issues.length > 0) throw new EnvError(issues);
}
