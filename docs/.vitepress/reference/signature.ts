// A function's declaration is written for the compiler: it steers inference and words errors through internal types.
// The reference shows what those amount to, in exported names alone.
//
// `objectify<const Options extends InferredOptions, Result, …>(this: This, options?: OptionsArgument<…>): CallResult<…>`
// → `objectify<Options extends ObjectifyOptions>(options?: Options): Objectify<Options>`

import ts from "typescript";
import { type Options, optionsOf } from "./options.js";
import {
  declarationOf,
  definitionOf,
  inPublicNames,
  isInternal,
  referencesIn,
  rewrite,
  type Source,
} from "./syntax.js";

/** The longest signature that stays on one line. */
const WIDTH = 80;

/** Stands for a type that has no exported name. */
const UNNAMED = "…";

const mentions = (text: string, name: string) => new RegExp(`(?<![\\w"])${name}\\b`).test(text);

/** The type parameters that a type is made from. */
function typeParametersIn(type: ts.Node, source: Source): string[] {
  const declarations = referencesIn(type).flatMap((reference) => declarationOf(reference, source) ?? []);
  return [...new Set(declarations.filter(ts.isTypeParameterDeclaration).map(({ name }) => name.text))];
}

/** The labels of a rest parameter that is a tuple, or several tuples that say the same in different ways. */
function labelsOf(type: ts.Type): ts.NamedTupleMember[] {
  if (type.isUnionOrIntersection()) {
    // One of them may be what `map` passes to a callback.
    return type.types.map(labelsOf).find((labels) => labels.every(({ name }) => name.text !== "index")) ?? [];
  }
  const labels = (type as Partial<ts.TupleTypeReference>).target?.labeledElementDeclarations ?? [];
  return labels.filter((label) => label !== undefined && ts.isNamedTupleMember(label));
}

/** A callback's parameter goes without its type, if that is internal. */
function callbackText({ parameters, type }: ts.FunctionTypeNode, source: Source): string {
  const list = parameters.map((parameter) => inPublicNames(parameter, source) ?? parameter.name.getText());
  return `(${list.join(", ")}) => ${inPublicNames(type, source) ?? UNNAMED}`;
}

function parametersOf(signature: ts.SignatureDeclaration, options: Options | undefined, source: Source): string[] {
  const texts: string[] = [];
  const optionsType = options?.typeParameter?.name.text ?? options?.name ?? "object";

  /** An internal type checks a type parameter: the first that no earlier parameter has taken. */
  function typeOf(type: ts.TypeNode): string {
    if (ts.isFunctionTypeNode(type)) return callbackText(type, source);
    const isFree = (name: string) => !mentions(texts.join(), name);
    return inPublicNames(type, source) ?? typeParametersIn(type, source).find(isFree) ?? UNNAMED;
  }

  for (const { name, type, dotDotDotToken: isRest, questionToken, initializer } of signature.parameters) {
    const label = name.getText();
    if (label === "this" || !type) continue;
    const labels = isRest && label !== "options" ? labelsOf(source.checker.getTypeAtLocation(type)) : [];
    for (const { name, questionToken } of labels) {
      texts.push(`${name.text}${questionToken ? "?" : ""}: ${name.text === "options" ? optionsType : typeOf(type)}`);
    }
    if (labels.length > 0) continue;
    if (label === "options") texts.push(`options${isRest || questionToken || initializer ? "?" : ""}: ${optionsType}`);
    else texts.push(`${isRest ? "..." : ""}${label}${questionToken || initializer ? "?" : ""}: ${typeOf(type)}`);
  }
  return texts;
}

/** A return type. `hidden` names the type parameters that only steer inference. */
function resultOf(type: ts.Node, hidden: string[], source: Source): string {
  return rewrite(type, (part) => {
    if (!ts.isTypeReferenceNode(part)) return undefined;
    if (!isInternal(part, source)) {
      const shown = part.typeArguments?.filter((argument) => !hidden.includes(argument.getText())) ?? [];
      const list = shown.map((argument) => resultOf(argument, hidden, source)).join(", ");
      return part.typeName.getText() + (list && `<${list}>`);
    }

    // An internal type either wraps an exported one, or tidies a single type parameter.
    const inputs = typeParametersIn(part, source).filter((name) => !hidden.includes(name));
    const definition = definitionOf(part, source);
    const wrapped = (definition ? referencesIn(definition) : []).find((reference) => {
      const declaration = declarationOf(reference, source);
      return declaration && source.exported.has(declaration) && reference.typeArguments?.length === inputs.length;
    });
    if (wrapped) return `${wrapped.typeName.getText()}<${inputs.join(", ")}>`;
    return inPublicNames(part, source) ?? (inputs.length === 1 ? inputs[0] : UNNAMED);
  });
}

function typeParameterText(
  parameter: ts.TypeParameterDeclaration,
  options: Options | undefined,
  source: Source,
): string {
  const { name, constraint } = parameter;
  const bound = parameter === options?.typeParameter ? options.name : constraint && inPublicNames(constraint, source);
  return bound ? `${name.text} extends ${bound}` : name.text;
}

const onLines = (items: string[]) =>
  `\n${items.map((item) => `  ${item}${item.startsWith("...") ? "" : ","}\n`).join("")}`;

/** `<A, B>`, with a line for each if it is too long to follow `head`. */
function withTypeParameters(head: string, items: string[]): string {
  const line = `${head}<${items.join(", ")}>`;
  if (items.length === 0) return head;
  return line.length <= WIDTH ? line : `${head}<${onLines(items)}>`;
}

/** One overload of a function, after a `head` such as `function camelize`. */
export function signatureText(head: string, signature: ts.SignatureDeclaration, source: Source): string {
  const options = optionsOf(signature, source);
  const parameters = parametersOf(signature, options, source);

  // If no parameter has a type parameter, they are there for the caller to write.
  const all = [...(signature.typeParameters ?? [])];
  const used = all.filter(({ name }) => mentions(parameters.join(), name.text));
  const shown = used.length > 0 ? used : all;
  const hidden = all.filter((one) => !shown.includes(one)).map(({ name }) => name.text);

  const start = withTypeParameters(
    head,
    shown.map((one) => typeParameterText(one, options, source)),
  );
  const result = signature.type ? `: ${resultOf(signature.type, hidden, source)}` : "";
  const line = `${start}(${parameters.join(", ")})${result};`;
  return line.length <= WIDTH || parameters.length === 0 ? line : `${start}(${onLines(parameters)})${result};`;
}

/** A type alias. Its definition is left out if it is worked out by internal types. */
export function aliasText(alias: ts.TypeAliasDeclaration, source: Source): string {
  const options = optionsOf(alias, source);
  const typeParameters = (alias.typeParameters ?? []).map((parameter) => {
    const fallback = parameter.default && (inPublicNames(parameter.default, source) ?? UNNAMED);
    return typeParameterText(parameter, options, source) + (fallback ? ` = ${fallback}` : "");
  });
  // With its comments and its layout, where it can be.
  const isPlain = ts.isTypeLiteralNode(alias.type) || !referencesIn(alias.type).some((one) => isInternal(one, source));
  const definition = isPlain ? alias.type.getFullText() : ` ${inPublicNames(alias.type, source) ?? UNNAMED}`;
  return `${withTypeParameters(`type ${alias.name.text}`, typeParameters)} =${definition};`;
}
