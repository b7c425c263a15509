import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { withFile } from "../error.js";
import { type Entry, scan } from "../syntax/scan.js";
import { decode, MAX_BYTES, tooLarge } from "./decode.js";

const CHUNK_BYTES = 64 * 1024;

/** Calls `onEntry` for each entry of a .env file, with nothing expanded, and gives the file's text. */
export function scanFile(file: string, encoding: string | undefined, onEntry: (entry: Entry) => void): string {
  const { text } = decode(readBytes(file), encoding, file);
  scan(text, onEntry);
  return text;
}

/** Reads a .env file. `hint` is added to any error of the file system. */
export function readBytes(file: string, hint = ""): Buffer {
  const bytes = withFile(file, "read", () => readUpTo(file, MAX_BYTES), hint);
  if (bytes === undefined) throw tooLarge(file);
  return bytes;
}

/** Reads a file, or a pipe such as `/dev/stdin`. It gives `undefined` as soon as that proves larger than `limit`. */
export function readUpTo(file: string, limit: number): Buffer | undefined {
  const descriptor = openSync(file, "r");
  try {
    if (fstatSync(descriptor).size > limit) return undefined;
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const chunks: Buffer[] = [];
    let size = 0;
    for (let count = readSync(descriptor, chunk); count > 0; count = readSync(descriptor, chunk)) {
      size += count;
      if (size > limit) return undefined;
      chunks.push(Buffer.from(chunk.subarray(0, count)));
    }
    return Buffer.concat(chunks, size);
  } finally {
    closeSync(descriptor);
  }
}
