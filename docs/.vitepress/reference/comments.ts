import type { Comment, CommentDisplayPart, CommentTag, DeclarationReflection } from "typedoc";
import type { Export } from "./exports.js";

/** The comment of a declaration, then those of its overloads. */
export function commentsOf(reflection: DeclarationReflection): Comment[] {
  return [reflection, ...(reflection.signatures ?? [])].flatMap(({ comment }) => comment ?? []);
}

export const linkTo = ({ name, page }: Export, text = `\`${name}\``): string => `[${text}](/docs/${page})`;

export function table(headings: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, " ").replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

/** A comment's text as Markdown, with a link for each `{@link}` that names an export. */
export function toMarkdown(parts: readonly CommentDisplayPart[] | undefined, all: Export[]): string {
  return (parts ?? [])
    .map((part) => {
      if (part.kind === "code") return part.text;
      if (part.kind !== "inline-tag") return part.text.replaceAll("<", "&lt;");
      const target = all.find(({ name }) => name === part.text.split(/[.#]/)[0]);
      return target ? linkTo(target, `\`${part.text}\``) : `\`${part.text}\``;
    })
    .join("")
    .trim();
}

/** `@throws {EnvError} if …` → ``[`EnvError`](…) if …`` */
export function tagToMarkdown({ tag, typeAnnotation, content }: CommentTag, all: Export[]): string {
  const type = typeAnnotation?.replace(/[{}]/g, "");
  const link = type ? toMarkdown([{ kind: "inline-tag", tag: "@link", text: type }], all) : "";
  const text = `${link} ${toMarkdown(content, all)}`.trim();
  // TypeDoc joins several `@see` tags into a list, with an indent that would nest it.
  return tag === "@see" ? text.replace(/^ - /gm, "- ") : text;
}

/** The first sentence of an export's comment, on one line. */
export function summaryOf({ reflection }: Export, all: Export[]): string {
  const text = toMarkdown(commentsOf(reflection)[0]?.summary, all).replace(/\s+/g, " ");
  return /^.*?\.(?= |$)/.exec(text)?.[0] ?? text;
}

/** Whether `one`'s comment calls `other` its twin, or the two differ only in their first letter's case. */
function namesTwin(one: Export, other: Export): boolean {
  const parts = commentsOf(one.reflection).flatMap(({ summary }) => summary);
  return (
    one.name.toLowerCase() === other.name.toLowerCase() ||
    parts.some(({ text }, index) => text === other.name && /twin\s+of(\s+a)?\s+$/i.test(parts[index - 1]?.text ?? ""))
  );
}

/** The functions of a type, or the types of a function. */
export function twinsOf(one: Export, all: Export[]): Export[] {
  return all.filter((other) => other.isType !== one.isType && (namesTwin(one, other) || namesTwin(other, one)));
}
