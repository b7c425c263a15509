import { describe, expect, test, vi } from "vitest";
import { deepOmit, deepReplace, omitPaths, pickPaths, replacePaths } from "../../src/index.js";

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

describe.each([
  ["deepOmit", (value) => deepOmit(value, "pin")],
  ["deepReplace", (value) => deepReplace(value, { endsWith: "pin" }, () => "*")],
  ["omitPaths", (value) => omitPaths(value, "**.pin")],
  ["replacePaths", (value) => replacePaths(value, "**.pin", () => "*")],
])("%s, on an instance that serialises itself", (_name, remove) => {
  class Model {
    #show: (key: string) => unknown;
    constructor(show: (key: string) => unknown) {
      this.#show = show;
    }
    toJSON(key: string) {
      return this.#show(key);
    }
  }

  test.each([
    ["user.pin", () => ({ pin: 1 })],
    ["user.cards.0.pin", () => ({ cards: [new Model(() => ({ pin: 1 }))] })],
    ["user.user.pin", (key) => ({ [key]: Object.assign(new Error(), { pin: 1 }) })],
  ])("refuses %s", (path, show) => {
    expect(() => remove({ user: new Model(show) })).toThrow(
      new TypeError(`Cannot reach "${path}": it is in an instance. Call jsonify first`),
    );
  });

  test("keeps one whose JSON lacks the key, is a text, has a cycle, or cannot be made", () => {
    const ring = new Model(() => ({ next: ring }));
    const refuses = new Model(() => JSON.parse(""));
    for (const kept of [new Model(() => ({ id: 1n })), new Model(() => "pin"), ring, refuses]) {
      expect(remove({ kept }).kept).toBe(kept);
    }
  });

  test("ends on JSON that does not", () => {
    const endless = () => ({ left: new Model(endless), right: new Model(endless) });
    expect(() => remove(new Model(endless))).toThrow("nested beyond the limit");
  });

  test("serialises no date and no buffer, and a shared instance once", () => {
    const toJSON = vi.fn();
    const free = [new Date(), Buffer.alloc(1)].map((value) => Object.assign(value, { toJSON }));
    const shared = new Model(() => ({ free }));
    const show = vi.spyOn(shared, "toJSON");
    remove([free, shared, shared]);
    expect([toJSON.mock.calls.length, show.mock.calls.length]).toEqual([0, 1]);
  });
});

test("pickPaths drops such an instance, and a path that does not lead into its JSON keeps it", () => {
  const user = Object.create({ toJSON: () => ({ card: { pin: 1 } }) });
  expect(pickPaths({ user }, "user.card")).toEqual({});
  expect(omitPaths({ user }, "user.pin").user).toBe(user);
  expect(() => omitPaths({ user }, "user.*.pin")).toThrow("Call jsonify first");
});
