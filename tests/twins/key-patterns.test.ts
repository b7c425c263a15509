import fc from "fast-check";
import * as t from "typetwin";
import { apply, checkTwins, equals, fits } from "./harness/check.js";
import { nested, sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

const key = fc.constantFrom("a", "ab", "aba", "Ab", "BA", "a_b", "É", "éa", "1", "10", "", "*", "a.b", "__proto__");
const text = fc.constantFrom("a", "ab", "ba", "AB", "_", "é", "1", "", "*", ".");
const pattern = fc
  .tuple(
    fc.dictionary(fc.constantFrom("equals", "startsWith", "endsWith", "contains"), text, { minKeys: 1, maxKeys: 2 }),
    fc.constantFrom({}, { ignoreCase: true }, { ignoreCase: false }),
  )
  .map(([tests, letterCase]) => ({ ...tests, ...letterCase }));
const rules = fc.array(fc.oneof(pattern, pattern, key), { minLength: 1, maxLength: 2 });
const to = { a: ["new"] };

const claims = sample(fc.tuple(nested(key), rules), 60).flatMap(([value, list]) => {
  const found: unknown[] = [];
  t.deepReplace(value, list, (match) => found.push(match));
  const omitted = t.deepOmit(value, list);
  const replaced = t.deepReplace(value, list, () => to);
  return [
    equals(apply("DeepOmit", value, list[0]), t.deepOmit(value, list[0])),
    equals(`ReturnType<typeof t.deepOmit<${literal(value)}, ${literal(list)}>>`, omitted),
    equals(`ReturnType<typeof t.deepReplace<${literal(value)}, ${literal(list)}, ${literal(to)}>>`, replaced),
    fits(`ReturnType<typeof t.deepOmit<${literal(value)}, (t.KeyPattern | string)[]>>`, omitted),
    ...found.slice(0, 2).map((match) => fits(`Found<${literal(value)}, ${literal(list)}>`, [match])),
  ];
});

checkTwins(
  "key patterns",
  claims,
  `type Found<Value, Rules extends readonly (string | t.KeyPattern)[]> =
  [Parameters<Parameters<typeof t.deepReplace<Value, Rules, 0>>[2]>[0]];`,
);
