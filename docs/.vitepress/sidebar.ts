import { readdirSync } from "node:fs";
import { join } from "node:path";
import { routeOf } from "./pages.js";
import { read, root } from "./paths.js";

interface Section {
  text: string;
  collapsed?: boolean;
  /** Whether the reference links to these pages. */
  explainsExports?: boolean;
  /** The label of each page, by its path in the repository. */
  pages: Record<string, string>;
}

/** Each page of a folder but its README, labelled by its title. */
function pagesIn(folder: string, label: (title: string) => string): Section["pages"] {
  return Object.fromEntries(
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith(".md") && name !== "README.md")
      .map((name) => `${folder}/${name}`)
      .map((file) => [file, label(/^# (.*)/m.exec(read(file))?.[1]?.replaceAll("`", "") ?? file)]),
  );
}

export const sections: Section[] = [
  {
    text: "Start",
    pages: {
      "docs/getting-started.md": "Getting started",
      "README.md": "Introduction",
      "docs/types.md": "The types",
      "docs/playground.md": "Playground",
    },
  },
  {
    text: "Talk to an API",
    explainsExports: true,
    pages: {
      "docs/codec.md": "Convert keys, dates and nulls",
      "docs/case.md": "Change the case of keys",
      "docs/integrations.md": "Connect an API client",
    },
  },
  {
    text: "Reshape nested data",
    explainsExports: true,
    pages: {
      "docs/deep.md": "Replace, omit and pick",
      "docs/flatten.md": "Flatten and unflatten",
      "docs/paths.md": "Write paths and patterns",
      "docs/plain-data.md": "Handle instances and cycles",
    },
  },
  {
    text: "Configure an app",
    explainsExports: true,
    pages: {
      "docs/config.md": "Load a checked config",
      "docs/env.md": "Turn variables into config",
      "docs/schemas.md": "Use a schema",
      "docs/env-options.md": "Set names and defaults",
      "docs/env-errors.md": "Handle errors and secrets",
      "docs/env-inference.md": "Do without a schema",
      "docs/env-tools.md": "Flatten and merge config",
      "docs/frameworks.md": "Use Vite or Next.js",
    },
  },
  {
    text: "Use .env files",
    explainsExports: true,
    pages: {
      "docs/dotenv.md": "Read and write .env files",
      "docs/cli.md": "Use the command line",
      "docs/windows.md": "Run on Windows",
    },
  },
  { text: "Migrate", pages: pagesIn("docs/migrating", (title) => title.replace(/^\w+ from/, "From")) },
  {
    text: "Paste a recipe",
    collapsed: true,
    pages: { "docs/recipes/README.md": "All recipes", ...pagesIn("docs/recipes", (title) => title) },
  },
  {
    text: "Look deeper",
    pages: {
      "docs/limits.md": "Limits of the types",
      "docs/performance.md": "Performance",
      "docs/internals.md": "Internals",
      "CONTRIBUTING.md": "Contributing",
      "SECURITY.md": "Security",
      "CHANGELOG.md": "Changelog",
    },
  },
];

export const manualSidebar = sections.map(({ text, collapsed, pages }) => ({
  text,
  collapsed,
  items: Object.entries(pages).map(([file, text]) => ({
    text,
    link: `/${routeOf(file)?.replace(/(index)?\.md$/, "")}`,
  })),
}));
