// Keeps values out of a schema's messages, and keeps the rest of each message.
//
// 1. A message that the schema spells out whole is kept.
// 2. The clause in which a library or a JSON parser quotes its input is dropped (echoes.ts).
// 3. What is left is searched for values and parts of values, in their usual encodings (find-values.ts), and for a
//    slot that stays empty when the schema is given blanks.
// 4. A match stays if the schema spells it out, or if the schema gives that wording without the value (probes.ts).
// 5. Any other match becomes `***`.
//
// A whole value that looks like a credential is masked wherever it stands, even in steps 1 and 4.

import type { Complaint } from "../../../../schema/run-schema.js";
import type { StandardSchema } from "../../../../schema/standard-schema.js";
import type { Place } from "../../read/place.js";
import { dropEchoes, findFilledSlot, findQuotedInput } from "./echoes.js";
import { createValueFinder, type Span, type ValueFinder } from "./find-values.js";
import { createProbes } from "./probes.js";
import { schemaTexts } from "./schema-texts.js";
import { credentialsIn, secretsOfConfig, secretsOfIssue, textsIn } from "./secrets.js";

export interface Masker {
  /** Whether the schema holds this very string. */
  isSpelledOut(text: string): boolean;
  maskMessage(complaint: Complaint): string;
  /** A key inside a variable's JSON, or `*` if it may be a part of the value. */
  maskKey(key: string): string;
}

/** Whether `span` lies inside an occurrence of one of `texts`. */
function isInside(span: Span, message: string, texts: readonly string[]): boolean {
  return texts.some((text) => {
    const start = message.indexOf(text, Math.max(0, span.end - text.length));
    return start >= 0 && start <= span.start;
  });
}

/** Whether `other` has the same text as `message` from its start through `span`, or from `span` to its end. */
function isInSharedEnd({ start, end }: Span, message: string, other: string): boolean {
  return other.startsWith(message.slice(0, end)) || other.endsWith(message.slice(start));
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

export function createMasker(schema: StandardSchema, root: Place, env: object): Masker {
  const texts = schemaTexts(schema);
  const probes = createProbes(schema, root, texts);
  const finder = createValueFinder();
  const credentials = credentialsIn(env, texts);
  const findersByValue = new Map<unknown, ValueFinder>();
  let hasSecrets = false;

  /** The values are indexed only once a message needs it. */
  function findValues(message: string): Span[] {
    if (!hasSecrets) finder.add(secretsOfConfig(root, texts));
    hasSecrets = true;
    return finder.find(message);
  }

  /** Whether `span` shows a part of this one value. */
  function shows(message: string, span: Span, value: unknown): boolean {
    let own = findersByValue.get(value);
    if (!own) {
      own = createValueFinder();
      own.add(textsIn([value], texts));
      findersByValue.set(value, own);
    }
    return own.find(message).some(({ start, end }) => start < span.end && span.start < end);
  }

  /** The parts of `message` that match a value, less those that are the schema's own words. */
  function findShownValues(complaint: Complaint, message: string): Span[] {
    finder.add(secretsOfIssue(complaint.issue, texts));
    const blanks = probes.blankMessages(complaint);
    const quoted = [...findQuotedInput(message), ...blanks.flatMap((blank) => findFilledSlot(message, blank))];
    const matches = [...findValues(message), ...quoted];
    if (matches.length === 0) return [];

    const isIn = (span: Span, others: readonly string[]): boolean =>
      others.some((other) => isInSharedEnd(span, message, other));
    const outlivesItsSources = (span: Span): boolean =>
      quoted.length === 0 &&
      isIn(
        span,
        probes.messagesWithout(complaint, message.slice(span.start, span.end), (value) => shows(message, span, value)),
      );

    // The cheap tests come first, so that the schema runs more often only where they leave a doubt.
    const spelledOut = [...texts].filter((text) => message.includes(text));
    return matches
      .filter((span) => !isInside(span, message, spelledOut))
      .filter((span) => !isIn(span, blanks))
      .filter(({ start, end }) => !probes.isSchemasOwnWord(complaint, message.slice(start, end)))
      .filter((span) => !outlivesItsSources(span));
  }

  function maskMessage(complaint: Complaint): string {
    const isFixed = texts.has(complaint.message);
    const message = isFixed ? complaint.message : dropEchoes(complaint.message);
    const shownValues = isFixed ? [] : findShownValues(complaint, message);
    return maskSpans(message, [...shownValues, ...credentials.flatMap((text) => occurrences(text, message))]);
  }

  function maskKey(key: string): string {
    const isFieldName = texts.has(key) || (/^[a-z_]+$/i.test(key) && findValues(key).length === 0);
    return isFieldName ? key : "*";
  }

  return { isSpelledOut: (text) => texts.has(text), maskMessage, maskKey };
}
