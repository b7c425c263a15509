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
  env: ["case", "data"],
  "index.ts": ["case", "data", "deep", "env", "keys"],
  dotenv: ["node:"],
  cli: ["dotenv", "node:"],
};

const layerOf = (file: string) => file.split("/")[1];

function targetOf(file: string, specifier: string) {
  if (specifier.startsWith(".")) return layerOf(posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts"));
  return specifier.startsWith("node:") ? "node:" : specifier;
}

const files = filesIn("src", ".ts");

test("every part of src/ has its place", () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(Object.keys(layers)));
});

test.each(Object.entries(layers))("%s imports only %j", (layer, allowed) => {
  const strays = files
    .filter((file) => layerOf(file) === layer)
    .flatMap((file) =>
      ts
        .preProcessFile(read(file))
        .importedFiles.filter(({ fileName }) => ![layer, ...allowed].includes(targetOf(file, fileName)))
        .map(({ fileName }) => `${file} imports ${fileName}`),
    );
  expect(strays).toEqual([]);
});
