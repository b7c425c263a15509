import { inspect } from "node:util";
import fc from "fast-check";
import Joi from "joi";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { objectify } from "../../../src/index.js";
import { maskValues } from "../../../src/objectify/internal/shared.js";
import { libraries } from "../../schema/libraries.js";
import { errorOf, faultsOf, seeded } from "../../support/env.js";

const shown = (call: () => unknown) => inspect({ ...errorOf(call), text: String(errorOf(call)) }, { depth: null });
const base64 = (text: string) => Buffer.from(text).toString("base64");

describe.each(Object.entries(libraries))("%s", (name, s) => {
  const one = (a: unknown, A: string) => objectify({ env: { A }, schema: s.object({ a }) });
  const faults = (schema: never, env: object) => faultsOf(() => objectify({ env, schema }));
  const quoting = (schema: unknown, quote: (value: never) => string) => s.refine(schema, () => false, quote);
  const secret = "Zq7xK9-hunter2";
  const raise = (value: unknown) => {
    throw new Error(`cannot take ${value}`);
  };

  test.each<[string, () => unknown, string]>([
    ["an enum", () => s.oneOf(["a", "b"]), secret],
    ["a literal", () => s.literal("a"), secret],
    ["a URL", () => s.url(), secret],
    ["a number", () => s.number(), secret],
    ["a union", () => s.union([s.literal("a"), s.number()]), secret],
    ["a list item", () => s.array(s.oneOf(["a"])), `a,${secret}`],
    ["broken JSON", () => s.array(s.string()), `[${secret}`],
    ["a key in JSON", () => s.array(s.record(s.number())), `[{"${secret}":"x"}]`],
    ["a changed value", () => s.pipe(s.string(), (text) => text.toUpperCase(), s.oneOf(["a"])), secret],
    ["a message that quotes it", () => quoting(s.string(), (text) => `bad${text}!`), secret],
    [
      "a message that quotes a part",
      () => quoting(s.string(), (text: string) => `starts ${text.slice(0, 4)}…`),
      secret,
    ],
    ["a message that escapes it", () => quoting(s.string(), JSON.stringify), `"${secret}\n`],
    ["a message that quotes a number", () => quoting(s.number(), (n) => `got ${n}`), "7.391e3"],
    ["a message that quotes a short item", () => s.array(quoting(s.string(), (text) => `got ${text}`)), "Zq7,Zq7"],
    ["a transform that throws", () => s.transform(s.string(), raise), secret],
  ])("no value gets out through %s", (_case, schema, text) => {
    const shown = inspect(
      errorOf(() => one(schema(), text)),
      { depth: null, showHidden: true },
    );
    expect(shown).not.toMatch(/zq7|hunter2|7391/i);
  });

  test("no value gets out through a message about another place", () => {
    const schema = quoting(s.object({ a: s.string(), b: s.string() }), JSON.stringify);
    expect(inspect(errorOf(() => objectify({ env: { A: "1", B: secret }, schema })))).not.toMatch(/zq7|hunter2/i);
  });

  test("only the value is masked", () => {
    const schema = quoting(s.string(), (text) => `the key ${text} has expired; ask for a new one`);
    expect(faultsOf(() => one(schema, secret))).toEqual(["A: the key *** has expired; ask for a new one"]);
  });

  test("a word of a computed message that may be a value is masked, unless it is one of the schema's choices", () => {
    const schemaWith = (nodeEnv: unknown) => quoting(s.object({ nodeEnv }), () => "TOKEN is required in production");
    const env = { NODE_ENV: "production" };
    expect(faults(schemaWith(s.string()), env)).toEqual([": TOKEN is required in ***"]);
    expect(faults(schemaWith(s.oneOf(["production", "test"])), env)).toEqual([": TOKEN is required in production"]);
  });

  test.each(["letmein", "password", "string", "42"])("a check of the whole does not show the password %s", (text) => {
    for (const [before, after] of [
      ["", " is too weak"],
      ["Expected ", " to be stronger"],
      ["must be stronger than ", ""],
      ["Invalid ", ""],
    ]) {
      const schema = s.refine(
        s.object({ password: s.string() }),
        ({ password }) => password !== text,
        ({ password }) => before + password + after,
      );
      expect(faults(schema, { PASSWORD: text })).toEqual([`: ${before}***${after}`]);
    }
  });

  test.runIf(s.refineAt)("a check that blames one field does not show another's value", () => {
    for (const message of [
      "Invalid beside letmein",
      "Expected a value less than letmein",
      "must be letmein",
      "letmein must be a string",
    ]) {
      const schema = s.refineAt?.(s.object({ a: s.string(), b: s.string() }), "a", () => false, message);
      // Where the schema holds the message whole, it is a fixed one.
      const isFixed = name === "zod/mini" || name === "valibot";
      const expected = isFixed ? message : message.replace("letmein", "***");
      expect(faults(schema, { A: "x", B: "letmein" })).toEqual([`A: ${expected}`]);
    }
  });

  test.each<[string, () => unknown, string]>([
    ["a bound", () => s.positive(), "-7"],
    ["a length", () => s.minLength(12), "zq"],
    ["a format", () => s.url(), "zq"],
    ["a pattern", () => s.startsWith("postgres"), "zq"],
    ["choices", () => s.array(s.oneOf(["red", "blue"])), "zq"],
  ])("a library's message about %s is not searched for other variables", (_case, field, A) => {
    const schema = s.object({ a: field(), welcome: s.string() });
    const [alone] = faults(schema, { A, WELCOME: "zzzz" });
    expect(alone).not.toContain("*");
    expect(faults(schema, { A, WELCOME: `You are told: ${alone}` })).toEqual([alone]);
  });

  test("a plain word that a message does quote is masked", () => {
    const fields = () => s.object({ a: s.string(), b: s.string() });
    const twice = s.refine(
      fields(),
      ({ a, b }) => a !== b,
      ({ a }) => `both are ${a}`,
    );
    expect(faults(twice, { A: "swordfish", B: "swordfish" })).toEqual([": both are ***"]);
    const inside = s.refine(
      fields(),
      ({ a, b }) => !a.includes(b),
      ({ b }) => `A holds ${b}`,
    );
    expect(faults(inside, { A: "my-swordfish-1", B: "swordfish" })).toEqual([": A holds ***"]);
    const weak = s.refine(
      s.string(),
      (text) => text !== "letmein",
      (text) => `${text} is too common`,
    );
    expect(faultsOf(() => one(weak, "letmein"))).toEqual(["A: *** is too common"]);
  });

  test("a fixed message may share words with values", () => {
    const message = "run: openssl rand -hex 32";
    const schema = s.object({ key: s.minLength(64, message), pool: s.number() });
    expect(faults(schema, { KEY: "zz", POOL: "32" })).toEqual([`KEY: ${message}`]);
    const paste = "Paste the key you received by mail";
    expect(faultsOf(() => one(s.minLength(9, paste), "mail"))).toEqual([`A: ${paste}`]);
  });

  test("a value is masked where two variables hold it, one of them encoded", () => {
    const schema = quoting(s.object({ a: s.string(), b: s.string() }), ({ a }) => `bad ${atob(a)}`);
    expect(faults(schema, { A: base64("correct horse"), B: "correct horse" })).toEqual([": bad ***"]);
  });

  test("a short value is masked inside a word, if it has a digit", () => {
    for (const value of ["731", "x9z"]) {
      expect(
        faultsOf(() =>
          one(
            quoting(s.string(), (text) => `bad pin${text}`),
            value,
          ),
        ),
      ).toEqual(["A: bad pin***"]);
    }
  });

  test("a credential is masked even in a fixed message, and even if it is not read", () => {
    const env = { A: "x", OTHER: "Zq7xK9hunter2", SITE: "http://localhost:3000" };
    const schema = s.object({ a: s.minLength(9, `use ${env.OTHER} at ${env.SITE}`) });
    expect(faults(schema, env)).toEqual(["A: use *** at http://localhost:3000"]);
  });

  test("a library's message keeps the schema's bounds, patterns and choices", () => {
    expect(faultsOf(() => one(s.positive(), "0"))).toEqual([expect.stringMatching(/^A: [^*]*(0|positive)$/)]);
    const schema = s.object({ url: s.startsWith("postgres:"), dbUser: s.string() });
    expect(faults(schema, { URL: "postgresql://Zq7xK9", DB_USER: "postgres" })).toEqual([
      expect.stringMatching(/^URL: (?!.*(Zq7|\*)).*postgres:/),
    ]);
    expect(faultsOf(() => one(s.array(s.oneOf(["red", "blue"])), `red,${secret}`))).toEqual([
      expect.stringMatching(/^A: (?!.*(Zq7|\*))(?=.*red).*blue/),
    ]);
  });

  test("a secret in defaults is masked", () => {
    const schema = s.object({ a: quoting(s.string(), (text) => `bad key ${text}`) });
    expect(faultsOf(() => objectify({ env: {}, schema, defaults: { a: secret } }))).toEqual(["A: bad key ***"]);
  });

  test("a JSON parser's message is passed on without the text", () => {
    const parse = (text: string) => {
      try {
        return JSON.parse(Buffer.from(text, "base64").toString());
      } catch (error) {
        return `cannot parse the account: ${(error as Error).message}`;
      }
    };
    for (const json of [`{"key": ${secret}}`, secret, `{"key":"${secret}"`]) {
      const text = shown(() => one(quoting(s.string(), parse), base64(json)));
      expect(text).toContain("A: cannot parse the account: ");
      expect(text).not.toMatch(/zq7|hunter|'Z'/i);
    }
  });

  const encodings: [encode: (secret: string) => string, print: (value: string) => string][] = [
    [String, String],
    [String, (value) => value.toUpperCase()],
    [String, (value) => value.slice(0, 6)],
    [String, (value) => value.slice(-5)],
    [String, JSON.stringify],
    [String, encodeURIComponent],
    [String, base64],
    [String, (value) => Buffer.from(value).toString("hex")],
    [base64, (value) => Buffer.from(value, "base64").toString()],
    [(text) => Buffer.from(text).toString("hex"), (value) => Buffer.from(value, "hex").toString()],
    [(text) => base64(base64(text)), (value) => Buffer.from(atob(value), "base64").toString()],
    [(text) => `sk_${base64(text.repeat(3))}`, (value) => Buffer.from(value.slice(3), "base64").toString()],
    [(text) => JSON.stringify({ pem: text }), (value) => JSON.parse(value).pem],
    [(text) => `db://u:${encodeURIComponent(text)}@host/x`, (value) => decodeURIComponent(new URL(value).password)],
  ];
  const secrets = fc.string({
    unit: fc.constantFrom(...'QXZJKqxzjk0123456789-_+/=!"\\é'),
    minLength: 8,
    maxLength: 40,
  });
  const wordings = fc.constantFrom(["the key ", " has expired"], ["bad value <", ">"], ["refused: '", "', sorry"]);

  test("whatever the value, its encoding and the field that is blamed, the words stay and the value goes", () => {
    const property = fc.property(
      secrets,
      fc.constantFrom(...encodings),
      wordings,
      fc.boolean(),
      (text, [encode, print], [before, after], atRoot) => {
        const value = encode(text);
        const say = (input: string) => before + print(input) + after;
        const schema = atRoot
          ? quoting(s.object({ a: s.string() }), ({ a }) => say(a))
          : s.object({ a: quoting(s.string(), say) });
        const [{ message }] = errorOf(() => objectify({ env: { A: value }, schema })).issues;
        expect(message.startsWith(before) && message.endsWith(after)).toBe(true);
        expect(message.slice(before.length, -after.length)).toMatch(/^"?\*\*\*[="]*$/);
      },
    );
    fc.assert(property, { ...seeded, numRuns: 150 });
  });

  test("an ordinary word or a short number goes too, even if the check looks for that very value", () => {
    const words = fc.constantFrom("letmein", "password", "admin", "dragon", "string", "object", "error", "cat", "ox");
    const prints = fc.constantFrom<(text: string) => string>(String, (text) => text.toUpperCase(), base64);
    const values = fc.oneof(words, fc.nat(9999).map(String));
    const property = fc.property(values, prints, wordings, fc.boolean(), (text, print, [before, after], atRoot) => {
      const refuse = (schema: unknown, read: (input: never) => string) =>
        s.refine(
          schema,
          (input) => read(input as never) !== text,
          (input) => before + print(read(input as never)) + after,
        );
      const schema = atRoot
        ? refuse(s.object({ password: s.string() }), ({ password }) => password)
        : s.object({ password: refuse(s.string(), String) });
      const { issues } = errorOf(() => objectify({ env: { PASSWORD: text }, schema }));
      expect(issues.map(({ message }) => message)).toEqual([`${before}***${after}`]);
    });
    fc.assert(property, { ...seeded, numRuns: 100 });
  });
});

