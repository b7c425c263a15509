// `objectify` and its siblings at the call site: what their errors say, and generic code with declarations on.

import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile, root, versions } from "../support/compilers.js";

const prelude = `import * as t from "typetwin";
type Schema<Config> = {
  "~standard": { validate(value: unknown): { value: Config }; types?: { input: Config; output: Config } };
};
declare const schema: Schema<{ db: { url: string } }>;
declare function wrap<Args extends unknown[], Result>(call: (...args: Args) => Result): (...args: Args) => Result;
`;

/** Each must compile when it is exported as it is. */
const genericFunctions = [
  "<T,>(value: T) => t.objectify({ defaults: { a: value } })",
  '<T,>(value: T) => t.objectify({ defaults: { a: { b: [value] } }, aliases: { a: "B" } })',
  "<T,>(value: T) => t.safeObjectify({ defaults: (env) => ({ a: value, b: env.B }) })",
  "<T,>(value: T) => t.objectEnvy({ defaults: { a: value } }).objectify()",
  "<T,>(value: T) => t.objectify({ defaults: { a: value }, transform: (config) => config })",
  "<T,>(value: T) => t.describeEnv({ defaults: { a: value } })",
  "<T,>(value: T): number => t.objectify({ defaults: { port: 1, value } }).port",
  "<T,>(value: T): t.Objectify<{ defaults: { a: T } }> => t.objectify({ defaults: { a: value } })",
  "<T extends object>(defaults: T) => t.objectify({ defaults: () => defaults })",
  "<T extends { port: number }>(defaults: T) => t.objectify({ defaults, transform: (config) => config.port + 1 })",
  "<T extends object>(env: T) => t.objectify({ env, transform: (config) => config })",
  '<T extends string>(value: T) => t.objectify({ env: { A_B: value, A_C: "1" } })',
  '<T extends string>(word: T) => t.objectify({ env: { A_B: "1", A_C: "2" }, nonNestingPrefixes: [word] })',
  "<T extends string>(prefix: T) => t.objectify({ defaults: { a: 1 }, prefix })",
  "<T extends string>(path: T) => t.objectify({ schema, keepEmpty: [path] })",
  "<T extends boolean>(coerce: T) => t.objectify({ defaults: { a: 1 }, coerce })",
  "<T,>(own: Schema<T>): T => t.objectify({ schema: own })",
  "<T extends Schema<{ a: number }>>(own: T) => t.objectify({ schema: own, transform: (config) => config.a + 1 })",
  "<T extends t.ObjectifyOptions>(options: T) => [t.objectify(options), t.safeObjectify(options), t.objectEnvy(options)]",
  "<T,>(options?: t.ObjectifyOptions): T => t.objectify<T>(options)",
  '({ ...t.objectEnvy({ prefix: "A", defaults: { a: 1 } }) })',
];

/** Each must give one error, with this text. */
const mistakes = {
  't.objectify({ prefix: "A", delimeter: "__" })': "Unknown option 'delimeter'",
  't.objectify({ defaults: (env) => ({ a: env.A }), prefx: "A" })': "Unknown option 'prefx'",
  't.objectify<{ port: number }>({ prefix: "A", delimeter: "__" })': "delimeter",
  't.safeObjectify({ prefx: "A" })': "prefx",
  't.describeEnv({ schema, prefx: "A" })': "Unknown option 'prefx'",
  't.objectEnvy({ schema, prefx: "A" })': "Unknown option 'prefx'",
  't.objectEnvy({ schema }).objectify({ prefix: "A", evn: {} })': "Unknown option 'evn'",
  't.objectify({ schema, aliases: { "db.uri": "A" } })': "The config has no path 'db.uri'",
  't.objectify({ schema, keepEmpty: ["db.uri"] })': "The config has no path 'db.uri'",
  "t.safeObjectify<{}>({ schema })": "not assignable",
  't.safeObjectify<{ env: { A: "1" } }>({ env: { A: "1" }, coerce: false })': "not assignable",
};

/** No declaration file can hold their types. The compiler must say so, and not try to write them out. */
const needReturnTypes = [
  "<T,>(value: T) => t.objectify({ defaults: { a: { b: { c: { d: { e: { f: value } } } } } } })",
  "<T,>(value: T) => t.objectify({ defaults: { a: value } }).a",
  "wrap(t.safeObjectify)",
];

const exported = (values: string[]) => values.map((value, index) => `export const value${index} = ${value};`);
const file = (lines: string[]) => prelude + lines.join("\n");
const firstLine = prelude.split("\n").length;

const files = {
  "generic.ts": file(exported(genericFunctions)),
  "mistakes.ts": file(Object.keys(mistakes).map((call) => `${call};`)),
  "unnamed.ts": file(exported(needReturnTypes)),
};

test.each(versions)("calls compile, or are refused by name, on TypeScript %s", async (version) => {
  const options = { noEmit: false, declaration: true, rootDir: ".", outDir: "out" };
  const { diagnostics } = await compile(version, files, options);
  const errorsIn = (name: string) => diagnostics.filter(({ file }) => file === name);

  expect(diagnostics.filter(({ file }) => file !== "mistakes.ts" && file !== "unnamed.ts")).toEqual([]);
  expect(errorsIn("mistakes.ts").map(({ message }) => message)).toEqual(
    Object.values(mistakes).map((text) => expect.stringContaining(text)),
  );
  const refusals = errorsIn("unnamed.ts").filter(({ message }) => message.includes("NeedsReturnType"));
  expect([...new Set(refusals.map(({ line }) => line - firstLine))]).toEqual([...needReturnTypes.keys()]);
});

test("an editor suggests every option", () => {
  const path = join(root, "suggestions.ts");
  const code = 'import { objectify } from "typetwin"; objectify({  });';
  const readFile = (name: string) => (name === path ? code : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es5.d.ts"], types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
  });
  const suggestions = service.getCompletionsAtPosition(path, code.indexOf("{  }") + 2, {});
  expect(suggestions?.entries.map(({ name }) => name).join(" ")).toBe(
    "aliases coerce defaults delimiter env keepEmpty nonNestingPrefixes prefix schema skipValidation transform",
  );
});
