// Keeps values out of a schema's messages, and keeps the rest of each message.
//
// 1. A message that the schema spells out whole is kept.
// 2. The clause in which a library or a JSON parser quotes its input is dropped (echoes.ts).
// 3. What is left is searched for values and parts of values, in their usual encodings (find-values.ts).
// 4. A match stays if the schema spells it out, or if the schema gives that wording without the value (probes.ts).
// 5. Any other match becomes `***`.

import type { Place } from "../read/place.js";
import type { Complaint } from "../schema/run-schema.js";
import type { StandardSchema } from "../schema/standard-schema.js";
import { dropEchoes, findQuotedInput } from "./echoes.js";
import { createValueFinder, type Span } from "./find-values.js";
import { createProbes } from "./probes.js";
import { schemaTexts } from "./schema-texts.js";
import { secretsOfConfig, secretsOfIssue } from "./secrets.js";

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

export function createMasker(schema: StandardSchema, root: Place): Masker {
  const texts = schemaTexts(schema);
  const probes = createProbes(schema, root, texts);
  const finder = createValueFinder();
  let hasSecrets = false;

  /** The values are indexed only once a message needs it. */
  function findValues(message: string): Span[] {
    if (!hasSecrets) finder.add(secretsOfConfig(root, texts));
    hasSecrets = true;
    return finder.find(message);
  }

  function maskMessage(complaint: Complaint): string {
    if (texts.has(complaint.message)) return complaint.message;
    const message = dropEchoes(complaint.message);
    finder.add(secretsOfIssue(complaint.issue, texts));
    const matches = [...findValues(message), ...findQuotedInput(message)];
    if (matches.length === 0) return message;

    // The cheap tests come first, so that the schema runs again only where they leave a doubt.
    const spelledOut = [...texts].filter((text) => message.includes(text));
    const spans = matches
      .filter((span) => !isInside(span, message, spelledOut))
      .filter((span) => !probes.blankMessages(complaint).some((blank) => isInSharedEnd(span, message, blank)))
      .filter(({ start, end }) => !probes.isSchemasOwnWord(complaint, message.slice(start, end)));
    return maskSpans(message, spans);
  }

  function maskKey(key: string): string {
    const isFieldName = texts.has(key) || (/^[a-z_]+$/i.test(key) && findValues(key).length === 0);
    return isFieldName ? key : "*";
  }

  return { isSpelledOut: (text) => texts.has(text), maskMessage, maskKey };
}
