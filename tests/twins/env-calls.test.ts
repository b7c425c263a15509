// The env twins at the call site: as callbacks, with type arguments, and in generic code with declarations on.

import { expect, test } from "vitest";
import { compile, versions } from "../support/compilers.js";

const prelude = `import * as t from "typetwin";
type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : { type: A };
declare function is<Expected>(): <Actual>(value: Actual) => Equal<Actual, Expected>;
declare function a<Type>(): Type;
declare function wrap<Args extends unknown[], Result>(call: (...args: Args) => Result): (...args: Args) => Result;
type Config = { db: { port: number } };
type Env = { DB_PORT: \`\${number}\` };
declare const config: Config;
type Peers = { [Name in "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j"]?: Peer<Name> };
interface Peer<Name> extends Peers { name: Name }
`;

/** Each is `true` only if the call has exactly that type. */
const exactCalls = [
  "is<Env[]>()([config].map(t.envy))",
  "is<Promise<Env>>()(Promise.resolve(config).then(t.envy))",
  'is<{ A_B: "1" }>()(wrap(t.envy)(a<{ b: 1 }>(), { prefix: "A" }))',
  "is<{ a: 1; b: 2 }>()(wrap(t.override)(a<{ a: 1 }>(), a<{ b: 2 }>()))",
  "is<t.OverrideOptions | undefined>()(a<Parameters<typeof t.override>[2]>())",
  'is<{ A_B: "1" }[]>()(a<{ b: 1 }[]>().map(t.objectEnvy({ prefix: "A" }).envy))',
  'is<{ b: 1 }[]>()(a<{ A_B: 1 }[]>().map(t.camelspace("a").fromEnv))',
  'is<"a" | undefined>()(t.envy(a<Peers>()).A_NAME)',
  "is<Env>()(t.envy<Config>(config))",
  "is<Env>()(t.envy<Config>(config, {}))",
  'is<Env>()(t.envy<Config>(config, { prefix: "", delimiter: "_" }))',
  'is<{ PORT: "1" }>()(t.envy<{ port: 1 }>({ port: 1 }, { delimiter: "__" }))',
  'is<{ A_PORT: "1" }>()(t.envy<{ port: 1 }, { prefix: "A" }>({ port: 1 }, { prefix: "A" }))',
  'is<Record<string, string>>()(t.envy<object>(config, { prefix: "A", delimiter: "__" }))',
  "is<Record<string, string>>()(t.envy<any>(config, a<t.EnvyOptions>()))",
  'is<Record<string, "1">>()(t.envy<Record<string, 1>>({}, { prefix: "A" }))',
  'is<{ A_B: "1" } | { B: "1" }>()(t.envy(a<{ b: 1 }>(), a<{ prefix: "A" } | { delimiter: "_" }>()))',
  'is<{ a: 2[] }>()(t.override<{ a: 1[] }, { a: 2[] }>({ a: [] }, { a: [] }, { arrayMergeStrategy: "replace" }))',
  'is<{ a: 1[] }>()(t.override<{ a: 1[] }, { a?: 1[] }>({ a: [] }, {}, { arrayMergeStrategy: "concat" }))',
  "is<object>()(t.override<object, object>({}, {}, a<t.OverrideOptions>()))",
];

/** Each must compile when it is exported without a return type. */
const genericFunctions = [
  "<T extends object>(value: T): t.ToEnv<T> => t.envy(value)",
  "<T extends object>(values: T[]): t.ToEnv<T>[] => values.map(t.envy)",
  '<T extends Config>(value: T): t.ToEnv<T, { prefix: "A" }> => t.envy(value, { prefix: "A" })',
  "<T extends object>(value: T): t.ToEnv<T> => t.envy<object>(value) as t.ToEnv<T>",
  "<T extends object>(value: T): Record<string, string> => t.envy<object>(value)",
  "<T extends object>(value: T): Record<string, string | undefined> => t.envy(value)",
  "<T extends object>(value: T): { PORT?: string } => t.envy(value)",
  "<T extends object>(value: T) => t.envy(value)",
  "async <T extends object>(value: Promise<T>): Promise<t.ToEnv<T>> => t.envy<T>(await value)",
  "<T extends object>(value: T) => t.objectify({ env: t.envy(value) })",
  "<T extends object>(value: T) => t.objectify({ defaults: t.mergeEnv(config, value) })",
  "<T extends object>(value: T) => t.objectify({ defaults: t.override(config, value) })",
  "<T extends object, O extends t.EnvyOptions>(value: T, options: O) => t.envy(value, options)",
  "<P extends string>(prefix: P) => t.envy(config, { prefix })",
  "<T extends string>(value: T) => t.envy({ a: { b: value }, c: [value] })",
  "<K extends string>(value: Record<K, number>) => t.envy({ a: value })",
  "<T,>() => a<t.SchemaToEnv<{ a: { b: T } }>>()",
  '<T extends string>() => a<t.FromEnv<{ A_B: T; A_C: "1" }>>()',
  '<T extends string>() => a<t.FromEnv<{ A_B: "1" }, { nonNestingPrefixes: [T] }>>()',
  "<T extends object, O extends t.OverrideOptions>(value: T, options: O) => t.override(config, value, options)",
  '<S extends "concat" | "replace">(arrayMergeStrategy: S) => t.override(config, config, { arrayMergeStrategy })',
  "<T,>(value: T): { a: T; b: number } => t.override({ a: value }, { b: 1 })",
  "<T,>(value: T) => t.override({ a: value }, { b: 1 })",
  "<T extends object>(value: T) => t.mergeEnv(value, { A: 1 })",
  "<T extends object[]>(...values: T) => t.mergeEnv(config, ...values)",
  "<T,>(value: T) => t.mergeEnv(config, { DB__HOST: value })",
  '<T extends object>(env: T) => t.withPrefix(t.withoutPrefix(env, "A"), "B")',
  '<T extends object>(env: T) => t.camelspace("app").fromEnv(env)',
  '<T extends object>(value: T) => t.camelspace("app").toEnv(value)',
  '<P extends string>(scope: P) => t.camelspace(scope).fromEnv({ APP_A: "" })',
  '<T extends object, S extends string[]>(env: T, names: S) => t.camelspace.for("app", names, env)',
  "<T extends object, S extends string[]>(env: T, names: S) => t.camelspace.of(names, env)",
  '({ ...t.camelspace("app") })',
  't.objectEnvy({ prefix: "APP" }).envy',
  "[wrap(t.envy), wrap(t.override), wrap(t.mergeEnv)] as const",
  "<T extends object>(value: t.EnvyInput<T>): t.ToEnv<T> => t.envy(value)",
  "<T,>(value: T) => t.override({ a: a<unknown>() }, { a: value })",
  "<T,>(source: Record<string, T>) => t.mergeEnv({ a: 1, at: new Date() }, source)",
];

