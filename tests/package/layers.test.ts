import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { filesIn, read } from "../docs/harness/markdown.js";

/** What each part of `src/` may import, besides itself. */
const layers = {
  data: [],
  case: ["data"],
  keys: ["case", "data"],
  deep: ["data"],
  codec: ["case", "data", "deep", "keys"],
  schema: ["data"],
  env: ["case", "data", "deep"],
  objectify: ["case", "data", "deep", "env", "schema"],
  "index.ts": ["case", "codec", "data", "deep", "env", "keys", "objectify"],
  dotenv: ["node:"],
  config: ["data", "dotenv", "env", "objectify", "node:"],
  cli: ["config", "data", "dotenv", "env", "objectify", "node:"],
};

const files = filesIn("src", ".ts");

/** The files and modules that each file imports, for types too. */
const imports = new Map(
  files.map((file) => [
    file,
    ts
      .preProcessFile(read(file))
      .importedFiles.map(({ fileName }) =>
        fileName.startsWith(".") ? posix.join(posix.dirname(file), fileName).replace(/\.js$/, ".ts") : fileName,
      ),
  ]),
);

function layerOf(target: string) {
  if (target.startsWith("src/")) return target.split("/")[1];
  return target.startsWith("node:") ? "node:" : target;
}

function circlesIn(graph: Map<string, Iterable<string>>) {
  const circles: string[] = [];
  const seen = new Set<string>();
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of graph.get(file) ?? []) visit(target, [...trail, file]);
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

test("every part of src/ has its place", () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(Object.keys(layers)));
});

test.each(Object.entries(layers))("%s imports only %j", (layer, allowed) => {
  const strays = files
    .filter((file) => layerOf(file) === layer)
    .flatMap((file) =>
      imports
        .get(file)
        .filter((target) => ![layer, ...allowed].includes(layerOf(target)))
        .map((target) => `${file} imports ${target}`),
    );
  expect(strays).toEqual([]);
});

/** An entry file only gathers what the folders of its area hold, so it stands above them all. */
const folderOf = (file: string) => (/\/(index|shared|main)\.ts$/.test(file) ? file : posix.dirname(file));

// Biome finds circles of files, but knows nothing of folders.
test("no folders import each other in a circle", () => {
  expect(circlesIn(new Map(Object.entries({ a: ["b", "c"], b: ["c"], c: ["b"] })))).toEqual(["b → c → b"]);
  const folders = new Map(files.map((file) => [folderOf(file), new Set<string>()]));
  for (const [file, targets] of imports) {
    for (const target of targets.filter((target) => folderOf(target) !== folderOf(file))) {
      folders.get(folderOf(file)).add(folderOf(target));
    }
  }
  expect(circlesIn(folders)).toEqual([]);
});

/** What another area may import: all of data/, the top files of schema/ and of the twins, and an area's list. */
const OPEN = /^src\/(data\/.*|(case|keys|deep|codec|schema|env|objectify)\/[^/]+|.*\/(shared|index)\.ts)$/;

test("an area's private files are reached only through its shared.ts", () => {
  const strays = files
    .filter((file) => file !== "src/index.ts")
    .flatMap((file) =>
      imports
        .get(file)
        .filter((target) => target.startsWith("src/") && layerOf(target) !== layerOf(file) && !OPEN.test(target))
        .map((target) => `${file} imports ${target}`),
    );
  expect(strays).toEqual([]);
});

test("a file at the top of an area is public, and named after its export", () => {
  const strays = files
    .filter((file) => /^src\/(case|keys|deep|codec|env|objectify)\/[^/]+$/.test(file))
    .filter((file) => {
      const name = posix
        .basename(file, ".ts")
        .replace(/-type$/, "")
        .replaceAll("-", "");
      const declares = new RegExp(`^export (function|const|class|type|interface) ${name}\\b`, "im");
      return !declares.test(read(file)) || !imports.get("src/index.ts").includes(file);
    });
  expect(strays).toEqual([]);
});
