// Where libraries and JSON parsers quote their input. By then a transform may have made it unlike any variable, so
// these places are known by their wording.

import type { Span } from "./find-values.js";

/** Each pattern's groups are the parts to keep. */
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
  const withoutJson = jsonErrors.reduce((text, pattern) => text.replace(pattern, "not valid JSON"), message);
  return echoes.reduce((text, pattern) => text.replace(pattern, "$1$2"), withoutJson);
}

/** What is in quotes after "received" or "got", which is how other libraries and many authors put it. */
export function findQuotedInput(message: string): Span[] {
  const match = /(\b(?:received|got):? (["'`]))(.+)\2/is.exec(message);
  if (!match) return [];
  const [, lead = "", , quoted = ""] = match;
  const start = match.index + lead.length;
  return [{ start, end: start + quoted.length }];
}
