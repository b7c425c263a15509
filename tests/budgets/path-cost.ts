// The work on which the path types are measured, by the budgets and by the benchmark.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Each of GitHub's schemas that has an `id` and a user among its properties, with paths to both. */
function schemasWithPaths() {
  const text = readFileSync(createRequire(import.meta.url).resolve("@octokit/openapi-types/types.d.ts"), "utf8");
  const start = text.indexOf("export interface components");
  const schemas = text.slice(start, text.indexOf("\n  };\n", start));
  return [...schemas.matchAll(/^ {4}"?([\w-]+)"?: \{\n(.*?)^ {4}\}(.)/gms)].flatMap(([, name, body, end]) => {
    const users = [...body.matchAll(/^ {6}(\w+)\??: components\["schemas"\]\["(?:nullable-)?simple-user"\];/gm)];
    const paths = ["id", ...users.map(([, key]) => `${key}.login`)];
    const isOneObject = end === ";"; // `SetProperty` refuses a union with `null`.
    return isOneObject && users.length > 0 && /^ {6}id\??:/m.test(body) ? [{ name, paths }] : [];
  });
}

export const pathSchemas = schemasWithPaths();

const union = (paths: string[]) => paths.map((path) => `"${path}"`).join(" | ");

/** How each type is applied. type-fest's `SetProperty` takes one path at a time. */
const applications: Record<string, (schema: string, paths: string[]) => string> = {
  OmitPaths: (schema, paths) => `OmitPaths<${schema}, ${union(paths)}>`,
  PickPaths: (schema, paths) => `PickPaths<${schema}, ${union(paths)}>`,
  ReplacePaths: (schema, paths) => `ReplacePaths<${schema}, ${union(paths)}, 0>`,
  OmitDeep: (schema, paths) => `OmitDeep<${schema}, ${union(paths)}>`,
  PickDeep: (schema, paths) => `PickDeep<${schema}, ${union(paths)}>`,
  SetProperty: (schema, paths) => paths.reduce((inner, path) => `SetProperty<${inner}, "${path}", 0>`, schema),
};

/** A module that applies the type `name`, which `from` exports, to each of those schemas. */
export function overPaths(from: string, name: string) {
  return [
    `import type { ${name} } from "${from}";`,
    'import type { components } from "@octokit/openapi-types";',
    ...pathSchemas.map(
      (schema, index) =>
        `export type T${index} = ${applications[name](`components["schemas"]["${schema.name}"]`, schema.paths)};`,
    ),
  ].join("\n");
}
