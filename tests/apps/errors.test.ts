// A wrong call must not compile, and the message, as an editor cuts it short, must say what is wrong.

import { expect, test } from "vitest";
import { compile, versions } from "../support/compilers.js";

const PRELUDE = 'import * as t from "typetwin"; interface Row { raw_json: { a_b: 1 } } declare const row: Row;';

const KEY_TWINS = ["camelize", "pascalize", "snakify", "kebabify", "constantify"];
const STRING_TWINS = ["camelCase", "pascalCase", "snakeCase", "kebabCase", "constantCase", "words"];

const wrongCalls = [
  ...KEY_TWINS.flatMap((name) => [
    [
      `t.${name}<Row>(row, { stopPaths: ["raw_json"] })`,
      "keyCodec(options).decode<Row>(value), or pass `value as Row`",
    ],
    [`t.${name}(row, { deep: true, exclude: ["a"] })`, "Unknown option 'deep'"],
    [`t.${name}(row, 1)`, "'[1]' is not assignable"],
  ]),
  ...["depth: 1", 'exclude: ["a"]', 'rename: { a: "b" }', 'dictionaries: [""]', "splitDigits: true"].map((option) => [
    `t.camelize<Row[]>([row], { ${option} })`,
    "keyCodec",
  ]),
  ["const wide: t.KeyOptions = {}; t.camelize<Row>(row, wide)", "keyCodec"],
  ["const stored = { deep: true, depth: 1 } as const; t.camelize(row, stored)", "Unknown option 'deep'"],
  ["t.camelize(row, { deep: true })", "deep"],
  ...STRING_TWINS.flatMap((name) => [
    [`t.${name}<"a1">("a1", { splitDigits: true })`, "Give both type arguments, or none"],
    [`t.${name}("a1", { splitDigits: true, depth: 1 })`, "Unknown option 'depth'"],
  ]),
  ["t.lossyKeys<Row>(row, { splitDigits: true })", "Give both type arguments, or none"],
  ["t.lossyKeys(row, { splitDigits: true, depth: 1 })", "Unknown option 'depth'"],
  ["t.camelize(row, { exclude: [/^_/] })", "KeyPattern"],
  ['t.camelize(row, { exclude: [{ prefix: "_" }] })', "'prefix'"],
  ["t.renameKeys(row, { a_b: 1 })", "'number' is not assignable to type 'string'"],
  ['t.renameKeys(row, { a_b: "x" }, { depth: 1, exclude: ["a"] })', "Unknown option 'exclude'"],
  ['t.renameKeys<Row, { a_b: "x" }>(row, { a_b: "x" }, { depth: 1 })', "Give all three, or none"],
  // A mistake in generic code shows the public type with the caller's own options.
  ["(<V>(rows: V[]): V[] => t.keyCodec().decode({ rows }).rows)([])", "Type 'DecodeKeys<V, NoOptions>[]' is not"],
  [
    '(<V>(rows: V[]): V[] => t.keyCodec({ wire: "kebab" }).encode({ rows }).rows)([])',
    `Type 'EncodeKeys<V, { readonly wire: "kebab"; }>[]' is not`,
  ],
  ['t.keyCodec({ wire: "kebab", deep: true })', "Unknown option 'deep'"],
  ['t.keyCodec({ wire: "snek" })', '"snek"'],
  ['t.envy({ port: 1 }, { prefix: "A", delimeter: "__" })', "Unknown option 'delimeter'"],
];

test.each(versions)("each wrong call gets an error that helps, on TypeScript %s", async (version) => {
  const code = [PRELUDE, ...wrongCalls.map(([call]) => `${call};`)].join("\n");
  const { diagnostics } = await compile(version, { "calls.ts": code }, { noErrorTruncation: false });
  const found = diagnostics.map(({ line, message }) => [wrongCalls[line - 2]?.[0], message]);
  expect(found).toEqual(wrongCalls.map(([call, text]) => [call, expect.stringContaining(text)]));
});
