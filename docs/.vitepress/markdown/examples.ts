import { type TwoslashRenderer, transformerTwoslash } from "@shikijs/twoslash";
import { createTwoslasher } from "twoslash";
import ts from "typescript";
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import { read, root } from "../paths.js";

type Transformer = NonNullable<MarkdownOptions["codeTransformers"]>[number];

/**
 * Puts each hover in attributes, for `HoverCard.vue` to show. Twoslash's own renderer for VitePress makes a component
 * of each name, which is far heavier to build and to load.
 */
const renderer: TwoslashRenderer = {
  nodeStaticInfo: ({ text, docs }, name) => ({
    type: "element",
    tagName: "span",
    properties: {
      "data-type": text.replace(/^\(alias\) |\n(import|export) [\w.]+$/g, ""),
      "data-summary": docs?.replace(/\n?\{@link\s+([^}]*?)\s*\}\n?/g, "`$1`").split("\n\n")[0],
    },
    children: [name],
  }),
};

/** Asks the compiler for the hover of each name, with the options under which `tests/docs` checks the examples. */
export const hovers = transformerTwoslash({
  explicitTrigger: true,
  renderer,
  // From the root, "typetwin" is the built package.
  twoslasher: createTwoslasher({ vfsRoot: root }),
  twoslashOptions: {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      moduleResolution: ts.ModuleResolutionKind.NodeNext,
      lib: ["es2022"],
      types: ["node"],
    },
  },
}) as Transformer; // VitePress has an older Shiki, whose types differ.

/** Shiki gives up on a line after half a second, so a busy machine would build a site with wrong colors. */
export const noTimeLimit: Transformer = {
  preprocess(_code, options) {
    options.tokenizeTimeLimit = 0;
  },
};

/** Gives hovers to each `ts` block, and a caption to each block that has a `title`. */
export function enrichExamples(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("hovers", ({ tokens, env }) => {
    const examples = tokens.filter(({ type, info }) => type === "fence" && /^ts\b(?! declaration| project)/.test(info));
    for (const example of examples) example.info += " twoslash";

    // A recipe's page opens with an example that uses the recipe, not the package.
    const [first] = examples;
    if (first && /^recipes\/(?!index)/.test(env.relativePath)) {
      first.content = `${read(`docs/${env.relativePath.replace(/md$/, "ts")}`)}// ---cut---\n${first.content}`;
    }
  });

  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const title = /\btitle="([^"]+)"/.exec(tokens[index]?.info ?? "")?.[1];
    const caption = title ? `<p class="block-title" v-pre>${markdown.utils.escapeHtml(title)}</p>` : "";
    return caption + fence?.(tokens, index, ...rest);
  };
}
