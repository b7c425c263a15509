import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import { formatAsEnv } from "../../src/cli/example/env-format.js";
import { formatAsMarkdown } from "../../src/cli/example/markdown-format.js";
import { saveFile } from "../../src/cli/example/out-file.js";
import { listRows } from "../../src/cli/example/rows.js";
import { createFolder } from "../dotenv/support.js";

const TEXT = "# Type: string\nNEW=\n";
const MODULE = "export default { defaults: {} };";

function prepare(files) {
  const folder = createFolder({ "config.example.js": MODULE, ...files });
  return {
    folder,
    save: (name: string) => saveFile(join(folder, name), TEXT, join(folder, "config.example.js")),
    read: (name: string) => readFileSync(join(folder, name)),
  };
}

test.each([
  [".envrc", "use flake\nexport KEY=s3cret"],
  [".dev.vars", 'KEY="s3cret"'],
  ["secrets.yaml", "key: s3cret"],
  ["examples/.env", "KEY=s3cret"],
  [".env.sampler", "KEY=s3cret"],
  [".env.example.local", "KEY=s3cret"],
  ["twice", "KEY=s3cret\nKEY="],
  ["commented", "# KEY=s3cret"],
  ["utf-16", Buffer.from("\ufeffKEY=s3cret", "utf16le")],
  ["latin-1", Buffer.from("KEY=s\xe9cret", "latin1")],
  ["config.example.js", MODULE],
])("%s is kept", (name, content) => {
  const { save, read } = prepare({ [name]: content });
  expect(() => save(name)).toThrow("--out would overwrite the");
  expect(read(name)).toEqual(Buffer.from(content));
});

test.each([
  [".env.example", "KEY=hint"],
  ["Sample.env", "KEY=hint"],
  ["env_template", "KEY=hint"],
  [".env", "# Fill this in\nKEY="],
  [".env.dist", "# Type: number\r\n# PORT=80\r\n"],
  ["variables.md", "| Variable | Default |\n| `PORT` | `a=b` |"],
])("%s is replaced", (name, content) => {
  const { save, read } = prepare({ [name]: content });
  save(name);
  expect(String(read(name))).toBe(TEXT);
});

test.skipIf(process.platform === "win32").each([".env", "config.example.js"])(
  "a link to %s is no way round",
  (name) => {
    const { folder, save } = prepare({ ".env": "KEY=s3cret" });
    symlinkSync(name, join(folder, ".env.example"));
    expect(() => save(".env.example")).toThrow("--out would overwrite the");
  },
);

test.each([
  ["env", formatAsEnv],
  ["markdown", formatAsMarkdown],
])("what it wrote as %s is replaced, whatever the file's name", (_, format) => {
  const texts = ["Type: a port", "A=1", "export A=1", "# A=1", "key: value", "a\nB=2", "'", "\\"];
  const fields = texts.flatMap((text) => [z.string().describe(text), z.string().default(text).describe(text)]);
  const schema = z.object(Object.fromEntries(fields.map((field, index) => [`field${index}`, field])));
  const { save, read } = prepare({ ".env": format(listRows({ schema })) });
  save(".env");
  expect(String(read(".env"))).toBe(TEXT);
});
