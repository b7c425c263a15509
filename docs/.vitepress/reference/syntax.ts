// Questions about the source's types, which the compiler answers.

import ts from "typescript";

export interface Source {
  checker: ts.TypeChecker;
  /** The declarations that an entry point exports. */
  exported: Set<ts.Node>;
}

/** The longest definition that takes the place of an internal name. */
const MAX_WRITTEN_OUT = 80;

/** Each name of a type in `node`, in the order written. */
export function referencesIn(node: ts.Node): ts.TypeReferenceNode[] {
  const found = ts.isTypeReferenceNode(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...referencesIn(child)));
  return found;
}

export function declarationOf({ typeName }: ts.TypeReferenceNode, { checker }: Source): ts.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(typeName);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
}

/** Whether a user can neither import the type nor see where it is declared. */
export function isInternal(reference: ts.TypeReferenceNode, source: Source): boolean {
  const declaration = declarationOf(reference, source);
  if (!declaration || ts.isTypeParameterDeclaration(declaration) || source.exported.has(declaration)) return false;
  return !declaration.getSourceFile().fileName.includes("/node_modules/");
}

/** What an alias stands for. */
export function definitionOf(reference: ts.TypeReferenceNode, source: Source): ts.TypeNode | undefined {
  const declaration = declarationOf(reference, source);
  return declaration && ts.isTypeAliasDeclaration(declaration) ? declaration.type : undefined;
}

/** The text of a type on one line and without comments, with each part that `replace` has a text for replaced. */
export function rewrite(node: ts.Node, replace: (part: ts.Node) => string | undefined): string {
  const replacement = replace(node);
  if (replacement !== undefined) return replacement;
  const source = node.getSourceFile().text;
  let text = "";
  let position = node.getStart();
  const copyUpTo = (end: number) => source.slice(position, end).replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  node.forEachChild((child) => {
    text += copyUpTo(child.getStart()) + rewrite(child, replace);
    position = child.end;
  });
  return (text + (text ? copyUpTo(node.end) : node.getText()))
    .replace(/\s+/g, " ")
    .replace(/(?<=[(<[]) |,? (?=[)\]])|^\| /g, "");
}

/** A type in names that a user knows, with small internal aliases written out, or nothing if that cannot be done. */
export function inPublicNames(type: ts.Node, source: Source, depth = 3): string | undefined {
  let isPublic = true;
  const text = rewrite(type, (part) => {
    if (!ts.isTypeReferenceNode(part) || !isInternal(part, source)) return undefined;
    const definition = definitionOf(part, source);
    const canWriteOut = definition && depth > 0 && !(definition.parent as ts.TypeAliasDeclaration).typeParameters;
    const written = canWriteOut ? inPublicNames(definition, source, depth - 1) : undefined;
    isPublic &&= written !== undefined && written.length <= MAX_WRITTEN_OUT;
    const needsBrackets = ts.isArrayTypeNode(part.parent) && written?.includes(" ");
    return needsBrackets ? `(${written})` : written;
  });
  return isPublic ? text : undefined;
}
