// A function in a schema may delete a folder or open a connection, so it must never get a value that we made up.

import { describe, expect, test } from "vitest";
import { objectify } from "../../../src/index.js";
import { libraries } from "../../schema/libraries.js";
import { errorOf } from "../../support/env.js";

describe.each(Object.entries(libraries))("%s", (name, s) => {
  const raise = () => {
    throw new Error("no");
  };
  const quote = (value: unknown) => `${value} is required in production, as is 8080`;

  /** Each kind of failure, which takes its own way through the report. */
  const failures: [string, () => unknown, string | undefined][] = [
    ["a library's check", () => s.url(), "production"],
    ["a computed message", () => s.refine(s.string(), () => false, quote), "production"],
    ["a value of the wrong type", () => s.number(), "production"],
    ["a missing variable", () => s.string(), undefined],
    ["an empty variable", () => s.string(), ""],
    ["a transform that throws", () => s.transform(s.string(), raise), "production"],
    ["a union that no object fits", () => s.union([s.object({ x: s.string() }), s.object({ y: s.string() })]), "1"],
  ];

  test.each(failures)("beside %s, functions get only the variables and the defaults", (_case, bad, BAD) => {
    const seen = new Set<string>();
    const watch = (name: string, schema: unknown) =>
      s.transform(schema, (value) => {
        seen.add(`${name} ${JSON.stringify(value)}`);
        return value;
      });
    const schema = s.object({
      cacheDir: watch("cacheDir", s.string()),
      port: watch("port", s.number()),
      tags: watch("tags", s.array(s.string())),
      db: watch("db", s.object({ host: s.string(), pool: s.optional(s.number()) })),
      mode: watch("mode", s.string()),
      bad: bad(),
    });
    const env = { CACHE_DIR: "production", PORT: "8080", TAGS: "a,b", DB_HOST: "h", DB_POOL: "2", BAD };
    errorOf(() => objectify({ env, schema, defaults: { mode: "fast" } }));
    expect([...seen].sort()).toEqual([
      'cacheDir "production"',
      'db {"host":"h","pool":2}',
      'mode "fast"',
      "port 8080",
      'tags ["a","b"]',
    ]);
  });

  test.each(failures)("beside %s, a field of any type is not run for a variable that is unset", (_case, bad, BAD) => {
    const seen: unknown[] = [];
    const schema = s.object({ dir: s.transform(s.unknown(), (value) => seen.push(value)), bad: bad() });
    schema["~standard"].validate({ bad: undefined });
    // Zod itself gives `undefined` to such a field, once for each validation.
    const byTheLibrary = seen.splice(0);
    errorOf(() => objectify({ env: { BAD }, schema }));
    expect(seen).toEqual(byTheLibrary);
  });

  test("a default is not run in the place of a variable that is set", () => {
    const seen = new Set<unknown>();
    const watch = (schema: unknown) => s.transform(schema, (value) => seen.add(value));
    // An arktype default comes last, and is passed through the transform as the schema is built.
    const dir = name === "arktype" ? s.withDefault(watch(s.string()), ".") : watch(s.withDefault(s.string(), "."));
    for (const [, bad, BAD] of failures) {
      const schema = s.object({ dir, bad: bad() });
      seen.clear();
      errorOf(() => objectify({ env: { DIR: "cache", BAD }, schema }));
      expect([...seen]).toEqual(["cache"]);
    }
  });
});