test("joi's own quotations are dropped, even of a value that it has changed", () => {
  const schema = Joi.object({
    a: Joi.string().replace(/[a-z]/g, "#").pattern(/^\d+$/),
    b: Joi.string().custom((text) => JSON.parse(atob(text))),
  });
  expect(faultsOf(() => objectify({ env: { A: "a1b2c3", B: base64("hunter2") }, schema }))).toEqual([
    'A: "a" fails to match the required pattern: /^\\d+$/',
    'B: "b" failed custom validation because not valid JSON',
  ]);
});

test("a value is masked as the schema had changed it by the time of the check", () => {
  const spread = (text: string) => [...text].join("-") || "valid@example.com";
  const schemas = [
    Joi.object({ a: Joi.string().replace(/./g, "$&-").email().messages({ "string.email": "bad {#value}" }) }),
    z.object({
      a: z
        .string()
        .transform(spread)
        .pipe(z.email({ error: ({ input }) => `bad ${input}` })),
    }),
  ];
  for (const schema of schemas) {
    expect(faultsOf(() => objectify({ env: { A: "swordfish" }, schema }))).toEqual(["A: bad ***"]);
  }
});

test("a key that a strict object does not expect is masked", () => {
  for (const a of [z.strictObject({}), v.strictObject({})]) {
    const schema = (a instanceof z.ZodType ? z.object : (v.object as never as typeof z.object))({ a });
    expect(shown(() => objectify({ env: { A: '{"Zq7xK9":1}' }, schema }))).not.toContain("Zq7");
  }
});

