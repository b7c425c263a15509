import type { SchemaIssue } from "../schema/standard-schema.js";
import type { Variable } from "../variables.js";

function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/**
 * Makes a function that gives an issue's message, or only the name of its check if the message may give a value away.
 * It knows every value, since a refinement of one field can quote another.
 */
export function createCensor(used: Variable[], issues: readonly SchemaIssue[]): (issue: SchemaIssue) => string {
  const secrets = used
    .flatMap(([, text]) => [text, ...text.split(/[,"[\]]/)])
    // Valibot tells what a check was given, which a transform may have made unlike any text.
    .concat(issues.flatMap(({ input }) => (typeof input === "string" ? input : [])))
    .flatMap((text) => [text.trim().toLowerCase(), `${+text || ""}`])
    .filter(Boolean);
  const joined = secrets.join();
  let checked = 0;
  return ({ message, code, type }) => {
    // The libraries put what they received last, after these words.
    const start = message.replace(/[,:]? (but )?(received|\(was) .*/is, "");
    const lower = start.toLowerCase();
    const words = wordsIn(lower);
    // A short secret counts only as a word of its own: "at least 10" does not quote "1".
    const isQuoted = (secret: string): boolean =>
      lower.includes(secret) && (secret.length > 3 || wordsIn(secret).every((word) => words.includes(word)));
    // Each message is held against every value. Withholding all but the first thousand keeps that linear.
    const isUnsafe =
      ++checked > 1000 || words.some((word) => word.length > 3 && joined.includes(word)) || secrets.some(isQuoted);
    return isUnsafe ? `fails the schema's ${code ?? type ?? "own"} check` : start;
  };
}
