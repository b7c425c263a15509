// Each recipe, on the inputs that its page promises: its function equals the package's, and its type equals both the
// value and the package's type.

import fc from "fast-check";
import * as t from "typetwin";
import { expect, test } from "vitest";
import { camelCase } from "../../docs/recipes/camel-case.js";
import { camelize } from "../../docs/recipes/camelize.js";
import { deepOmit } from "../../docs/recipes/deep-omit.js";
import { deepOmitBy } from "../../docs/recipes/deep-omit-by.js";
import { deepReplace } from "../../docs/recipes/deep-replace.js";
import { flatten } from "../../docs/recipes/flatten.js";
import { jsonify } from "../../docs/recipes/jsonify.js";
import { renameKeys } from "../../docs/recipes/rename-keys.js";
import { replace } from "../../docs/recipes/replace.js";
import { replaceValues } from "../../docs/recipes/replace-values.js";
import { selectVariant } from "../../docs/recipes/select-variant.js";
import { snakeCase } from "../../docs/recipes/snake-case.js";
import { snakify } from "../../docs/recipes/snakify.js";
import { envy } from "../../docs/recipes/to-env.js";
import { unflatten } from "../../docs/recipes/unflatten.js";
import { withPrefix } from "../../docs/recipes/with-prefix.js";
import { githubPayloads, githubSchemas } from "../support/github.js";
import { stripeKeys } from "../support/stripe.js";
import { type Claim, checkTwins, disagreements, equals } from "./harness/check.js";
import { awkwardKey, nested, sample } from "./harness/inputs.js";
import { literal } from "./harness/literal.js";

const COUNT = 20;

const union = (members: unknown[]) => members.map((member) => literal(member)).join(" | ");
const isAscii = (text: string) => /^\p{ASCII}*$/u.test(text);
const hasPluralAcronym = (text: string) => /[A-Z]{2}s(?![a-z])/.test(text);
const isPromised = (text: string) => isAscii(text) && !hasPluralAcronym(text);

/** A call of a recipe: the type that it claims, what it returned, and what the package returned. */
interface Call {
  type: string;
  actual: unknown;
  expected: unknown;
}

function call(name: string, typeArguments: string[], ours, theirs, ...inputs: unknown[]): Call {
  return { type: `${name}<${typeArguments.join(", ")}>`, actual: ours(...inputs), expected: theirs(...inputs) };
}

const text = awkwardKey.filter(isPromised);
const textCalls = (input: string) => [
  call("CamelCase", [literal(input)], camelCase, t.camelCase, input),
  call("SnakeCase", [literal(input)], snakeCase, t.snakeCase, input),
];

/** Keys that collide widen the type, which the declared types below cover. */
const hasNoCollision = (value: unknown) =>
  [t.camelize, t.snakify].every(
    (convert) => literal(convert(value)).split(": ").length === literal(value).split(": ").length,
  );
const keyed = nested(fc.oneof(text, fc.constantFrom("__proto__", "line_1", "1"))).filter(hasNoCollision);

const key = fc.constantFrom("user", "en", "id", "1", "2", "text", "__proto__", "a.b", "");
const data = nested(key);
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 3 });
const to = { user: ["new"] };
const guard = fc.constantFrom<[string, (value: unknown) => boolean]>(
  ["string", (value) => typeof value === "string"],
  ["Date | null", (value) => value instanceof Date || value === null],
  ["unknown[]", Array.isArray],
  ["{ id: number }", (value) => typeof Object(value).id === "number"],
);
const table = fc
  .array(fc.tuple(key, fc.constantFrom<unknown>("rename", 5, null, to)), { maxLength: 4 })
  .map((pairs) => Object.fromEntries(pairs.map(([from, mapped]) => [from, mapped === "rename" ? `${from}!` : mapped])));
const variants = fc.constantFrom(["en", "id"], [1, 2], ["en", "id", "user", "text", "__proto__", 1, 2]);

