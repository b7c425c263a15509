import ts from "typescript";
import { DOC_COMMENT, readDocComment, tidyComments } from "./comments.js";
import { collect, namesOf, publicApi } from "./declarations.js";

/** The comment that opens a file, set off from the code by a blank line. */
const FILE_COMMENT = /^(?:\/\/.*\n)+\n/;

/** A statement with its comments. Only what the package exports stays exported. */
function textOf(statement: ts.Statement): string {
  const { text } = statement.getSourceFile();
  const before = text
    .slice(statement.pos, statement.getStart())
    .replace(statement.pos === 0 ? FILE_COMMENT : /^.*\n/, "")
    .trimStart();
  const after = /^.*/.exec(text.slice(statement.end))?.[0];
  const isPublic = namesOf(statement).some((name) => publicApi.get(name)?.includes(statement));
  return before + (isPublic ? statement.getText() : statement.getText().replace(/^export /, "")) + after;
}

/**
 * The exports `names` as code that needs no import. Its `export`s make a module of any file that it is pasted into,
 * which keeps our names from clashing with globals.
 */
export function blockOf(names: string[]): string {
  const statements = collect(names);
  const parts = statements.flatMap((statement, index) => {
    const file = statement.getSourceFile();
    const opensFile = statements.findIndex((other) => other.getSourceFile() === file) === index;
    const comment = opensFile ? FILE_COMMENT.exec(file.text)?.[0].trim() : undefined;
    // One that points to another file of ours would mean nothing here.
    return comment && !/\w\.ts\b/.test(comment) ? [comment, textOf(statement)] : textOf(statement);
  });
  return tidyComments(parts.join("\n\n"), new Set(statements.flatMap(namesOf)));
}

/** The doc comment of an export. */
export function docsOf(name: string): { prose: string; examples: string[] } {
  const [comment] = (publicApi.get(name)?.[0]?.getFullText() ?? "").matchAll(DOC_COMMENT);
  if (!comment) throw new Error(`${name} has no doc comment to make a recipe from`);
  return readDocComment(comment[2] ?? "");
}

function declaredIn(code: string): string[] {
  return ts.createSourceFile("usage.ts", code, ts.ScriptTarget.Latest, true).statements.flatMap(namesOf);
}

/** The examples of the exports `names`, to be pasted below their block. A name that is taken gets its owner's before it. */
export function usageOf(names: string[]): string {
  const examples = names.map((owner) => ({ owner, code: docsOf(owner).examples.join("\n") }));
  const declared = [...collect(names).flatMap(namesOf), ...examples.flatMap(({ code }) => declaredIn(code))];
  const isTaken = (name: string): boolean => declared.indexOf(name) !== declared.lastIndexOf(name);
  return examples
    .map(({ owner, code }) => {
      const taken = declaredIn(code).filter(isTaken);
      return code.replace(/\w+/g, (word) =>
        taken.includes(word) ? owner + word.charAt(0).toUpperCase() + word.slice(1) : word,
      );
    })
    .join("\n");
}
