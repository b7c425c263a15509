// Prints the milliseconds of one step in a new process. Arguments: a library, and "import" or a style.

import { readFileSync } from "node:fs";
import { converters } from "./converters.js";

const [name, step] = process.argv.slice(2);
const payload = JSON.parse(readFileSync(0, "utf8"));

let start = performance.now();
const library = await converters[name]();
if (step !== "import") {
  start = performance.now();
  library[step](payload);
}
console.log(performance.now() - start);
