import ts from "typescript";
import { thorough, type Version } from "../../support/compilers.js";
import { checkTypes } from "./check-types.js";
import { checkValues } from "./check-values.js";
import { parse, readClaims } from "./claims.js";
import type { Example } from "./examples.js";

function declaredNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  const parts = node.name
    ? [node.name, node.namedBindings]
    : (node.statements ??
      node.elements ??
      node.declarationList?.declarations ?? [node.importClause ?? node.namedBindings]);
  return parts.filter(Boolean).flatMap(declaredNames);
}

/** Imports are hoisted, so they go last and leave the lines of the example where they are. */
function withImports({ code, provided = {} }: Example) {
  const declared = declaredNames(parse(code));
  const mentioned = new Set(code.match(/\w+/g));
  const imports = Object.entries(provided).map(([module, names]) => {
    const needed = names.filter((name) => mentioned.has(name) && !declared.includes(name));
    return needed.length > 0 ? `\nimport { ${needed.join(", ")} } from "${module}";` : "";
  });
  return code + imports.join("");
}

/**
 * Compiles and runs examples, and checks what their comments claim. Each failure reads `file:line: message`.
 * `options` are the compiler's, on top of `strict`.
 */
export async function checkExamples(
  examples: Example[],
  version: Version = thorough ? "5.9" : "7",
  options: object = { types: ["node"] },
) {
  const parsed = examples.map((example) => {
    const source = parse(withImports(example));
    return { ...example, source, ...readClaims(source) };
  });
  // A syntax error in one file keeps the compiler from checking the types of any.
  const wellFormed = parsed.filter(({ source }) => source.parseDiagnostics.length === 0);
  const [typeFaults, valueFaults] = await Promise.all([
    checkTypes(version, wellFormed, options),
    checkValues(wellFormed),
  ]);
  return parsed.flatMap((example) => {
    const syntaxFaults = example.source.parseDiagnostics.map(({ start, messageText }) => ({
      offset: example.source.getLineAndCharacterOfPosition(start).line,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
    return [...syntaxFaults, ...example.faults, ...(typeFaults.get(example) ?? []), ...(valueFaults.get(example) ?? [])]
      .sort((left, right) => left.offset - right.offset)
      .map(({ offset, message }) => `${example.file}:${example.line + offset}: ${message}`);
  });
}