const configKey = fc.constantFrom("port", "logLevel", "baseURL", "s3Bucket", "line_2", "Db", "7", "__proto__");
const scalar = fc.constantFrom<unknown>(0, -1.5, 1n, "text", "", true, null, undefined);
const config = (leaf: fc.Arbitrary<unknown>, depth = 2): fc.Arbitrary<object> =>
  fc
    .array(fc.tuple(configKey, depth > 0 ? fc.oneof(leaf, config(leaf, depth - 1)) : leaf), { maxLength: 4 })
    .map((pairs) => Object.fromEntries(pairs));

const variableWord = fc.constantFrom("DB", "PORT", "S3", "MAX_AGE", "V_1_2", "LINE_1", "A_2FA", "K8S_HOST");
const variableName = fc.array(variableWord, { minLength: 1, maxLength: 3 }).map((words) => words.join("__"));
const variables = fc
  .dictionary(variableName, fc.constantFrom("80", "-1.5", "007", "1e3", "true", "FALSE", "text", ""), { maxKeys: 6 })
  .filter((env) => Object.keys(env).every((name) => !Object.keys(env).some((other) => other.startsWith(`${name}__`))));

const calls: Call[] = [
  ...sample(text, 5 * COUNT).flatMap(textCalls),
  ...sample(keyed, COUNT).flatMap((value) => [
    call("Camelize", [literal(value)], camelize, t.camelize, value),
    call("Snakify", [literal(value)], snakify, t.snakify, value),
  ]),
  ...sample(fc.tuple(data, guard), COUNT).map(([value, [from, passes]]) =>
    call("Replace", [literal(value), from, literal(to)], replace, t.replace, value, passes, () => to),
  ),
  ...sample(fc.tuple(data, keys), COUNT).flatMap(([value, names]) => [
    call(
      "DeepReplace",
      [literal(value), union(names), literal(to)],
      deepReplace,
      t.deepReplace,
      value,
      names,
      () => to,
    ),
    call("DeepOmit", [literal(value), union(names)], deepOmit, t.deepOmit, value, names),
  ]),
  ...sample(fc.tuple(data, guard), COUNT).map(([value, [type, passes]]) =>
    call("DeepOmitBy", [literal(value), type], deepOmitBy, t.deepOmitBy, value, passes),
  ),
  ...sample(data, COUNT).map((value) => call("Jsonify", [literal(value)], jsonify, t.jsonify, value)),
  ...sample(fc.tuple(data, keys), COUNT).map(([value, names]) => {
    const newNames = Object.fromEntries(names.map((name) => [name, `${name}!`]));
    return call("RenameKeys", [literal(value), literal(newNames)], renameKeys, t.renameKeys, value, newNames);
  }),
  ...sample(fc.tuple(data, table), COUNT).map(([value, map]) =>
    call("ReplaceValues", [literal(value), literal(map)], replaceValues, t.replaceValues, value, map),
  ),
  ...sample(fc.tuple(data, variants), COUNT).map(([value, ids]) =>
    call(
      "SelectVariant",
      [literal(value), literal(ids[0]), union(ids)],
      selectVariant,
      t.selectVariant,
      value,
      ids[0],
      ids,
    ),
  ),
  ...sample(nested(fc.constantFrom("user", "id", "1", "__proto__", "")), COUNT).flatMap((value) => [
    call("Flatten", [literal(value)], flatten, t.flatten, value),
    call("Unflatten", [literal(t.flatten(value))], unflatten, t.unflatten, t.flatten(value)),
  ]),
  ...sample(config(scalar), COUNT).map((value) => call("ToEnv", [literal(value)], envy, t.envy, value)),
  ...sample(fc.tuple(variables, text), COUNT).map(([env, prefix]) =>
    call("WithPrefix", [literal(env), literal(prefix)], withPrefix, t.withPrefix, env, prefix),
  ),
];

