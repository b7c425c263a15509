// The forms in which a schema's code may hold a value, and so print it.

import { attempt } from "../../../../data/attempt.js";

/** Longer values are certificates and the like, which nobody encodes once more to print them. */
const maxLengthToEncode = 4096;

/** Runs that are long enough to be an encoding. A JWT has three, and `Basic dXNlcjpwdw==` has one. */
const base64Runs = /[\w+/-]{6,}/g;
const hexRuns = /(?:[\da-f]{2}){4,}/gi;

const minLengthForLabel = 16;

/** Bytes as text, unless they are mostly not text: then they were no encoding, or a key that prints as noise. */
function asText(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  const noise = text.match(/[\p{Cc}\uFFFD]/gu)?.length ?? 0;
  return noise * 4 < text.length ? text : "";
}

function fromBase64(run: string): string {
  const binary = atob(run.replaceAll("-", "+").replaceAll("_", "/"));
  return asText(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}

/** A long run may start with a label, as in `sk_…`, so it is decoded from each of the four places in a base64 block. */
function alignments(run: string): string[] {
  const starts = run.length < minLengthForLabel ? [0] : [0, 1, 2, 3];
  // A last character on its own holds no byte.
  return starts.map((start) => run.slice(start, (run.length - start) % 4 === 1 ? -1 : undefined));
}

function fromHex(run: string): string {
  return asText(Uint8Array.from(run.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)));
}

/** What `text` gives when it is decoded as base64, hex or a URL component. */
export function decodedForms(text: string): string[] {
  const unwrapped = text.replace(/[\r\n]/g, "");
  return [
    ...(unwrapped.match(base64Runs) ?? []).flatMap(alignments).flatMap((run) => attempt(() => fromBase64(run)) ?? []),
    ...(unwrapped.match(hexRuns) ?? []).map(fromHex),
    attempt(() => decodeURIComponent(text)) ?? text,
  ];
}

/** What `text` gives when it is escaped, encoded or tidied. */
export function encodedForms(text: string): string[] {
  const escaped = [JSON.stringify(text).slice(1, -1), text.toUpperCase(), text.replace(/[^\p{L}\p{N}]/gu, "")];
  if (text.length > maxLengthToEncode) return escaped;
  const bytes = [...new TextEncoder().encode(text)];
  const base64 = btoa(String.fromCharCode(...bytes));
  return [
    ...escaped,
    attempt(() => encodeURIComponent(text)) ?? text,
    base64,
    base64.replaceAll("+", "-").replaceAll("/", "_"),
    bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(""),
    [...text].reverse().join(""),
  ];
}
