// The messages of the libraries' own checks. Their words are no quotation, even where some variable has them too.

import { getOwn } from "../../../../data/entries.js";
import type { SchemaIssue } from "../../../../schema/shared.js";

/** What stands before a bound in most libraries. */
const comparison =
  "(?:(?:less|greater|smaller|more) than(?: or equal to)?|at least|at most|exactly|a multiple of|one of|between) ";

/** How a library's messages start, up to the check's argument: its bound, its pattern or its choices. */
function openingsOf(vendor: string): readonly string[] {
  const openings: Record<string, string[]> = {
    zod: [
      "Too (?:small|big): expected \\w+ to (?:be|have) (?:[<>]=?|exactly )?",
      "Invalid (?:string|number|input): must (?:start with|end with|include|match pattern|be a multiple of) ",
      "Invalid (?:input$|input: expected |option: expected one of |(?:enum|discriminator) value\\. Expected )",
      // Zod 3
      `(?:Number|BigInt|Date|String|Array) must (?:be|contain) ${comparison}`,
    ],
    valibot: ["Invalid [\\w -]+(?=: Received )", "Invalid [\\w -]+: Expected (?=.* but received )"],
    // Arktype 2 starts with the field's path.
    arktype: [
      `(?:[^ ]+ )?must be (?:${comparison}|(?:non-)?(?:positive|negative)$|an integer|a number|a string|matched by )?`,
    ],
    joi: [
      `"[^"]*" (?:length )?must (?:be|contain) (?:${comparison}|a valid \\w+|an? (?:\\w+ )?number|an integer)?`,
      '"[^"]*" must only contain [\\w-]+ characters',
      '"[^"]*" (?:contains an invalid value|is not allowed to be empty|fails to match the required pattern: )',
    ],
    effect: [
      `Expected (?:a value (?:with a length of )?(?:${comparison})?|a string matching the RegExp |a valid \\w+ string$|an integer)?`,
    ],
  };
  return getOwn(openings, vendor) ?? [];
}

/** What may follow a bound. */
const unit = /(?<=\d) (?:characters(?: long)?|items|(?:character|element)\(s\))$/;

/** Zod's message for a format is only a name, as in `Invalid email address`. The issue's code shows that it is one. */
function isZodFormat({ code, message }: SchemaIssue): boolean {
  return (code === "invalid_format" || code === "invalid_string") && /^Invalid[\w -]*$/.test(message);
}

/**
 * The parts of a library's own message, or `undefined` for one of the author's. `message` is the issue's, without its
 * echoes.
 *
 * `"must be at least 9 characters"` → `{ opening: "must be at least ", argument: "9" }`
 */
export function splitLibraryMessage(
  message: string,
  issue: SchemaIssue,
  vendor = "",
): { opening: string; argument: string } | undefined {
  // Arktype calls its own formats predicates too, but an author's message may start with a value.
  if (issue.code === "custom" || (issue.code === "predicate" && !message.startsWith("must be "))) return undefined;
  if (isZodFormat(issue)) return { opening: message, argument: "" };

  for (const source of openingsOf(vendor)) {
    // Valibot's messages are known by their echo.
    const pattern = new RegExp(`^(?:${source})`, "s");
    const [opening] = pattern.exec(message) ?? pattern.exec(issue.message) ?? [];
    if (opening) return { opening, argument: message.slice(opening.length).replace(unit, "") };
  }
  return undefined;
}
