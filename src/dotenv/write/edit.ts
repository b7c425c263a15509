import { Buffer } from "node:buffer";
import { createLocator, type Decoded, decode } from "../bytes/decode.js";
import { DotenvError } from "../error.js";
import type { Entry } from "../syntax/scan.js";
import type { Texts } from "./changes.js";
import { entriesOf, guardFor, holds, spell } from "./spell.js";

/** Text to put in place of a stretch of the file's text. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * Gives the file's bytes with the changes made. It splices bytes and never encodes the old text anew, so undecodable
 * comments and mixed line ends survive. The result is read back before it is trusted.
 */
export function edit(bytes: Buffer, changes: Texts, encoding: string | undefined, file: string): Buffer {
  const decoded = decode(bytes, encoding, file);
  const entries = entriesOf(decoded.text);
  const present = new Set(entries.map(({ name }) => name));
  const additions = [...changes].flatMap(([name, value]) =>
    value === null || present.has(name) ? [] : [{ name, value }],
  );
  const expected = [
    ...entries.flatMap(({ name, value }) =>
      changes.get(name) === null ? [] : [{ name, value: changes.get(name) ?? value }],
    ),
    ...additions,
  ];

  let misread: { name: string } | undefined;
  for (const isGuarded of [false, true]) {
    const write = (name: string, value: string): string => {
      const spelling = spell(value, name);
      checkEncodable(spelling, decoded, { file, variable: name });
      return isGuarded ? spelling + guardFor(spelling) : spelling;
    };
    const splices = entries.flatMap((entry) => {
      const value = changes.get(entry.name);
      if (value === null) return [removal(decoded.text, entry)];
      return value === undefined || holds(entry, value)
        ? []
        : [replacement(decoded.text, entry, write(entry.name, value))];
    });
    const lines = additions.map(({ name, value }) => `${name}=${write(name, value)}\n`);
    const edited = applySplices(decoded, splices, lines.join(""));

    const actual = entriesOf(decode(edited, encoding, file).text);
    misread = expected.find(({ name, value }, index) => actual[index]?.name !== name || actual[index].value !== value);
    misread ??= actual[expected.length];
    if (misread === undefined) return edited;
  }
  const reason =
    "the change would alter how this entry is read; look for an unclosed quote or a backslash before a quote";
  throw new DotenvError("UNWRITABLE", reason, { file, variable: misread?.name });
}

function removal(text: string, { start, end }: Entry): Splice {
  return { start, end: Math.min(end + 1, text.length), text: "" };
}

function replacement(text: string, { valueStart, valueEnd }: Entry, spelling: string): Splice {
  // `NAME:` needs a space after it, and a comment needs one before it.
  const before = text[valueStart - 1] === ":" ? " " : "";
  const after = text[valueEnd] === "#" ? " " : "";
  return { start: valueStart, end: valueEnd, text: before + spelling + after };
}

function checkEncodable(text: string, { codec }: Decoded, place: { file: string; variable: string }): void {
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
