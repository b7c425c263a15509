// Asks V8 itself which form an object has. How much time that saves is the benchmark's to say.

import { setFlagsFromString } from "node:v8";
import { runInNewContext, runInThisContext } from "node:vm";
import { beforeAll, expect, test } from "vitest";
import { camelize, deepOmit, omitPaths, override, pickPaths, replace, snakify } from "../../src/index.js";

setFlagsFromString("--allow-natives-syntax");
const isQuick = runInThisContext("(object) => %HasFastProperties(object)");

// V8 knows at most 1,536 first keys at a time, and other tests' random keys count until they are collected.
setFlagsFromString("--expose-gc");
beforeAll(() => runInNewContext("gc")());

let tablesMade = 0;

/** Rows whose columns no other test has. */
function table(width: number, count = 100) {
  const name = `table${tablesMade++}`;
  const row = (id: number) => `{${Array.from({ length: width }, (_, at) => `"${name}_column${at}":${id + at}`)}}`;
  return JSON.parse(`[${Array.from({ length: count }, (_, id) => row(id))}]`);
}

const copiers = {
  camelize,
  "snakify with options": (rows) => snakify(rows, { stopPaths: ["absent"], onCollision: "throw" }),
  "one row at a time": (rows) => rows.map(camelize),
  deepOmit: (rows) => deepOmit(rows, Object.keys(rows[0])[1]),
  replace: (rows) => replace(rows, (value) => value === 1, String),
  omitPaths: (rows) => omitPaths(rows, "absent"),
  pickPaths: (rows) => pickPaths(rows, "*"),
  override: (rows) => override({ rows }, {}).rows,
};

test("a wide object that is filled key by key is a hash table", () => {
  const copy = {};
  for (const key of Object.keys(table(30, 1)[0])) copy[key] = 1;
  expect(isQuick(copy)).toBe(false);
});

test.each(Object.entries(copiers))("%s gives wide rows in their quick form", (_, copy) => {
  expect([22, 30, 80].map((width) => isQuick(copy(table(width)).at(-1)))).toEqual([true, true, true]);
});

test("a stream of new layouts does not keep a later one out", () => {
  for (let layout = 0; layout < 300; layout++) camelize(table(20, 31));
  expect(isQuick(camelize(table(20)).at(-1))).toBe(true);
});
