import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  Application,
  type CommentTag,
  type Context,
  Converter,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
  TSConfigReader,
} from "typedoc";
import ts from "typescript";
import { manifest, root } from "../paths.js";

/** One export of one entry point. */
export interface Export {
  name: string;
  /** What it is imported from: `"typetwin/dotenv"`. */
  entry: string;
  /** Its page, as a path from `docs/`. */
  page: string;
  /** The folder of `src/` that declares it. */
  area: string;
  isType: boolean;
  reflection: DeclarationReflection;
}

/** The source of each entry point. A preload exports nothing, and has no `index.ts`. */
const sources = new Map(
  Object.keys(manifest.exports)
    .map((subpath) => [manifest.name + subpath.slice(1), join(root, "src", subpath, "index.ts")] as const)
    .filter(([, source]) => existsSync(source)),
);

/** The syntax of each reflection, as the source has it, with its layout and its comments. */
const declarations = new WeakMap<Reflection, readonly ts.Node[]>();

/** TypeDoc drops a `@param` that names a member of a rest tuple, so the tags are saved before it can. */
export const parameterTags = new WeakMap<Reflection, CommentTag[]>();

export async function readExports(): Promise<Export[]> {
  const typedoc = await Application.bootstrap(
    {
      entryPoints: [...sources.values()].map((source) => source.replaceAll("\\", "/")),
      tsconfig: join(root, "tsconfig.json"),
      skipErrorChecking: true,
      excludeExternals: true,
      disableSources: true,
      readme: "none",
      preservedTypeAnnotationTags: ["@throws"],
      sort: ["source-order"],
      logLevel: "Error",
    },
    [new TSConfigReader()],
  );
  const { converter } = typedoc;
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context: Context, reflection) => {
    declarations.set(reflection, context.getSymbolFromReflection(reflection)?.declarations ?? []);
  });
  converter.on(
    Converter.EVENT_CREATE_SIGNATURE,
    (_context, signature) => {
      parameterTags.set(signature, signature.comment?.getTags("@param") ?? []);
    },
    1000,
  );

  const project = await typedoc.convert();
  if (!project) throw new Error("TypeDoc could not read the entry points");

  return [...sources].flatMap(([entry, source]) => {
    const module = project.children?.find((child) => join(fileOf(child)) === source);
    if (!module) throw new Error(`TypeDoc found no module for ${entry}`);
    // The namespace merged into a default export is not an export of its own.
    const children = module.children?.filter((child) => !child.kindOf(ReflectionKind.Namespace)) ?? [];
    return children.map((child) => describe(entry, child));
  });
}

function fileOf(reflection: Reflection): string {
  return declarations.get(reflection)?.[0]?.getSourceFile().fileName ?? "";
}

function describe(entry: string, exported: DeclarationReflection): Export {
  const { name } = exported;
  const reflection = exported.isReference() ? (exported.getTargetReflectionDeep() as DeclarationReflection) : exported;
  const isType = reflection.kindOf([ReflectionKind.TypeAlias, ReflectionKind.Interface]);
  // Types have a folder of their own, since `Camelize.md` and `camelize.md` are one file on some systems.
  const page = `reference${entry.slice(manifest.name.length)}/${isType ? "types" : "values"}/${name}.md`;
  const area = /.*\/src\/(\w+)\//.exec(fileOf(reflection))?.[1] ?? "";
  return { name, entry, page, area, isType, reflection };
}

/** A declaration without its body, or nothing for the hidden implementation of an overloaded function. */
export function declarationText(reflection: Reflection): string {
  const nodes = declarations.get(reflection) ?? [];
  const hasBody = (node: ts.Node): node is ts.FunctionLikeDeclaration & { body: ts.Node } =>
    ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
  return nodes
    .filter((node) => nodes.length === 1 || !hasBody(node))
    .map((node) => {
      const text = ts.isVariableDeclaration(node) ? `const ${node.getText()};` : node.getText();
      return hasBody(node) ? `${text.slice(0, node.body.pos - node.getStart())};` : text;
    })
    .map((text) => text.replace(/^export /, ""))
    .join("\n\n");
}
