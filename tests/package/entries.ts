import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { examplesInMarkdown } from "../docs/harness/examples.js";
import { root } from "../support/compilers.js";

export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** What a user can import code from: "typetwin", "typetwin/dotenv" and so on. */
export const entries = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => manifest.name + subpath.slice(1));

export interface Export {
  name: string;
  isValue: boolean;
  description: string;
  examples: string[];
}

/** Everything that the compiler lets a user import from the built declarations of an entry point. */
export function exportsOf(entry: string, condition: "import" | "require" = "import"): Export[] {
  const path = join(root, manifest.exports[entry.replace(manifest.name, ".")][condition].types);
  const program = ts.createProgram([path], { noLib: true, types: [], module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path));
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return {
      name: exported.name,
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      description: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: symbol
        .getJsDocTags(checker)
        .filter((tag) => tag.name === "example")
        .map((tag) => ts.displayPartsToString(tag.text)),
    };
  });
}

/** The code of an export's first example. */
export function firstExample({ name, examples }: Export) {
  const [example] = examplesInMarkdown(name, examples.join("\n"));
  if (!example) throw new Error(`The doc comment of ${name} has no @example with a ts block.`);
  return example.code;
}
