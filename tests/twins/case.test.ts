import fc from "fast-check";
import * as t from "typetwin";
import { expect, test } from "vitest";
import rows from "../case/words.json";
import { githubSchemas } from "../support/github.js";
import { apply, checkTwins, equals, fits } from "./harness/check.js";
import { awkwardKey, sample, wordOptions } from "./harness/inputs.js";

const twins = {
  Words: t.words,
  CamelCase: t.camelCase,
  PascalCase: t.pascalCase,
  SnakeCase: t.snakeCase,
  KebabCase: t.kebabCase,
  ConstantCase: t.constantCase,
};

function inEveryStyle(text: string, options = {}, claim = equals) {
  return Object.entries(twins).map(([name, convert]) => claim(apply(name, text, options), convert(text, options)));
}

const github = githubSchemas().keys;

test("GitHub's schemas have the keys that the figures speak of", () => {
  expect(github).toHaveLength(1726);
});

/** Runs of capitals, digits, plurals and dots, which the fast path has to cut as the word rule does. */
const withAcronyms = fc
  .array(fc.constantFrom("A", "B", "ID", "SSE", "s", "Key", "Is", "a", "2", "名", "é", "𐐨", ".", ".xy"), {
    minLength: 2,
    maxLength: 7,
  })
  .map((parts) => parts.join(""));

checkTwins("strings", [
  ...sample(withAcronyms, 250).flatMap((key) => inEveryStyle(key)),
  ...rows.flatMap((row) => inEveryStyle(row.text, row.options)),
  ...sample(fc.tuple(awkwardKey, fc.oneof(fc.constant({}), wordOptions)), 1000).flatMap(([key, options]) =>
    inEveryStyle(key, options),
  ),
  ...github.flatMap((key) => [
    equals(apply("CamelCase", key), t.camelCase(key)),
    equals(apply("SnakeCase", t.camelCase(key)), t.snakeCase(t.camelCase(key))),
  ]),
  ...["a_", "aB", "A.", "𐐀𐐨"].flatMap((pair) => inEveryStyle(pair.repeat(100))),
  ...["a_b", "aBc", "é.1"].flatMap((part) => [170, 171, 2000].flatMap((n) => inEveryStyle(part.repeat(n), {}, fits))),
]);
