// The files of the built site. Run `npm run docs:build` first.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect, test } from "vitest";
import { tools } from "../../docs/.vitepress/playground/tools.js";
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

/** The HTML under one heading of a page. */
const sectionOf = (page: string, id: string) =>
  html.get(page).match(new RegExp(`<h2 id="${id}".*?(?=<h2|</main)`, "s"))?.[0] ?? "";

const textOf = (part: string) =>
  part
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">");

const pageNamed = (name: string) => exported.find((one) => one.name === name).page;

test.each(exported)("$name of $entry links to the manual", ({ page }) => {
  const links = linksOf(page, /class="export-facts".*?<\/div>/s);
  expect(links.filter((file) => !file.startsWith("reference/"))).not.toEqual([]);
});

test.each([
  ["camelize", "case.html"],
  ["codec", "codec.html"],
  ["flatten", "flatten.html"],
  ["omitPaths", "deep.html"],
  ["objectify", "env.html"],
  ["parse", "dotenv.html"],
])("%s is explained in %s", (name, file) => {
  expect(linksOf(pageNamed(name), /In the manual.*?<\/div>/s)[0]).toBe(file);
});

test("no signature of a function names a type that cannot be imported", () => {
  const known = new Set([
    ...exported.map(({ name }) => name),
    "Date",
    "NoInfer",
    "PropertyKey",
    "Readonly",
    "Record",
    "URL",
    "Uint8Array",
  ]);
  const unknown = exported
    .filter(({ isValue }) => isValue)
    .flatMap(({ name, page }) => {
      const code = textOf(sectionOf(page, "signature").match(/<pre.*<\/pre>/s)?.[0] ?? "");
      const typeParameters = code.match(/(?<=function \w+<).*?(?=>\()/gs)?.join() ?? "";
      const declared = typeParameters.match(/(?<=(^|,)\s*)\w+/g) ?? [];
      const names = code.match(/\b[A-Z]\w*|…/g) ?? [];
      return names.filter((one) => !known.has(one) && !declared.includes(one)).map((one) => `${name}: ${one}`);
    });
  expect(unknown).toEqual([]);
  expect(textOf(sectionOf(pageNamed("objectify"), "signature")).replace(/\s+/g, " ")).toContain(
    "function objectify<Options extends ObjectifyOptions>( options?: Options, ): Objectify<Options>;",
  );
});

test.each(tools.filter(({ options }) => options))("the page of $name describes its options", ({ name, options }) => {
  const rows = Array.from(
    sectionOf(pageNamed(name), "options").matchAll(/<tr><td>(.*?)<\/td><td>(.*?)<\/td><td>(.*?)<\/td>/gs),
    (row) => row.slice(1).map(textOf),
  );
  expect(rows.map(([option]) => option)).toEqual(expect.arrayContaining(options.map((option) => option.name)));
  expect(rows.filter((cells) => cells.includes(""))).toEqual([]);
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
