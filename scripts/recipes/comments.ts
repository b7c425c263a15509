const WIDTH = 120;

export const DOC_COMMENT = /^( *)\/\*\*([\s\S]*?)\*\/\n/gm;

/** Breaks a paragraph into lines, never inside a span of code or a link. */
export function wrap(paragraph: string, margin = ""): string {
  const lines: string[] = [];
  for (const word of paragraph.match(/(?:`[^`]*`|\{@link \S+\}|\S)+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(margin + word);
  }
  return lines.join("\n");
}

/** Splits the inside of a doc comment into the code of its examples and the rest. */
export function readDocComment(body: string): { prose: string; examples: string[] } {
  const examples: string[] = [];
  const prose = body.replace(/^ *\*(?: |$)/gm, "").replace(/@example\s*```ts\n([\s\S]*?)\n```/g, (_, code: string) => {
    examples.push(code);
    return "";
  });
  return { prose: prose.trim(), examples };
}

/** `prose` with no link to a name that is not `present`. A sentence that only names an absent twin goes altogether. */
export function unlink(prose: string, present: ReadonlySet<string>): string {
  return prose
    .replace(/\s*Twin\s+of\s+(?:\{@link\s+|`)(\w+)[}`].*?\.(?!\w)/gs, (sentence, name) =>
      present.has(name) ? sentence : "",
    )
    .replace(/\{@link\s+([\w.]+)\}/g, (_, name) => (present.has(name) ? `{@link ${name}}` : `\`${name}\``))
    .trim();
}

function writeDocComment(prose: string, indent: string): string {
  if (prose === "") return "";
  const short = `${indent}/** ${prose.replaceAll("\n", " ")} */`;
  if (short.length <= WIDTH && !/\n[\n@-]/.test(prose)) return `${short}\n`;
  const margin = `${indent} * `;
  const paragraphs = prose.split(/\n{2,}/).map((paragraph) =>
    paragraph
      .split(/\n(?=@|- )/)
      .map((item) => wrap(item, margin))
      .join("\n"),
  );
  return `${indent}/**\n${paragraphs.join(`\n${indent} *\n`)}\n${indent} */\n`;
}

/** `code` without what only makes sense in our source: examples, lint suppressions, links to what is not `present`. */
export function tidyComments(code: string, present: ReadonlySet<string>): string {
  return code
    .replace(/\/\/ biome-ignore.*\n */g, "")
    .replace(DOC_COMMENT, (_, indent: string, body: string) =>
      writeDocComment(unlink(readDocComment(body).prose, present), indent),
    );
}
