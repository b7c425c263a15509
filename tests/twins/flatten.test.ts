import fc from "fast-check";
import * as t from "typetwin";
import { apply, type Claim, checkTwins, equals, fits } from "./harness/check.js";
import { awkwardKey, nested, sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

const options = fc.record(
  { delimiter: fc.constantFrom(".", "/", "__", "a"), arrays: fc.constantFrom("keep" as const, "index" as const) },
  { requiredKeys: [] },
);

const shortKey = fc.constantFrom("a", "b", "", "0", "1", "2", "01", "_", "length", "__proto__", "constructor");

/** No claim for a call that throws, as one with two entries for one place does. */
function unlessRefused(claims: () => Claim[]) {
  try {
    return claims();
  } catch (error) {
    if (/^(Two paths give|The key ")/.test(error.message)) return [];
    throw error;
  }
}

const thereAndBack = sample(fc.tuple(nested(fc.oneof(shortKey, shortKey, awkwardKey)), options), 100).flatMap(
  ([value, given]) =>
    unlessRefused(() => {
      const flat = t.flatten(value, given);
      const there = apply("Flatten", value, given);
      return [equals(there, flat), equals(`t.Unflatten<${there}, ${literal(given)}>`, t.unflatten(flat, given))];
    }),
);

const paths = fc.array(fc.array(shortKey, { minLength: 1, maxLength: 4 }), { maxLength: 6 });
const fromPaths = sample(fc.tuple(paths, options), 100).flatMap(([keys, given]) =>
  unlessRefused(() => {
    const flat = Object.fromEntries(keys.map((path, at) => [path.join(given.delimiter ?? "."), at % 3 ? at : { at }]));
    return [equals(apply("Unflatten", flat, given), t.unflatten(flat, given))];
  }),
);

/** A declared type, and values that it allows. */
interface Declared {
  type: string;
  values: fc.Arbitrary<unknown>;
}

/** Below a record, `${string}.b` also matches a key of `${string}.a.${string}`: see docs/limits.md. */
function hasDistinctTemplates({ type }: Declared) {
  const hasTuple = /\[[^\]]/.test(type);
  return /unknown|Record/.test(type) ? !hasTuple && !type.includes("{") : !(hasTuple && type.includes("[]"));
}

const { declared } = fc.letrec<{ declared: Declared }>((tie) => {
  const inner = tie("declared");
  const two = fc.tuple(inner, inner);
  return {
    declared: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom<Declared>(
        ...[1, "text", null, new Date(0)].map((leaf) => ({ type: literal(leaf), values: fc.constant(leaf) })),
        { type: "unknown", values: fc.constantFrom(1, { a: { b: 2 } }, [3]) },
      ),
      two.map(([a, b]) => ({
        type: `{ a: ${a.type}; b?: ${b.type} }`,
        values: fc.record({ a: a.values, b: b.values }, { requiredKeys: ["a"] }),
      })),
      inner.map((b) => ({ type: `{ b?: ${b.type} }`, values: fc.record({ b: b.values }, { requiredKeys: [] }) })),
      two.map(([a, b]) => ({ type: `(${a.type} | ${b.type})`, values: fc.oneof(a.values, b.values) })),
      two.map(([a, b]) => ({ type: `[${a.type}, ${b.type}]`, values: fc.tuple(a.values, b.values) })),
      inner.map((item) => ({ type: `(${item.type})[]`, values: fc.array(item.values, { maxLength: 2 }) })),
      inner.filter(hasDistinctTemplates).map((held) => ({
        type: `Record<string, ${held.type}>`,
        values: fc.dictionary(fc.constantFrom("k", "l"), held.values, { maxKeys: 2 }),
      })),
    ),
  };
});

const widened = sample(fc.tuple(declared, fc.constantFrom("keep" as const, "index" as const)), 100).flatMap(
  ([{ type, values }, arrays]) =>
    sample(values, 2).flatMap((value) => {
      const flat = t.flatten({ x: value }, { arrays });
      const there = `t.Flatten<{ x: ${type} }, ${literal({ arrays })}>`;
      const back = `t.Unflatten<${there}, ${literal({ arrays })}>`;
      // An object type allows other keys, so the second claim is that the type has each.
      const keys = {
        type: `keyof ${there}`,
        relation: "Fits" as const,
        expected: Object.keys(flat)
          .map((key) => literal(key))
          .join(" | "),
      };
      return [fits(there, flat), keys, fits(back, t.unflatten(flat, { arrays }))].map((claim) => ({
        ...claim,
        needsStrict: true,
      }));
    }),
);

checkTwins("flatten and unflatten", [...thereAndBack, ...fromPaths, ...widened]);
