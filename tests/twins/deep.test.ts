import fc from "fast-check";
import * as t from "typetwin";
import { apply, checkTwins, equals, fits } from "./harness/check.js";
import { nested, sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

const key = fc.constantFrom("user", "en", "id", "1", "2", "text", "__proto__", "a.b", "");
const data = nested(key);
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 3 });
const union = (members: unknown[]) => members.map((member) => literal(member)).join(" | ");
const to = { user: ["new"] };

const guards = fc.constantFrom<[string, (value: unknown) => boolean]>(
  ["string", (value) => typeof value === "string"],
  ["Date | null", (value) => value instanceof Date || value === null],
  ["1 | undefined", (value) => value === 1 || value === undefined],
  ["unknown[]", Array.isArray],
  ["{ id: number }", (value) => typeof Object(value).id === "number"],
);

/** New names are the old one with a mark, so that no two keys collide. */
const table = fc
  .array(fc.tuple(fc.oneof(key, fc.constant("a_b")), fc.constantFrom<unknown>("name", 5, null, to)), { maxLength: 4 })
  .map((entries) =>
    Object.fromEntries(entries.map(([from, mapped]) => [from, mapped === "name" ? `${from}!` : mapped])),
  );

const variants = fc.constantFrom(["en", "id"], [1, 2], ["en", "id", "user", "text", 1, 2]);

checkTwins("deep", [
  ...sample(fc.tuple(data, guards), 100).flatMap(([value, [from, guard]]) => {
    const result = t.replace(value, guard as never, () => to);
    const inputs = `${literal(value)}, ${from}, ${literal(to)}`;
    // Without `strict` every type holds `null`, so the type cannot say whether one passes the guard.
    const needsStrict = /null|undefined/.test(inputs);
    const claims = [equals(`t.Replace<${inputs}>`, result), fits(`t.Replace<${inputs}, { overlap: true }>`, result)];
    return claims.map((claim) => ({ ...claim, needsStrict }));
  }),
  ...sample(fc.tuple(data, keys), 100).flatMap(([value, wanted]) => {
    const replaced = t.deepReplace(value, wanted, () => to);
    const omitted = t.deepOmit(value, wanted);
    return [
      equals(`t.DeepReplace<${literal(value)}, ${union(wanted)}, ${literal(to)}>`, replaced),
      equals(`t.DeepOmit<${literal(value)}, ${union(wanted)}>`, omitted),
      fits(`ReturnType<typeof t.deepReplace<${literal(value)}, string[], ${literal(to)}>>`, replaced),
      fits(`ReturnType<typeof t.deepOmit<${literal(value)}, (${union([...wanted, "user"])})[]>>`, omitted),
    ];
  }),
  ...sample(fc.tuple(data, table), 100).flatMap(([value, map]) => [
    equals(apply("ReplaceValues", value, map), t.replaceValues(value, map)),
    fits(`t.ReplaceValues<${literal(value)}, Partial<${literal(map)}>>`, t.replaceValues(value, map)),
    fits(
      `t.ReplaceValues<${literal(value)}, Map<string, ${union([0, ...Object.values(map)])}>>`,
      t.replaceValues(value, new Map(Object.entries(map))),
    ),
  ]),
  ...sample(fc.tuple(data, variants, fc.nat(1)), 100).flatMap(([value, ids, index]) => {
    const result = t.selectVariant(value, ids[index], ids);
    return [
      equals(`t.SelectVariant<${literal(value)}, ${literal(ids[index])}, ${union(ids)}>`, result),
      fits(`t.SelectVariant<${literal(value)}, string | number, string | number>`, result),
    ];
  }),
]);
