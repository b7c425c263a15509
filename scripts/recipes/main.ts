import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { recipePages } from "./pages.js";

const folder = new URL("../../docs/recipes/", import.meta.url);
const pages = recipePages();

mkdirSync(folder, { recursive: true });
for (const file of readdirSync(folder)) if (file.endsWith(".md") && !pages.has(file)) rmSync(new URL(file, folder));
for (const [file, text] of pages) writeFileSync(new URL(file, folder), text);
console.log(`Wrote ${pages.size} pages to docs/recipes/`);
