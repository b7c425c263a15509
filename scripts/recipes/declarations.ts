import { fileURLToPath } from "node:url";
import ts from "typescript";

const entry = fileURLToPath(new URL("../../src/index.ts", import.meta.url));
// Names are only resolved here, never checked, so the standard library need not be loaded.
const program = ts.createProgram([entry], { noLib: true, types: [], module: ts.ModuleKind.NodeNext });
const checker = program.getTypeChecker();

/** The top-level statements that declare a symbol: none for a local or a global, several for an overloaded function. */
function statementsOf(symbol: ts.Symbol | undefined): ts.Statement[] {
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target?.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node): node is ts.Statement => ts.isStatement(node) && ts.isSourceFile(node.parent));
}

/** The exports of the root entry point. */
export const publicApi: ReadonlyMap<string, ts.Statement[]> = new Map(
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node) as ts.Symbol)
    .map((symbol) => [symbol.name, statementsOf(symbol)]),
);

export function namesOf(statement: ts.Statement): string[] {
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return declarations.flatMap((node) => ts.getNameOfDeclaration(node as ts.Declaration)?.getText() ?? []);
}

/** The top-level statements that `node` refers to. Links in comments do not count. */
function referencesIn(node: ts.Node): ts.Statement[] {
  if (ts.isShorthandPropertyAssignment(node)) return statementsOf(checker.getShorthandAssignmentValueSymbol(node));
  if (ts.isPropertyAccessExpression(node)) return referencesIn(node.expression);
  if (ts.isIdentifier(node)) return statementsOf(checker.getSymbolAtLocation(node));
  const found: ts.Statement[] = [];
  node.forEachChild((child) => void found.push(...referencesIn(child)));
  return found;
}

const references = new Map<ts.Statement, ts.Statement[]>();

/** `roots` and all that they need, the nearest first. */
function closureOf(roots: ts.Statement[]): ts.Statement[] {
  const needed = new Set(roots);
  for (const statement of needed) {
    if (!references.has(statement)) references.set(statement, referencesIn(statement));
    for (const reference of references.get(statement) ?? []) needed.add(reference);
  }
  return [...needed];
}

const isHoisted = (statement: ts.Statement): boolean =>
  !ts.isVariableStatement(statement) && !ts.isClassDeclaration(statement) && !ts.isEnumDeclaration(statement);

/** In one file, the later of two declarations would clash with the earlier, or worse, merge with it. */
function refuseClashes(statements: ts.Statement[]): void {
  const homes = new Map<string, string>();
  for (const statement of statements) {
    const { fileName } = statement.getSourceFile();
    for (const name of namesOf(statement)) {
      const home = homes.get(name) ?? fileName;
      if (home !== fileName) throw new Error(`A recipe needs ${name} from both ${home} and ${fileName}: rename one`);
      homes.set(name, home);
    }
  }
}

/**
 * The declarations of the exports `names`, then those that they need. Neighbours in the source stay neighbours, as
 * their comments speak of each other, except that a constant has to precede those that are computed from it.
 */
export function collect(names: string[]): ts.Statement[] {
  const roots = names.flatMap((name) => publicApi.get(name) ?? []);
  const needed = closureOf(roots);
  refuseClashes(needed);
  const files = [...new Set(needed.map((statement) => statement.getSourceFile()))];
  const asWritten = files.flatMap((file) => file.statements.filter((statement) => needed.includes(statement)));
  const visited = new Set<ts.Statement>();

  function place(statement: ts.Statement): ts.Statement[] {
    if (visited.has(statement)) return [];
    visited.add(statement);
    const earlier = isHoisted(statement) ? [] : closureOf([statement]).filter((other) => !isHoisted(other));
    return [...earlier.flatMap(place), statement];
  }

  return [...roots, ...asWritten].flatMap(place);
}
