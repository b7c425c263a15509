// Runs the suites named on the command line, or all of them, and puts their tables into docs/performance.md and
// their headlines into the README.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "node:path";
import { fileURLToPath } from "node:url";
import { barChart } from "./support/chart.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const suites = new Map(readdirSync(here("suites")).map((file) => [parse(file).name, here(`suites/${file}`)]));

const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...suites.keys()];
const unknown = wanted.find((name) => !suites.has(name));
if (unknown) {
  console.error(`No suite "${unknown}". There are: ${[...suites.keys()].join(", ")}`);
  process.exit(2);
}

/** A process of its own keeps one suite from shaping how V8 compiles the next. */
function run(file) {
  const flags = ["--expose-gc", ...(file.endsWith(".ts") ? ["--import", "tsx"] : [])];
  return JSON.parse(execFileSync(process.execPath, [...flags, file], { stdio: ["ignore", "pipe", "inherit"] }));
}

function markdown(head, rows) {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

function replaceIn(page, place, replacement) {
  const text = readFileSync(here(`../${page}`), "utf8");
  if (!place.test(text)) throw new Error(`${page} has no place that matches ${place}`);
  writeFileSync(
    here(`../${page}`),
    text.replace(place, () => replacement),
  );
}

for (const name of wanted) {
  const start = performance.now();
  const { head, rows, chart, headline } = run(suites.get(name));
  const table = markdown(head, rows);
  console.log(`\n${name}, in ${Math.round((performance.now() - start) / 1000)} s\n${table}`);

  const marker = `<!-- ${name} -->`;
  replaceIn("docs/performance.md", new RegExp(`(?<=${marker}\\n\\n)(\\|.*\\n)+`), `${table}\n`);
  if (headline) replaceIn("README.md", new RegExp(`^- .*${marker}$`, "m"), `- ${headline} ${marker}`);
  if (chart) writeFileSync(here("../docs/performance.svg"), barChart("329 GitHub payloads. Shorter is faster.", chart));
}
