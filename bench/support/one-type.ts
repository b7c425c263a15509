// Prints what the module on standard input costs TypeScript 5.9, in a new process.

import { text } from "node:stream/consumers";
import { typeCost } from "../../tests/budgets/type-cost.js";
import { benchFolder } from "./api-types.js";

const cost = typeCost(await text(process.stdin), benchFolder);
// ts-case-convert refuses the schemas that are no objects, and converts the others all the same.
const [error] = cost.errors.filter((message) => !message.includes("does not satisfy the constraint"));
if (error) throw new Error(error);
gc();
const { instantiations, milliseconds } = cost;
console.log(JSON.stringify({ instantiations, milliseconds, bytes: process.memoryUsage().heapUsed }));
// Holding the program until here keeps its types in that figure.
cost.program.getTypeChecker();
