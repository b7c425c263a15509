import { describe, expect, test } from "vitest";
import { camelCase, constantCase, kebabCase, pascalCase, snakeCase, words } from "../../src/index.js";
import rows from "./words.json";

test.each(rows)("$text with $options", ({ text, options, ...expected }) => {
  expect({
    words: words(text, options),
    camel: camelCase(text, options),
    pascal: pascalCase(text, options),
    snake: snakeCase(text, options),
    kebab: kebabCase(text, options),
    constant: constantCase(text, options),
  }).toEqual(expected);
});

test("a letter outside the basic plane is one character", () => {
  expect(snakeCase("𐐨𐐨𐐀𐐨")).toBe("𐐨𐐨_𐐨𐐨");
  expect(camelCase("a_𐐨𐐨")).toBe("a𐐀𐐨");
  expect(camelCase("a_😀")).toBe("a_😀");
});

test("control characters are punctuation", () => {
  expect(words("a\tb\0c\x7fd")).toEqual(["a", "b", "c", "d"]);
  expect(camelCase("a\t_b")).toBe("a\t_b");
});

test("each word is lowercased by itself, so a final sigma depends on that word alone", () => {
  expect(snakeCase("ΟΔΟΣ.ΝΕΑ")).toBe("οδος.νεα");
  expect(snakeCase("ΟΔΟΣΝέα")).toBe("οδος_νέα");
});

test("an s that more lower letters follow is no plural", () => {
  expect(words("HTTPIssue")).toEqual(["HTTP", "Issue"]);
});

test("splitDigits also applies to a text in upper case", () => {
  expect(constantCase("LINE1", { splitDigits: true })).toBe("LINE_1");
});

describe.each([words, camelCase, pascalCase, snakeCase, kebabCase, constantCase])("bad input to $name", (convert) => {
  test.each([
    [1, undefined, "text must be a string"],
    ["a", null, "options must be a plain object"],
    ["a", { splitDigits: "yes" }, 'Option "splitDigits" must be a boolean'],
    ["a", { depth: 1 }, 'Unknown option "depth"'],
    ["a", { constructor: true }, 'Unknown option "constructor"'],
  ])("%j, %j", (text, options, message) => {
    expect(() => convert(text as never, options as never)).toThrow(new TypeError(message));
  });
});
