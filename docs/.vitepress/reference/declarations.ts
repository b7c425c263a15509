// The parts of a page that come from the source's types, and not from its comments.

import ts from "typescript";
import { linkTo, table } from "./comments.js";
import type { Export } from "./exports.js";
import { optionsOf, typeOfProperty } from "./options.js";
import { aliasText, signatureText } from "./signature.js";
import type { Source } from "./syntax.js";

/** The overloads that a caller sees, of a function or of a constant that holds one. */
function overloadsOf(node: ts.Node | undefined, { checker }: Source): ts.SignatureDeclaration[] {
  if (!node || ts.isTypeAliasDeclaration(node)) return [];
  return checker
    .getTypeAtLocation(node)
    .getCallSignatures()
    .map((signature) => signature.getDeclaration());
}

/** An export or a method as a user would declare it. */
export function declarationText([node]: readonly ts.Node[], source: Source): string {
  if (!node) return "";
  if (ts.isTypeAliasDeclaration(node)) return aliasText(node, source);
  if (ts.isConstructorDeclaration(node)) return signatureText("constructor", node, source);
  const name = ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
  if (ts.isVariableDeclaration(node)) {
    const type = source.checker.getTypeAtLocation(node);
    const isNamed = type.symbol?.declarations?.some((declaration) => source.exported.has(declaration));
    return isNamed
      ? `const ${name}: ${source.checker.typeToString(type, undefined, ts.TypeFormatFlags.UseTypeOfFunction)};`
      : `const ${node.getText()};`;
  }
  const head = ts.isFunctionDeclaration(node) ? `function ${name}` : `${name}`;
  return overloadsOf(node, source)
    .map((overload) => signatureText(head, overload, source))
    .join("\n\n");
}

/** The type of a property as Markdown: a block if it is a function, and otherwise a span of code. */
export function propertyText(node: ts.Node | undefined, source: Source): string {
  if (!node) return "";
  const { type } = node as ts.PropertySignature;
  if (type && ts.isFunctionTypeNode(type)) return `\`\`\`ts declaration\n${declarationText([node], source)}\n\`\`\``;
  const { checker } = source;
  return `\`\` ${type ? typeOfProperty(type, source) : checker.typeToString(checker.getTypeAtLocation(node))} \`\``;
}

/** A table of the options that an export takes, under a link to their interface. */
export function optionsTable({ nodes: [node], source }: Export, all: Export[]): string[] {
  const declaration = overloadsOf(node, source)[0] ?? node;
  const options = declaration && optionsOf(declaration, source);
  if (!options) return [];

  const linked = (name: string) => {
    const target = all.find((one) => one.name === name);
    return target ? linkTo(target) : `\`${name}\``;
  };
  const rows = options.properties.map((option) => {
    const type = (option.declarations?.[0] as ts.PropertySignature | undefined)?.type;
    const comment = ts.displayPartsToString(option.getDocumentationComment(source.checker));
    return [
      `\`${option.name}\``,
      type ? `\`\` ${typeOfProperty(type, source)} \`\`` : "",
      comment
        .replace(/\{@link\s+([^}]*?)\s*\}/g, (_, name) => linked(name))
        .replace(/(`[^`]*`)|</g, (_, code) => code ?? "&lt;"),
    ];
  });
  return [
    `<div class="options">\n\n${table(["Option", "Type", "Description"], rows)}\n\n</div>`,
    options.name ? `As a type, these are ${linked(options.name)}.` : "",
  ];
}
