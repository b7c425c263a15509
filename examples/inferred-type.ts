import { fileURLToPath } from "node:url";
import ts from "typescript";

/** Asks the compiler for the type of the last thing that `code` exports, as if it were a file in this folder. */
export function inferredType(code: string): string {
  const path = fileURLToPath(new URL("./inferred.ts", import.meta.url)).replaceAll("\\", "/");
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? code : readFile(name));
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();

  const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol;
  const type = checker.getTypeOfSymbol(checker.getExportsOfModule(module).at(-1) as ts.Symbol);
  const flags = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.MultilineObjectLiterals;
  const node = checker.typeToTypeNode(type, undefined, flags) as ts.TypeNode;
  const printed = ts
    .createPrinter()
    .printNode(ts.EmitHint.Unspecified, node, program.getSourceFile(path) as ts.SourceFile);
  return printed.replaceAll("    ", "  ").replaceAll("\r", "");
}
