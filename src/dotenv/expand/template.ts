import { DotenvError, type Place } from "../error.js";
import { MAX_DEPTH, MAX_DEPTH_TEXT } from "../limits.js";
import type { Quote } from "../syntax/characters.js";

/** A value taken apart into plain text and references. */
export type Template = readonly (string | Reference)[];

export type Reference =
  /** `$NAME` and `${NAME}`. */
  | { readonly form: "bare" | "braced"; readonly name: string }
  /** `${NAME-word}` and its kin. With a colon before the operator, an empty value counts as unset. */
  | {
      readonly form: "-" | "+" | "?";
      readonly name: string;
      readonly colon: boolean;
      readonly word: Template;
      readonly wordAsWritten: string;
    };

/** A `${NAME-` whose closing brace is still to come. */
interface Opening {
  readonly form: "-" | "+" | "?";
  readonly name: string;
  readonly colon: boolean;
  /** Its place among the parts, where it stands as text until it closes. */
  readonly index: number;
  readonly wordStart: number;
  /** Plain braces inside the word, as in `${JSON:-{}}`, which must close first. */
  braces: number;
}

const TOKEN = /\\\$|\$(?<bare>[A-Za-z_]\w*)|\$\{(?<name>[\w.]+)(?:\}|(?<colon>:?)(?<operator>[-+?]))|[{}]/g;

/** Whatever is not a well-formed reference is text: `$5`, `$(command)`, `${}`, a `${NAME:-` that never closes. */
export function parseTemplate(value: string, quote: Quote | undefined, place: Place): Template {
  if (quote === "`" || !value.includes("$")) return [value];
  if (quote === "'") return [value.replaceAll("\\$", () => "$")];

  const parts: (string | Reference)[] = [];
  const openings: Opening[] = [];
  let position = 0;
  for (const match of value.matchAll(TOKEN)) {
    const [token] = match;
    const opening = openings.at(-1);
    if (opening === undefined && (token === "{" || token === "}")) continue;
    const { bare, name, colon, operator } = match.groups as Record<string, string | undefined>;
    if (match.index > position) parts.push(value.slice(position, match.index));
    position = match.index + token.length;

    if (bare !== undefined) {
      parts.push({ form: "bare", name: bare });
    } else if (name !== undefined && operator === undefined) {
      parts.push({ form: "braced", name });
    } else if (name !== undefined) {
      const form = operator as Opening["form"];
      openings.push({ form, name, colon: colon === ":", index: parts.length, wordStart: position, braces: 0 });
      checkDepth(openings.length, place);
      parts.push(token);
    } else if (token === "}" && opening?.braces === 0) {
      const word = parts.splice(opening.index + 1);
      const wordAsWritten = value.slice(opening.wordStart, match.index);
      parts[opening.index] = { form: opening.form, name: opening.name, colon: opening.colon, word, wordAsWritten };
      openings.pop();
    } else if (token === "\\$") {
      parts.push("$");
    } else {
      if (opening !== undefined) opening.braces += token === "{" ? 1 : -1;
      parts.push(token);
    }
  }
  if (position < value.length) parts.push(value.slice(position));
  return parts;
}

/** Whether expansion could change the value. It errs towards yes for a `${NAME:-` that never closes. */
export function hasSubstitutions(value: string, quote: Quote | undefined): boolean {
  if (quote === "`" || !value.includes("$")) return false;
  if (quote === "'") return value.includes("\\$");
  return value.match(TOKEN)?.some((token) => token.includes("$")) ?? false;
}

export function refersTo(template: Template, name: string): boolean {
  return template.some(
    (part) => typeof part !== "string" && (part.name === name || ("word" in part && refersTo(part.word, name))),
  );
}

export function checkDepth(depth: number, place: Place): void {
  if (depth > MAX_DEPTH) throw new DotenvError("TOO_DEEP", `references go more than ${MAX_DEPTH_TEXT} deep`, place);
}