const DECLARATIONS = `
import type { CamelCase } from "../../docs/recipes/camel-case.js";
import type { Camelize } from "../../docs/recipes/camelize.js";
import type { DeepOmit } from "../../docs/recipes/deep-omit.js";
import type { DeepReplace } from "../../docs/recipes/deep-replace.js";
import type { DeepOmitBy } from "../../docs/recipes/deep-omit-by.js";
import type { Flatten } from "../../docs/recipes/flatten.js";
import type { Unflatten } from "../../docs/recipes/unflatten.js";
import type { Jsonify } from "../../docs/recipes/jsonify.js";
import type { RenameKeys } from "../../docs/recipes/rename-keys.js";
import type { FromEnv } from "../../docs/recipes/from-env.js";
import type { Replace } from "../../docs/recipes/replace.js";
import type { ReplaceValues } from "../../docs/recipes/replace-values.js";
import type { SelectVariant } from "../../docs/recipes/select-variant.js";
import type { SnakeCase } from "../../docs/recipes/snake-case.js";
import type { Snakify } from "../../docs/recipes/snakify.js";
import type { ToEnv } from "../../docs/recipes/to-env.js";
import type { WithPrefix } from "../../docs/recipes/with-prefix.js";

declare const tag: unique symbol;
enum Level { Low = "none", High = "high" }
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Row { readonly user_id: number; lastSeen?: Date | null; title: { en: "none"; id?: string } }
interface Tree { user_id: number; madeAt: Date; child_nodes: Tree[]; parentNode?: Tree; pair?: [Tree, 1] }
type Nested = Row | readonly Nested[];
type Expression = { user_id: 1 } | { bothSides: readonly [Expression, Expression] };
interface Chain { label: string; next?: Chain }
interface Logger { level: Level; sinks: { file: Sink } }
interface Sink { path: string; fallback: Logger | null }`;

/** Types that no one value stands for. */
const DECLARED_DATA = [
  ...["any", "unknown", "never", "object", "string", "null | undefined", "Date", "{}", "[]"],
  ...["Row", "Row[]", "readonly Row[]", "Row[][]", "(Row | string | null)[]", "Partial<Row>", "Readonly<Row>"],
  ...["[Row, Date]", "readonly [first: Row, second?: Row]", "[Date, ...Row[]]", "[...Row[], 1]"],
  ...["Tree", "Json", "{ raw_json: Json }", "Nested", "Expression"],
  ...["Row & { extra_key: Date }", "Row[] & { extra_key: Date }[]"],
  "{ kind: 'a'; user_id: 1 } | { kind: 'b'; madeAt?: Date } | Row[] | undefined",
  "Record<string, Row>",
  "Record<number, Row>",
  "{ user_id: 1; userId: 'x' }",
  "{ 1: Row; 2?: Date; [tag]: Row; __proto__: Row }",
  "{ a_b: any; c_d: unknown; e_f: never; g_h: object; i_j: Level; k_l: boolean }",
  "{ a_b: number & { brand_name: 1; brandName: 1 } }",
  "{ a_b: Map<string, Row>; c_d: ReadonlySet<Row>; e_f: RegExp; g_h: Promise<Row>; i_j: Uint8Array }",
  "{ on_done(row: Row): Row; as_date: Readonly<Date> }",
  "{ name: string; message: string; user_id: 1 }",
  "{ a: { en: Date; id: 1 } | string; b: { id: 1 }; c: { en?: 1; id?: 2 }; d: { id: 1; other?: 2 } }",
];

const OVER_DATA = [
  "Camelize<@>",
  "Snakify<@>",
  "Replace<@, Date, string>",
  "Replace<@, 'none' | null, 0, { overlap: true }>",
  "DeepReplace<@, 'user_id' | 1, [Date]>",
  "DeepOmit<@, 'user_id' | '1' | typeof tag>",
  "DeepOmitBy<@, null | 'none'>",
  "Jsonify<@>",
  "RenameKeys<@, { user_id: 'id'; '1': 'one' }>",
  "ReplaceValues<@, { none: 0; user_id: 'id'; 1: null }>",
  "SelectVariant<@, 'en', 'en' | 'id'>",
  "SelectVariant<@, 2, 1 | 2>",
];

