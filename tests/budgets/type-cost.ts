// What a type costs the compiler. The budgets and the benchmark both measure with this.

import { join } from "node:path";
import ts from "typescript";
import { root } from "../support/compilers.js";
import { githubSchemas } from "../support/github.js";

const { names, keys } = githubSchemas();

export const githubKeys = keys;

/** A module with one alias for each key, of the type `name` that `from` exports. */
export function overKeys(from: string, name: string, texts: string[]) {
  const aliases = texts.map((text, index) => `export type T${index} = ${name}<${JSON.stringify(text)}>;`);
  return [`import type { ${name} } from "${from}";`, ...aliases].join("\n");
}

/** A module with one alias for each of GitHub's schemas. `rest` is any further type arguments, after a comma. */
export function overSchemas(from: string, name: string, rest = "") {
  return [
    `import type { ${name} } from "${from}";`,
    'import type { components } from "@octokit/openapi-types";',
    ...names.map((schema, index) => `export type T${index} = ${name}<components["schemas"]["${schema}"]${rest}>;`),
  ].join("\n");
}

/** The compiler works out a property only when something reads it, so this reads them all. It returns their number. */
function force(checker: ts.TypeChecker, roots: ts.Type[]) {
  const types = new Set(roots);
  let properties = 0;
  for (const type of types) {
    let inner: readonly ts.Type[] = [];
    if (type.isUnion()) inner = type.types;
    else if (checker.isArrayType(type) || checker.isTupleType(type)) {
      inner = checker.getTypeArguments(type as ts.TypeReference);
    } else if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) {
      const own = type.getProperties().map((property) => checker.getTypeOfSymbol(property));
      properties += own.length;
      inner = [...own, ...checker.getIndexInfosOfType(type).map((index) => index.type)];
    }
    for (const next of inner) types.add(next);
  }
  return properties;
}

/** Checks `code` as a file in `folder`, on TypeScript 5.9, and forces every property of every type that it exports. */
export function typeCost(code: string, folder = root) {
  const path = join(folder, "cost.ts").replaceAll("\\", "/");
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? code : readFile(name));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path);
  const checker = program.getTypeChecker();

  const start = performance.now();
  const errors = [...program.getSemanticDiagnostics(file)];
  const aliases = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
  const properties = force(checker, aliases.map(checker.getDeclaredTypeOfSymbol));
  const milliseconds = performance.now() - start;
  // "Excessively deep" belongs to no file when it comes up outside a check.
  errors.push(...program.getGlobalDiagnostics());

  return {
    program,
    instantiations: program.getInstantiationCount(),
    milliseconds,
    properties,
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  };
}
