// What the editor shows for the path twins, asked of the real language service.

import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { root } from "../support/compilers.js";

const PRELUDE = `import { deepOmit, omitPaths, pickPaths, replacePaths } from "typetwin";
interface Customer { name: string; password: string; referrer?: Customer }
type Json = string | number | null | Json[] | { [key: string]: Json };
declare const order: {
  id: number;
  at: Date;
  customer: string | Customer | null;
  items: { sku: string; cost: number }[];
  extra: { note: string; [key: string]: string };
};
declare const row: { id: number; owner: Customer; data: Json };
`;

const file = join(root, "editor.ts").replaceAll("\\", "/");
let text = "";

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ""),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
});

/** Puts `code` in the editor, and returns the position of its `|`. */
function type(code: string) {
  text = PRELUDE + code.replace("|", "");
  return PRELUDE.length + code.indexOf("|");
}

function completions(code: string) {
  const entries = service.getCompletionsAtPosition(file, type(code), {})?.entries ?? [];
  return entries.map(({ name }) => name).sort();
}

function errors(code: string) {
  type(code);
  return service.getSemanticDiagnostics(file).map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}

function hover(call: string) {
  const { displayParts } = service.getQuickInfoAtPosition(file, type(`const |result = ${call};`));
  return ts.displayPartsToString(displayParts).replace("const result: ", "").replace(/\s+/g, " ");
}

const TOP = ["at", "customer", "extra", "id", "items"];
const CUSTOMER = ["customer.name", "customer.password", "customer.referrer"];

describe.each(["omitPaths(order, #)", "pickPaths(order, #)", "replacePaths(order, #, () => 0)"])("%s", (call) => {
  test.each([
    ['"|"', TOP],
    ['"cus|"', TOP],
    ['"customer.|"', CUSTOMER],
    ['"customer.pa|"', CUSTOMER],
    ['"items.|"', ["items.cost", "items.sku"]],
    ['"customer.referrer.referrer.|"', CUSTOMER.map((path) => path.replace(".", ".referrer.referrer."))],
    ['"customer.*.|"', CUSTOMER.map((path) => path.replace(".", ".*."))],
    ['"at.|"', []],
    ['["|"]', TOP],
    ['["id", "items.|"]', ["items.cost", "items.sku"]],
    ['["customer.|", "id"]', CUSTOMER],
  ])("completes %s", (paths, expected) => {
    expect(completions(call.replace("#", paths))).toEqual(expected);
  });

  test("completes the named keys beside an index signature", () => {
    expect(completions(call.replace("#", '"extra.|"'))).toContain("extra.note");
  });

  test.each(['"customer.pasword"', '["id", "customer.pasword"]'])("names the bad path in %s", (paths) => {
    expect(errors(call.replace("#", paths))).toEqual([
      expect.stringContaining("Nothing matches the path 'customer.pasword'"),
    ]);
  });
});

test("completes while the replacer is still to be written", () => {
  expect(completions('replacePaths(order, "customer.|")')).toEqual(CUSTOMER);
});

test("a completion is cheap", () => {
  completions('omitPaths(order, "customer.|")');
  expect(service.getProgram().getInstantiationCount()).toBeLessThan(50_000);
});

test("says that pickPaths takes no **", () => {
  expect(errors('pickPaths(order, "**.name")')).toEqual([
    expect.stringContaining("pickPaths does not take '**', as in '**.name'"),
  ]);
});

test.each([
  ['omitPaths(row, "id")', "{ owner: Customer; data: Json; }"],
  ['omitPaths(row, ["owner", "data.a"])', "{ id: number; data: Json; }"],
  ['deepOmit(row, "owner")', "{ id: number; data: Json; }"],
  ['pickPaths(order, ["id", "customer.name"])', "{ id: number; customer?: { name: string; } | null | undefined; }"],
  ['replacePaths(row, "id", String)', "{ id: string; owner: Customer; data: Json; }"],
])("the hover of %s is a plain object", (call, expected) => {
  expect(hover(call)).toBe(expected);
});
