// The root entry point in a realm that has the language and nothing else, as a strict browser or edge runtime is.

import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { buildSync, transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { withProbes } from "../docs/harness/check-values.js";
import { parse, readClaims } from "../docs/harness/claims.js";
import { root } from "../support/compilers.js";
import { exportsOf, firstExample } from "./entries.js";

/** The file with the chunks that it imports. Anything else that it imports stays a `require`, which the realm lacks. */
function withChunks(file: string) {
  const entryPoints = [join(root, "dist", file)];
  return buildSync({ entryPoints, bundle: true, packages: "external", format: "cjs", write: false }).outputFiles[0]
    .text;
}

const bundles = { "index.js": withChunks("index.js"), "index.cjs": withChunks("index.cjs") };

const values = exportsOf("typetwin").filter(({ isValue }) => isValue);

/** What the examples do not reach: the path that many objects of one shape open, and a default of `process.env`. */
const FURTHER = `
camelize(Array.from({ length: 5000 }, (_, id) => ({ user_id: id }))).at(-1); // => { userId: 4999 }
pascalCase("élan_vital"); // => "ÉlanVital"
objectify({ defaults: { port: 80 } }); // => { port: 80 }
camelspace("app").fromEnv(); // => {}
envy({ cache: new Map() }); // throws: cache cannot be written`;

const probe = {
  reach() {},
  finish() {},
  equals: (_line, actual, expected) => expect(actual).toStrictEqual(expected),
  threw: (_line, error, text) => expect(error.message).toContain(text),
  returned: () => expect.unreachable("nothing was thrown"),
};

describe.each(Object.entries(bundles))("%s", (_, bundle) => {
  const realm = createContext({ module: { exports: {} } }, { codeGeneration: { strings: false, wasm: false } });
  const evaluate = (expression: string) => JSON.parse(runInContext(`JSON.stringify(${expression})`, realm));
  runInContext(`{ const exports = module.exports; ${bundle} }`, realm);

  test("the realm is bare", () => {
    expect(evaluate("[typeof process, typeof Buffer, typeof require]")).toEqual(Array(3).fill("undefined"));
    expect(() => evaluate('new Function("")')).toThrow("Code generation from strings disallowed");
  });

  /** Runs an example in the realm, and checks what its comments claim. */
  function run(example: string) {
    const source = parse(example);
    const { code } = transformSync(withProbes({ source, ...readClaims(source) }), { loader: "ts" });
    runInContext(`({ ${values.map(({ name }) => name)} }, $probe) => {{ ${code} }}`, realm)(
      realm.module.exports,
      probe,
    );
  }

  test("a false claim fails", () => {
    expect(() => run('camelCase("a_b"); // => "a_b"')).toThrow("'aB'");
  });

  test.each(values)("the first example of $name works", (exported) => run(firstExample(exported)));

  test("so do rows, other alphabets, missing variables and errors", () => run(FURTHER));
});
