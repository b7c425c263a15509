// The types of three real APIs, as modules that apply one type to each of them.

import { fileURLToPath } from "node:url";
import ts from "typescript";
import { githubSchemas } from "../../tests/support/github.js";

export const benchFolder = fileURLToPath(new URL("..", import.meta.url));

/** The interfaces that a module exports, or a namespace in it, if they are declared in a file that `where` matches. */
function interfacesIn(module: string, where: RegExp, namespace?: string) {
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
  const resolved = ts.resolveModuleName(
    module,
    `${benchFolder}x.ts`,
    options,
    ts.sys,
    undefined,
    undefined,
    ts.ModuleKind.ESNext,
  );
  const path = resolved.resolvedModule.resolvedFileName;
  const program = ts.createProgram([path], options);
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  let holder = checker.getSymbolAtLocation(program.getSourceFile(path));
  if (namespace) holder = target(checker.tryGetMemberInModuleExports(namespace, holder));
  const isWanted = (node: ts.Node) =>
    ts.isInterfaceDeclaration(node) && !node.typeParameters && where.test(node.getSourceFile().fileName);
  return checker
    .getExportsOfModule(holder)
    .filter((symbol) => target(symbol).declarations?.some(isWanted))
    .map(({ name }) => name);
}

/** Each API's import, its types, one large type, and options that hit some of its keys. */
export const apis = {
  GitHub: {
    imports: 'import type { components } from "@octokit/openapi-types";',
    types: () => githubSchemas().names.map((name) => `components["schemas"]["${name}"]`),
    sample: 'components["schemas"]["pull-request"]',
    options: '{ stopPaths: ["repository.license", "pull_request._links"]; exclude: ["node_id", "html_url"] }',
    decodeOptions: "{}",
  },
  Stripe: {
    imports: 'import type { Stripe } from "stripe";',
    types: () => interfacesIn("stripe", /\/resources\//, "Stripe").map((name) => `Stripe.${name}`),
    sample: "Stripe.Invoice",
    options: '{ stopPaths: ["metadata", "customer.metadata"]; exclude: ["postal_code", "ssn_last_4"] }',
    decodeOptions: "{}",
  },
  "AWS S3": {
    imports: 'import type * as S3 from "@aws-sdk/client-s3";',
    types: () => interfacesIn("@aws-sdk/client-s3", /\/models\//).map((name) => `S3.${name}`),
    sample: "S3.PutObjectRequest",
    options: '{ stopPaths: ["Metadata", "Contents.Owner"]; exclude: ["ETag", "SSEKMSKeyId"] }',
    decodeOptions: '{ wire: "pascal" }',
  },
};

/** A module with an alias `T0`, `T1`, … for each of `types`, as the type `name` of `from` converts it. */
export function overApi(imports: string, types: string[], from: string, name: string, options = "") {
  return [
    imports,
    `import type { ${name} } from "${from}";`,
    ...(options ? [`type Options = ${options};`] : []),
    ...types.map((type, index) => `export type T${index} = ${name}<${type}${options ? ", Options" : ""}>;`),
  ].join("\n");
}
