import { expect, test } from "vitest";
import { parse } from "../../../src/dotenv/index.js";
import { errorOf, MIB } from "../support.js";

const TEXT = "A=Zoë 😀\r\nB=2";
const bytes = (latin1: string) => Buffer.from(latin1, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT), undefined],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), undefined],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`), undefined],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16(), undefined],
  ["UTF-16LE by Node's name", utf16(TEXT), "utf16le"],
  ["UTF-16LE as ucs-2", utf16(TEXT), "UCS-2"],
  ["UTF-16BE by its label", utf16(TEXT).swap16(), "utf-16be"],
  ["a mark that contradicts the option", utf16(`\ufeff${TEXT}`), "latin1"],
  ["a view into a larger buffer", new TextEncoder().encode(`X=${TEXT}3`).subarray(2, -1), undefined],
])("reads %s", (_, source, encoding) => {
  expect(parse(source, { encoding })).toEqual({ A: "Zoë 😀", B: "2" });
});

test.each([
  ["windows-1252", "\x80 \x93\xe9\x94 \x9f", "€ “é” Ÿ"],
  ["cp1252", "\x80", "€"],
  ["latin1", "\x80\xe9", "\x80é"],
  ["windows-1251", "\xe4\xe0", "да"],
  ["shift_jis", "\x95\x5c\x8e\xa6", "表示"],
])("reads %s", (encoding, value, expected) => {
  expect(parse(bytes(`A=${value}`), { encoding })).toEqual({ A: expected });
});

test("undecodable bytes in a comment do no harm", () => {
  expect(parse(bytes('# caf\xe9\nA=1 # \xff\xe2\x82\nB="2"#\xe9\noops # \xe9'))).toEqual({ A: "1", B: "2" });
});

test("a U+FFFD that the file really holds is kept, even beside a bad comment", () => {
  const source = Buffer.concat([bytes("# \xe9\r\n"), Buffer.from("A=é\ufffd😀"), bytes(" #\xe9")]);
  expect(parse(source)).toEqual({ A: "é\ufffd😀" });
});

test.each([
  ["a value", bytes("# \xe9\nA=1\nB=secr\xe9t"), undefined, "line 3: B: found bytes that are not valid UTF-8"],
  ["a quoted hash", bytes('A="x #\xe9"'), undefined, "line 1: A: found bytes"],
  ["a name", bytes("A=1\nCAF\xc9=secret"), undefined, "line 2: found bytes"],
  ["ASCII", bytes("A=secr\xe9t"), "ascii", "not valid ASCII"],
  ["Shift JIS", bytes("A=secr\x81\n"), "shift_jis", "not valid shift_jis"],
  ["half a surrogate pair", utf16("\ufeffA=\ud800secret"), undefined, "not valid UTF-16LE"],
  ["UTF-16 that is cut short", utf16("\ufeffA=secret").subarray(0, -1), undefined, "not valid UTF-16LE"],
])("refuses undecodable bytes in %s", (_, source, encoding, message) => {
  const error = errorOf(() => parse(source, { encoding }));
  expect(error.code).toBe("INVALID_ENCODING");
  expect(error.message).toContain(message);
  expect(error.message).toContain("set encoding");
  expect(error.message).not.toContain("secr");
});

test("NUL bytes suggest UTF-16", () => {
  expect(() => parse(utf16("A=1"))).toThrow("line 1: found a NUL byte; if the file is UTF-16");
  expect(() => parse(bytes("\xff\xfe\0\0A\0\0\0"))).toThrow("UTF-32 is not supported");
});

test.each(["klingon", "hex", "base64"])("refuses the encoding %s", (encoding) => {
  expect(() => parse(bytes("A=1"), { encoding })).toThrow(`encoding "${encoding}" is not a text encoding`);
});

test("takes 16 MiB and not a byte more", () => {
  const source = Buffer.alloc(16 * MIB + 1, "x").fill("A=", 0, 2);
  expect(parse(source.subarray(0, -1)).A).toHaveLength(16 * MIB - 2);
  expect(() => parse(source)).toThrow("may not be larger than 16 MiB");
});