/** What those recipes' pages list under "What the package adds". */
const LEFT_OUT = /^DeepOmitBy<.*Json|^Jsonify<.*(object|Uint8Array)|^RenameKeys<Record<number/;

const DECLARED_TEXTS = ["string", "never", "'a_b' | 'C_D' | 'eF'", "`id_${string}`", "`${number}_px`", "Level"];

const DECLARED_CONFIGS = [
  "{}",
  "{ readonly port: number; ssl: boolean; big: bigint; level: Level; mode: 'a' | 1 }",
  "{ a?: string; b: number | null; c: undefined; db?: { host: string; pool: { max?: number } } }",
  "{ hosts: string[]; pair: readonly [1, 2]; rows?: Row[]; startsAt: Date }",
  "{ store: { kind: 'disk'; path: string } | { kind: 's3'; bucket: string }; cache: false | { ttl: number } }",
  "{ kind: 'a'; onlyA: 1 } | { kind: 'b' }",
  "{ tags: Record<string, string>; limits?: { [name: string]: number }; ports: Record<number, string> }",
  "{ extra: Json }",
  "{ port: number; db?: { port: number } }",
  "{ read: { url: string }; write: { url: string } }",
  "{ id: string & { brand: 1 }; 1: 1; [tag]: 1 }",
  ...["Chain", "{ first: Chain }", "Logger"],
];

const DECLARED_VARIABLES = [
  "{}",
  "{ readonly PORT: `${number}`; LOG__LEVEL: 'info' | 'debug'; LOG__PRETTY: 'true' | 'false'; HOST_NAME: string }",
  "{ A?: string; B: string | undefined; DB__HOST?: string; DB__POOL__MAX?: '5'; C__D: '1'; C__E__F?: 'x' }",
  "{ KIND: 'a'; A__B: '1' } | { KIND: 'b' }",
  "{ [name: `TAGS__${string}`]: string; PORT: '80' }",
];

/** A `Date` gives any `string`, and a member typed `{}` may pass a guard, so these types say less than the value. */
const WIDENS = /^Jsonify<.*Date|^DeepOmitBy<.*\{ {2}\}/;

const likePackage = (type: string, theirs = type): Claim => ({ type, relation: "Equal", expected: `t.${theirs}` });

checkTwins(
  "recipes",
  [
    ...calls.map(({ type, actual }) => (WIDENS.test(type) ? likePackage(type) : equals(type, actual))),
    ...sample(variables, COUNT).map((env) => equals(`FromEnv<${literal(env)}>`, t.objectify({ env, delimiter: "__" }))),
    ...OVER_DATA.flatMap((type) => DECLARED_DATA.map((value) => type.replace("@", value)))
      .filter((type) => !LEFT_OUT.test(type))
      .map((type) => likePackage(type)),
    likePackage("Camelize<{ user_id: string & { brand_name: 1 } }>"),
    ...DECLARED_TEXTS.flatMap((input) => [likePackage(`CamelCase<${input}>`), likePackage(`SnakeCase<${input}>`)]),
    ...DECLARED_CONFIGS.map((value) => likePackage(`ToEnv<${value}>`)),
    ...DECLARED_CONFIGS.filter((value) => !/Record|Json|Chain|Logger|tag/.test(value)).flatMap((value) => [
      likePackage(`Flatten<${value}>`),
      likePackage(`Unflatten<t.Flatten<${value}>>`),
    ]),
    ...DECLARED_VARIABLES.flatMap((env) => [
      likePackage(`FromEnv<${env}>`, `FromEnv<${env}, { delimiter: "__" }>`),
      ...["'myApp' | 'B_' | ''", "string"].map((prefix) => likePackage(`WithPrefix<${env}, ${prefix}>`)),
    ]),
    // The recipes' index says that they need `strict`.
  ].map((claim) => ({ ...claim, needsStrict: true })),
  DECLARATIONS,
);

