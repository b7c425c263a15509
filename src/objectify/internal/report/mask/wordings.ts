// What is known of the libraries' messages by their wording.

import { getOwn } from "../../../../data/entries.js";
import type { SchemaIssue } from "../../../../schema/shared.js";
import type { Span } from "./find-values.js";

// Where libraries and JSON parsers quote their input. By then a transform may have made it unlike any variable, so
// these places are known by their wording.

/** In each, the groups are the parts to keep. */
const echoes = [
  // zod
  /^(Invalid input: expected \w+|Expected \w+), received \w+()$/,
  /^(Invalid enum value\. Expected .*?), received '.*()$/s,
  // valibot
  /^(Invalid [\w -]+: Expected .*?) but received .*()$/s,
  /^(Invalid [\w -]+): Received .*()$/s,
  // arktype
  /^((?:[^ ]+ )?must be .*?) \(was .*\)()$/s,
  // joi
  /^("[^"]*") with value ".*"( (?:fails to match|matches) the )/s,
  // effect
  /^(Expected .*?), (?:got|actual) .*()$/s,
];

/** What a JSON parser says when it quotes its input. */
const jsonErrors = [
  // V8
  /Unexpected token '.{1,80}is not valid JSON/s,
  /"[^"]{0,40}" is not valid JSON/,
  /Unexpected token .{1,2} in JSON/s,
  // JavaScriptCore
  /JSON Parse error: (?:Unexpected identifier|Unrecognized token|Invalid escape character).*/s,
];

/** `Invalid URL: Received "x"` → `Invalid URL` */
export function dropEchoes(message: string): string {
  const withoutJson = jsonErrors.reduce((text, wording) => text.replace(wording, "not valid JSON"), message);
  return echoes.reduce((text, wording) => text.replace(wording, "$1$2"), withoutJson);
}

/** What is in quotes after "received" or "got", which is how other libraries and many authors put it. */
export function findQuotedInput(message: string): Span[] {
  const match = /(\b(?:received|got):? (["'`]))(.+)\2/is.exec(message);
  if (!match) return [];
  const [, lead = "", , quoted = ""] = match;
  const start = match.index + lead.length;
  return [{ start, end: start + quoted.length }];
}

// The messages of their own checks. Those words are no quotation, even where some variable has them too.

/** What stands before a bound in most libraries. */
const comparison =
  "(?:(?:less|greater|smaller|more) than(?: or equal to)?|at least|at most|exactly|a multiple of|one of|between) ";

/** How a library's messages start, up to the check's argument: its bound, its regular expression or its choices. */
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

/** A bound's last digit, and the unit after it. */
const unit = /(\d) (?:characters(?: long)?|items|(?:character|element)\(s\))$/;

/** Zod's message for a format is only a name, as in `Invalid email address`. The issue's code shows that it is one. */
function isZodFormat({ code, message }: SchemaIssue): boolean {
  return (code === "invalid_format" || code === "invalid_string") && /^Invalid[\w -]*$/.test(message);
}

/** `"must be at least 9 characters"` → `{ opening: "must be at least ", argument: "9" }` */
type MessageParts = { opening: string; argument: string };

/** Gives `undefined` for a message of the author's. `message` is the issue's, without its echoes. */
export function splitLibraryMessage(message: string, issue: SchemaIssue, vendor = ""): MessageParts | undefined {
  // Arktype calls its own formats predicates too, but an author's message may start with a value.
  if (issue.code === "custom" || (issue.code === "predicate" && !message.startsWith("must be "))) return undefined;
  if (isZodFormat(issue)) return { opening: message, argument: "" };

  for (const source of openingsOf(vendor)) {
    // Valibot's messages are known by their echo.
    const wording = new RegExp(`^(?:${source})`, "s");
    const [opening] = wording.exec(message) ?? wording.exec(issue.message) ?? [];
    if (opening) return { opening, argument: message.slice(opening.length).replace(unit, "$1") };
  }
  return undefined;
}
