import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";

const require = createRequire(import.meta.url);

/** The names of GitHub's schemas, and every key that they have at any depth. */
export function githubSchemas() {
  const text = readFileSync(require.resolve("@octokit/openapi-types/types.d.ts"), "utf8");
  const start = text.indexOf("export interface components");
  const file = ts.createSourceFile(
    "types.ts",
    text.slice(start, text.indexOf("\n}\n", start) + 2),
    ts.ScriptTarget.Latest,
  );
  const [components] = file.statements as unknown as ts.InterfaceDeclaration[];
  const schemas = ((components.members[0] as ts.PropertySignature).type as ts.TypeLiteralNode).members;
  const nameOf = (member: ts.TypeElement) => (member.name as ts.Identifier).text;
  const keys = new Set<string>();
  const collect = (node: ts.Node) => {
    if (ts.isPropertySignature(node)) keys.add(nameOf(node));
    ts.forEachChild(node, collect);
  };
  for (const schema of schemas) ts.forEachChild(schema, collect);
  return { names: schemas.map(nameOf), keys: [...keys] };
}

/** The example payloads of GitHub's webhooks. */
export function githubPayloads(): Record<string, unknown>[] {
  return require("@octokit/webhooks-examples").flatMap((event) => event.examples);
}