/** Each must give one error, with this text. */
const mistakes = {
  't.envy<Config>(config, { prefix: "A" })': "changes the result's type",
  't.envy<Config>(config, { delimiter: "__" })': "changes the result's type",
  '<T extends object>(value: T) => t.envy<T>(value, { prefix: "A" })': "changes the result's type",
  "t.envy<Partial<Config>>(config, a<t.EnvyOptions>())": "changes the result's type",
  't.override<{ a: 1[] }, { a: 2[] }>({ a: [] }, { a: [] }, { arrayMergeStrategy: "concat" })':
    "changes the result's type",
  't.envy(config, { prefix: "A", delimeter: "__" })': "Unknown option 'delimeter'",
  't.envy(config, { delimeter: "__" })': "delimeter",
  't.override(config, config, { arrayMergeStrategy: "concat", deep: true })': "Unknown option 'deep'",
  "a<<T extends object>(value: t.EnvyInput<T>) => void>()({ run() {} })": "run cannot be written to a variable",
  "t.envy(config, 1)": "not assignable",
  "[{ db: { cache: new Map() } }].map(t.envy)": "db.cache cannot be written to a variable",
};

/** No declaration file can hold their types. The compiler must say so, and not try to write them out. */
const needReturnTypes = {
  "<T,>(value: T) => t.override({ a: value }, { a: { b: 1 } })": "OverrideNeedsReturnType",
  "<T,>(value: T) => t.override(config, { db: { port: value } })": "OverrideNeedsReturnType",
  '<T,>(value: T) => t.mergeEnv({ a: value }, { A: "1" })': "MergeEnvNeedsReturnType",
  "<T,>(value: T) => t.mergeEnv(config, { db: { port: value } })": "MergeEnvNeedsReturnType",
  "<T,>(value: T) => t.mergeEnv({ a: { b: value } }, a<Record<string, string>>())": "MergeEnvNeedsReturnType",
};

const exported = (values: string[]) => values.map((value, index) => `export const value${index} = ${value};`);
const file = (lines: string[]) => prelude + lines.join("\n");
const firstLine = prelude.split("\n").length;

const files = {
  "exact.ts": file(exactCalls.map((call, index) => `const exact${index}: true = ${call};`)),
  "generic.ts": file(exported(genericFunctions)),
  "mistakes.ts": file(Object.keys(mistakes).map((call) => `${call};`)),
  "unnamed.ts": file(exported(Object.keys(needReturnTypes))),
};

test.each(versions)("calls are typed or refused rightly on TypeScript %s", async (version) => {
  const { diagnostics } = await compile(version, files, {
    noEmit: false,
    declaration: true,
    rootDir: ".",
    outDir: "out",
  });
  const errorsIn = (name: string) => diagnostics.filter(({ file }) => file === name);

  expect(diagnostics.filter(({ file }) => file !== "mistakes.ts" && file !== "unnamed.ts")).toEqual([]);
  expect(errorsIn("mistakes.ts").map(({ message }) => message)).toEqual(
    Object.values(mistakes).map((text) => expect.stringContaining(text)),
  );
  for (const [index, name] of Object.values(needReturnTypes).entries()) {
    const errors = errorsIn("unnamed.ts").filter(({ line }) => line === firstLine + index);
    expect(errors.map(({ message }) => message)).toContainEqual(expect.stringContaining(name));
  }
});
