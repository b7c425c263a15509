import { Buffer } from "node:buffer";
import { createLocator, type Decoded, decode } from "../bytes/decode.js";
import { DotenvError, type Place } from "../error.js";
import type { Entry } from "../syntax/scan.js";
import { type Texts, type Variable, variablesOf } from "./changes.js";
import { entriesOf, findMisread, guardFor, holds, spell } from "./spell.js";

/** Text to put in place of a stretch of the file's text. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Write = (variable: Variable) => string;

/**
 * Gives the file's bytes with the changes made. It splices bytes and never encodes the old text anew, so undecodable
 * comments and mixed line ends survive. The result is read back before it is trusted.
 */
export function edit(bytes: Buffer, changes: Texts, encoding: string | undefined, file: string): Buffer {
  const decoded = decode(bytes, encoding, file);
  const entries = entriesOf(decoded.text);
  const additions = findAdditions(entries, changes);
  const kept = entries.filter(({ name }) => changes.get(name) !== null);
  const expected = [...kept.map(({ name, value }) => ({ name, value: changes.get(name) ?? value })), ...additions];

  let misread: Variable | undefined;
  for (const isGuarded of [false, true]) {
    const write: Write = ({ name, value }) => {
      const place = { file, variable: name };
      const spelling = spell(value, place);
      checkEncodable(spelling, decoded, place);
      return isGuarded ? spelling + guardFor(spelling) : spelling;
    };
    const splices = entries.flatMap((entry) => spliceFor(decoded.text, entry, changes.get(entry.name), write) ?? []);
    const addedLines = additions.map((addition) => `${addition.name}=${write(addition)}\n`).join("");
    const edited = applySplices(decoded, splices, addedLines);
    misread = findMisread(decode(edited, encoding, file).text, expected);
    if (misread === undefined) return edited;
  }
  const reason =
    "the change would alter how this entry is read; look for an unclosed quote or a backslash before a quote";
  throw new DotenvError("UNWRITABLE", reason, { file, variable: misread?.name });
}

function findAdditions(entries: readonly Entry[], changes: Texts): Variable[] {
  const present = new Set(entries.map(({ name }) => name));
  return variablesOf(changes).filter(({ name }) => !present.has(name));
}

function spliceFor(text: string, entry: Entry, value: string | null | undefined, write: Write): Splice | undefined {
  if (value === null) return { start: entry.start, end: Math.min(entry.end + 1, text.length), text: "" };
  if (value === undefined || holds(entry, value)) return undefined;
  const { name, valueStart, valueEnd } = entry;
  // `NAME:` needs a space after it, and a comment needs one before it.
  const before = text[valueStart - 1] === ":" ? " " : "";
  const after = text[valueEnd] === "#" ? " " : "";
  return { start: valueStart, end: valueEnd, text: before + write({ name, value }) + after };
}

function checkEncodable(text: string, { codec }: Decoded, place: Place): void {
  if (codec.decode(codec.encode(text)) === text) return;
  throw new DotenvError("UNWRITABLE", `the value has a character that cannot be written in ${codec.name}`, place);
}

function applySplices(decoded: Decoded, splices: readonly Splice[], addedLines: string): Buffer {
  const { bytes, codec, markLength } = decoded;
  const lineEnd = /\r\n?|\n/.exec(codec.decode(bytes.subarray(markLength)))?.[0] ?? "\n";
  const encode = (added: string): Buffer => codec.encode(added.replaceAll("\n", lineEnd));
  const locate = createLocator(decoded);

  const pieces: Buffer[] = [];
  let kept = 0;
  for (const splice of splices) {
    pieces.push(bytes.subarray(kept, locate(splice.start)), encode(splice.text));
    kept = locate(splice.end);
  }
  pieces.push(bytes.subarray(kept));
  const edited = Buffer.concat(pieces);
  if (addedLines === "") return edited;

  const isLastLineOpen = edited.length > markLength && !/[\r\n]/.test(codec.decode(edited.subarray(-codec.unit)));
  return Buffer.concat([edited, encode(isLastLineOpen ? `\n${addedLines}` : addedLines)]);
}
