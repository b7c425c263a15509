// The root entry point in a realm that has the language and nothing else, as a strict browser or edge runtime is.

import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { root } from "../support/compilers.js";
import { exportsOf } from "./entries.js";

/** The file with the chunks that it imports. Anything else that it imports stays a `require`, which the realm lacks. */
function withChunks(file: string) {
  const entryPoints = [join(root, "dist", file)];
  return buildSync({ entryPoints, bundle: true, packages: "external", format: "cjs", write: false }).outputFiles[0]
    .text;
}

const bundles = { "index.js": withChunks("index.js"), "index.cjs": withChunks("index.cjs") };

const uses: Record<string, [call: string, result: unknown]> = {
  camelCase: ['("user_id")', "userId"],
  pascalCase: ['("élan_vital")', "ÉlanVital"],
  snakeCase: ['("userId")', "user_id"],
  kebabCase: ['("userId")', "user-id"],
  constantCase: ['("userId")', "USER_ID"],
  words: ['("userIDs")', ["user", "IDs"]],
  // Many objects of one shape, for whatever path repetition opens.
  camelize: ["(Array.from({ length: 5000 }, (_, id) => ({ user_id: id }))).at(-1)", { userId: 4999 }],
  pascalize: ["({ a_b: new Date(0) })", { AB: "1970-01-01T00:00:00.000Z" }],
  snakify: ["({ aB: { cD: 1 } }, { depth: 1 })", { a_b: { cD: 1 } }],
  kebabify: ["({ aB: [{ cD: 1 }] })", { "a-b": [{ "c-d": 1 }] }],
  constantify: ["({ aB: 1 })", { A_B: 1 }],
  lossyKeys: ["({ custom_404: 1, a_b: 1 })", ["custom_404"]],
  keyCodec: ["().encode({ aB: 1, userID: 2 })", { a_b: 1, userID: 2 }],
  renameKeys: ['({ _id: 1 }, { _id: "id" })', { id: 1 }],
  omitPaths: ['({ a: { id: 1 }, id: 2 }, "a.id")', { a: {}, id: 2 }],
  pickPaths: ['({ a: { id: 1 }, id: 2 }, "a.id")', { a: { id: 1 } }],
  replacePaths: ['({ a: { id: 1 }, id: 2 }, "a.id", String)', { a: { id: "1" }, id: 2 }],
  replace: ['({ a: [1, "b"] }, (value) => value === 1, String)', { a: ["1", "b"] }],
  deepReplace: ['({ a: { id: 1 } }, "id", (id) => id + 1)', { a: { id: 2 } }],
  deepOmit: ['({ a: { id: 1 } }, "id")', { a: {} }],
  deepOmitBy: ["({ a: { id: null } }, (value) => value === null)", { a: {} }],
  jsonify: ["({ a: new Set() })", { a: {} }],
  replaceValues: ['({ a: "none" }, { none: 0 })', { a: 0 }],
  selectVariant: ['({ a: { en: 1, id: 2 } }, "id", ["en", "id"])', { a: 2 }],
  envy: ["({ db: { port: 1 } })", { DB_PORT: "1" }],
  objectify: ["({ defaults: { port: 80 } })", { port: 80 }],
  safeObjectify: ['({ env: { PORT: "high" }, defaults: { port: 80 } }).success', false],
  describeEnv: ["({ defaults: { db: { port: 80 } } })[0].name", "DB_PORT"],
  objectEnvy: ['({ prefix: "APP" }).objectify({ env: { APP_PORT: "80" } })', { port: 80 }],
  override: ["({ a: { b: 1 } }, { a: { c: 2 } })", { a: { b: 1, c: 2 } }],
  mergeEnv: ['({ port: 80 }, { PORT: "81" })', { port: 81 }],
  withPrefix: ['({ A: "1" }, "APP")', { APP_A: "1" }],
  withoutPrefix: ['({ APP_A: "1" }, "APP")', { A: "1" }],
  camelspace: ['("app").fromEnv()', {}],
};

test("every function is tried", () => {
  const values = exportsOf("typetwin").flatMap(({ name, isValue }) => (isValue ? name : []));
  expect([...Object.keys(uses), "EnvError"].sort()).toEqual(values.sort());
});

describe.each(Object.entries(bundles))("%s", (_, code) => {
  const realm = createContext({ module: { exports: {} } }, { codeGeneration: { strings: false, wasm: false } });
  const evaluate = (expression: string) => JSON.parse(runInContext(`JSON.stringify(${expression})`, realm));
  runInContext(`{ const exports = module.exports; ${code} }`, realm);

  test("the realm is bare", () => {
    expect(evaluate("[typeof process, typeof Buffer, typeof require]")).toEqual(Array(3).fill("undefined"));
    expect(() => evaluate('new Function("")')).toThrow("Code generation from strings disallowed");
  });

  test.each(Object.entries(uses))("%s works", (name, [call, result]) => {
    expect(evaluate(`module.exports.${name}${call}`)).toEqual(result);
  });

  test("an EnvError can be thrown", () => {
    expect(() => evaluate("module.exports.envy({ cache: new Map() })")).toThrow("cache cannot be written");
  });
});
