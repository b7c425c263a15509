// The root entry point where something is missing that newer runtimes have.

import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../support/compilers.js";

/** As docs/frameworks.md states them. */
const OLDEST_BROWSERS = ["chrome93", "firefox92", "safari15.4"];

function bundle(contents: string, target: string[]) {
  const stdin = { contents, resolveDir: root };
  // They all have `\p{L}`, though esbuild rewrites it for them.
  const supported = { "regexp-unicode-property-escapes": true };
  return buildSync({ stdin, bundle: true, format: "cjs", target, supported, write: false }).outputFiles[0].text;
}

const everything = `export * from ${JSON.stringify(join(root, "dist/index.js"))};`;

test("no regular expression has a lookbehind, which Safari lacked before 16.4", () => {
  expect(bundle(everything, ["esnext"]).match(/.*\(\?<[=!].*/g)).toBeNull();
});

test("no other syntax needs rewriting for the oldest browsers", () => {
  const needsRewriting = (code: string) => bundle(code, OLDEST_BROWSERS) !== bundle(code, ["esnext"]);
  expect([needsRewriting("export class A { static { f(); } }"), needsRewriting(everything)]).toEqual([true, false]);
});

test("values are masked with no TextEncoder or TextDecoder, as in Jest's jsdom", () => {
  const realm = createContext({ module: {}, atob, btoa, URL });
  runInContext(bundle(everything, ["esnext"]), realm);
  const secret = "pässwörd-€😀";
  const [hex, base64] = [Buffer.from(secret).toString("hex"), Buffer.from(secret).toString("base64")];
  const jsonSchema = { input: () => ({ type: "object", properties: { key: { type: "string" } } }) };

  function messageFor(value: string, message: string) {
    const schema = { "~standard": { jsonSchema, validate: () => ({ issues: [{ message, path: ["key"] }] }) } };
    return realm.module.exports.safeObjectify({ schema, env: { KEY: value } }).error.issues[0].message;
  }
  expect(messageFor(secret, `bad: ${hex} or ${base64}`)).toBe("bad: *** or ***");
  for (const encoded of [hex, base64]) expect(messageFor(encoded, `bad: ${secret}`)).toBe("bad: ***");
  expect(messageFor("half\ud800pair", "bad: half\ud800pair")).toBe("bad: ***");
});
