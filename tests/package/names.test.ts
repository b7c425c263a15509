// A name that is added to api.txt has to be kept, and one that is removed breaks a user. `npm run update` writes it.

import { expect, test } from "vitest";
import { filesIn, read } from "../docs/harness/markdown.js";
import { entries, exportsOf } from "./entries.js";

function listApi(condition: "import" | "require") {
  const sections = entries.map((entry) => {
    const lines = exportsOf(entry, condition).map(({ name, isValue }) => `  ${isValue ? "value" : "type"} ${name}\n`);
    return `${entry}\n${lines.sort().join("")}`;
  });
  return sections.join("\n");
}

test("the public names are the reviewed ones, to import and to require", async () => {
  const api = listApi("import");
  await expect(api).toMatchFileSnapshot("api.txt");
  expect(listApi("require")).toBe(api);
});

// The build joins all files into one, and numbers the second of two equal names. Users would meet it in hovers and errors.
test.each(filesIn("dist", "ts"))("no name in %s was changed by the build", (file) => {
  expect([...new Set(read(file).match(/\b\w+\$\d+\b/g))], "give each a name that is unique in src/").toEqual([]);
});
