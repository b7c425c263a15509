import fc from "fast-check";
import * as t from "typetwin";
import { expect, test } from "vitest";
import { checkTwins, equals, fits } from "./harness/check.js";
import { sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

/** A value with the text of its type, since no literal type can be read off a class or a `toJSON`. */
type Typed = [type: string, value: unknown];

class Account {
  id = 1;
  close() {}
}
class HttpError extends Error {
  status = 404;
}
class Registry extends Map {
  label = "a";
}

const declarations = `
declare class Account { id: 1; close(): void }
declare class HttpError extends Error { status: 404 }
declare class Registry extends Map<string, 1> { label: "a" }
type Tree = { at: Date; parent?: Tree; children: Tree[] };`;

const exactLeaves: Typed[] = [
  ...[1, "a", true, null, undefined, () => {}].map((value): Typed => [literal(value), value]),
  ["symbol", Symbol()],
  ["typeof Account", Account],
  ["Map<1, 2>", new Map([[1, 2]])],
  ["Set<1>", new Set([1])],
  ["WeakSet<object>", new WeakSet()],
  ["RegExp", /a/g],
  ["Promise<1>", Promise.resolve(1)],
  ["ArrayBuffer", new ArrayBuffer(1)],
  ["DataView", new DataView(new ArrayBuffer(1))],
  ["Symbol", Object(Symbol())],
  ["Error", new Error("a", { cause: 1 })],
  ["AggregateError", new AggregateError([1], "a")],
  ["HttpError", new HttpError("a")],
  ["Account", new Account()],
  ["Registry", new Registry([["a", 1]])],
  ["{ [Symbol.species]: 1; a: 2 }", { [Symbol.species]: 1, a: 2 }],
  ["{ toJSON(): Date }", { toJSON: () => new Date(0) }],
  ["(() => void) & { toJSON(): 1 }", Object.assign(() => {}, { toJSON: () => 1 })],
];

/** Their JSON is typed as a `string`, a `number` or the like, and not as one literal. */
const wideLeaves: Typed[] = [
  ["Date", new Date(0)],
  ["Uint8Array", new Uint8Array([1, 2])],
  ["Float64Array", new Float64Array([0.5])],
  ["Number", Object(1)],
  ["String", Object("a")],
  ["Boolean", Object(true)],
  ["Date & { brand?: 1 }", new Date(0)],
  ["Record<string, Date | undefined>", { a: new Date(0), b: undefined }],
  ["(Date | undefined)[]", [new Date(0), undefined]],
  ["[1, Date?]", [1, undefined]],
  ["Tree", { at: new Date(0), parent: undefined, children: [{ at: new Date(0), parent: undefined, children: [] }] }],
];

const tuple = (items: Typed[]): Typed => [`[${items.map(([type]) => type).join(", ")}]`, items.map(([, item]) => item)];

const object = (entries: [string, Typed][]): Typed => [
  `{ ${entries.map(([key, [type]]) => `${literal(key)}: ${type}`).join("; ")} }`,
  Object.fromEntries(entries.map(([key, [, value]]) => [key, value])),
];

const viaToJSON = ([type, value]: Typed): Typed => [`{ a: 1; toJSON(): ${type} }`, { a: 1, toJSON: () => value }];

const either = ([[type, value], [other]]: Typed[]): Typed => [`(${type}) | (${other})`, value];

const key = fc.constantFrom("id", "name", "message", "size", "1", "__proto__", "");

function typed(leaves: Typed[], hasUnions: boolean, depth = 3): fc.Arbitrary<Typed> {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = typed(leaves, hasUnions, depth - 1);
  return fc.oneof(
    leaf,
    fc.array(inner, { maxLength: 3 }).map(tuple),
    fc.uniqueArray(fc.tuple(key, inner), { maxLength: 4, selector: ([name]) => name }).map(object),
    inner.map(viaToJSON),
    ...(hasUnions ? [fc.tuple(inner, inner).map(either)] : []),
  );
}

const inEachPlace = (leaf: Typed) => [leaf, tuple([leaf]), object([["a", leaf]]), viaToJSON(leaf)];

const exact = [...exactLeaves.flatMap(inEachPlace), ...sample(typed(exactLeaves, false), 100)];
const wide = [...wideLeaves.flatMap(inEachPlace), ...sample(typed([...exactLeaves, ...wideLeaves], true), 100)];

test("jsonify agrees with JSON.stringify on each input", () => {
  for (const [, value] of [...exact, ...wide]) expect(JSON.stringify(t.jsonify(value))).toBe(JSON.stringify(value));
});

checkTwins(
  "jsonify",
  [
    ...exact.map(([type, value]) => equals(`t.Jsonify<${type}>`, t.jsonify(value))),
    ...wide.map(([type, value]) => ({
      ...fits(`[t.Jsonify<${type}>]`, [t.jsonify(value)]),
      needsStrict: type.includes("undefined"), // Otherwise it vanishes from a union.
    })),
  ],
  declarations,
);
