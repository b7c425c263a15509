import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { read, root } from "./paths.js";

/** The pages outside `docs/`, and their names on the site. */
const ROOT_PAGES = {
  "README.md": "introduction.md",
  "CHANGELOG.md": "changelog.md",
  "CONTRIBUTING.md": "contributing.md",
  "SECURITY.md": "security.md",
};

/** VitePress reads only `docs/`, so those pages are copied to its one generated folder. */
const copyOf = (file: string) => `reference/copies/${file}`;

const ROUTES: Record<string, string> = { ...ROOT_PAGES, "docs/recipes/README.md": "recipes/index.md" };

/** From a file's path in the repository to its page: `"docs/case.md"` → `"case.md"`. */
export function routeOf(file: string): string | undefined {
  return ROUTES[file] ?? /^docs\/(.+\.md)$/.exec(file)?.[1];
}

/** The reverse of {@link routeOf}. */
export function fileOf(route: string): string {
  return Object.keys(ROUTES).find((file) => ROUTES[file] === route) ?? `docs/${route}`;
}

export const rewrites = Object.fromEntries(
  Object.entries(ROUTES).map(([file, route]) => [file in ROOT_PAGES ? copyOf(file) : file.replace("docs/", ""), route]),
);

export function writePage(path: string, markdown: string): void {
  const file = join(root, "docs", path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, markdown);
}

export function copyRootPages(): void {
  for (const file of Object.keys(ROOT_PAGES)) writePage(copyOf(file), read(file));
}
