import ts from "typescript";
import { camelCase } from "../../src/case/camel-case.js";
import { kebabCase } from "../../src/case/kebab-case.js";
import { blockOf, docsOf, usageOf } from "./block.js";
import { unlink, wrap } from "./comments.js";
import { publicApi } from "./declarations.js";
import { formatAll } from "./format.js";

/** The folders of `src/` that get recipes. The functions of `env` are too large to be worth pasting. */
const areas = [
  { folder: "case", title: "Strings", withFunctions: true },
  { folder: "keys", title: "Keys", withFunctions: true },
  { folder: "deep", title: "Deep replacement", withFunctions: true },
  { folder: "env", title: "Environment", withFunctions: false },
];

/** Types that need much the same declarations share a page. Every other type has its own. */
const siblings: Record<string, string[]> = {
  "string-case": ["CamelCase", "PascalCase", "SnakeCase", "KebabCase", "ConstantCase"],
  "key-case": ["Camelize", "Pascalize", "Snakify", "Kebabify", "Constantify"],
  prefix: ["WithPrefix", "WithoutPrefix"],
};

const NOTICE = "<!-- Generated from src/ by `npm run recipes`. Do not edit. -->";

const fenced = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``;

const describe = (name: string): string => unlink(docsOf(name).prose.split("\n\n")[0] ?? "", new Set());

const listItem = (text: string): string => `- ${wrap(text, "  ").trimStart()}`;

/** The public generic types of a folder, by the file name of their page. */
function utilitiesIn(folder: string): Map<string, string[]> {
  const utilities = new Map<string, string[]>();
  for (const [name, [statement]] of publicApi) {
    if (!statement || !ts.isTypeAliasDeclaration(statement) || !statement.typeParameters) continue;
    if (!statement.getSourceFile().fileName.includes(`/src/${folder}/`)) continue;
    const [page, types] = Object.entries(siblings).find(([, names]) => names.includes(name)) ?? [
      kebabCase(name),
      [name],
    ];
    utilities.set(`${page}.md`, types);
  }
  return utilities;
}

/** The block is folded away, so that the page shows what it does and not how. */
function section(subject: string, introduction: string, names: string[]): string[] {
  return [
    `## The ${subject}`,
    wrap(introduction),
    `<details>\n<summary>The block to paste</summary>\n\n${fenced(blockOf(names))}\n\n</details>`,
    "Then, below it:",
    fenced(usageOf(names)),
  ];
}

/** How long a block is shows only once it is formatted. */
function withLengths(page: string): string {
  return page.replace(
    /(?=<\/summary>\n\n```ts\n([\s\S]*?)\n```\n)/g,
    (_, code: string) => ` (${code.split("\n").length.toLocaleString("en-US")} lines)`,
  );
}

function recipePage(types: string[], withFunctions: boolean): string[] {
  const plural = types.length > 1 ? "s" : "";
  const [type, twin] = [`type${plural}`, `function${plural}`];
  const functions = types.map((name) => camelCase(name));
  return [
    `# ${types.map((name) => `\`${name}\``).join(", ")}`,
    types.map((name) => (plural ? listItem(`\`${name}\`: ${describe(name)}`) : wrap(describe(name)))).join("\n"),
    "Like [every recipe](README.md), this needs `strict` and a `target` of ES2022 or later.",
    ...section(type, "Paste this into an empty file. It needs no import.", types),
    ...(withFunctions
      ? section(twin, `Paste this instead of the block above: it holds the ${type} too.`, functions)
      : []),
  ];
}

const INTRODUCTION = [
  "# Recipes",
  wrap(`Each page has a utility type as one block to paste into an empty file, with nothing to install or import. The
    pages for strings, keys and deep replacement have a second block, with the function. The blocks are the library's own
    source, cut down to the declarations that each needs, and come under its [MIT licence](../../LICENSE).`),
  wrap(`A block needs TypeScript 5.4 or later, \`strict\` and a \`target\` of ES2022 or later, and neither \`@types/node\` nor the DOM lib. Give each
    its own file, as blocks have helpers in common.`),
];

/** The text of every page of `docs/recipes/`, by file name. */
export function recipePages(): Map<string, string> {
  const pages = new Map<string, string[]>();
  const index = [...INTRODUCTION];
  for (const { folder, title, withFunctions } of areas) {
    const items = [...utilitiesIn(folder)].flatMap(([file, types]) => {
      pages.set(file, recipePage(types, withFunctions));
      return types.map((name) => listItem(`[\`${name}\`](${file}): ${describe(name).split(/(?<=\.)\s/)[0]}`));
    });
    index.push(`## ${title}`, items.join("\n"));
  }
  pages.set("README.md", index);
  const formatted = formatAll(new Map(Array.from(pages, ([file, parts]) => [file, [NOTICE, ...parts].join("\n\n")])));
  return new Map(Array.from(formatted, ([file, text]) => [file, withLengths(text)]));
}
