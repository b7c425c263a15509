import fc from "fast-check";
import { literal } from "./literal.js";

/** The same inputs on every run. Set `TWIN_SEED` to try others. */
export function sample<Value>(arbitrary: fc.Arbitrary<Value>, count: number) {
  return fc.sample(arbitrary, { seed: Number(process.env.TWIN_SEED ?? 1), numRuns: count, unbiased: true });
}

const ordinary = ["user", "id", "url", "a", "s", "x", "html", "v2", "ec2", "404", "2fa"];

const fragments = [
  [...ordinary, "User", "Name", "ID", "IDs", "URL", "HTTP", "A", "Is", "S3", "I18N"],
  ["_", "_", "_", "-", " ", "__", ".", "$", "@", "+", "[", "'", ":", "\\", "\n", "\0", "`", "?"],
  // Letters whose case changes length or depends on context, a title-case letter, and letters outside the basic plane.
  ["é", "Ä", "ß", "ẞ", "İ", "ı", "Σ", "ς", "ΟΔΟΣ", "ǅ", "ﬁ", "\u212a", "𐐀", "𐐨", "名", "\u0301", "😀"],
];

const [letters, punctuation, unicode] = fragments.map((list) => fc.constantFrom(...list));

const soup = fc
  .array(
    fc.oneof(
      { arbitrary: letters, weight: 4 },
      { arbitrary: punctuation, weight: 2 },
      { arbitrary: unicode, weight: 1 },
    ),
    { maxLength: 7 },
  )
  .map((parts) => parts.join(""));

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

/** Keys in or near a common style: these are the ones that the types take shortcuts on. */
const styled = fc
  .tuple(
    fc.array(fc.oneof({ arbitrary: fc.constantFrom(...ordinary), weight: 6 }, { arbitrary: unicode, weight: 1 }), {
      minLength: 1,
      maxLength: 4,
    }),
    fc.nat(4),
  )
  .map(([parts, style]) => {
    const pascal = parts.map(capitalised).join("");
    const camel = parts[0] + parts.slice(1).map(capitalised).join("");
    return [parts.join("_"), parts.join("-"), parts.join("_").toUpperCase(), pascal, camel][style];
  });

export const awkwardKey = fc.oneof(soup, styled);

export const wordOptions = fc.record({ splitDigits: fc.boolean(), keepAcronyms: fc.boolean() }, { requiredKeys: [] });

const leaf = fc.constantFrom<unknown>(1, 2, "text", "a_b", true, null, undefined, new Date(0), new Map(), () => {});

/** Nested data with at most `depth` levels below its root object. */
export function nested(key: fc.Arbitrary<string>, depth = 3, leaves = leaf): fc.Arbitrary<Record<string, unknown>> {
  const inner = depth > 0 ? nested(key, depth - 1, leaves) : leaves;
  const value = fc.oneof(leaves, inner, fc.array(fc.oneof(leaves, inner), { maxLength: 2 }));
  return fc.array(fc.tuple(key, value), { maxLength: 4 }).map((entries) => Object.fromEntries(entries));
}

/** The compiler finds an inherited `constructor` on every object, so no value fits a type that makes it optional. */
export function canBeOptional(input: unknown) {
  return !literal(input).includes('"constructor"');
}
