import fc from "fast-check";
import * as t from "typetwin";
import { checkTwins, fits } from "./harness/check.js";
import { canBeOptional, nested, sample } from "./harness/inputs.js";
import { claimFor, key, optionsFor, pathsOf, styles } from "./harness/key-options.js";
import { literal } from "./harness/literal.js";

// Each of these gives one value, so that a literal type can say exactly what it returns.
const codecs = {
  text: { wire: "string", is: (value) => value instanceof Date, decode: () => new Date(0), encode: () => "sent" },
  count: { wire: "number", is: (value) => value === true, decode: () => true, encode: () => 0 },
  blank: { wire: "string", is: (value) => value instanceof Date, decode: () => null, encode: () => "" },
};
const DECLARATIONS = `
type As<Wire, App, Read, Written> = { wire: Wire; is(value: unknown): value is App; decode(value: unknown): Read; encode(value: App): Written };
type text = As<"string", Date, Date, "sent">;
type count = As<"number", true, true, 0>;
type blank = As<"string", Date, null, "">;`;

const wireKey = fc.oneof(
  key,
  fc.constantFrom("paid_at", "seen_at", "paidAt", "my_notes.txt", "a_b/c", "a_b@c", "a:b_c"),
);
const leaf = fc.constantFrom<unknown>(1, "text", "", true, null, null, new Date(0), new Map());

/** Any string fits `{}`, so the type of an empty object has to allow for one. */
const hasNoEmptyObject = (value: unknown) => !literal(value).includes("{  }");
const data = nested(wireKey, 3, leaf).filter((value) => pathsOf(value).length > 2 && hasNoEmptyObject(value));

function codecOptions(value: unknown) {
  const rule = fc.oneof(
    fc.constantFrom(...pathsOf(value).flat()),
    fc.constantFrom({ endsWith: "_at" }, { contains: "a" }),
  );
  const entry = fc.record({
    keys: fc.oneof(rule, fc.array(rule, { maxLength: 2 })),
    as: fc.constantFrom(...Object.keys(codecs)),
  });
  const forKeys = optionsFor(value).filter(
    ({ rename = {} }) => new Set(Object.values(rename)).size === Object.keys(rename).length,
  );
  return fc
    .tuple(
      fc.oneof(fc.constant({}), forKeys),
      styles,
      fc.constantFrom("keep", "omit"),
      fc.array(entry, { maxLength: 3 }),
    )
    .map(([keys, sides, nulls, values]) => ({ ...keys, ...sides, nulls, values }));
}

const typeOf = (options) => literal(options).replace(/"as": "(\w+)"/g, "as: $1");
const withCodecs = (options) => ({ ...options, values: options.values.map((one) => ({ ...one, as: codecs[one.as] })) });
const run = (direction) => (value, options) =>
  t.codec({ onCollision: "last", ...withCodecs(options) })[direction](value);

function claim(name, direction, value, options) {
  const type = `t.${name}<t.Codec<${typeOf(options)}>, ${literal(value)}>`;
  const result = run(direction)(value, options);
  // Without `strict`, any property may be `null`, and so becomes optional.
  const needsStrict = name === "Decoded" && options.nulls === "omit";
  return { ...claimFor(run(direction), value, options)(type, result), needsStrict };
}

const cases = sample(
  data.chain((value) => fc.tuple(fc.constant(value), codecOptions(value))),
  120,
);

const wideOptions = {
  nulls: '"keep" | "omit"',
  depth: "number",
  exclude: "string[]",
  stopPaths: "string[]",
  dictionaries: "string[]",
  values: "{ keys: string | t.KeyPattern | (string | t.KeyPattern)[]; as: text | count | blank }[]",
};

checkTwins(
  "codec",
  [
    ...cases.flatMap(([wire, options]) => {
      const app = run("decode")(wire, options);
      const withNulls = { ...options, nulls: "keep" };
      // `Encodable` names what `encode` takes, which `blank` does not decode to.
      const isSymmetric = options.values.every((entry) => entry.as !== "blank");
      return [
        claim("Decoded", "decode", wire, options),
        ...(hasNoEmptyObject(app) ? [claim("Encoded", "encode", app, options)] : []),
        claim("Encoded", "encode", wire, options),
        ...(isSymmetric ? [claim("Encodable", "decode", wire, withNulls)] : []),
      ];
    }),
    // The same calls, with one option known only by its kind.
    ...cases
      .filter(canBeOptional)
      .slice(0, 48)
      .flatMap(([value, options], index) => {
        const [option, type] = Object.entries(wideOptions)[index % 6];
        const others = Object.fromEntries(Object.entries(options).filter(([other]) => other !== option));
        const api = `t.Codec<${typeOf(others)} & { ${option}?: ${type} }>`;
        return Object.entries({ Decoded: "decode", Encoded: "encode" }).map(([name, direction]) =>
          fits(`t.${name}<${api}, ${literal(value)}>`, run(direction)(value, options)),
        );
      }),
  ],
  DECLARATIONS,
);
