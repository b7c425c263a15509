// Keeps values out of a schema's messages, by searching them. The schema is never run for this.
//
// 1. A fixed message, one that the schema holds whole, is kept.
// 2. In any other, the clause in which a library or a JSON parser quotes its input is dropped (wordings.ts).
// 3. The rest is searched for values, their parts and their encodings (find-values.ts). Each match becomes `***`.
// 4. But the words of a library's own check are searched only for the value of its own field. Its bound,
//    regular expression or choices are kept if the schema spells them out.
//
// A whole value that looks like a credential is masked wherever it stands, even in a fixed message.

import type { SchemaIssue, StandardSchema } from "../../../../schema/shared.js";
import { followPath, type Place } from "../../read/place.js";
import { createValueFinder, type Span, type ValueFinder } from "./find-values.js";
import { schemaTexts } from "./schema-texts.js";
import { credentialsIn, secretsAt, textsIn } from "./secrets.js";
import { dropEchoes, findQuotedInput, splitLibraryMessage } from "./wordings.js";

export interface Masker {
  /** Whether the schema holds this very string. */
  isSpelledOut(text: string): boolean;
  maskMessage(issue: SchemaIssue): string;
  /** A key inside a variable's JSON, or `*` if it may be a part of the value. */
  maskKey(key: string): string;
}

function occurrences(text: string, message: string): Span[] {
  const spans: Span[] = [];
  for (let start = message.indexOf(text); start >= 0; start = message.indexOf(text, start + text.length)) {
    spans.push({ start, end: start + text.length });
  }
  return spans;
}

/** Spans that overlap or touch become one mask. */
function maskSpans(message: string, spans: readonly Span[]): string {
  let masked = "";
  let position = 0;
  for (const { start, end } of [...spans].sort((left, right) => left.start - right.start)) {
    if (start > position || masked === "") masked += `${message.slice(position, start)}***`;
    position = Math.max(position, end);
  }
  return masked + message.slice(position);
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Steps 2 and 3, for any text: `"cannot open hunter2", ["hunter2"]` → `"cannot open ***"` */
export function maskValues(text: string, values: readonly string[]): string {
  const message = dropEchoes(text);
  return maskSpans(message, createValueFinder(textsIn(values, new Set())).find(message));
}

export function createMasker(schema: StandardSchema, root: Place, env: object): Masker {
  const texts = schemaTexts(schema);
  const credentials = credentialsIn(env, texts);
  // Libraries join a list of choices with "or", and two bounds with "and".
  const schemaWords = new Set([...texts, "or", "and"].flatMap(wordsOf));
  const finders = new Map<Place, ValueFinder>();
  const knownInputs = new Set<unknown>();

  /** The texts in what a check was given. An object's are listed once, and without the schema's choices. */
  function textsOfInput(input: unknown): string[] {
    if (typeof input !== "object") return textsIn([input], texts);
    if (knownInputs.has(input)) return [];
    knownInputs.add(input);
    return textsIn([input], texts).filter((text) => !texts.has(text));
  }

  function finderAt(place: Place): ValueFinder {
    const finder = finders.get(place) ?? createValueFinder(secretsAt(place, texts));
    finders.set(place, finder);
    return finder;
  }

  function findShownValues(issue: SchemaIssue, message: string): Span[] {
    const [anyValue, ownValue] = [finderAt(root), finderAt(followPath(root, issue.path))];
    const inputs = issue.inputs.flatMap(textsOfInput);
    inputs.forEach(anyValue.add);
    const parts = splitLibraryMessage(message, issue, schema["~standard"].vendor);
    if (!parts) return [...anyValue.find(message), ...findQuotedInput(message)];

    inputs.forEach(ownValue.add);
    const { opening, argument } = parts;
    if (wordsOf(argument).every((word) => schemaWords.has(word))) return ownValue.find(opening);
    const inMessage = ({ start, end }: Span): Span => ({ start: opening.length + start, end: opening.length + end });
    return [...ownValue.find(opening), ...anyValue.find(argument).map(inMessage), ...findQuotedInput(message)];
  }

  function maskMessage(issue: SchemaIssue): string {
    const isFixed = texts.has(issue.message);
    const message = isFixed ? issue.message : dropEchoes(issue.message);
    const shownValues = isFixed ? [] : findShownValues(issue, message);
    return maskSpans(message, [...shownValues, ...credentials.flatMap((text) => occurrences(text, message))]);
  }

  function maskKey(key: string): string {
    const isFieldName = texts.has(key) || (/^[a-z_]+$/i.test(key) && finderAt(root).find(key).length === 0);
    return isFieldName ? key : "*";
  }

  return { isSpelledOut: (text) => texts.has(text), maskMessage, maskKey };
}
