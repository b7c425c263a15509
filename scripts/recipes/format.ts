import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
const { formatter } = JSON.parse(readFileSync(new URL("../../biome.json", import.meta.url), "utf8"));

/** Texts, by file name, as the project's formatter leaves them. Going through a folder takes one run for them all. */
export function formatAll(texts: Map<string, string>): Map<string, string> {
  const folder = mkdtempSync(join(tmpdir(), "typetwin-format-"));
  try {
    writeFileSync(join(folder, "biome.json"), JSON.stringify({ formatter }));
    for (const [name, text] of texts) writeFileSync(join(folder, name), text);
    execFileSync(process.execPath, [biome, "format", "--write", ...texts.keys()], { cwd: folder, stdio: "pipe" });
    return new Map(Array.from(texts.keys(), (name) => [name, readFileSync(join(folder, name), "utf8")]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
