import ts from "typescript";
import { filesIn, read } from "../docs/harness/markdown.js";

/** Every key that Stripe's resources and their parameters have, at any depth. */
export function stripeKeys() {
  const keys = new Set<string>();
  const collect = (node: ts.Node) => {
    if (ts.isPropertySignature(node) && "text" in node.name) keys.add(node.name.text);
    ts.forEachChild(node, collect);
  };
  for (const file of filesIn("node_modules/stripe/esm/resources", ".d.ts")) {
    collect(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest));
  }
  return [...keys];
}
