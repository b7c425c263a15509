import { parseMarkdown } from "./markdown.js";

export interface Example {
  file: string;
  /** The line of `file` on which the code starts. */
  line: number;
  code: string;
  /** Files to write into the folder in which it runs. */
  files?: Record<string, string>;
  /** The names that it may use without importing them, by module. */
  provided?: Record<string, string[]>;
}

/** A fault in an example, at a line of its code counted from 0. */
export interface Fault {
  offset: number;
  message: string;
}

/** The TypeScript blocks of a page, each with the titled blocks that precede it under the same heading. */
export function examplesInMarkdown(file: string, markdown: string): Example[] {
  const examples: Example[] = [];
  let files = {};
  for (const part of parseMarkdown(markdown)) {
    if (part.kind === "heading") files = {};
    if (part.kind !== "fence" || part.isProjectFile) continue;
    if (/^([cm]?ts|tsx|typescript)$/i.test(part.language)) {
      examples.push({ file, line: part.line + 1, code: part.text, files });
    }
    if (part.title) files = { ...files, [part.title]: part.text };
  }
  return examples;
}

/** The TypeScript blocks in the doc comments of a source file. */
export function examplesInComments(file: string, source: string, provided: Example["provided"]): Example[] {
  return [...source.matchAll(/^ *\/\*\*[\s\S]*?\*\//gm)].flatMap(({ 0: comment, index }) => {
    const linesBefore = source.slice(0, index).split("\n").length - 1;
    const markdown = comment.replace(/^ *\* ?(@example *)?/gm, "");
    return examplesInMarkdown(file, "\n".repeat(linesBefore) + markdown).map((example) => ({ ...example, provided }));
  });
}
