import { Buffer } from "node:buffer";
import { TextDecoder } from "node:util";
import { attempt, DotenvError } from "../error.js";

/** Neither direction throws. What cannot be converted comes out as something else, which a round trip reveals. */
export interface Codec {
  readonly name: string;
  /** The size in bytes of one code unit. */
  readonly unit: 1 | 2;
  /** Gives U+FFFD for undecodable bytes. */
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

export const REPLACEMENT_CHARACTER = "\ufffd";

const UTF_8: Codec = {
  name: "UTF-8",
  unit: 1,
  decode: (bytes) => bytes.toString("utf8"),
  encode: (text) => Buffer.from(text, "utf8"),
};

/** Bytes 0x80 to 0x9f, the only ones in which windows-1252 differs from Latin-1. */
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A byte-order mark is surer than an option, so it wins. */
export function detectCodec(bytes: Buffer, encoding: string | undefined): { codec: Codec; markLength: number } {
  const named = codecFor(encoding);
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { codec: UTF_8, markLength: 3 };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { codec: utf16("utf-16le"), markLength: 2 };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { codec: utf16("utf-16be"), markLength: 2 };
  return { codec: named, markLength: 0 };
}

/** Node's names come first: to Node `latin1` is Latin-1, while `TextDecoder` takes it for windows-1252. */
export function codecFor(encoding: string | undefined): Codec {
  const name = String(encoding || "utf8").toLowerCase();
  if (name === "utf8") return UTF_8;
  if (name === "utf16le" || name === "ucs2") return utf16("utf-16le");
  if (name === "latin1" || name === "binary") return legacy("latin1", (bytes) => bytes.toString("latin1"));
  if (name === "ascii") return legacy("ASCII", decodeAscii);

  const decoder = attempt(() => new TextDecoder(name, { ignoreBOM: true }));
  if (decoder === undefined) {
    const reason = `encoding "${encoding}" is not a text encoding that Node knows, such as "utf8" or "windows-1252"`;
    throw new DotenvError("INVALID_OPTION", reason);
  }
  const label = decoder.encoding;
  if (label === "utf-8") return UTF_8;
  if (label === "utf-16le" || label === "utf-16be") return utf16(label);
  return legacy(label, label === "windows-1252" ? decodeWindows1252 : (bytes) => decoder.decode(bytes));
}

function decodeAscii(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\xff]/g, REPLACEMENT_CHARACTER);
}

/** Node 20's decoder reads this as Latin-1, which loses the euro sign and curly quotes. */
function decodeWindows1252(bytes: Buffer): string {
  const text = bytes.toString("latin1");
  return text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252_EXTRAS.charAt(byte.charCodeAt(0) - 0x80));
}

function utf16(label: "utf-16le" | "utf-16be"): Codec {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  return {
    name: label.toUpperCase(),
    unit: 2,
    decode: (bytes) => decoder.decode(bytes),
    encode: (text) => (label === "utf-16le" ? Buffer.from(text, "utf16le") : Buffer.from(text, "utf16le").swap16()),
  };
}

/** Node has no encoder for a legacy encoding, but the characters that take one byte can be learnt from its decoder. */
function legacy(name: string, decode: Codec["decode"]): Codec {
  let byteOf: Map<string, number> | undefined;
  function encode(text: string): Buffer {
    byteOf ??= new Map(Array.from({ length: 0x100 }, (_, byte) => [decode(Buffer.of(byte)), byte]));
    byteOf.delete(REPLACEMENT_CHARACTER);
    const bytes = Buffer.alloc(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = byteOf.get(text.charAt(at)) ?? 0;
    return bytes;
  }
  return { name, unit: 1, decode, encode };
}
