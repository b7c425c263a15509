import ts from "typescript";
import { declarationOf, definitionOf, inPublicNames, isInternal, referencesIn, type Source } from "./syntax.js";

export interface Options {
  /** The type parameter that holds them, if there is one. */
  typeParameter: ts.TypeParameterDeclaration | undefined;
  /** The exported interface that lists exactly these options, if there is one. */
  name: string | undefined;
  properties: ts.Symbol[];
}

/** The nearest exported `…Options` that some types name, looking through internal aliases. */
function exportedOptionsIn(types: ts.Node[], source: Source, depth = 4): ts.TypeReferenceNode | undefined {
  const references = types.flatMap(referencesIn);
  const found = references.find((reference) => {
    const declaration = declarationOf(reference, source);
    return declaration && source.exported.has(declaration) && reference.typeName.getText().endsWith("Options");
  });
  if (found || depth === 0) return found;
  const definitions = references.flatMap((one) => (isInternal(one, source) && definitionOf(one, source)) || []);
  return exportedOptionsIn(definitions, source, depth - 1);
}

/** The options of a function or a type: those of its type parameter for them, or else of its parameter `options`. */
export function optionsOf(declaration: ts.Node, source: Source): Options | undefined {
  if (!ts.isFunctionLike(declaration) && !ts.isTypeAliasDeclaration(declaration)) return undefined;
  const typeParameter = declaration.typeParameters?.find(({ constraint }) =>
    /Options\b/.test(constraint?.getText() ?? ""),
  );
  const parameters = ts.isFunctionLike(declaration) ? declaration.parameters : [];
  const parameter = parameters.find(({ name }) => name.getText() === "options");
  const written = [typeParameter?.constraint, parameter?.type].filter((type) => type !== undefined);

  const propertiesOf = (type: ts.Node) => source.checker.getTypeAtLocation(type).getNonNullableType().getProperties();
  const exported = exportedOptionsIn(written, source);
  const documented = exported ? propertiesOf(exported) : [];
  const type = typeParameter?.constraint ?? exported ?? parameter?.type;
  if (!type) return undefined;

  // An internal type may loosen an option for the sake of inference, so the exported interface describes it if it can.
  const own = propertiesOf(type);
  const names = new Set(own.map(({ name }) => name));
  const shared = documented.filter(({ name }) => names.delete(name));
  const properties = [...shared, ...own.filter(({ name }) => names.has(name))];
  const isSame = shared.length === documented.length && names.size === 0;
  return { typeParameter, name: isSame ? exported?.typeName.getText() : undefined, properties };
}

/** The type of an option or a property, without the `undefined` that every optional one takes. */
export function typeOfProperty(type: ts.TypeNode, source: Source): string {
  const isFunction = (member: ts.Node) => source.checker.getTypeAtLocation(member).getCallSignatures().length > 0;
  const textOf = (member: ts.Node) =>
    isFunction(member) && referencesIn(member).some((reference) => isInternal(reference, source))
      ? "function"
      : (inPublicNames(member, source) ?? member.getText());
  const members = ts.isUnionTypeNode(type) ? type.types : [type];
  return members
    .filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword)
    .map(textOf)
    .join(" | ");
}
