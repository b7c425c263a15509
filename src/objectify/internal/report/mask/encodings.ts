// The forms in which a schema's code may hold a value, and so print it. Bytes are kept as `atob` gives them, one to
// a character, and are converted by way of URL encoding, since Jest's jsdom has no `TextEncoder` or `TextDecoder`.

import { attempt } from "../../../../data/attempt.js";

/** Longer values are certificates and the like, which nobody encodes once more to print them. */
const maxLengthToEncode = 4096;

/** Runs that are long enough to be an encoding. A JWT has three, and `Basic dXNlcjpwdw==` has one. */
const base64Runs = /[\w+/]{6,}/g;
const hexRuns = /(?:[\da-f]{2}){4,}/gi;

const minLengthForLabel = 16;

/** One character of UTF-8 that is not ASCII, or a stray byte. */
const nonAsciiBytes = /[\xc2-\xf4][\x80-\xbf]{1,3}|[\x80-\xff]/g;

function toHex(bytes: string, beforeEach = ""): string {
  return bytes.replace(/./gs, (byte) => beforeEach + byte.charCodeAt(0).toString(16).padStart(2, "0"));
}

function toByte(hex: string): string {
  return String.fromCharCode(Number.parseInt(hex.slice(-2), 16));
}

/** Bytes as text, unless they are mostly not text: then they were no encoding, or a key that prints as noise. */
function asText(bytes: string): string {
  const decode = (run: string): string | undefined => attempt(() => decodeURIComponent(toHex(run, "%")));
  const text = bytes.replace(nonAsciiBytes, (run) => (run.length > 1 && decode(run)) || "\uFFFD");
  const noise = text.match(/[\p{Cc}\uFFFD]/gu)?.length ?? 0;
  return noise * 4 < text.length ? text : "";
}

/** A long run may start with a label, as in `sk_…`, so it is decoded from each of the four places in a base64 block. */
function alignments(run: string): string[] {
  const starts = run.length < minLengthForLabel ? [0] : [0, 1, 2, 3];
  // A last character on its own holds no byte.
  return starts.map((start) => run.slice(start, (run.length - start) % 4 === 1 ? -1 : undefined));
}

/** What `text` gives when it is decoded as base64, hex or a URL component. */
export function decodedForms(text: string): string[] {
  const unwrapped = text.replace(/[\r\n]/g, "");
  const base64 = unwrapped.replaceAll("-", "+").replaceAll("_", "/").match(base64Runs) ?? [];
  const fromBase64 = base64.flatMap(alignments).flatMap((run) => attempt(() => atob(run)) ?? []);
  const fromHex = (unwrapped.match(hexRuns) ?? []).map((run) => run.replace(/../g, toByte));
  return [...[...fromBase64, ...fromHex].map(asText), attempt(() => decodeURIComponent(text)) ?? text];
}

/** What `text` gives when it is escaped, encoded or tidied. */
export function encodedForms(text: string): string[] {
  const escaped = [JSON.stringify(text).slice(1, -1), text.toUpperCase(), text.replace(/[^\p{L}\p{N}]/gu, "")];
  if (text.length > maxLengthToEncode) return escaped;
  // Half of a surrogate pair cannot be encoded.
  const component = encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD"));
  const bytes = component.replace(/%../g, toByte);
  const base64 = btoa(bytes);
  const base64Url = base64.replaceAll("+", "-").replaceAll("/", "_");
  return [...escaped, component, base64, base64Url, toHex(bytes), [...text].reverse().join("")];
}
