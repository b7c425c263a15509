// Each measure of a compiler takes a new process, so that none gains from what another has warmed up.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { runCompiler, writeFiles } from "../../tests/support/compilers.js";
import { benchFolder } from "./api-types.js";

function measure(script: string, code: string) {
  const flags = ["--expose-gc", "--import", "tsx"];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, join(benchFolder, "support", script)], { input: code, encoding: "utf8" }),
  );
}

export const costOn5 = (code: string) => measure("one-type.ts", code);

export const firstAnswers = (code: string) => measure("one-hover.ts", code);

/** Version 7 has no API by which to read every property, so types do it: each level holds the objects in the last. */
function readEveryProperty(code: string) {
  const roots = code.match(/(?<=^export type )T\d+/gm).map((name) => `Objects<${name}>`);
  return [
    code,
    "type Objects<T> = unknown extends T ? never : T extends object ? T : never;",
    "type Inside<T> = T extends readonly unknown[] ? Objects<T[number]> : { [K in keyof T]-?: Objects<T[K]> }[keyof T];",
    `type Level0 = ${roots.join(" | ")};`,
    ...Array.from({ length: 12 }, (_, level) => `type Level${level + 1} = Inside<Level${level}>;`),
  ].join("\n");
}

/** The milliseconds that TypeScript 7 takes to check a module of aliases, on one thread. */
export async function timeOn7(code: string) {
  const folder = mkdtempSync(join(benchFolder, "compile-"));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    skipLibCheck: true,
  };
  try {
    writeFiles(folder, {
      "cost.ts": readEveryProperty(code.replace('"../dist/', '"../../dist/')),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    const { output, diagnostics } = await runCompiler("7", folder, ["--extendedDiagnostics", "--singleThreaded"]);
    const error = diagnostics.find(({ message }) => !message.includes("does not satisfy the constraint"));
    if (error) throw new Error(error.message);
    return Number(/^Check time: +([\d.]+)s/m.exec(output)[1]) * 1000;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
