import { describe, expect, test } from "vitest";
import { deepOmit, deepReplace } from "../../src/index.js";

test("deepReplace fills a recursive post, adds no key and enters no replacement", () => {
  const post = { user: "a", comments: [{ user: "b", replies: [{ user: "c" }, {}] }] };
  const paths = [];
  const filled = deepReplace(post, "user", (id, path) => {
    paths.push(path);
    return { user: id };
  });
  expect(filled).toStrictEqual({
    user: { user: "a" },
    comments: [{ user: { user: "b" }, replies: [{ user: { user: "c" } }, {}] }],
  });
  expect(paths).toEqual([["user"], ["comments", 0, "user"], ["comments", 0, "replies", 0, "user"]]);
});

test("keys may be numbers and symbols, and an array index is no key", () => {
  const tag = Symbol();
  const value = { 0: "a", [tag]: "b", list: ["c"] };
  expect(deepReplace(value, [0, tag], () => null)).toEqual({ 0: null, [tag]: null, list: ["c"] });
  expect(deepOmit(value, [0, tag])).toStrictEqual({ list: ["c"] });
  expect(deepOmit(value, [])).toStrictEqual(value);
});

test("deepOmit removes at every depth", () => {
  expect(deepOmit({ secret: 1, in: [{ secret: undefined, x: 3 }] }, "secret")).toStrictEqual({ in: [{ x: 3 }] });
});

describe.each([deepOmit, (value, keys) => deepReplace(value, keys, () => "*")])("taking secrets out (%#)", (remove) => {
  class Session {
    token = "hunter2";
    renew() {}
  }

  test.each([new Session(), Object.assign(new Error(), { token: 1 }), Object.assign(() => {}, { token: 1 })])(
    "refuses an instance that has the key (%#)",
    (instance) => {
      expect(() => remove({ users: [{ session: instance }] }, ["other", "token"])).toThrow(
        new TypeError('Cannot reach "users.0.session.token": it is in an instance. Make that a plain object first'),
      );
    },
  );

  test("lets an instance pass that is taken out whole, or has the key only from its class", () => {
    expect(remove({ token: new Session() }, "token").token).not.toBeInstanceOf(Session);
    expect(remove({ session: new Session() }, "renew").session).toBeInstanceOf(Session);
  });

  test.each([undefined, null, /a/, [null], [["a"]]])("refuses the key %j", (key) => {
    expect(() => remove({}, key)).toThrow(new TypeError("keyOrKeys must be a key, a key pattern or an array of them"));
  });
});

test("deepReplace names a wrong replacer", () => {
  expect(() => deepReplace({}, "a", "*" as never)).toThrow(new TypeError("replacer must be a function"));
});
