import { Buffer } from "node:buffer";
import { DotenvError } from "../error.js";
import { normalizedLength, normalizeLineEnds } from "../syntax/characters.js";
import { type Entry, scan } from "../syntax/scan.js";
import { type Codec, detectCodec, REPLACEMENT_CHARACTER } from "./codec.js";

/** The most bytes a file may hold, and the most that expansion may produce. */
export const MAX_BYTES = 16 * 1024 * 1024;
export const MAX_BYTES_TEXT = "16 MiB";

/** A file's bytes, and the text that they hold. */
export interface Decoded {
  readonly bytes: Buffer;
  readonly codec: Codec;
  /** The size in bytes of the byte-order mark, which `text` leaves out. */
  readonly markLength: number;
  /** Every line ends in a line feed, whatever it ends in on disk. */
  readonly text: string;
}

export function tooLarge(file: string | undefined): DotenvError {
  return new DotenvError("TOO_LARGE", `a .env file may not be larger than ${MAX_BYTES_TEXT}`, { file });
}

export function decode(source: Uint8Array, encoding: string | undefined, file?: string): Decoded {
  if (source.byteLength > MAX_BYTES) throw tooLarge(file);
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength);
  const { codec, markLength } = detectCodec(bytes, encoding);
  const text = normalizeLineEnds(codec.decode(bytes.subarray(markLength)));
  const decoded = { bytes, codec, markLength, text };
  refuseNul(decoded, file);
  if (text.includes(REPLACEMENT_CHARACTER)) refuseUndecodable(decoded, file);
  return decoded;
}

/**
 * Returns a function that turns offsets in the text, asked for in rising order, into offsets in the bytes. A decoder
 * does not tell how many bytes a character took, so this searches for the longest run that decodes to short enough
 * text.
 */
export function createLocator({ bytes, codec, markLength }: Decoded): (offset: number) => number {
  const MOST_BYTES_PER_CHARACTER = 4;
  let lastOffset = 0;
  let lastByte = markLength;
  return (offset) => {
    const length = offset - lastOffset;
    let fewest = length;
    let most = Math.floor(Math.min(length * MOST_BYTES_PER_CHARACTER, bytes.length - lastByte) / codec.unit);
    // Most text has one unit for each character, which the first try settles.
    for (let units = fewest + 1; fewest < most; units = Math.ceil((fewest + most) / 2)) {
      const run = bytes.subarray(lastByte, lastByte + units * codec.unit);
      if (normalizedLength(codec.decode(run)) <= length) fewest = units;
      else most = units - 1;
    }
    lastOffset = offset;
    lastByte += fewest * codec.unit;
    return lastByte;
  };
}

function refuseNul({ text, codec }: Decoded, file: string | undefined): void {
  const nul = text.indexOf("\0");
  if (nul === -1) return;
  const reason =
    codec.unit === 1
      ? 'found a NUL byte; if the file is UTF-16, save it as UTF-8 or set encoding to "utf-16le" or "utf-16be"'
      : "found a NUL character, so this is not UTF-16 text (UTF-32 is not supported); save the file as UTF-8";
  throw new DotenvError("INVALID_ENCODING", reason, { file, line: text.slice(0, nul).split("\n").length });
}

/** Comments are exempt: a stray accent in one is common, and changes no value. */
function refuseUndecodable(decoded: Decoded, file: string | undefined): void {
  const { bytes, codec, text } = decoded;
  const locate = createLocator(decoded);

  function check(line: number, start: number, end: number, variable?: string): void {
    if (!text.slice(start, end).includes(REPLACEMENT_CHARACTER)) return;
    // A U+FFFD that the file really holds encodes back to the same bytes.
    const written = bytes.subarray(locate(start), locate(end));
    if (codec.encode(codec.decode(written)).equals(written)) return;
    const reason = `found bytes that are not valid ${codec.name}; save the file as UTF-8, or set encoding to the one it uses, such as "windows-1252"`;
    throw new DotenvError("INVALID_ENCODING", reason, { file, line, variable });
  }

  const checkEntry = ({ name, line, start, valueEnd }: Entry): void => check(line, start, valueEnd, name);
  scan(text, checkEntry, (line, start, end) => check(line, start, start + text.slice(start, end).search(/#|$/)));
}
