import Joi from "joi";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { EnvError, type ObjectifyOptions, objectify } from "../../../src/index.js";
import { libraries } from "../../schema/libraries.js";
import { errorOf, faultsOf } from "../../support/env.js";

describe.each(Object.entries(libraries))("%s", (name, s) => {
  const fail = (fields: Record<string, unknown>, env: object, options: ObjectifyOptions = {}) =>
    errorOf(() => objectify({ env, schema: s.object(fields), ...options }));
  const lines = (...args: Parameters<typeof fail>) =>
    fail(...args)
      .message.split("\n  ")
      .slice(1)
      .sort();

  test("each issue has a code", () => {
    const fields = { a: s.string(), b: s.string(), c: s.number(), d: s.oneOf(["x"]), e: s.minLength(5) };
    const { issues } = fail(fields, { B: "", C: "x", D: "y", E: "z" });
    expect(Object.fromEntries(issues.map(({ variable, code }) => [variable, code]))).toEqual({
      A: "missing",
      B: "empty",
      C: "malformed",
      D: "malformed",
      E: "invalid",
    });
  });

  test("the author's message for a missing, empty or mistyped value replaces ours", () => {
    const fields = { token: s.withMessage("string", "Get one from the dashboard") };
    expect(fail(fields, {}).issues).toEqual([
      { variable: "TOKEN", path: ["token"], code: "missing", message: "Get one from the dashboard" },
    ]);
    expect(lines(fields, { TOKEN: "" })).toEqual(["TOKEN: Get one from the dashboard"]);
    // Effect drops the message of a field that it has given a default.
    const wait = () => s.withMessage("number", "give milliseconds");
    expect(
      lines({ a: wait(), b: s.withDefault(wait(), 1), c: s.array(wait()) }, { A: "5s", B: "5s", C: "1,5s" }),
    ).toEqual([
      "A: give milliseconds",
      name === "effect" ? "B: expected a number" : "B: give milliseconds",
      "C: give milliseconds",
    ]);
  });

  test.runIf(s.refineAt)("a check of the whole may blame a variable that is unset", () => {
    const fields = s.object({ stage: s.oneOf(["staging", "live"]), token: s.optional(s.string()) });
    const schema = s.refineAt?.(fields, "token", (config) => config.stage !== "staging", "is needed in staging");
    expect(faultsOf(() => objectify({ env: { STAGE: "staging" }, schema }))).toEqual(["TOKEN: is needed in staging"]);
  });

  test("a description stands beside a missing variable", () => {
    const error = fail({ title: s.describe(s.string(), "Shown to customers") }, {});
    expect(error.message).toBe("Invalid environment:\n  TITLE: not set. Shown to customers");
    expect(error.issues).toEqual([
      { variable: "TITLE", path: ["title"], code: "missing", message: "not set", description: "Shown to customers" },
    ]);
  });

  test("a transform that throws is named, and so are the other faults", () => {
    const json = () => s.transform(s.string(), JSON.parse);
    const fields = { sa: json(), a: s.string(), ok: json(), db: s.object({ key: json(), port: s.positive() }) };
    const { issues } = fail(fields, { SA: "{oops", OK: "1", DB_KEY: "{oops", DB_PORT: "-1" });
    // Joi catches what a callback throws, and makes an issue of it.
    const threw = name === "joi" ? "invalid" : "threw";
    expect(Object.fromEntries(issues.map(({ variable, code }) => [variable, code]))).toEqual({
      SA: threw,
      DB_KEY: threw,
      A: "missing",
      DB_PORT: "invalid",
    });
    expect(fail({ sa: json(), a: s.string() }, { SA: "{oops", A: "a" }).issues).toMatchObject([{ variable: "SA" }]);
  });

  test("a field missing inside JSON is named", () => {
    const account = () => s.object({ clientEmail: s.string(), id: s.number() });
    const named = [expect.stringMatching(/^SA: .*clientEmail/)];
    expect(lines({ sa: account() }, { SA: '{"id":1}' })).toEqual(["SA: clientEmail: not set"]);
    expect(lines({ sa: s.array(account()) }, { SA: '[{"id":1}]' })).toEqual(named);
    if (name !== "joi")
      expect(lines({ sa: s.pipe(s.string(), JSON.parse, account()) }, { SA: '{"id":1}' })).toEqual(named);
  });

  test("a variable that may be a misspelling is pointed out, unless another field reads it", () => {
    expect(lines({ port: s.number() }, { APP_PROT: "80", APP_HOST: "h" }, { prefix: "APP" })).toEqual([
      "APP_PORT: not set (APP_PROT is set, and may be a misspelling)",
    ]);
    expect(lines({ port: s.number(), sort: s.string() }, { SORT: "up", PART: "" })).toEqual(["PORT: not set"]);
  });

  test("when no object of a union fits, the nearest one's variables are named", () => {
    const members = () => [
      s.object({ path: s.string() }),
      s.object({ bucket: s.string(), region: s.string(), key: s.string(), port: s.optional(s.number()) }),
    ];
    const fields = { store: s.union(members()) };
    expect(lines(fields, { STORE_BUCKET: "b" })).toEqual(["STORE_KEY: not set", "STORE_REGION: not set"]);
    expect(lines(fields, {})).toEqual(["STORE_PATH: not set"]);
    expect(lines(fields, { STORE_BUCKET: "b", STORE_KEY: "k", STORE_PORT: "x" })).toEqual([
      "STORE_PORT: expected a number",
      "STORE_REGION: not set",
    ]);
    expect(faultsOf(() => objectify({ env: { BUCKET: "b", KEY: "k" }, schema: s.union(members()) }))).toEqual([
      "REGION: not set",
    ]);
  });
});

test("an error that replaces all of joi's is given its variable", () => {
  const schema = Joi.object({
    a: Joi.string().required().error(new Error("Ask the team")),
    b: Joi.number().required(),
  });
  expect(faultsOf(() => objectify({ env: {}, schema }))).toEqual(["A: Ask the team", "B: not set"]);
});

test("a transform of a group or of the whole that throws is blamed there", () => {
  const throwing = z.object({ a: z.string() }).transform(({ a }) => JSON.parse(a));
  expect(errorOf(() => objectify({ env: { A: "{" }, schema: throwing })).issues).toMatchObject([
    { variable: "", code: "threw" },
  ]);
  expect(errorOf(() => objectify({ env: { DB_A: "{" }, schema: z.object({ db: throwing }) })).issues).toMatchObject([
    { variable: "DB", code: "threw" },
  ]);
});

test.each([
  ["DATABASE_URL", "DATBASE_ULR", true],
  ["DATABASE_URL", "databaseurl", true],
  ["HOST", "HOME", false],
  ["KEY", "KEX", false],
])("whether %s is misspelt as %s", (wanted, given, isHinted) => {
  const [line] = faultsOf(() => objectify({ env: { [given]: "x" }, schema: z.object({ [wanted]: z.string() }) }));
  expect(line.includes(given)).toBe(isHinted);
});

test("an EnvError made by hand gets codes, and shows where a variable was set", () => {
  const error = new EnvError([
    { variable: "A", path: [], message: "bad", source: { kind: "file", file: ".env", line: 3 } },
    { variable: "B", path: [], message: "bad", code: "malformed", source: { kind: "environment" } },
    { variable: "C", path: [], message: "bad", source: { kind: "secretFile", file: "/run/c" } },
  ]);
  expect(error.message).toBe("Invalid environment:\n  A (.env:3): bad\n  B (environment): bad\n  C (/run/c): bad");
  expect(error.issues.map(({ code }) => code)).toEqual(["invalid", "malformed", "invalid"]);
});
