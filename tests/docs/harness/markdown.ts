import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../support/compilers.js";

interface Fence {
  kind: "fence";
  /** The line of the opening fence, counted from 1. */
  line: number;
  language: string;
  title: string | undefined;
  /** Marked `project`: one of several files that import each other, which a test of their own builds. */
  isProjectFile: boolean;
  text: string;
}

export type Part = Fence | { kind: "heading" | "prose"; line: number; text: string };

/** Splits Markdown into fenced blocks, headings and the other lines. */
export function parseMarkdown(markdown: string): Part[] {
  const lines = markdown.split(/\r?\n/);
  const parts: Part[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    const opening = /^([\s>]*)(`{3,}|~{3,})\s*([^\s`]*)([^`]*)$/.exec(lines[index]);
    if (!opening) {
      const heading = /^#{1,6} +(.*)/.exec(lines[index]);
      parts.push({ kind: heading ? "heading" : "prose", line, text: heading?.[1] ?? lines[index] });
      continue;
    }
    const [, margin, fence, language, details] = opening;
    const closing = new RegExp(`^[\\s>]*${fence}+\\s*$`);
    let text = "";
    while (++index < lines.length && !closing.test(lines[index])) text += `${lines[index].slice(margin.length)}\n`;
    const title = /\btitle="([^"]+)"/.exec(details)?.[1];
    parts.push({ kind: "fence", line, language, title, isProjectFile: details.split(" ").includes("project"), text });
  }
  return parts;
}

/** Folders that a tool fills: packages, caches and the site's generated reference. */
const GENERATED = /\/(node_modules|\.[^/]+)$|^docs\/reference$/;

/** The files below a folder of the project, as paths from its root. */
export function filesIn(folder: string, extension: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return GENERATED.test(path) ? [] : filesIn(path, extension);
      return path.endsWith(extension) ? [path] : [];
    })
    .sort();
}

export const read = (path: string) => readFileSync(join(root, path), "utf8");

/** The README, any other page beside it, and the manual. */
export const pages = [...readdirSync(root).filter((name) => name.endsWith(".md")), ...filesIn("docs", ".md")];
