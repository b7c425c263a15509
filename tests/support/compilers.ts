import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Each supported compiler and its package. Their `tsc` bins collide, so they are called by path. */
export const compilers = { "5.4": "typescript-5.4", "5.9": "typescript", "6": "typescript-6", "7": "typescript-7" };

export type Version = keyof typeof compilers;

export const versions = Object.keys(compilers).sort() as Version[];

export interface Diagnostic {
  file: string;
  line: number;
  message: string;
}

/** Runs a compiler on the project in `folder`. Any failure, a crash too, gives at least one diagnostic. */
export function runCompiler(version: Version, folder: string, flags: string[] = []) {
  const tsc = join(root, "node_modules", compilers[version], "bin/tsc");
  return new Promise<{ output: string; diagnostics: Diagnostic[] }>((resolve) => {
    const options = { cwd: folder, maxBuffer: 2 ** 28 };
    execFile(process.execPath, [tsc, "--pretty", "false", ...flags], options, (error, output, stderr) => {
      const diagnostics = [...output.matchAll(/^(?:(.+)\((\d+),\d+\): )?error (TS\d+: .*(?:\n .*)*)/gm)].map(
        ([, file = "", line = "0", message = ""]) => ({ file, line: Number(line), message }),
      );
      if (error && diagnostics.length === 0) diagnostics.push({ file: "", line: 0, message: `${error}${stderr}` });
      resolve({ output, diagnostics });
    });
  });
}

/** Compiles files under `strict`. They lie inside the package, so `"typetwin"` is the built declarations. */
export async function compile(version: Version, files: Record<string, string>, options = {}, flags: string[] = []) {
  mkdirSync(join(root, ".tmp"), { recursive: true });
  const folder = mkdtempSync(join(root, ".tmp", "compile-"));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    noErrorTruncation: true,
    ...options,
  };
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  try {
    for (const [name, text] of Object.entries({ ...files, "tsconfig.json": tsconfig })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return await runCompiler(version, folder, flags);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
