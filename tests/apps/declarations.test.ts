// Under `declaration`, the compiler writes out the type of each export that has none. A recursive type with no public
// name would take it for ever.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, versions } from "../support/compilers.js";

const PRELUDE = `import * as t from "typetwin";
export interface Row { user_id: 1; raw_json: { a_b: 1 } }
export interface Page<Item> { first_item: Item; all_items: Item[]; by_id: Record<string, Item>; size?: 1 }
export type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[];
declare const row: Row;
declare const stored: { row_id: 1; json_data: Json };
declare function memoize<A extends unknown[], R>(run: (...given: A) => R): (...given: A) => R;
const api = t.keyCodec({ stopPaths: ["**.metadata"], rename: { html_url: "htmlURL" } });
const whole = t.codec({ stopPaths: ["**.metadata"], nulls: "omit", values: [{ keys: { endsWith: "_at" }, as: t.isoDate }] });`;

const genericOptions = [
  "{ exclude: [key] }",
  "{ exclude: keys }",
  "{ exclude: [{ startsWith: key }] }",
  "{ stopPaths: [key] }",
  "{ stopPaths: [`raw_json.${key}`] }",
  "{ dictionaries: [key, 'a'] }",
  "{ rename: { user_id: key } }",
  "{ rename: table }",
  "{ depth }",
  "{ splitDigits: flag, keepAcronyms: true }",
];
const generic =
  "<K extends string, L extends readonly string[], D extends number, F extends boolean>" +
  "(key: K, keys: L, table: Record<K, 'x'>, depth: D, flag: F) =>";

const genericValues = ["value", "{ a_b: value }", "[value, 1] as [V, 1]", "[{ a_b: [value] }]", "{} as Partial<V>"];
const converters = ["t.camelize", "t.lossyKeys", "api.decode", "api.encode", "whole.decode", "whole.encode"];
const renameIds = (value: string) => `t.renameKeys(${value}, { _id: "id" })`;

const exported = [
  ...genericOptions.flatMap((options) => [
    `${generic} t.camelize(row, ${options})`,
    `${generic} t.keyCodec(${options})`,
    `${generic} t.keyCodec(${options}).encode(row)`,
    `${generic} t.codec(${options}).decode(row)`,
  ]),
  ...genericValues.flatMap((value) => converters.map((convert) => `<V>(value: V) => ${convert}(${value})`)),
  ...converters.map((convert) => `<K extends string>(value: Record<K, 1>) => ${convert}(value)`),
  ...converters.map((convert) => `<K extends string>(value: { a_b: Record<K, 1> }) => ${convert}(value)`),
  ...converters.flatMap((convert) => [convert, `${convert}<Row>`, `memoize(${convert})`]),
  ...genericValues.map((value) => `<V>(value: V) => ${renameIds(value)}`),
  ...["table", "{ user_id: key }", "{ a: 'b' }, { depth }"].map((rest) => `${generic} t.renameKeys(row, ${rest})`),
  "memoize(t.renameKeys)",
  "<V>(value: V) => t.snakify({ aB: value }, { stopPaths: ['**.c'], depth: 3 })",
  "<V>(value: V) => t.snakify({ toJSON: () => 1, aB: value })",
  "<V>(page: Page<V>) => t.camelize(page)",
  "<V>(page: Page<V>) => api.encode(page)",
  "<V>(values: V[]) => values.map(t.camelize)",
  "<V>(value: V) => t.snakify(t.camelize(value))",
  "<O extends t.KeyCodecOptions>(options: O) => t.keyCodec(options).decode(row)",
  "<S extends 'snake' | 'kebab'>(wire: S) => t.keyCodec({ wire }).decode(row)",
  "<F extends boolean>(flag: F) => t.lossyKeys(row, { splitDigits: flag })",
  "<F extends boolean>(flag: F) => t.snakeCase('a1', { splitDigits: flag, keepAcronyms: true })",
  "<F extends boolean>(flag: F) => t.words('a1', { splitDigits: flag })",
  "<K extends string>(key: K) => t.camelCase(`user_${key}`)",
  "memoize(t.snakeCase)",
  "api",
  "whole",
  "<V>(value: V) => whole.encode({ paidAt: value, seenAt: [value] })",
  "<V>(page: Page<V>) => whole.decode(page)",
  "<V>(byId: Record<string, V>) => whole.decode({ by_id: byId })",
  "<K extends string>(keys: K) => t.codec({ values: [{ keys, as: t.isoDate }] }).decode(row)",
  "<A>(as: t.ValueCodec<string, A>) => t.codec({ values: [{ keys: 'id', as }] }).decode({ id: '1' })",
  "<O extends t.CodecOptions>(api: t.Codec<O>) => api.decode(row)",
  "<V>(paths: t.DictionaryPaths<V>[]) => paths[0]",
];

const withJson = [
  "t.camelize(stored)",
  "t.snakify(stored, { exclude: ['row_id'], stopPaths: ['**.metadata'] })",
  "api.decode(stored)",
  "api.encode(stored)",
  "t.codec({ nulls: 'omit' }).decode(stored as { json_data: Json[] }).jsonData.map((jsonData) => ({ jsonData }))",
  renameIds("stored"),
  "t.deepOmit(stored, 'row_id')",
  "t.replace(stored, (value): value is Date => value instanceof Date, String)",
];

/** Options that mean the same at every depth, so that a part of the result is the public type with those options. */
const withOwnOptions = [
  "<V>(page: Page<V>) => t.keyCodec().decode(page)",
  "<V>(page: Page<V>) => api.decode(page)",
  "<V>(page: Page<V>) => api.encode(page)",
  "<V>(page: Page<V>) => t.camelize(page, { exclude: ['a', { endsWith: '_at' }], splitDigits: true })",
  `<V>(page: Page<V>) => ${renameIds("page")}`,
];

const asModule = (values: string[]) =>
  [PRELUDE, ...values.map((value, index) => `export const export${index} = ${value};`)].join("\n");

test.each(versions)("exports with no written type get a short declaration on TypeScript %s", async (version) => {
  const outDir = mkdtempSync(join(tmpdir(), "typetwin-"));
  try {
    const files = {
      "generic.ts": asModule(exported),
      "json.ts": asModule(withJson),
      "own.ts": asModule(withOwnOptions),
    };
    const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: ".", outDir };
    expect((await compile(version, files, options)).diagnostics).toEqual([]);

    const [generics, json, own] = ["generic.d.ts", "json.d.ts", "own.d.ts"].map((file) =>
      readFileSync(join(outDir, file), "utf8"),
    );
    // Where the compiler gives up on writing a type out, it writes `any` and reports nothing.
    expect(generics + json).not.toMatch(/\bany\b/);
    expect(json.match(/(json_data|jsonData): Json;/g)).toHaveLength(withJson.length);
    expect(own.match(/(firstItem|first_item): t\.\w+<V[,>]/g)).toHaveLength(withOwnOptions.length);
    expect(own).not.toMatch(/scope|naming|\bany\b/);
  } finally {
    rmSync(outDir, { recursive: true });
  }
});
