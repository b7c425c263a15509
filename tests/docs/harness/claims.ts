import ts from "typescript";
import type { Fault } from "./examples.js";

/** What a comment says about the statement before it. */
export interface Claim {
  kind: "value" | "type" | "throws";
  expected: string;
  statement: ts.Statement;
  offset: number;
}

interface Comment {
  text: string;
  offset: number;
  /** The top-level statement that it follows with no blank line between them, if any. */
  statement: ts.Statement | undefined;
}

const MARKER = /^\/\/ *(=>|type:|throws:)(.*)/;
// A mistyped marker would leave its claim unchecked, and nobody would notice.
const NEAR_MARKER = /^\/[/*]+\s*([-=]+>|[→⇒]|\^\?|throws\b|(Type|Throws) *:|type *:)|.\/\/ *(=>|type:|throws:)/;

export const parse = (code: string) => ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);

export const offsetAt = (source: ts.SourceFile, position: number) =>
  source.getLineAndCharacterOfPosition(position).line;

/** The name that a type alias or a lone variable declares. */
export function nameOf(statement: ts.Statement) {
  if (ts.isTypeAliasDeclaration(statement)) return statement.name.text;
  if (!ts.isVariableStatement(statement)) return undefined;
  const [{ name }, ...others] = statement.declarationList.declarations;
  return ts.isIdentifier(name) && others.length === 0 ? name.text : undefined;
}

/** Looks only between tokens, so that a `//` in a string is no comment. */
function commentsIn(source: ts.SourceFile, node: ts.Node = source): Comment[] {
  if (ts.isJSDoc(node)) return [];
  if (!ts.isToken(node)) return node.getChildren().flatMap((child) => commentsIn(source, child));
  let statement = source.statements.find(({ end }) => end === node.pos);
  let previous = offsetAt(source, node.pos);
  return [...source.text.slice(node.pos, node.getStart()).matchAll(/\/\/.*|\/\*[\s\S]*?\*\//g)].map((match) => {
    const offset = offsetAt(source, node.pos + match.index);
    if (offset > previous + 1) statement = undefined;
    previous = offset;
    return { text: match[0], offset, statement };
  });
}

function isWellFormed(kind: Claim["kind"], text: string) {
  if (kind === "throws") return text !== "";
  const { statements, parseDiagnostics } = parse(kind === "type" ? `type _ = (${text}\n);` : `(${text}\n);`);
  return statements.length === 1 && parseDiagnostics.length === 0;
}

function kindOf(marker: string, statement: ts.Statement): Claim["kind"] | undefined {
  if (ts.isTypeAliasDeclaration(statement)) return marker === "throws:" ? undefined : "type";
  if (marker === "throws:") {
    return ts.isExpressionStatement(statement) || ts.isVariableStatement(statement) ? "throws" : undefined;
  }
  if (!ts.isExpressionStatement(statement) && !nameOf(statement)) return undefined;
  return marker === "type:" ? "type" : "value";
}

/** The `//` lines that may carry on the claim at the head of `comments`. */
function continuation([head, ...comments]: Comment[]) {
  const end = comments.findIndex(
    ({ text, statement }) => statement !== head.statement || MARKER.test(text) || !/^\/\/(?! *@ts-)/.test(text),
  );
  return comments.slice(0, end === -1 ? undefined : end).map(({ text }) => text.slice(2));
}

/** Reads the `// =>`, `// type:` and `// throws:` comments of an example. */
export function readClaims(source: ts.SourceFile) {
  const claims: Claim[] = [];
  const faults: Fault[] = [];
  const comments = commentsIn(source);
  for (const [index, { text, offset, statement }] of comments.entries()) {
    const [, marker, start] = MARKER.exec(text) ?? [];
    if (!marker) {
      if (NEAR_MARKER.test(text)) faults.push({ offset, message: "write // =>, // type: or // throws: for a check" });
      continue;
    }
    const kind = statement && kindOf(marker, statement);
    if (!kind) {
      faults.push({ offset, message: `// ${marker} follows no top-level statement that it can check` });
      continue;
    }
    // The longest reading that parses is the claim, and any lines after it are prose.
    const lines = [start, ...continuation(comments.slice(index))];
    const expected = lines
      .map((_, last) =>
        lines
          .slice(0, last + 1)
          .join("\n")
          .trim(),
      )
      .findLast((reading) => isWellFormed(kind, reading));
    if (expected) claims.push({ kind, expected, statement, offset });
    else faults.push({ offset, message: `cannot parse what follows // ${marker}` });
  }
  return { claims, faults };
}