test("a check of the whole does not show what a transform or a default made", () => {
  const schema = z
    .object({ a: z.string().transform(() => "decrypted"), b: z.string().default("swordfish") })
    .superRefine(({ a, b }, context) => context.addIssue({ code: "custom", message: `bad ${a}, ${b}` }));
  expect(faultsOf(() => objectify({ env: { A: "x" }, schema }))).toEqual([": bad ***, ***"]);
});

test("a library's words stay whole beside a variable that has them", () => {
  const schema = z.object({ port: z.number().max(65535), welcome: z.string() });
  const env = { PORT: "70000", WELCOME: "You are expected to enter your phone number" };
  expect(faultsOf(() => objectify({ env, schema }))).toEqual(["PORT: Too big: expected number to be <=65535"]);
});

test("joi does not show another variable through a reference", () => {
  const schema = Joi.object({ a: Joi.string(), b: Joi.valid(Joi.ref("a", { render: true })) });
  expect(shown(() => objectify({ env: { A: "letmein", B: "x" }, schema }))).not.toContain("letmein");
});

test("maskValues masks any text", () => {
  expect(maskValues("cannot open hunter2", ["db://me:hunter2@host"])).toBe("cannot open ***");
  expect(maskValues(`Unexpected token 'h', "hunter2" is not valid JSON`, [])).toBe("not valid JSON");
});

test("thousands of messages are each masked, with one validation", () => {
  let runs = 0;
  const entry = z.string().refine(() => false, { error: ({ input }) => `bad ${input}` });
  const schema = z.preprocess(
    (all) => {
      runs++;
      return all;
    },
    z.record(z.string(), entry),
  );
  const env = Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`A${index}`, `${90_000 + index}`]));
  const { issues } = errorOf(() => objectify({ env, schema }));
  expect(new Set(issues.map(({ message }) => message))).toEqual(new Set(["bad ***"]));
  expect(issues).toHaveLength(1500);
  expect(runs).toBe(1);
});
