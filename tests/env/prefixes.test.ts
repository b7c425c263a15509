import { expect, test } from "vitest";
import { withoutPrefix, withPrefix } from "../../src/index.js";

test.each(["MY_APP", "MY_APP_", "myApp"])("the prefix %s is put on and taken off", (prefix) => {
  expect(withPrefix({ PORT: "80", log_level: "x" }, prefix)).toEqual({ MY_APP_PORT: "80", MY_APP_log_level: "x" });
  expect(withoutPrefix({ MY_APP_PORT: "80", MY_APPLE: "x", my_app_a: "x", HOME: "/" }, prefix)).toEqual({ PORT: "80" });
});

test("a prefix that ends in an underscore is used as written, and an empty one changes nothing", () => {
  expect(withPrefix({ a: "1" }, "npm_config_")).toEqual({ npm_config_a: "1" });
  expect(withoutPrefix({ APP__A: "1" }, "APP__")).toEqual({ A: "1" });
  expect([withPrefix({ A: "1" }, ""), withoutPrefix({ A: "1" }, "")]).toEqual([{ A: "1" }, { A: "1" }]);
});

test("a name that becomes __proto__ is an ordinary key", () => {
  expect(Object.keys(withoutPrefix({ APP___proto__: { x: 1 } }, "APP"))).toEqual(["__proto__"]);
});

test("bad arguments are named", () => {
  expect(() => withPrefix({}, undefined as never)).toThrow(new TypeError("prefix must be a string"));
  expect(() => withoutPrefix(null as never, "A")).toThrow(new TypeError("env must be an object"));
});
