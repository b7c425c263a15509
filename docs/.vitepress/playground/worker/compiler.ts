import ts from "typescript";
import type { Output } from "../messages.js";

/** The standard library and the package's built declarations, by path. The bundler fills it in. */
declare const DECLARATION_FILES: Record<string, string>;

export const version = ts.version;

const MAIN = "/main.ts";

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
};

const parse = (path: string, text: string) => ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);

const files = new Map(Object.entries(DECLARATION_FILES).map(([path, text]) => [path, parse(path, text)]));

const host: ts.CompilerHost = {
  getSourceFile: (path) => files.get(path),
  fileExists: (path) => files.has(path),
  readFile: (path) => files.get(path)?.text,
  writeFile() {},
  getDefaultLibFileName: () => "/lib.es2022.d.ts",
  getCurrentDirectory: () => "/",
  getCanonicalFileName: (path) => path,
  useCaseSensitiveFileNames: () => true,
  getNewLine: () => "\n",
};

const { NoTruncation, MultilineObjectLiterals, InTypeAlias, IgnoreErrors } = ts.NodeBuilderFlags;

/** The type of the last statement of a program, which must be an expression, or else the compiler's errors. */
export function typeOfLastExpression(code: string): Output {
  const main = parse(MAIN, code);
  files.set(MAIN, main);
  const program = ts.createProgram([MAIN], options, host);

  const errors = [...program.getSyntacticDiagnostics(main), ...program.getSemanticDiagnostics(main)];
  if (errors.length > 0) {
    const messages = errors.map(
      ({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
    return { text: messages.join("\n\n"), failed: true };
  }

  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation((main.statements.at(-1) as ts.ExpressionStatement).expression);
  const node = checker.typeToTypeNode(
    type,
    undefined,
    NoTruncation | MultilineObjectLiterals | InTypeAlias | IgnoreErrors,
  );
  if (!node) return { text: "The compiler could not print this type.", failed: true };
  const text = ts.createPrinter().printNode(ts.EmitHint.Unspecified, node, main);
  return tidy(text);
}

/**
 * Halves the indent, and marks what the compiler left out. Past eleven levels or a million characters it prints a
 * comment and perhaps `any`, though it knows the type, so that becomes `…`.
 */
function tidy(type: string): Output {
  const indented = type.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
  const text = indented.replace(/("(?:[^"\\]|\\.)*")|\/\*[^*]*elided[^*]*\*\/( any)?/g, (_, string) => string ?? "…");
  return { text, incomplete: text !== indented };
}
