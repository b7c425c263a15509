// Prints what checking the module on standard input costs TypeScript 5.9.

import { text } from "node:stream/consumers";
import { callChecker } from "../../tests/budgets/call-cost.js";

const { errors, milliseconds, instantiations } = callChecker()(await text(process.stdin));
if (errors.length > 0) throw new Error(errors[0]);
console.log(JSON.stringify({ milliseconds, instantiations }));
