import fc from "fast-check";
import * as t from "typetwin";
import { checkTwins, equals, fits } from "./harness/check.js";
import { nested, sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

const key = fc.constantFrom("a", "b", "id", "1", "a.b", "", "*", "__proto__", "a[]", "[*]");
const brackets = fc.constantFrom("", "", "", "[]", "[*]");
// No `Map`: a wildcard would go on into its `size`, which is an error.
const leaf = fc.constantFrom<unknown>(1, 2, "text", true, null, undefined, new Date(0), () => {});
const union = (members: unknown[]) => members.map((member) => literal(member)).join(" | ");
const to = { a: ["new"] };

/** The keys that lead to each property. */
function routes(value: unknown): string[][] {
  if (Array.isArray(value)) return value.flatMap(routes);
  return Object.entries(typeof value === "object" && value ? value : {}).flatMap(([name, inner]) => [
    [name],
    ...routes(inner).map((route) => [name, ...route]),
  ]);
}

/** Paths that are near to the data: real ones, with some segments swapped for others, and some that go too far. */
function withPaths(wildcards: string[]) {
  const swap = fc.option(fc.oneof(fc.constantFrom(...wildcards), key), { freq: 2 });
  return nested(key, 3, leaf).chain((value) => {
    const path = fc
      .tuple(
        fc.constantFrom(["a"], ...routes(value)),
        fc.array(swap, { maxLength: 2 }),
        fc.array(key, { maxLength: 1 }),
        fc.array(brackets, { maxLength: 2 }),
      )
      .map(([route, swaps, extra, ends]) =>
        [...route.map((name, at) => (swaps[at] ?? name) + (ends[at] ?? "")), ...extra].join("."),
      );
    return fc.tuple(fc.constant(value), fc.uniqueArray(path, { minLength: 1, maxLength: 3 }));
  });
}

/** The same data as a type that knows less: with arrays for tuples, and index signatures at every other level. */
function loosely(value: unknown, asRecord: boolean): string {
  const anyOf = (items: unknown[], next: boolean) => items.map((item) => loosely(item, next)).join(" | ") || "0";
  if (Array.isArray(value)) return `(${anyOf(value, asRecord)})[]`;
  if (!literal(value).startsWith("{")) return literal(value);
  if (asRecord) return `Record<string, ${anyOf(Object.values(value), false)}>`;
  return `{ ${Object.entries(value).map(([name, inner]) => `${literal(name)}?: ${loosely(inner, true)}`)} }`;
}

/** Claims for a twin: exact for literal input, and wide enough where the data or the paths are known less well. */
function claims(name: string, value: unknown, paths: string[], result: unknown, rest = "") {
  const call = (argument: string) =>
    `ReturnType<typeof t.${name[0].toLowerCase()}${name.slice(1)}<${literal(value)}, ${argument}${rest}>>`;
  return [
    equals(`t.${name}<${literal(value)}, ${union(paths)}${rest}>`, result),
    fits(call("string[]"), result),
    fits(call(`(${union([...paths, "a.a", "b"])})[]`), result),
    fits(`t.${name}<${loosely(value, paths.length === 1)}, ${union(paths)}${rest}>`, result),
  ];
}

const declarations = `
type Replacing<Value, Paths extends readonly string[]> = Parameters<typeof t.replacePaths<Value, Paths, 0>>;
type Found<Value, Paths extends readonly string[]> = [Parameters<Replacing<Value, Paths>[2]>[0]];
type Accepts<Value, Paths extends readonly string[]> = Paths extends Replacing<Value, Paths>[1] ? true : false;`;

function matches(value: unknown, paths: string[]) {
  const found: unknown[] = [];
  t.replacePaths(value, paths, (match) => found.push(match));
  return found;
}

checkTwins(
  "paths",
  [
    ...sample(withPaths(["*", "**"]), 70).flatMap(([value, paths]) => [
      ...claims("OmitPaths", value, paths, t.omitPaths(value, paths)),
      ...claims(
        "ReplacePaths",
        value,
        paths,
        t.replacePaths(value, paths, () => to),
        `, ${literal(to)}`,
      ),
      // The replacer's parameter holds all that it gets, and a path compiles exactly if it matches.
      ...matches(value, paths)
        .slice(0, 2)
        .map((match) => fits(`Found<${literal(value)}, ${literal(paths)}>`, [match])),
      ...paths.map((path) =>
        equals(`Accepts<${literal(value)}, ${literal([path])}>`, matches(value, [path]).length > 0),
      ),
    ]),
    ...sample(withPaths(["*"]), 90).flatMap(([value, paths]) =>
      claims("PickPaths", value, paths, t.pickPaths(value, paths)),
    ),
  ],
  declarations,
);