test(`${calls.length} calls return what the package returns`, () => {
  for (const { type, actual, expected } of calls) expect(actual, type).toEqual(expected);
});

test("the case recipes equal the package on every short text of each kind of character", () => {
  let texts = [""];
  for (let length = 0; length < 5; length++) {
    texts = texts.flatMap((start) => [..."asA1_-."].map((character) => start + character));
    const calls = texts.filter(isPromised).flatMap(textCalls);
    expect(calls.filter(({ actual, expected }) => actual !== expected)).toEqual([]);
  }
});

test("the envy recipe writes lists and dates as the package does", () => {
  const item = fc.constantFrom<unknown>("a", "a,b", " a", "", "[a", 1, false, null, undefined, new Date(0), { a: [1] });
  const leaf = fc.oneof(fc.array(item, { maxLength: 3 }), fc.constantFrom(new Date(0), new URL("https://example.com")));
  for (const value of sample(config(leaf), 500)) expect(envy(value)).toEqual(t.envy(value));
});

test.each<[string, (value: object) => unknown]>([
  ["camelize", camelize],
  ["snakify", snakify],
  ["replace", (value) => replace(value, (item) => item === "none", String)],
  ["deepReplace", (value) => deepReplace(value, "none", String)],
  ["deepOmit", (value) => deepOmit(value, "none")],
  ["deepOmitBy", (value) => deepOmitBy(value, (item) => item === "none")],
  ["renameKeys", (value) => renameKeys(value, { none: "some" })],
  ["replaceValues", (value) => replaceValues(value, { none: 0 })],
  ["selectVariant", (value) => selectVariant(value, "constructor", ["constructor"])],
])("the %s recipe keeps symbols and instances, and takes __proto__ for a key", (_, convert) => {
  const input = Object.freeze({ ["__proto__"]: { admin: true }, [Symbol.for("tag")]: [1], at: new Date(0) });
  const copy = convert(input) as typeof input;
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
  expect(Reflect.ownKeys(copy)).toEqual(Reflect.ownKeys(input));
  expect(copy.at).toBe(input.at);
});

test("the flatten recipes refuse two entries for one place", () => {
  expect(() => flatten({ "a.b": 1, a: { b: 2 } })).toThrow('"a.b"');
  expect(() => unflatten({ a: {}, "a.b": 2 })).toThrow('"a.b"');
  expect(() => unflatten({ "a.b": 2, a: 1 })).toThrow('"a"');
});

test("the key recipes equal the package on GitHub's payloads", () => {
  const payloads = githubPayloads();
  expect(JSON.stringify(camelize(payloads))).toBe(JSON.stringify(t.camelize(payloads)));
  expect(JSON.stringify(snakify(camelize(payloads)))).toBe(JSON.stringify(t.snakify(t.camelize(payloads))));
});

test.each([
  ["GitHub", () => githubSchemas().keys],
  ["Stripe", stripeKeys],
])("the case and key recipes equal the package on every key of %s's types, there and back", async (_, listKeys) => {
  const names = listKeys();
  expect(names.length).toBeGreaterThan(1000);
  const calls = names.flatMap((name) => {
    const [wire, app] = [{ [name]: 1 }, { [t.camelCase(name)]: 1 }];
    return [
      call("CamelCase", [literal(name)], camelCase, t.camelCase, name),
      call("SnakeCase", [literal(t.camelCase(name))], snakeCase, t.snakeCase, t.camelCase(name)),
      call("Camelize", [literal(wire)], camelize, t.camelize, wire),
      call("Snakify", [literal(app)], snakify, t.snakify, app),
    ];
  });
  expect(calls.map(({ actual }) => actual)).toEqual(calls.map(({ expected }) => expected));
  const claims = calls.map(({ type, actual }) => equals(type, actual));
  expect(await disagreements("7", claims, DECLARATIONS)).toEqual([]);
});
