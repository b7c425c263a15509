import { randomUUID } from "node:crypto";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { commentedName, formatAsEnv } from "../../src/cli/example/env-format.js";
import { formatAsMarkdown } from "../../src/cli/example/markdown-format.js";
import { listRows } from "../../src/cli/example/rows.js";
import { parse } from "../../src/dotenv/index.js";
import { objectify } from "../../src/index.js";
import { AWKWARD_PIECES, textFrom } from "../dotenv/support.js";

const text = textFrom([...AWKWARD_PIECES, "\n", "\r", "\u2028", "\u2029", "\0", "X=1", "|", "\\|"], 6);

const awkwardRows = fc.tuple(text, text, text).map(([description, choice, fallback]) =>
  listRows({
    schema: z.object({
      a: z.enum([choice, "b"]).describe(description),
      b: z.string().default(fallback).describe(description),
    }),
  }),
);

test("no description, choice or default becomes a variable, a warning or a notice", () => {
  const property = fc.property(awkwardRows, (rows) => {
    const example = formatAsEnv(rows);
    expect(parse(example, { strict: true, expand: true, onNotice: () => expect.unreachable() })).toEqual({ A: "" });
    expect(example.split("\n").flatMap((line) => commentedName(line) ?? [])).toEqual(["B"]);
    // With its comment sign removed, a default reads back as it was, or was left blank.
    expect([rows[1].defaultValue, ""]).toContain(parse(example.replace(/^# B=/m, "B="), { expand: true }).B);
  });
  fc.assert(property, { seed: 16, numRuns: 300 });
});

test("none becomes a column or a row", () => {
  const property = fc.property(awkwardRows, (rows) => {
    const lines = formatAsMarkdown(rows)
      .trimEnd()
      .split(/[\n\r\u2028\u2029]/);
    expect(lines.map((line) => line.replace(/\\./g, "").split("|").length)).toEqual([7, 7, 7, 7]);
  });
  fc.assert(property, { seed: 16, numRuns: 300 });
});

test("each kind of default, once uncommented, gives the same config", () => {
  const defaults = {
    n: 1.5,
    on: false,
    big: 10n,
    at: new Date(0),
    list: ["a,b", "c"],
    none: [],
    lines: "a\nb",
    pass: "$A#",
  };
  const example = formatAsEnv(listRows({ defaults })).replace(/^# (?=\w+=)/gm, "");
  const env = parse(example, { strict: true, expand: true });
  const others = { n: 0, on: true, big: 0n, at: new Date(1), list: ["x"], none: ["x"], lines: "", pass: "" };
  expect(objectify({ env, defaults: others })).toEqual(defaults);
});

test.each([
  ["zod", { schema: z.object({ key: z.string().default(randomUUID), at: z.date().default(() => new Date()) }) }],
  [
    "valibot",
    { schema: v.object({ key: v.optional(v.string(), randomUUID), at: v.optional(v.date(), () => new Date()) }) },
  ],
  ["a defaults function", { defaults: () => ({ key: randomUUID(), at: new Date() }) }],
])("with %s, a default that is made anew each time is left blank", (_, options) => {
  expect(formatAsEnv(listRows(options))).toBe("# Type: string\n# KEY=\n\n# Type: date\n# AT=\n");
});

test("aliases and a record's entries are named, and a name that two fields read is listed once", () => {
  const schema = z.object({
    tags: z.record(z.string(), z.string()).default({ a: "1" }),
    dbUrl: z.string().optional(),
    db: z.object({ url: z.string() }),
  });
  expect(formatAsEnv(listRows({ schema, aliases: { "db.url": "DATABASE_URL" } })).split("\n")).toEqual([
    "# Type: record. Also read from: TAGS_*",
    `# TAGS='{"a":"1"}'`,
    "",
    "# Type: string. Also read from: DATABASE_URL",
    "DB_URL=",
    "",
  ]);
});
