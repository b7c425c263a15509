// What checking one module costs TypeScript 5.9. Unlike type-cost.ts it forces nothing, so it does what an editor does.

import { join } from "node:path";
import ts from "typescript";
import { root } from "../support/compilers.js";

const path = join(root, "call.ts").replaceAll("\\", "/");

/** Gives a function that checks a module. Each check starts afresh, but the files that it imports are parsed once. */
export function callChecker(extraOptions: ts.CompilerOptions = {}) {
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    ...extraOptions,
  };
  const host = ts.createCompilerHost(options);
  let oldProgram: ts.Program | undefined;

  return (code: string) => {
    const getSourceFile: typeof host.getSourceFile = (name, version) =>
      name === path
        ? ts.createSourceFile(name, code, version)
        : (oldProgram?.getSourceFile(name) ?? host.getSourceFile(name, version));
    const program = ts.createProgram([path], options, { ...host, getSourceFile }, oldProgram);
    oldProgram = program;
    program.getTypeChecker();

    const start = performance.now();
    const errors = [...program.getSemanticDiagnostics(program.getSourceFile(path)), ...program.getGlobalDiagnostics()];
    const milliseconds = performance.now() - start;

    return {
      milliseconds,
      instantiations: program.getInstantiationCount(),
      /** The pairs of types that it compared. A stall over large unions shows here, and hardly in instantiations. */
      comparisons: Object.values(program.getRelationCacheSizes()).reduce((sum, size) => sum + size),
      errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    };
  };
}
