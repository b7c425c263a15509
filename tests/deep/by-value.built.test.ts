import { expect, test } from "vitest";
import { compile, versions } from "../support/compilers.js";

const header = `import * as t from "typetwin";
declare function isString(value: unknown): value is string;
declare function hasId(value: unknown): value is { id: string };
declare function isNull(value: unknown): value is null;
const options = { keys: { endsWith: "_at" }, stopPaths: ["**.metadata"] } as const;`;

/** Each call is on a generic value, and must wait under the public type beside it, which its error then shows. */
const generic = [
  ['t.selectVariant({ title: { en: row } }, "en", ["en"])', '{ title: SelectVariant<{ en: Row; }, "en", "en">; }'],
  ["t.replaceValues({} as { a: 1 }, { a: row })", "ReplaceValues<{ a: 1; }, { readonly a: Row; }>"],
  ["t.deepOmitBy({ user: { id: row } }, hasId)", "DeepOmitBy<{ user: { id: Row; }; }, { id: string; }, NoOptions>"],
  ["t.jsonify({ row })", "Jsonify<{ row: Row; }>"],
  ["t.jsonify({ rows: [row] })", "{ rows: Jsonify<Row[]>; }"],
  ["t.jsonify({ toJSON: () => row })", "Jsonify<{ toJSON: () => Row; }>"],
  ["t.deepOmitBy({} as Record<string, Row>, isNull)", "DeepOmitBy<Record<string, Row>, null, NoOptions>"],
  [
    't.deepOmitBy({ rows: [row] }, isNull, { stopPaths: ["**.a"] }).rows',
    'DeepOmitBy<Row, null, { readonly stopPaths: readonly ["**.a"]; }>[]',
  ],
  ["t.replace({ rows: [row] }, isString, () => 0).rows", "Replace<Row, string, number, { readonly overlap: true; }>[]"],
  [
    "t.replace([row], isString, Number, options)",
    'Replace<Row, string, number, { readonly keys: { readonly endsWith: "_at"; }; readonly stopPaths: readonly ["**.metadata"]; } & { overlap: true; }>[]',
  ],
];

const mistakes = [
  ...generic.map(([call, type]) => [`<Row>(row: Row): 0 => ${call}`, `Type '${type}' is not assignable`]),
  ["t.jsonify({ rows: [{ id: 1n }] })", "'id' is a bigint, on which JSON.stringify throws"],
  ['t.deepOmitBy({}, isNull, { keys: "a", stopPath: ["b"] })', "Unknown option 'stopPath'"],
  ["t.replace<{}, string, 0>({}, isString, () => 0, options)", "Leave the type arguments out"],
];

test.each(versions)("errors and declarations name the cause or the public type, on TypeScript %s", async (version) => {
  const wrappers = generic.map(([call], index) => `export const wrapper${index} = <Row>(row: Row) => ${call};`);
  const [wrong, right] = await Promise.all([
    compile(version, { "wrong.ts": [header, ...mistakes.map(([code]) => `${code};`)].join("\n") }),
    compile(version, { "right.ts": [header, ...wrappers].join("\n") }, { declaration: true, noEmit: false }),
  ]);
  expect(wrong.diagnostics.map(({ message }) => message)).toEqual(
    mistakes.map(([, text]) => expect.stringContaining(text)),
  );
  expect(right.diagnostics).toEqual([]);
});
