import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { onTestFinished, vi } from "vitest";
import { type DotenvWarning, type ParseOptions, parse } from "../../src/dotenv/index.js";

export const PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MIB = 1024 * 1024;

type Files = Record<string, string | Uint8Array>;

/** A folder of files that goes when the test ends. It lies deep enough for no search to climb out of it. */
export function createFolder(files: Files = {}) {
  const base = realpathSync(mkdtempSync(join(tmpdir(), "typetwin-")));
  onTestFinished(() => rmSync(base, { recursive: true, force: true }));
  const folder = join(base, "1", "2", "3");
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(path, content);
  }
  return folder;
}

/** A folder in which the built package is installed, with what a config module may import. */
export function createProject(files: Files = {}) {
  const folder = createFolder({ ...files, "node_modules/": "" });
  symlinkSync(PACKAGE_ROOT, join(folder, "node_modules", "typetwin"), "junction");
  for (const name of ["zod", "valibot", "tsx"]) {
    symlinkSync(join(PACKAGE_ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  return folder;
}

/** The lines written to standard error from now until the test ends. */
export function captureLog() {
  const lines: string[] = [];
  const spy = vi.spyOn(console, "error").mockImplementation((line) => lines.push(line));
  onTestFinished(() => spy.mockRestore());
  return lines;
}

export function setVariables(variables: Record<string, string | undefined>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

export function parseWithWarnings(source: string | Uint8Array, options: ParseOptions = {}) {
  const warnings: DotenvWarning[] = [];
  const values = parse(source, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { values, warnings, codes: warnings.map(({ code, line }) => [code, line]) };
}

export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error as Error & { code?: string };
  }
  throw new Error("expected an error");
}

export function textFrom(pieces: string[], maxLength: number) {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));
}

export const AWKWARD_PIECES = [
  ..."\"\"''``\\\\##  \t=:$abnr{}é",
  '\\"',
  "\\'",
  "\\n",
  " #",
  "$A",
  "${A}",
  "😀",
  "\u00a0",
];

export const IS_ROOT = process.getuid?.() === 0;
export const NOBODY = 65534;

/**
 * A program that runs a script with the built library as `dotenv`. Permissions do not bind root, so under root it
 * becomes another user once it has loaded the library.
 */
export function unprivileged(cwd: string, script: string, user = NOBODY) {
  chmodSync(join(cwd, "../../.."), 0o755);
  const library = JSON.stringify(join(PACKAGE_ROOT, "dist/dotenv/index.cjs"));
  const drop = IS_ROOT ? `process.setgroups([]); process.setgid(${user}); process.setuid(${user});` : "";
  return `const dotenv = require(${library}); ${drop} ${script}`;
}

/** Runs such a program, and gives what it prints. */
export function runUnprivileged(cwd: string, script: string, env = {}) {
  return execFileSync(process.execPath, ["-e", unprivileged(cwd, script)], { cwd, env, encoding: "utf8" }).trim();
}

/** Variables whose names ignore letter case, as those of `process.env` do on Windows. */
export function windowsEnvironment(variables: Record<string, string>) {
  const keyOf = (name) =>
    Object.keys(variables).find((key) => key.toUpperCase() === String(name).toUpperCase()) ?? name;
  return new Proxy(variables, {
    get: (target, name) => target[keyOf(name)],
    set: (target, name, value) => Reflect.set(target, keyOf(name), value),
    getOwnPropertyDescriptor: (target, name) => Reflect.getOwnPropertyDescriptor(target, keyOf(name)),
  });
}
