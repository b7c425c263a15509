import fc from "fast-check";
import * as t from "typetwin";
import { apply, type Claim, checkTwins, equals, fits } from "./harness/check.js";
import { awkwardKey, canBeOptional, nested, sample, wordOptions } from "./harness/inputs.js";
import { claimFor, data, key, optionsFor, pathsOf, special, styles } from "./harness/key-options.js";
import { literal } from "./harness/literal.js";

const twins = Object.entries({
  Camelize: t.camelize,
  Pascalize: t.pascalize,
  Snakify: t.snakify,
  Kebabify: t.kebabify,
  Constantify: t.constantify,
});

const cases = sample(
  fc.tuple(
    fc.constantFrom(...twins),
    data.chain((value) => fc.tuple(fc.constant(value), optionsFor(value))),
  ),
  200,
);

const codecClaims = sample(
  fc
    .tuple(data, styles, fc.boolean())
    .chain(([value, sides, withOptions]) =>
      (withOptions ? optionsFor(value) : fc.constant({}))
        .filter(({ rename = {} }) => new Set(Object.values(rename)).size === Object.keys(rename).length)
        .map((options) => [value, { ...sides, ...options }]),
    ),
  80,
).flatMap(([wire, options]) => {
  const claim = (name, direction, value) => {
    const convert = (given, all) => t.keyCodec(all)[direction](given);
    return claimFor(convert, value, options)(apply(name, value, options), convert(value, options));
  };
  const app = t.keyCodec(options).decode(wire);
  return [claim("DecodeKeys", "decode", wire), claim("EncodeKeys", "encode", app), claim("EncodeKeys", "encode", wire)];
});

const renameClaims = sample(
  data.chain((value) => {
    const present = fc.constantFrom(...pathsOf(value).flat());
    const entries = fc.array(fc.tuple(present, fc.oneof(present, key)), { minLength: 1, maxLength: 3 });
    return fc.tuple(fc.constant(value), entries.map(Object.fromEntries), optionsFor(value));
  }),
  60,
).map(([value, table, all]) => {
  const options = Object.fromEntries(Object.entries(all).filter(([name]) => /depth|stopPaths|dictionaries/.test(name)));
  const rename = (given, where) => t.renameKeys(given, table, where);
  return claimFor(rename, value, options)(apply("RenameKeys", value, table, options), rename(value, options));
});

const wideOptions = {
  splitDigits: "boolean",
  keepAcronyms: "boolean",
  depth: "number",
  exclude: "(string | t.KeyPattern)[]",
  stopPaths: "string[]",
  dictionaries: "string[]",
};

checkTwins("keys", [
  ...codecClaims,
  ...renameClaims,
  ...twins.flatMap(([name, convert]) =>
    special.flatMap((text) =>
      [{ [text]: { aB: 1 } }, { [text]: () => {} }].map((value) => equals(apply(name, value), convert(value))),
    ),
  ),
  ...cases.map(([[name, convert], [value, options]]) =>
    claimFor(convert, value, options)(apply(name, value, options), convert(value, options)),
  ),
  ...cases
    .slice(0, 50)
    .map(([[name, convert], [value]]) => claimFor(convert, value)(apply(name, value), convert(value))),
  // The same calls, with one option known only by its kind.
  ...cases
    .filter(canBeOptional)
    .slice(0, 60)
    .map(([[name, convert], [value, options]], index) => {
      const [option, type] = Object.entries(wideOptions)[index % 6];
      const others = Object.fromEntries(Object.entries(options).filter(([other]) => other !== option));
      const wide = `${literal(others)} & { ${option}?: ${type} }`;
      return fits(`t.${name}<${literal(value)}, ${wide}>`, convert(value, options));
    }),
  ...sample(fc.tuple(nested(awkwardKey, 2), wordOptions), 100).map(
    ([value, options]): Claim => ({
      type: apply("LossyKeys", value, options),
      relation: "Equal",
      expected: ["never", ...t.lossyKeys(value, options).map((lossy) => literal(lossy))].join(" | "),
    }),
  ),
]);
