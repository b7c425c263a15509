import ts from "typescript";
import { parse } from "../docs/harness/claims.js";

function findCall(name: string, node: ts.Node): ts.CallExpression | undefined {
  if (ts.isCallExpression(node) && node.expression.getText() === name) return node;
  return node.forEachChild((child) => findCall(name, child));
}

/**
 * An expression for `moduleFor`: the example's first call of `name`, with `value` as its first argument. The statements
 * before the call come along, and may use the library's `values`.
 */
export function exampleCall(name: string, example: string, values: string[]) {
  const source = parse(example);
  const call = findCall(name, source);
  if (!call) throw new Error(`The first example of ${name} does not call it. Give it a row in calls.ts.`);
  const before = source.statements.filter(({ end }) => end <= call.pos).map((statement) => statement.getText());
  const others = call.arguments.slice(1).map((argument) => argument.getText());
  return `(($subject) => {
    const { ${values} } = { ...t, ...config };
    ${before.join("\n")}
    return ${name}(${["$subject", ...others]});
  })(value)`;
}
