import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { camelspace } from "../../src/index.js";
import { seeded } from "../support/env.js";

afterEach(() => vi.unstubAllEnvs());

const env = { MY_APP_LOG_LEVEL: "debug" };

test("every call of the table", () => {
  expect(camelspace.of(["myApp"], env)).toEqual({ myApp: { logLevel: "debug" } });
  expect(camelspace.fromEnv(env)).toEqual({ myAppLogLevel: "debug" });
  expect(camelspace("myApp")("log").fromEnv(env)).toEqual({ level: "debug" });
  expect(camelspace("MY_APP")()("LOG_").fromEnv(env)).toEqual({ level: "debug" });
  expect(camelspace("myApp").toEnv({ logLevel: "debug" })).toEqual(env);
  expect(camelspace.for("myApp", ["log", "db"], env)).toEqual([{ level: "debug" }, {}]);
  expect(camelspace("my").for("app", ["log"], env)).toEqual([{ level: "debug" }]);
});

test("it converts no values, nests nothing, and ignores other names", () => {
  const mixed = { DB_PORT: "80", DB_SSL: "true", A: "a,b", npm_config_X: "1", _B: "1", "C.D": "1" };
  expect(camelspace.fromEnv(mixed)).toEqual({ dbPort: "80", dbSsl: "true", a: "a,b" });
  expect(camelspace("app").fromEnv({ APPLE_ID: "1" })).toEqual({});
});

test.each([
  ["REDIS_1_URL", "redis_1Url"],
  ["S3_BUCKET", "s3Bucket"],
  ["DB__HOST", "db__host"],
  ["POINT_X", "pointX"],
  ["POINT_X_Y", "point_x_y"],
])("%s is %s", (name, key) => {
  expect(camelspace.fromEnv({ [name]: "1" })).toEqual({ [key]: "1" });
});

test("toEnv undoes fromEnv", () => {
  const name = fc.array(fc.constantFrom(..."ABS12___"), { maxLength: 9 }).map((rest) => `APP_${rest.join("")}`);
  const property = fc.property(
    fc.dictionary(name, fc.string(), { noNullPrototype: true }),
    fc.constantFrom("", "app"),
    (variables, scope) => {
      expect(camelspace(scope).toEnv(camelspace(scope).fromEnv(variables))).toEqual(variables);
    },
  );
  fc.assert(property, seeded);
});

test("env defaults to process.env", () => {
  vi.stubEnv("TYPETWIN_TEST_A", "1");
  expect(camelspace("typetwinTest").fromEnv()).toEqual({ a: "1" });
  expect(camelspace.of(["typetwinTest"])).toEqual({ typetwinTest: { a: "1" } });
  expect(camelspace.for("typetwin", ["test"])).toEqual([{ a: "1" }]);
});

test("bad arguments are named", () => {
  expect(() => camelspace(1 as never)).toThrow(new TypeError("scope must be a string"));
  expect(() => camelspace.of("app" as never)).toThrow(new TypeError("scopes must be an array of strings"));
});
