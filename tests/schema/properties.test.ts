// What we say about a schema must be true. Each claim is compared with what the schema itself does.

import { describe, expect, test } from "vitest";
import { listRows } from "../../src/cli/example/rows.js";
import { describeEnv, objectify, safeObjectify } from "../../src/index.js";
import { suites } from "./fields.js";

/** The fields whose default cannot be read, so that `skipValidation` leaves it out. */
const unknownDefaults: Record<string, RegExp> = {
  "arktype 3": /date|bigint/,
  "arktype 2.1": /default|too large|keeps the type/,
  "Standard JSON Schema": /transform|an output as|a prefault|stringbool/,
};

describe.each(Object.entries(suites))("%s", (library, { s, root, fields }) => {
  describe.each(fields)("%s", (fieldName, field, values) => {
    const schema = root({ other: s.string(), a: field, secret: s.string() });
    const read = (env: object) => safeObjectify({ schema, env });
    const all = Object.fromEntries(Object.entries(values).map(([rest, value]) => [`A${rest}`, value]));
    const others = { OTHER: "o", SECRET: "s" };
    const required = describeEnv({ schema }).flatMap(({ name, required }) => (required && name in all ? name : []));
    /** The environment that sets only what is said to be required. */
    const least = { ...others, ...Object.fromEntries(required.map((name) => [name, all[name]])) };

    test("a variable is required exactly when leaving it unset fails", () => {
      expect(read(least).error).toBeUndefined();
      for (const name of required) expect(read({ ...others, ...all, [name]: undefined }).success).toBe(false);
    });

    test("setting a variable to its printed default is the same as leaving it unset", () => {
      const rows = listRows({ schema }).filter(({ defaultValue }) => defaultValue !== undefined);
      const configs = rows.map(({ name, defaultValue }) => read({ ...least, [name]: defaultValue }));
      expect(configs).toEqual(rows.map(() => read(least)));
    });

    test("a default under skipValidation is the one that validation gives", () => {
      const { a } = objectify<{ a: unknown }>({ schema, env: least });
      const skipped = objectify<{ a: unknown }>({ schema, env: { ...least, SECRET: undefined }, skipValidation: true });
      const allowed = unknownDefaults[library]?.test(fieldName) ? [a, undefined, { port: undefined }] : [a];
      expect(allowed).toContainEqual(skipped.a);
    });
  });

  test.skipIf(library === "arktype 2.1")("a plain default is printed, and stands in for an invalid variable", () => {
    const schema = root({ port: s.withDefault(s.number(), 80), secret: s.string() });
    expect(listRows({ schema }).find(({ name }) => name === "PORT")?.defaultValue).toBe("80");
    expect(objectify({ schema, env: { PORT: "x" }, skipValidation: true })).toEqual({ port: 80 });
  });

  test("describing a schema runs no transform, and skipValidation runs one only on what is set", () => {
    const seen = new Set<string>();
    const watch = (schema: unknown) =>
      s.transform(schema, (value) => {
        seen.add(JSON.stringify(value));
        return value;
      });
    const db = watch(s.object({ host: s.optional(s.string()), user: s.optional(s.string()) }));
    const schema = root({ dir: s.withDefault(watch(s.string()), "."), db, url: s.url() });
    // Arktype tries a default as it builds the schema.
    seen.clear();
    listRows({ schema });
    expect([...seen]).toEqual([]);

    objectify({ schema, env: { DIR: "cache", DB_HOST: "h", DB_USER: "u", URL: "x" }, skipValidation: true });
    expect([...seen].sort()).toEqual(['"cache"', '{"host":"h","user":"u"}']);
  });
});
