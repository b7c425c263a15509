import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { temporaryFolder } from "../package/support.js";

const NODE = process.env.NODE_WINDOWS ?? join(import.meta.dirname, "node_modules/.windows/node.exe");

/** Wine shows the host's files as drive Z. */
export const toWindowsPath = (path: string) => `Z:${path.replaceAll("/", "\\")}`;

/** Sets up a Windows of its own for one test file, and gives the function that runs Node for Windows in it. */
export function useWine() {
  const home = temporaryFolder();
  const base = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: "C.UTF-8",
    WINEPREFIX: join(home, "prefix"),
    WINEPATH: toWindowsPath(dirname(NODE)),
    WINEDEBUG: "-all",
    // Or Wine would offer to download .NET and a browser engine, and add itself to the desktop's menus.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
  };

  function control(program: string, ...args: string[]) {
    const { error, status } = spawnSync(program, args, { env: base, stdio: "ignore", timeout: 200_000 });
    if (error) throw new Error(`${program} failed. Run tests/runtimes/install.`, { cause: error });
    return status;
  }

  beforeAll(() => {
    if (!existsSync(NODE)) throw new Error("No node.exe. Run tests/runtimes/install, or set NODE_WINDOWS to its path.");
    mkdirSync(base.WINEPREFIX);
    // The server would otherwise stop, and Windows boot again, between any two programs.
    control("wineserver", "--persistent=60");
    // Node refuses to start on the older Windows that Wine claims to be.
    if (control("wine", "winecfg", "-v", "win10") !== 0) throw new Error("Wine could not set up its folder.");
  });

  afterAll(() => {
    control("wineserver", "--kill");
    control("wineserver", "--wait");
  });

  return async function node(cwd: string, args: string[], variables = {}) {
    // Node cannot write to a pipe of the host, so its output goes to files.
    const folder = mkdtempSync(join(home, "output-"));
    const files = [join(folder, "stdout"), join(folder, "stderr")];
    const outputs = files.map((file) => openSync(file, "w"));
    const env = { ...base, ...variables };
    const child = spawn("wine", [NODE, ...args], { cwd, env, stdio: ["ignore", ...outputs], timeout: 120_000 });
    const [status] = await once(child, "exit");
    for (const output of outputs) closeSync(output);
    const [stdout, stderr] = files.map((file) => readFileSync(file, "utf8"));
    return { status, stdout, stderr };
  };
}
