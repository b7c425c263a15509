import type { Variable } from "../variables.js";
import type { SchemaIssue } from "./standard-schema.js";

function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/**
 * Makes a test of whether a schema's message gives a value away: whole, as a list item, as the number it became, or by
 * a word of four characters or more. It knows every value, since a refinement of one field can quote another.
 */
export function quoteDetector(used: Variable[], issues: readonly SchemaIssue[]): (message: string) => boolean {
  const texts = used.flatMap(([, text]) => [text, ...text.split(/[,"[\]]/)]);
  // Valibot tells what a check was given, which a transform may have made unlike any text.
  for (const { input } of issues) if (typeof input === "string") texts.push(input);
  const secrets = texts.flatMap((text) => (text.trim() ? [text.trim().toLowerCase(), `${Number(text) || text}`] : []));
  const allSecrets = secrets.join();
  const verdicts = new Map<string, boolean>();
  return (message) => {
    const said = message.toLowerCase();
    const words = wordsIn(said);
    const verdict =
      verdicts.get(said) ??
      (words.some((word) => word.length > 3 && allSecrets.includes(word)) ||
        // A short value counts only as a word of its own: "1" is not quoted by "at least 10".
        secrets.some(
          (one) => said.includes(one) && (one.length > 3 || wordsIn(one).every((word) => words.includes(word))),
        ));
    verdicts.set(said, verdict);
    return verdict;
  };
}
