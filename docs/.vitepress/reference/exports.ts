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
import type ts from "typescript";
import { manifest, root } from "../paths.js";
import type { Source } from "./syntax.js";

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
  nodes: readonly ts.Node[];
  source: Source;
}

/** The source of each entry point. A preload exports nothing, and has no `index.ts`. */
const sources = new Map(
  Object.keys(manifest.exports)
    .map((subpath) => [manifest.name + subpath.slice(1), join(root, "src", subpath, "index.ts")] as const)
    .filter(([, source]) => existsSync(source)),
);

/** The syntax of each reflection, as the source has it, with its layout and its comments. */
const declarations = new WeakMap<Reflection, readonly ts.Node[]>();

export const nodesOf = (reflection: Reflection): readonly ts.Node[] => declarations.get(reflection) ?? [];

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
  let checker: ts.TypeChecker | undefined;
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context: Context, reflection) => {
    checker = context.checker;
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
  if (!project || !checker) throw new Error("TypeDoc could not read the entry points");

  const found = [...sources].flatMap(([entry, source]) => {
    const module = project.children?.find((child) => join(fileOf(child)) === source);
    if (!module) throw new Error(`TypeDoc found no module for ${entry}`);
    // The namespace merged into a default export is not an export of its own.
    const children = module.children?.filter((child) => !child.kindOf(ReflectionKind.Namespace)) ?? [];
    return children.map((child) => describe(entry, child));
  });
  const source = { checker, exported: new Set(found.flatMap(({ nodes }) => nodes)) };
  return found.map((one) => ({ ...one, source }));
}

function fileOf(reflection: Reflection): string {
  return declarations.get(reflection)?.[0]?.getSourceFile().fileName ?? "";
}

function describe(entry: string, exported: DeclarationReflection): Omit<Export, "source"> {
  const { name } = exported;
  const reflection = exported.isReference() ? (exported.getTargetReflectionDeep() as DeclarationReflection) : exported;
  const isType = reflection.kindOf([ReflectionKind.TypeAlias, ReflectionKind.Interface]);
  // Types have a folder of their own, since `Camelize.md` and `camelize.md` are one file on some systems.
  const page = `reference${entry.slice(manifest.name.length)}/${isType ? "types" : "values"}/${name}.md`;
  const area = /.*\/src\/(\w+)\//.exec(fileOf(reflection))?.[1] ?? "";
  return { name, entry, page, area, isType, reflection, nodes: nodesOf(reflection) };
}
