// The files of the built site. Run `npm run docs:build` first.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect, test } from "vitest";
import { entries, exportsOf } from "../package/entries.js";
import { built } from "./serve.js";

const html = new Map(
  readdirSync(built, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".html"))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(built, path), "utf8")]),
);

/** The files and anchors that some of a page's HTML refers to. */
function targetsIn(page: string, part: string) {
  return [...part.matchAll(/<\w[^>]*? (?:href|src)="([^"]*)"/g)]
    .filter(([, url]) => !/^[a-z]+:/.test(url))
    .map(([, url]) => {
      const [path, anchor] = url.split("#").map(decodeURIComponent);
      const file = path === "" ? page : posix.join(posix.dirname(page), path.replace(/\/$/, "/index.html"));
      return { url, file, anchor };
    });
}

const linksOf = (page: string, part: RegExp) => targetsIn(page, part.exec(html.get(page))[0]).map(({ file }) => file);

// This list comes from the built declarations, and the reference from the source.
const exported = entries.flatMap((entry) =>
  exportsOf(entry).map(({ name, isValue }) => {
    const page = `${entry.replace("typetwin", "reference")}/${isValue ? "values" : "types"}/${name}.html`;
    return { entry, name, isValue, page };
  }),
);

test.each(exported)("$name of $entry has a page with an example, in the index and the sidebar", ({ page }) => {
  expect(html.get(page)?.match(/<h2 id="example".*? (data-type)=/s)?.[1]).toBe("data-type");
  expect(linksOf("reference/index.html", /<main.*<\/main>/s)).toContain(page);
  expect(linksOf("reference/index.html", /<aside class="VPSidebar.*<\/aside>/s)).toContain(page);
});

const twins = [
  ...exported
    .filter(({ isValue }) => !isValue)
    .map(({ name }) => [name, name[0].toLowerCase() + name.slice(1)])
    .filter(([, value]) => exported.some(({ name }) => name === value)),
  ["ToEnv", "envy"],
  ["DecodeKeys", "keyCodec"],
  ["EncodeKeys", "keyCodec"],
];

test.each(twins)("%s and %s link to each other as twins", (...names) => {
  const [type, value] = names.map((name) => exported.find((one) => one.name === name).page);
  expect(linksOf(type, /class="export-facts".*?<\/div>/s)).toContain(value);
  expect(linksOf(value, /class="export-facts".*?<\/div>/s)).toContain(type);
});

test("each link is relative, and leads to a file and an anchor that exist", () => {
  const resolves = ({ url, file, anchor }) =>
    !url.startsWith("/") && (anchor ? html.get(file)?.includes(` id="${anchor}"`) : existsSync(join(built, file)));
  const broken = [...html].flatMap(([page, text]) =>
    targetsIn(page, text).flatMap((target) => (resolves(target) ? [] : `${page}: ${target.url}`)),
  );
  expect(broken).toEqual([]);
});

test("no page loads anything from another host", () => {
  const foreign = /<(?!a )\w+ [^>]*\b(href|src|srcset)="(https?:)?\/\//;
  expect([...html.keys()].filter((page) => foreign.test(html.get(page)))).toEqual([]);
});
