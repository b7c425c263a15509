import fc from "fast-check";
import * as t from "typetwin";
import { checkTwins, equals, fits } from "./harness/check.js";
import { nested, sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

const key = fc.constantFrom("user", "paid_at", "Sent_AT", "meta", "1", "__proto__", "a.b", "");
const leaves = [1, 2, "text", true, new Date(0), new Map()];

const guards = fc.constantFrom<[string, (value: unknown) => boolean]>(
  ["string", (value) => typeof value === "string"],
  ["1 | Date", (value) => value === 1 || value instanceof Date],
  ["null", (value) => value === null],
  ["null | undefined", (value) => value === null || value === undefined],
);

const rule = fc.oneof(
  key,
  fc.constantFrom<unknown>(1, { endsWith: "_at" }, { endsWith: "_at", ignoreCase: true }, { contains: "e" }),
);

const path = fc
  .array(fc.oneof(key, fc.constantFrom("*", "**")), { minLength: 1, maxLength: 2 })
  .map((keys) => keys.join("."));

const options = fc.record(
  { keys: fc.oneof(rule, fc.array(rule, { maxLength: 3 })), stopPaths: fc.array(path, { maxLength: 2 }) },
  { requiredKeys: [], noNullPrototype: true },
);

const data = fc.oneof(nested(key), nested(key, 3, fc.constantFrom<unknown>(...leaves)));

const WIDE = "{ keys?: string | t.KeyPattern | (string | t.KeyPattern)[]; stopPaths?: string[]; overlap: true }";

checkTwins(
  "by value",
  sample(fc.tuple(data, guards, options), 120).flatMap(([value, [type, guard], given]) => {
    const inputs = `${literal(value)}, ${type}`;
    const replaced = t.replace(value, guard as never, () => 0, given as never);
    const omitted = t.deepOmitBy(value, guard as never, given as never);
    // Without `strict` every type holds `null`, so the types widen wherever it comes up.
    const needsStrict = /null|undefined/.test(inputs);
    // The type `{}` also holds strings and numbers.
    const mayHoldPrimitive = inputs.includes(literal({})) && !type.includes("null");
    return [
      equals(`t.Replace<${inputs}, 0, ${literal(given)}>`, replaced),
      (mayHoldPrimitive ? fits : equals)(`t.DeepOmitBy<${inputs}, ${literal(given)}>`, omitted),
      fits(`t.Replace<${inputs}, 0, ${WIDE}>`, replaced),
      fits(`t.DeepOmitBy<${inputs}, ${WIDE}>`, omitted),
    ].map((claim) => ({ ...claim, needsStrict }));
  }),
);
