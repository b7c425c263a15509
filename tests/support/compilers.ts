import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Each supported compiler and its package. Their `tsc` bins collide, so they are called by path. */
const compilers = { "5.4": "typescript-5.4", "5.9": "typescript", "6": "typescript-6", "7": "typescript-7" };

export type Version = keyof typeof compilers;

/** CI sets `THOROUGH=1`. It adds what needs the registry or is too slow for a contributor's loop. */
export const thorough = process.env.THOROUGH === "1";

/** The compilers that tests run: the fastest, or all of them in CI. `COMPILERS=5.4,6` chooses others. */
export const versions = (process.env.COMPILERS?.split(",") ??
  (thorough ? Object.keys(compilers).sort() : ["7"])) as Version[];

export interface Diagnostic {
  file: string;
  line: number;
  message: string;
}

/** A compiler that is lost in a type takes all the memory there is, long before a test's own limit is reached. */
const TIME_LIMIT = 150_000;

/** Runs a compiler on the project in `folder`. Any failure, a crash too, gives at least one diagnostic. */
export async function runCompiler(version: Version, folder: string, flags: string[] = []) {
  const tsc = join(root, "node_modules", compilers[version], "bin/tsc");
  // Version 7's bin only starts the real compiler, so the two get a process group by which to end both.
  const detached = version === "7" && process.platform !== "win32";
  const child = spawn(process.execPath, [tsc, "--pretty", "false", ...flags], { cwd: folder, detached });
  const timer = setTimeout(() => process.kill(detached ? -child.pid : child.pid, "SIGKILL"), TIME_LIMIT);
  const [[status, signal], output, stderr] = await Promise.all([
    once(child, "close"),
    text(child.stdout),
    text(child.stderr),
  ]).finally(() => clearTimeout(timer));
  const diagnostics: Diagnostic[] = [...output.matchAll(/^(?:(.+)\((\d+),\d+\): )?error (TS\d+: .*(?:\n .*)*)/gm)].map(
    ([, file = "", line = "0", message = ""]) => ({ file, line: Number(line), message }),
  );
  if (status !== 0 && diagnostics.length === 0) {
    diagnostics.push({ file: "", line: 0, message: `tsc ended with ${signal ?? status}: ${stderr}` });
  }
  return { output, diagnostics };
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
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
    writeFiles(folder, { ...files, "tsconfig.json": tsconfig });
    return await runCompiler(version, folder, flags);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
