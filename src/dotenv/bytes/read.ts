import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { withFile } from "../error.js";
import { checkSize } from "./decode.js";

/** Reads a file, or a pipe such as `/dev/stdin`, and stops as soon as it proves too large. */
export function readBytes(file: string, hint = ""): Buffer {
  const read = (): Buffer => {
    const descriptor = openSync(file, "r");
    try {
      checkSize(fstatSync(descriptor).size, file);
      const chunk = Buffer.allocUnsafe(64 * 1024);
      const chunks: Buffer[] = [];
      let size = 0;
      for (let count = readSync(descriptor, chunk); count > 0; count = readSync(descriptor, chunk)) {
        size += count;
        checkSize(size, file);
        chunks.push(Buffer.from(chunk.subarray(0, count)));
      }
      return Buffer.concat(chunks, size);
    } finally {
      closeSync(descriptor);
    }
  };
  return withFile(file, "read", read, hint);
}
