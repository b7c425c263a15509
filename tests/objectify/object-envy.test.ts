import { afterEach, expect, test, vi } from "vitest";
import { EnvError, objectEnvy } from "../../src/index.js";

afterEach(() => vi.unstubAllEnvs());

test("both functions have the options preset, and a call may set its own", () => {
  const app = objectEnvy({ prefix: "APP", delimiter: "__", defaults: { db: { port: 1 } } });
  expect(app.objectify({ env: { APP__DB__PORT: "2" }, prefix: undefined })).toEqual({ db: { port: 2 } });
  expect(app.objectify({ env: { DB__PORT: "3" }, prefix: "", transform: ({ db }) => db.port })).toBe(3);
  expect(app.envy({ db: { port: 2 } })).toEqual({ APP__DB__PORT: "2" });
  expect(app.envy({ db: { port: 2 } }, { delimiter: "_" })).toEqual({ APP_DB_PORT: "2" });
});

test("the same object comes back only while the variables it reads are unchanged", () => {
  const app = objectEnvy({ prefix: "TYPETWIN_TEST" });
  vi.stubEnv("TYPETWIN_TEST_A", "1");
  const first = app.objectify();
  vi.stubEnv("TYPETWIN_OTHER", "1");
  expect(app.objectify()).toBe(first);
  vi.stubEnv("TYPETWIN_TEST_A", "2");
  expect(app.objectify()).toEqual({ a: 2 });
  vi.stubEnv("TYPETWIN_TEST_B", "3");
  expect(app.objectify()).toEqual({ a: 2, b: 3 });
  vi.stubEnv("TYPETWIN_TEST_A", undefined);
  expect(app.objectify()).toEqual({ b: 3 });
});

test("with a shape, other variables do not count, and transform runs once", () => {
  const env: Record<string, string> = { PORT: "1" };
  const transform = vi.fn((config: { port: number }) => ({ ...config }));
  const app = objectEnvy({ env, defaults: { port: 0 }, transform });
  const first = app.objectify();
  env.OTHER = "1";
  expect(app.objectify()).toBe(first);
  expect(transform).toHaveBeenCalledTimes(1);
});

test("a call's own options are not answered from another's result", () => {
  const app = objectEnvy({ env: { A: "1" } });
  expect([app.objectify(), app.objectify({ coerce: false }), app.objectify()]).toEqual([
    { a: 1 },
    { a: "1" },
    { a: 1 },
  ]);
});

test("a failure is thrown every time", () => {
  const env = { PORT: "1" };
  const app = objectEnvy({ env, defaults: { port: 0 } });
  app.objectify();
  env.PORT = "x";
  expect(app.objectify).toThrow(EnvError);
  expect(app.objectify).toThrow(EnvError);
});

test("a bad preset is refused at once", () => {
  expect(() => objectEnvy({ prefix: 1 } as never)).toThrow(new TypeError('Option "prefix" must be a string'));
});

test("a change in a binding, or in what a defaults function reads, gives a new config", () => {
  const env = { NODE_ENV: "test", TAGS: ["a"] };
  const app = objectEnvy({
    env,
    defaults: ({ NODE_ENV }) => ({ debug: NODE_ENV === "test", tags: [""], at: new Date(0) }),
  });
  expect(app.objectify()).toBe(app.objectify());
  env.NODE_ENV = "production";
  expect(app.objectify().debug).toBe(false);
  env.TAGS.push("b");
  expect(app.objectify().tags).toEqual(["a", "b"]);
});
