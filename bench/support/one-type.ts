// Prints what one type costs, in a new process. Arguments: the work, a module, and the type's name in it.

import { fileURLToPath } from "node:url";
import { camelCase } from "../../dist/index.js";
import { githubKeys, overKeys, overSchemas, typeCost } from "../../tests/budgets/type-cost.js";

const [work, from, name] = process.argv.slice(2);
const keys = work === "snake" ? githubKeys.map((key) => camelCase(key)) : githubKeys;
const code = work === "schemas" ? overSchemas(from, name) : overKeys(from, name, keys);

const cost = typeCost(code, fileURLToPath(new URL("..", import.meta.url)));
// ts-case-convert refuses the schemas that are no objects, and converts the others all the same.
const [error] = cost.errors.filter((message) => !message.includes("does not satisfy the constraint"));
if (error) throw new Error(error);
gc();
const { instantiations, milliseconds } = cost;
console.log(JSON.stringify({ instantiations, milliseconds, bytes: process.memoryUsage().heapUsed }));
// Holding the program until here keeps its types in that figure.
cost.program.getTypeChecker();
