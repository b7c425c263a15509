import fc from "fast-check";
import * as t from "typetwin";
import { apply, type Claim, checkTwins, equals, fits } from "./harness/check.js";
import { awkwardKey, sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

const entriesOf = <Value>(key: fc.Arbitrary<string>, value: fc.Arbitrary<Value>, maxLength: number) =>
  fc.array(fc.tuple(key, value), { maxLength, size: "max" }).map((entries) => Object.fromEntries(entries));

const prefix = fc.constantFrom("", "APP", "APP_", "app_", "myApp", "APP__", "A");
const naming = fc.record({ prefix, delimiter: fc.constantFrom("_", "__") }, { requiredKeys: [] });
const nesting = fc
  .tuple(
    naming,
    fc.record({ coerce: fc.boolean(), nonNestingPrefixes: fc.subarray(["db", "A"]) }, { requiredKeys: [] }),
  )
  .map(([names, rest]) => ({ ...names, ...rest }));

const tail = fc.array(fc.constantFrom("_A", "_B", "_DB", "_MAX", "_1", "1", "_S3", "__A", "__DB", "_", "_URLS"), {
  maxLength: 3,
});
const name = fc
  .tuple(
    fc.constantFrom("A", "DB", "DB", "MAX", "APP", "APP_DB", "APP__DB", "MY_APP", "MY_APP_", "_A", "A.B", "É"),
    tail,
    fc.nat(11),
  )
  .map(([first, rest, style]) => {
    const upper = first + rest.join("");
    return [upper.toLowerCase(), upper[0] + upper.slice(1).toLowerCase(), t.camelCase(upper)][style] ?? upper;
  });

const item = fc.constantFrom(
  ...[
    "true",
    "FALSE",
    "True",
    "0",
    "-0",
    "80",
    "-2.5",
    "007",
    "1.10",
    ".5",
    "1e3",
    "1e+21",
    "1e-7",
    "0x1",
    "1_0",
    "5n",
  ],
  ...[
    "98765432109876543",
    "100000000000000000000",
    "NaN",
    "Infinity",
    "yes",
    "a",
    "a b",
    "",
    " 1",
    "a\u00a0",
    "\u0085",
    "[",
    "{a",
    "😀",
  ],
);
const text = fc.oneof(
  item,
  fc.array(item, { minLength: 2, maxLength: 3 }).map((items) => items.join()),
);
const env = entriesOf(name, text, 10);

const key = fc.constantFrom("a", "db", "apiURL", "maxAge", "line1", "s3", "log_level", "x-y", "7");
const scalar = fc.constantFrom<unknown>("a", "", "1", 80, -2.5, 1e21, 5n, true, false, null, undefined);

function config(
  keys: fc.Arbitrary<string>,
  leaf: fc.Arbitrary<unknown>,
  depth = 2,
): fc.Arbitrary<Record<string, unknown>> {
  return entriesOf(keys, depth > 0 ? fc.oneof(leaf, config(keys, leaf, depth - 1)) : leaf, 4);
}

/** The claim for a call, or none if the call refuses its input. */
function unlessRefused(claim: () => Claim) {
  try {
    return [claim()];
  } catch (error) {
    if (error instanceof t.EnvError) return [];
    throw error;
  }
}

/** A value's type as `let` would infer it, with each array's items as one union. */
function widened(value: unknown): string {
  if (Array.isArray(value)) return `(${value.map(widened).join(" | ")})[]`;
  if (typeof value !== "object" || value === null) return value === null ? "null" : typeof value;
  return `{ ${Object.entries(value)
    .map(([one, inner]) => `${literal(one)}: ${widened(inner)}`)
    .join("; ")} }`;
}

const envyClaims = [
  ...sample(fc.tuple(config(fc.oneof(key, awkwardKey), scalar), naming), 200).flatMap(([value, options]) =>
    unlessRefused(() => equals(apply("ToEnv", value, options), t.envy(value, options))),
  ),
  ...sample(fc.tuple(config(key, fc.oneof(fc.array(scalar), fc.constant(new Date(0)))), naming), 30).flatMap(
    ([value, options]) => unlessRefused(() => fits(apply("ToEnv", value, options), t.envy(value, options))),
  ),
];

const objectifyClaims = [
  ...sample(fc.tuple(env, nesting), 200).flatMap(([variables, options]) => {
    const result = t.objectify({ env: variables, ...options });
    return [
      equals(apply("Objectify", { env: variables, ...options }), result),
      equals(apply("FromEnv", variables, options), result),
    ];
  }),
  // Some variables are optional or wide in the type. Whichever of them are set, the result must fit.
  ...sample(fc.tuple(entriesOf(name, fc.tuple(text, fc.nat(7)), 6), naming), 200).map(([variables, options]) => {
    const members = Object.entries(variables).map(
      ([one, [value, roll]]) => `${literal(one)}${roll < 2 ? "?" : ""}: ${roll === 2 ? "string" : literal(value)}`,
    );
    const set = Object.entries(variables).flatMap(([one, [value, roll]]) => (roll === 0 ? [] : [[one, value]]));
    return fits(
      `t.Objectify<{ env: { ${members.join("; ")} } } & ${literal(options)}>`,
      t.objectify({ env: Object.fromEntries(set), ...options }),
    );
  }),
  ...sample(fc.tuple(config(key, fc.constantFrom("a", 1, true, 5n, [1], ["a"])), naming), 60).flatMap(
    ([defaults, options]) =>
      unlessRefused(() => ({
        type: apply("Objectify", { defaults, ...options }),
        relation: "Equal",
        expected: widened(t.objectify({ env: t.envy(defaults, options), defaults, ...options })),
      })),
  ),
];

const fewKeys = fc.constantFrom("a", "db", "maxAge");
const mergeable = config(fewKeys, fc.oneof(scalar, fc.array(fc.constantFrom(1, 2, { a: 1 }), { maxLength: 2 })));

const overrideClaims = sample(
  fc.tuple(mergeable, mergeable, fc.constantFrom("replace", "concat", "concat-unique")),
  200,
).map(([defaults, top, arrayMergeStrategy]) =>
  (arrayMergeStrategy === "concat-unique" ? fits : equals)(
    apply("Override", defaults, top, { arrayMergeStrategy }),
    t.override(defaults, top, { arrayMergeStrategy }),
  ),
);

const settable = fc.constantFrom<unknown>("1", 1, true, [1], null, undefined);
const variableKey = fc.constantFrom("A", "DB", "MAX_AGE", "DB__A", "DB__MAX_AGE", "A__DB__A", "A__", "A___1");
const mergeEnvClaims = sample(
  fc.tuple(config(fewKeys, settable), fc.array(config(fc.oneof(fewKeys, variableKey), settable, 1), { maxLength: 2 })),
  300,
).flatMap(([destination, sources]) =>
  unlessRefused(() => {
    const type = `t.MergeEnv<${widened(destination)}, [${sources.map(widened).join(", ")}]>`;
    const result = t.mergeEnv(destination, ...sources);
    // Where two keys of a source lead to one property, their order matters, and no type tells it.
    const claim: Claim = sources.some(hasRivalKeys)
      ? fits(type, result)
      : { type, relation: "Equal", expected: widened(result) };
    // Without `strict`, no type tells a source's `null`, which is assigned, from its `undefined`, which is not.
    return { ...claim, needsStrict: sources.map(widened).join().includes("null") };
  }),
);

function hasRivalKeys(source: unknown): boolean {
  if (typeof source !== "object" || source === null) return false;
  const targets = Object.keys(source).map((one) => t.camelCase(one.split("__")[0]));
  return new Set(targets).size < targets.length || Object.values(source).some(hasRivalKeys);
}

/** Only `fromEnv` has a public type, so the calls of `camelspace` are written out, and their results' types taken. */
const calls: string[] = [];
const resultOf = (call: string) => `typeof call${calls.push(`const call${calls.length + 1} = ${call};`)}`;
const valueOfType = (value: object) => `{} as ${literal(value)}`;

const prefixClaims = sample(fc.tuple(env, prefix), 60).flatMap(([variables, start]) => {
  const call = `camelspace(${literal(start)})`;
  const scoped = t.camelspace(start).fromEnv(variables);
  return [
    equals(apply("WithPrefix", variables, start), t.withPrefix(variables, start)),
    equals(apply("WithoutPrefix", variables, start), t.withoutPrefix(variables, start)),
    equals(apply("CamelspaceConfig", variables, start), scoped),
    equals(resultOf(`${call}.fromEnv(${valueOfType(variables)})`), scoped),
    equals(resultOf(`${call}.toEnv(${valueOfType(scoped)})`), t.camelspace(start).toEnv(scoped)),
    equals(
      resultOf(`camelspace.of([${literal(start)}, "db"], ${valueOfType(variables)})`),
      t.camelspace.of([start, "db"], variables),
    ),
    equals(
      resultOf(`camelspace.for(${literal(start)}, ["db"], ${valueOfType(variables)})`),
      t.camelspace.for(start, ["db"], variables),
    ),
  ];
});

checkTwins(
  "env",
  [...envyClaims, ...objectifyClaims, ...overrideClaims, ...mergeEnvClaims, ...prefixClaims],
  ['import { camelspace } from "typetwin";', ...calls].join("\n"),
);
