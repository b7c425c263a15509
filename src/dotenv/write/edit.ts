import { Buffer } from "node:buffer";
import { createLocator, type Decoded, decode } from "../bytes/decode.js";
import { DotenvError } from "../error.js";
import type { Entry } from "../syntax/scan.js";
import { entriesOf, findMisread, guardFor } from "../syntax/spell.js";
import { referencesIn, refersTo } from "../syntax/template.js";
import { spellVariable, type Texts, type VariableToWrite, variablesOf } from "./changes.js";

/** Text to put in place of a stretch of the file's text. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Write = (variable: VariableToWrite) => string;

/**
 * Gives the file's bytes with the changes made. It splices bytes and never encodes the old text anew, so undecodable
 * comments and mixed line ends survive. The result is read back before it is trusted.
 */
export function edit(bytes: Buffer, changes: Texts, encoding: string | undefined, file: string): Buffer {
  const decoded = decode(bytes, encoding, file);
  const { codec, text } = decoded;
  const entries = entriesOf(text);
  const present = new Set(entries.map(({ name }) => name));
  const additions = variablesOf(changes).filter(({ name }) => !present.has(name));
  const edits = planEdits(entries, changes);
  const kept = entries.filter((entry) => edits.get(entry) !== null);
  const expected = [...kept.map((entry) => edits.get(entry) ?? entry), ...additions];

  let misread: { name: string } | undefined;
  for (const isGuarded of [false, true]) {
    const write: Write = (variable) => {
      const spelling = spellVariable(variable, file);
      if (codec.decode(codec.encode(spelling)) === spelling)
        return isGuarded ? spelling + guardFor(spelling) : spelling;
      const reason = `the value has a character that cannot be written in ${codec.name}`;
      throw new DotenvError("UNWRITABLE", reason, { file, variable: variable.name });
    };
    const splices = [...edits].map(([entry, change]) => spliceFor(text, entry, change, write));
    const addedLines = additions.map((addition) => `${addition.name}=${write(addition)}\n`).join("");
    const edited = applySplices(decoded, splices, addedLines);
    misread = findMisread(decode(edited, encoding, file).text, expected);
    if (misread === undefined) return edited;
  }
  const reason =
    "the change would alter how this entry is read; look for an unclosed quote or a backslash before a quote";
  throw new DotenvError("UNWRITABLE", reason, { file, variable: misread?.name });
}

/** The entries that have to change, in the file's order, each with what to write or `null` to remove it. */
function planEdits(entries: readonly Entry[], changes: Texts): Map<Entry, VariableToWrite | null> {
  const winners = new Map(entries.map((entry) => [entry.name, entry]));
  const names = new Set([...winners.keys(), ...variablesOf(changes).map(({ name }) => name)]);
  // If the line that wins is as it should be, so are the earlier ones, which it may build on.
  const pending = new Map(changes);
  for (const change of variablesOf(changes)) {
    const winner = winners.get(change.name);
    if (winner !== undefined && isWrittenAs(winner, change, names)) pending.delete(change.name);
  }

  const edits = new Map<Entry, VariableToWrite | null>();
  for (const entry of entries) {
    const change = pending.get(entry.name);
    if (change === undefined) continue;
    const isEarlier = entry !== winners.get(entry.name);
    if (change !== null && isEarlier && (isWrittenAs(entry, change, names) || buildsOnItself(change))) continue;
    edits.set(entry, change);
  }
  return edits;
}

/** Whether the entry already says this, before expansion. `names` are those that the file sets. */
function isWrittenAs({ value, quote }: Entry, change: VariableToWrite, names: ReadonlySet<string>): boolean {
  if (value !== change.value) return false;
  if (change.isTemplate) return quote === undefined || quote === '"' || !value.includes("$");
  // `pa$WORD` is far more likely a password that needs quotes than a reference to the environment.
  for (const { form, name } of referencesIn(value, quote, false)) if (form === "bare" && !names.has(name)) return false;
  return true;
}

/** On every line of its name, a template such as `${PATH}:/bin` would be applied several times. */
function buildsOnItself({ name, value, isTemplate }: VariableToWrite): boolean {
  return isTemplate && refersTo(value, undefined, name);
}

function spliceFor(text: string, entry: Entry, change: VariableToWrite | null, write: Write): Splice {
  if (change === null) return { start: entry.start, end: Math.min(entry.end + 1, text.length), text: "" };
  const { valueStart, valueEnd } = entry;
  // `NAME:` needs a space after it, and a comment needs one before it.
  const before = text[valueStart - 1] === ":" ? " " : "";
  const after = text[valueEnd] === "#" ? " " : "";
  return { start: valueStart, end: valueEnd, text: before + write(change) + after };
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
