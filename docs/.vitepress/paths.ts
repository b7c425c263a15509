import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the repository. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

export const read = (path: string): string => readFileSync(join(root, path), "utf8");

export const manifest: {
  name: string;
  description: string;
  exports: Record<string, string | { import: { default: string } }>;
} = JSON.parse(read("package.json"));
