import { expect, test } from "vitest";
import { compile, versions } from "../support/compilers.js";

// Exported generic functions with no return type, which the compiler has to write out.
const written = [
  '<Row>(row: Row) => t.omitPaths(t.pickPaths(row, "a"), "a.b")',
  '<Row>(rows: Row[]) => t.omitPaths({ rows }, "rows.a")',
  '<Row>(row: Row) => t.pickPaths({ row, id: 1 }, "row.a")',
  '<Row>(row: Row) => t.replacePaths({ row }, "**.a", (found) => String(found))',
  '<Row extends { a: string }>(rows: Row[]) => t.replacePaths(rows, "a", (text) => text.length)',
  "<Path extends string>(path: Path) => t.pickPaths(tree, [path])",
  "<Key extends string>(key: Key) => t.deepOmit(tree, [key])",
  "<Key extends string>(key: Key) => t.deepReplace(tree, key, () => 0)",
  "<End extends string>(endsWith: End) => t.deepOmit(tree, { endsWith })",
  '<End extends string>(endsWith: End) => t.deepReplace(tree, ["a", { endsWith }], () => 0)',
  '<Row>(rows: Row[]) => t.deepOmit({ rows }, { startsWith: "_" })',
  "<Config extends object>(config?: Config) => t.override(tree, config)",
  "<From, To>(guard: (value: unknown) => value is From, to: To) => t.replace(tree, guard, () => to)",
  "<Table extends object>(table: Table) => t.replaceValues(tree, table)",
  "<Id extends string>(id: Id, ids: Id[]) => t.selectVariant(tree, id, ids as string[])",
];

// Here the result holds a type with no public name: the replacer's parameter.
const refused = [
  '<Row>(row: Row) => t.replacePaths(row, "a", (found) => found)',
  '<Row>(row: Row) => t.replacePaths({ row }, "row.a", (found) => [found])',
  '<Row>(row: Row) => t.deepReplace({ row }, "a", (found) => ({ found }))',
  "<Key extends string>(key: Key) => t.deepReplace(tree, key, (found) => found)",
];

const moduleWith = (source: string) => `import * as t from "typetwin";
export type Tree = { a: string; children: Tree[] };
declare const tree: Tree;
export const wrapper = ${source};`;

test.each(versions)(
  "a generic wrapper's declaration is written or refused at once, on TypeScript %s",
  async (version) => {
    const files = Object.fromEntries(
      [...written, ...refused].map((source, index) => [`${index}.ts`, moduleWith(source)]),
    );
    const { diagnostics } = await compile(version, files, {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
    });

    expect(diagnostics.filter(({ message }) => !message.includes("cannot be named"))).toEqual([]);
    const failed = new Set(diagnostics.map(({ file }) => [...written, ...refused][Number.parseInt(file, 10)]));
    expect([...failed]).toEqual(refused);
  },
);
