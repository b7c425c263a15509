// Finds where the manual explains an export, by reading the manual.

import { ReflectionKind } from "typedoc";
import { slugify } from "../markdown/github.js";
import { read } from "../paths.js";
import { sections } from "../sidebar.js";
import { AREAS } from "./areas.js";
import { commentsOf, twinsOf } from "./comments.js";
import type { Export } from "./exports.js";

const MAX_LINKS = 2;

interface Part {
  /** Blank for the part that opens a page. */
  heading: string;
  text: string;
}

/** Cuts a page at each heading below its title. A `#` in a block of code is a comment, and so has no second one. */
function partsOf(markdown: string): Part[] {
  return markdown.split(/^(?=#{2,} )/m).map((text) => ({ heading: /^#{2,} (.*)/.exec(text)?.[1] ?? "", text }));
}

const pages = sections
  .filter(({ explainsExports }) => explainsExports)
  .flatMap(({ pages }) => Object.entries(pages))
  .map(([file, label]) => ({ file, label, text: read(file) }));

/** How much a part says about an export: most if its heading names it, and otherwise by how often it is used. */
function score({ heading, text }: Part, { name, reflection }: Export): number {
  // A function's bare name may be that of an option, such as `override`, so only its calls count.
  const isCalled = /^[a-z]/.test(name) && !reflection.kindOf(ReflectionKind.Variable);
  const uses = text.match(new RegExp(isCalled ? `(?<![\\w.])${name}[(<]` : `\\b${name}\\b(?![,>])`, "g")) ?? [];
  return uses.length + (heading.includes(`\`${name}\``) ? 100 : 0);
}

const isMentioned = (one: Export) => pages.some(({ text }) => score({ heading: "", text }, one) > 0);

/** The exports to look for: this one and its twins, or if the manual names none, the first that its comment links to. */
function subjectsOf(own: Export, all: Export[]): Export[] {
  // `ParseOptions` is explained where `parse` is.
  const owner = own.name.replace(/(Options|Result)$/, "").toLowerCase();
  const subjects = [...new Set([own, ...twinsOf(own, all), ...all.filter(({ name }) => name.toLowerCase() === owner)])];
  if (subjects.some(isMentioned)) return subjects;
  const parts = commentsOf(own.reflection).flatMap(({ summary, blockTags }) => [
    ...summary,
    ...blockTags.flatMap(({ content }) => content),
  ]);
  const linked = parts.flatMap(({ kind, text }) => all.filter(({ name }) => kind === "inline-tag" && name === text));
  return linked.slice(0, 1);
}

/** Links to the pages that say most about an export, or else to the page of its area. */
export function manualLinks(own: Export, all: Export[]): string[] {
  const home = AREAS[own.area]?.manual;
  const subjects = subjectsOf(own, all);
  const ranked = pages.map((page) => {
    const parts = partsOf(page.text).map((part) => ({
      ...part,
      score: subjects.reduce((sum, subject) => sum + score(part, subject), 0),
    }));
    const total = parts.reduce((sum, part) => sum + part.score, 0);
    // The part that is named after it, or else the first to use it.
    const best = parts.find((part) => part.score >= 100) ?? parts.find((part) => part.score > 0);
    return { ...page, heading: best?.heading, total: page.file === home ? total * 5 + 0.5 : total };
  });
  return ranked
    .filter(({ total }) => total > 0)
    .sort((one, other) => other.total - one.total)
    .filter(({ total }, index) => index === 0 || (index < MAX_LINKS && total >= 2))
    .map(({ file, label, heading }) =>
      heading ? `[${label}: ${heading}](/${file}#${slugify(heading)})` : `[${label}](/${file})`,
    );
}
